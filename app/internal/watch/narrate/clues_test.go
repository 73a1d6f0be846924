package narrate

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// clueOfKind makes a clue on a 4x4 board from its kind's form alone, so that a new kind is tested as it comes.
func clueOfKind(rules *sudoku.Rules, kind sudoku.ClueKind, shift int) sudoku.Clue {
	form, _ := rules.ClueForm(kind)
	clue := sudoku.Clue{Kind: kind, Cells: map[sudoku.ClueShape][]int{
		sudoku.OneCell: {5}, sudoku.OnSide: {5, 6}, sudoku.OnCorner: {5, 6, 9, 10}, sudoku.CellGroup: {5, 6, 10},
		sudoku.CellLine: {5, 6, 10}, sudoku.CircleAndShaft: {5, 6, 10}, sudoku.TwinGroups: {5, 10},
		sudoku.OutsideLine: {4, 5, 6, 7}, sudoku.OutsideDiagonal: {1, 6, 11}, sudoku.CellBlock: {0, 1, 2, 4, 5, 6, 8, 9, 10},
	}[form.Shape]}
	if form.Most > 0 && form.Usual == nil {
		clue.Values = []int{min(2+3*shift, form.High)}
	}
	return clue
}

// clueFacts checks a sentence against the board, and against each clue's own check of a grid.
type clueFacts struct {
	position
	clue        string // its name
	guessedCase bool   // some case was settled by other means than the digits
}

// allows reports whether the clue can hold with some digits, whatever else is on the grid.
func (f clueFacts) allows(digits map[int]uint8) bool {
	candidates := slices.Repeat([]sudoku.DigitSet{f.rules.AllDigits()}, len(f.rules.Cells))
	for cell, digit := range digits {
		candidates[cell] = sudoku.Only(digit)
	}
	return f.rules.Narrow(0, candidates)
}

func (f clueFacts) partners(cell int, digit uint8, other int) (left sudoku.DigitSet) {
	for candidate := range f.candidates[other].All() {
		if f.allows(map[int]uint8{cell: digit, other: candidate}) {
			left |= sudoku.Only(candidate)
		}
	}
	return left
}

func (f clueFacts) noWay(cell int, digit uint8) bool {
	candidates := slices.Clone(f.candidates)
	candidates[cell] = sudoku.Only(digit)
	return slices.Contains(candidates, 0) || !f.rules.Narrow(0, candidates)
}

func (f clueFacts) holds(cell, digit string) bool {
	return f.placed[f.cell(cell)] != 0 && f.candidates[f.cell(cell)].Has(digitOf(digit))
}

func digitOf(symbol string) uint8 { return symbol[0] - '0' }

var clueClaims = map[*regexp.Regexp]func(f clueFacts, m []string) bool{
	regexp.MustCompile(`^(\w+) can't be (\d): by (.+) it differs from (\w+), which is (\d)\.$`): func(f clueFacts, m []string) bool {
		return m[2] == m[5] && m[3] == f.clue && f.holds(m[4], m[5]) && f.rules.Sees(f.cell(m[1]), f.cell(m[4]))
	},
	regexp.MustCompile(`^(\w+) can't be (\d): it is (.+), and (\w+) has no digit left to go with an? (\d)\.$`): func(f clueFacts, m []string) bool {
		return m[2] == m[5] && strings.HasSuffix(m[3], f.clue) && f.partners(f.cell(m[1]), digitOf(m[2]), f.cell(m[4])) == 0
	},
	regexp.MustCompile(`^(\w+) is (\d): it is (.+), and no other digit left goes with the (\d) in (\w+)\.$`): func(f clueFacts, m []string) bool {
		return f.holds(m[5], m[4]) && f.partners(f.cell(m[5]), digitOf(m[4]), f.cell(m[1]))&^sudoku.Only(digitOf(m[2])) == 0
	},
	regexp.MustCompile(`^(\w+) can't be (\d): it is (.+), and no way left to meet that has an? (\d) there\.$`): func(f clueFacts, m []string) bool {
		return m[2] == m[4] && strings.HasSuffix(m[3], f.clue) && (f.guessedCase || f.noWay(f.cell(m[1]), digitOf(m[2])))
	},
	regexp.MustCompile(`^Case \d+ of (.+) is ruled out at (\w+): it needs (\w+) to be (.+)\.$`): func(f clueFacts, m []string) bool {
		return strings.HasPrefix(f.clue, m[1]) && !strings.ContainsAny(f.candidates[f.cell(m[3])].String(), m[4])
	},
	regexp.MustCompile(`^Case \d+ of (.+) holds at \w+: no other case left allows the (\d) in (\w+)\.$`): func(f clueFacts, m []string) bool {
		return strings.HasPrefix(f.clue, m[1]) && f.holds(m[3], m[2])
	},
	regexp.MustCompile(`^Conflict: (\w+) and (\w+) would both be (\d), against (.+)\.$`): func(f clueFacts, m []string) bool {
		return f.holds(m[1], m[3]) && f.holds(m[2], m[3]) && f.rules.Sees(f.cell(m[1]), f.cell(m[2]))
	},
	regexp.MustCompile(`^Conflict: by .+, (\w+) has no digit left to go with the (\d) in (\w+)\.$`): func(f clueFacts, m []string) bool {
		return f.holds(m[3], m[2]) && f.partners(f.cell(m[3]), digitOf(m[2]), f.cell(m[1])) == 0
	},
}

func followClue(t *testing.T, e *encode.Encoded, engine solver.Engine, checked map[*regexp.Regexp]bool) {
	t.Helper()
	n := Narrator{Lang: msg.English, Puzzle: e}
	facts := clueFacts{position: position{rules: e.Puzzle.Rules}, clue: n.clue(0)}
	unexplained := regexp.MustCompile(`must hold|x\d+ is|%!`)
	eachStep(t, e.Formula, engine, func(s *replay.State) {
		sentence, idea := n.Step(s)
		chinese, _ := Narrator{Lang: msg.Chinese, Puzzle: e}.Step(s)
		if unexplained.MatchString(sentence + idea + chinese) {
			t.Fatalf("%s, %s: no rule explains %q, %q", e.Puzzle.Line(), e.Encoding, sentence, chinese)
		}
		facts.placed, facts.candidates = e.Cells(func(l cnf.Lit) bool { return s.Value(l) > 0 })
		facts.guessedCase = false
		for _, a := range s.Trail {
			m := e.Var(a.Lit.Var())
			if m.Kind == encode.DigitVar && a.Lit < 0 { // the bits may not show it yet
				facts.candidates[m.Cell] &^= sudoku.Only(m.Digit)
			}
			facts.guessedCase = facts.guessedCase || m.Kind == encode.ClueVar && (a.Reason == 0 || s.IsLearned(int(a.Reason)))
		}
		for pattern, holds := range clueClaims {
			if m := pattern.FindStringSubmatch(sentence); m != nil {
				if checked[pattern] = true; !holds(facts, m) {
					t.Fatalf("%s, %s, %s, step %d: %q is false", e.Puzzle.Line(), e.Encoding, engine, s.Step, sentence)
				}
			}
		}
	})
}

func TestClueSentencesAreTrueOfTheGrid(t *testing.T) {
	checked, bare := map[*regexp.Regexp]bool{}, sudoku.MustRules(sudoku.Classic, 4)
	for _, kind := range sudoku.ClueKinds() {
		for shift := range 3 {
			rules, err := bare.WithClues([]sudoku.Clue{clueOfKind(bare, kind, shift)})
			if err != nil {
				t.Fatal(err)
			}
			puzzle := sudoku.Puzzle{Rules: rules, Givens: rules.NewGrid()}
			puzzle.Givens[10], puzzle.Givens[5] = uint8(shift), uint8(shift/2*2)
			for _, encoding := range encode.Encodings() {
				for _, engine := range []solver.Engine{solver.CDCL, solver.DPLL} {
					followClue(t, sudoku.Encode(puzzle, encoding), engine, checked)
				}
			}
		}
	}
	for pattern := range clueClaims {
		if !checked[pattern] {
			t.Errorf("no sentence matched %s", pattern)
		}
	}
}
