// Package sample gives each kind of puzzle a board to show in the picker.
package sample

import (
	"strings"
	"sync"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
)

// lines has a board for each layout that is drawn at random. Where the detail is fine, it is a small one.
var lines = map[generate.Layout]string{
	generate.Jigsaw: strings.Repeat(".", 81) + " regions=" +
		"111122233" + "111222333" + "141225333" + "444255663" + "444555666" + "744558666" + "777588969" + "777888999" +
		"778889999",
	generate.Killer:     "................ cages=AABCDEBCDEFFGGGH sums=3,4,6,5,5,7,9,1",
	generate.Inequality: "................ right=L.L.L.L.G.G.G.G. below=LLGG....LLGG....",
	generate.Kakuro:     "xxxxxxx..xx....x....xx..x width=5 across=4,10,11,3 down=4,10,11,3",
}

// clues has the fields of a 9x9 board for each layout of clues, whose rule may speak of the highest digit, and
// those of a small board for its picture.
var clues = map[generate.Layout]struct{ rules, picture string }{
	"thermo":      {"thermometer=r1c1r1c2", "thermometer=r3c1-r1c1r1c2,r2c4-r4c4r4c3,r3c2r2c3"},
	"arrow":       {"arrow=r1c1-r1c3", "arrow=r3c1r2c1r1c2r1c3,r2c4r3c4r4c3r4c2"},
	"renban":      {"renban=r1c1r1c2", "renban=r2c1r1c1-r1c3,r3c4r4c4-r4c2,r3c2r2c3"},
	"whispers":    {"whispers=r1c1r1c2", "whispers=r3c1r2c1r1c2r2c3r1c4,r4c1r4c2r3c3r4c4"},
	"kropki":      {"difference=r1c1r1c2 ratio=r2c1r2c2", "difference=r1c1r1c2,r3c3r4c3,r2c3r2c4 ratio=r3c1r3c2,r1c3r1c4,r3c4r4c4"},
	"xv":          {"xv-x=r1c1r1c2 xv-v=r2c1r2c2 negative-xv=on", "xv-x=r1c1r1c2,r3c4r4c4 xv-v=r3c1r3c2,r1c3r2c3"},
	"sandwich":    {"sandwich=r1c1-r1c9:5", "sandwich=r1c1-r1c4:5,r3c1-r3c4:0,r1c2-r4c2:3,r1c4-r4c4:2"},
	"anti-knight": {"anti-knight=on", ""},
}

// emblems stand for the rules that draw nothing.
var emblems = map[string]string{"anti-knight": "♞"}

// Sample is a kind of puzzle with a board that stands for it.
type Sample struct {
	Kind    generate.Kind
	Rules   *sudoku.Rules
	Drawing drawing.Drawing
	Emblem  string // shown over the drawing
}

// Name returns the kind's name.
func (s Sample) Name(lang msg.Lang) string { return msg.KindName(lang, s.Rules, s.Kind.Digits) }

// samples builds each when it is first wanted, since the page starts with only one in view.
var samples = func() map[string]func() Sample {
	samples := map[string]func() Sample{}
	for _, kind := range generate.Kinds() {
		samples[kind.Name] = sync.OnceValue(func() Sample {
			rules := Rules(kind)
			pictured := rules
			if fields, ok := clues[kind.Layout]; ok {
				pictured = parse(kind, strings.Repeat(".", 16)+" "+fields.picture)
			}
			return Sample{kind, rules, drawing.Draw(pictured), emblems[kind.Name]}
		})
	}
	return samples
}()

// Of returns the sample of one of [generate.Kinds], by its name.
func Of(kind string) Sample { return samples[kind]() }

// Rules returns rules that look like those of a kind.
func Rules(kind generate.Kind) *sudoku.Rules {
	if fields, ok := clues[kind.Layout]; ok {
		return parse(kind, strings.Repeat(".", 81)+" "+fields.rules)
	}
	if line, ok := lines[kind.Layout]; ok {
		return parse(kind, line)
	}
	return sudoku.MustRules(sudoku.Variant(kind.Variant), kind.Digits)
}

func parse(kind generate.Kind, line string) *sudoku.Rules {
	puzzle, err := sudoku.ParseLine(sudoku.Variant(kind.Variant), line)
	if err != nil {
		panic(err) // the lines are constants, and tested
	}
	return puzzle.Rules
}
