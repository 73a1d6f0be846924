package generate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Layout is the part of a kind's rules that is drawn at random for each puzzle.
type Layout string

// The layouts, beside those that are named like their kind of clue. A kind with none is a variant as it stands.
const (
	Jigsaw     Layout = "jigsaw"
	Killer     Layout = "killer"
	Inequality Layout = "inequality"
	Kakuro     Layout = "kakuro"
)

// Kind is a sort of puzzle that can be generated.
type Kind struct {
	Name    string
	Variant string // the sudoku.Variant that its puzzle lines are read with
	Digits  int
	Layout  Layout
	Front   bool              // one of the few that a picker shows first
	Levels  []technique.Level // those that it offers, from the easiest
}

// Kinds returns the catalogue, in the order in which to offer it.
func Kinds() []Kind {
	all := technique.Levels
	return []Kind{
		{"classic", "classic", 9, "", true, all()},
		{"diagonal", "diagonal", 9, "", true, all()},
		{"percent", "percent", 9, "", true, all()},
		{"windoku", "windoku", 9, "", false, all()},
		{"jigsaw", "classic", 9, Jigsaw, false, all()},
		{"jigsaw-diagonal", "diagonal", 9, Jigsaw, false, all()},
		{"jigsaw-percent", "percent", 9, Jigsaw, false, all()},
		{"killer", "classic", 9, Killer, false, all()},
		{"twodoku", "twodoku", 9, "", false, all()},
		{"inequality", "classic", 9, Inequality, false, all()},
		{"kakuro", "kakuro", 9, Kakuro, false, all()},
		{"4x4", "classic", 4, "", false, all()[:1]}, // hidden singles solve every 4x4
		{"6x6", "classic", 6, "", false, all()},
		{"16x16", "classic", 16, "", false, all()},
		{"thermo", "classic", 9, "thermo", false, all()},
		{"arrow", "classic", 9, "arrow", false, all()},
		{"renban", "classic", 9, "renban", false, all()},
		{"whispers", "classic", 9, "whispers", false, all()},
		{"kropki", "classic", 9, "kropki", false, all()},
		{"xv", "classic", 9, "xv", false, all()},
		{"sandwich", "classic", 9, "sandwich", false, all()},
		{"anti-knight", "classic", 9, "anti-knight", false, all()},
		{"samurai", "samurai", 9, "", false, all()},
	}
}

// KindNamed returns the kind of that name.
func KindNamed(name string) (Kind, error) {
	var names []string
	for _, kind := range Kinds() {
		if kind.Name == name || kind.Name == "inequality" && name == "greater-than" { // as players call it
			return kind, nil
		}
		names = append(names, kind.Name)
	}
	return Kind{}, fmt.Errorf("%q is not a kind of puzzle: want one of %s", name, strings.Join(names, ", "))
}

// KindOf returns the kind that has rules like these, if there is one.
func KindOf(rules *sudoku.Rules) (Kind, bool) {
	var layout Layout
	if rules.Has(sudoku.Jigsaw) {
		layout += Jigsaw
	}
	var cages, signs Layout
	var others []sudoku.Clue
	for i, c := range rules.Clues {
		switch {
		case rules.RunOf(c) != sudoku.NoRun:
		case rules.IsCage(i):
			cages = Killer
		case c.Kind == clue.Inequality:
			signs = Inequality
		default:
			others = append(others, c)
		}
	}
	if layout += cages + signs; len(rules.Regions) == 0 {
		layout += Kakuro
	}
	if len(others) > 0 {
		ofClues, ok := clueLayoutOf(others)
		if !ok {
			return Kind{}, false
		}
		layout += ofClues
	}
	for _, kind := range Kinds() { // a mix of layouts matches none
		if kind.Variant == string(rules.Variant) && kind.Digits == rules.Digits && kind.Layout == layout {
			return kind, true
		}
	}
	return Kind{}, false
}

// Offers reports whether the kind can be generated at the level.
func (k Kind) Offers(level technique.Level) bool { return slices.Contains(k.Levels, level) }

// Nearest returns the hardest level on offer that is not above the given one, or else the easiest.
func (k Kind) Nearest(level technique.Level) technique.Level {
	levels := technique.Levels()
	for i := slices.Index(levels, level); i >= 0; i-- {
		if k.Offers(levels[i]) {
			return levels[i]
		}
	}
	return k.Levels[0]
}
