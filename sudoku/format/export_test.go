package format_test

import (
	"encoding/json"
	"math/rand/v2"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
	"github.com/satdoku/satdoku/sudoku/internal/cluetest"
)

func exportOf(p sudoku.Puzzle) format.Export {
	return format.Export{Puzzle: p, Describe: msg.ExportedRules(msg.English)}
}

// seenElsewhere returns the JSON of an export as another program reads it: without our puzzle line.
func seenElsewhere(t *testing.T, export string) string {
	t.Helper()
	if start := strings.Index(export, "N4I"); strings.HasPrefix(export, "https") {
		packed := testpuzzle.Must[string](t)(url.PathUnescape(export[start:]))
		export = testpuzzle.Must[string](t)(lzstring.Unpack(packed, func(text string) bool { return json.Valid([]byte(text)) }))
	}
	return export[:strings.LastIndex(export, `,"satdoku":`)] + "}"
}

// checkExports reads back each form that holds the puzzle. The line has its rules, its fog and what is known of it.
func checkExports(t *testing.T, p sudoku.Puzzle) {
	t.Helper()
	e, must := exportOf(p), testpuzzle.Must[string](t)
	exports := []string{must(e.SudokuPadLink()), must(e.SCLLink())}
	if text, err := e.FPuzzles(); err == nil {
		exports = append(exports, text)
	}
	for _, export := range exports {
		if got := readOne(t, export).Puzzle; got.Line() != p.Line() || got.Rules.Variant != p.Rules.Variant {
			t.Errorf("%.30s\n got %.2000s\nwant %.2000s", export, got.Line(), p.Line())
		}
	}
}

func TestEveryKindOfClueIsExported(t *testing.T) {
	board, rng := sudoku.MustRules(sudoku.Classic, 6), rand.New(rand.NewPCG(1, 2))
	pictures := map[string]sudoku.ClueKind{}
	for _, kind := range sudoku.ClueKinds() {
		rules := testpuzzle.Must[*sudoku.Rules](t)(board.WithClues([]sudoku.Clue{cluetest.Random(rng, board, kind)}))
		p := sudoku.Puzzle{Rules: rules, Givens: rules.NewGrid()}
		checkExports(t, p)
		if len(rules.Clues[0].Cells) > 0 {
			picture := seenElsewhere(t, testpuzzle.Must[string](t)(format.Export{Puzzle: p}.SCLLink()))
			bare := seenElsewhere(t, testpuzzle.Must[string](t)(format.Export{Puzzle: sudoku.Puzzle{Rules: board, Givens: p.Givens}}.SCLLink()))
			if picture == bare {
				t.Errorf("%s is not drawn", kind)
			}
		}
		words := msg.ExportedRules(msg.English)(rules)
		if other, said := pictures[words]; said || strings.Contains(words+msg.ExportedRules(msg.Chinese)(rules), "%") {
			t.Errorf("%s is stated as %q, like %q", kind, words, other)
		}
		pictures[words] = kind
		// Where f-puzzles has a key for the kind, that key alone gives the clue back.
		if text, err := format.FPuzzles(p); err == nil && !slices.Contains([]sudoku.ClueKind{"inequality", "no-repeats", "extra-region", "negative-dot-ratios", "candidates"}, kind) {
			if got := readOne(t, seenElsewhere(t, text)).Puzzle; got.Line() != p.Line() {
				t.Errorf("by its keys, %s is %s", p.Line(), got.Line())
			}
		}
	}
}

func TestExportsSayWhatTheyMean(t *testing.T) {
	for _, test := range []struct {
		fields, form string
		has          []string
	}{
		{"row-indexer=r1c1 box-indexer=r2c2", "fpuzzles", []string{"A green cell is a row indexer", "A blue cell is a box indexer"}},
		{"whispers=r1c1-r1c3,r3c1-r3c3:1", "scl", []string{"#67f067", "#ffa030", "light green line differ by at least 2", "orange line differ by at least 1"}},
		{"inequality=r1c1r1c2", "scl", []string{"sign points at the smaller", `"wayPoints":[[0.61,1.06],[0.5,0.94],[0.39,1.06]]`}},
		{"extra-region=r1c1r2c3", "scl", []string{`{"cells":[[0,0],[1,2]],"unique":true,"hidden":true}`}},
		{"negative-ratio=on ratio=r1c1r1c2:3", "scl", []string{"neither is twice the other"}},
		{"drawings=text:r-0.3c1::0.4:::::7", "scl", []string{`"center":[-0.8,0.5]`}},
		{"fog=r1c1r1c2", "fpuzzles", []string{`"foglight":["R1C1","R1C2"]`, "Fog covers"}},
		{"fog=everywhere,r1c1:r2c2r2c3", "scl", []string{`"foglight":[]`, `"cell":"r1c1"`, `"cells":"r2c2r2c3"`}},
	} {
		p := testpuzzle.Parse(t, sudoku.Classic, small+" "+test.fields)
		link := testpuzzle.Must[string](t)(exportOf(p).SudokuPadLink())
		text := seenElsewhere(t, link)
		if !strings.HasPrefix(link, "https://sudokupad.app/"+test.form) || slices.ContainsFunc(test.has, func(part string) bool { return !strings.Contains(text, part) }) {
			t.Errorf("%s: want %s with %q, got %.34s with %s", test.fields, test.form, test.has, link, text)
		}
		checkExports(t, p)
	}
}

func TestAnExportThatWasEditedIsReadAsItStands(t *testing.T) {
	text := testpuzzle.Must[string](t)(format.FPuzzles(testpuzzle.Parse(t, sudoku.Classic, small+" odd=r1c1")))
	if got := readOne(t, strings.Replace(text, `"odd"`, `"even"`, 1)).Puzzle.Line(); got != small+" even=r1c1" {
		t.Errorf("got %s", got)
	}
}

// Without our puzzle line, the picture must still give the same givens, fog and solution.
func TestPublishedPuzzlesComeBack(t *testing.T) {
	const sample = 200
	rows := corpus.Rows(t, "sudokupad/puzzles.tsv.xz")[1:]
	var opened, alike, checkable, checkableByPicture int
	for i := range sample {
		row := rows[i*len(rows)/sample]
		records, err := sudoku.ReadRecords(strings.NewReader(row[4]), sudoku.Classic)
		if err != nil {
			continue
		}
		p := records[0].Puzzle
		opened++
		checkExports(t, p)
		if again, err := sudoku.ReadRecords(strings.NewReader(seenElsewhere(t, testpuzzle.Must[string](t)(exportOf(p).SudokuPadLink()))), sudoku.Classic); err == nil {
			a, b := p.Rules.About, again[0].Puzzle.Rules.About
			if slices.Equal(p.Givens, again[0].Puzzle.Givens) && slices.Equal(a.Solution, b.Solution) && reflect.DeepEqual(a.Fog, b.Fog) {
				alike++
			}
			if !a.Prose && !b.Prose {
				checkableByPicture++
			}
		}
		if !p.Rules.About.Prose {
			checkable++
		}
	}
	t.Logf("%d of %d opened; by the picture alone, %d are alike, and %d of %d keep a verdict", opened, sample, alike, checkableByPicture, checkable)
	if alike < opened*9/10 || opened < sample*9/10 {
		t.Errorf("%d opened, and %d are alike", opened, alike)
	}
}
