package narrate

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

func eachStep(t *testing.T, f *cnf.Formula, engine solver.Engine, visit func(*replay.State)) {
	t.Helper()
	timeline, err := replay.NewTimeline(f, solver.Options{Engine: engine}, replay.Plan{})
	if err != nil {
		t.Fatal(err)
	}
	timeline.Forward(func(s *replay.State) bool {
		visit(s)
		return s.Step > 5000
	})
}

func percentPuzzle(t *testing.T, encoding encode.Encoding) *encode.Encoded {
	t.Helper()
	puzzle := lesson.Opening.Source().Puzzle
	return sudoku.Encode(puzzle, encoding)
}

func TestFormulaSentences(t *testing.T) {
	f := &cnf.Formula{}
	f.Add(3)
	f.Add(-1, 2, -3)
	f.Add(-1, -2)
	var got []string
	eachStep(t, f, solver.CDCL, func(s *replay.State) {
		sentence, _ := Narrator{Lang: msg.English}.Step(s)
		got = append(got, sentence)
	})
	for _, want := range []string{
		"Clause 1 has only one literal, so x3 is true.",
		"Guess that x1 is true.",
		"Learn clause 4: (¬x1).",
		"Jump back from level 1 to level 0.",
		"Learned clause 4 has one literal left, so x1 is false.",
		"Every clause is satisfied: the formula is satisfiable.",
	} {
		if !slices.Contains(got, want) {
			t.Errorf("%q is not among %q", want, got)
		}
	}
}

func TestClausesReadAsSudoku(t *testing.T) {
	for _, c := range []struct {
		lits             []cnf.Lit
		english, chinese string
	}{
		{[]cnf.Lit{-13}, "r1c2 can't be 4", "r1c2 不能是 4"},
		{[]cnf.Lit{-13, -340}, "not both r1c2=4 and r5c2=7", "r1c2=4 与 r5c2=7 不能同时成立"},
		{[]cnf.Lit{-13, -340, -1}, "not all of r1c2=4, r5c2=7 and r1c1=1", "不能同时有 r1c2=4、r5c2=7 和 r1c1=1"},
		{[]cnf.Lit{-273, 111}, "not both r4c4=3 and r2c4≠3", "r4c4=3 与 r2c4≠3 不能同时成立"},
		{
			[]cnf.Lit{1, 2, 3, 4, 5, 6, 7},
			"not all of r1c1≠1, r1c1≠2, r1c1≠3, r1c1≠4, r1c1≠5 and 2 more",
			"不能同时有 r1c1≠1、r1c1≠2、r1c1≠3、r1c1≠4、r1c1≠5 和 另外 2 项",
		},
	} {
		for lang, want := range map[msg.Lang]string{msg.English: c.english, msg.Chinese: c.chinese} {
			if got := (Narrator{Lang: lang, Puzzle: percentPuzzle(t, sudoku.Extended)}).Clause(c.lits); got != want {
				t.Errorf("%v reads %q, want %q", c.lits, got, want)
			}
		}
	}
}

// position lets a sentence be checked against the grid, by the names that the sentence uses.
type position struct {
	rules      *sudoku.Rules
	placed     sudoku.Grid
	candidates []sudoku.DigitSet
	regions    map[string][]int
}

func (p position) cell(name string) int {
	return slices.IndexFunc(p.rules.Cells, func(pos sudoku.Pos) bool { return pos.String() == name })
}

func (p position) places(region, digit string) (cells []int) {
	for _, cell := range p.regions[region] {
		if p.candidates[cell].Has(digit[0] - '0') {
			cells = append(cells, cell)
		}
	}
	return cells
}

var gridClaims = map[*regexp.Regexp]func(p position, m []string) bool{
	regexp.MustCompile(`^(\w+) can't be (\d): (.+) already has an? (\d) at (\w+)\.$`): func(p position, m []string) bool {
		region := p.regions[m[3]]
		return m[2] == m[4] && m[1] != m[5] && p.candidates[p.cell(m[5])].Has(m[4][0]-'0') && p.placed[p.cell(m[5])] != 0 &&
			slices.Contains(region, p.cell(m[1])) && slices.Contains(region, p.cell(m[5]))
	},
	regexp.MustCompile(`^(\w+) is (\d): no other digit is left`): func(p position, m []string) bool {
		return p.candidates[p.cell(m[1])].String() == m[2]
	},
	regexp.MustCompile(`^(\w+) is (\d): (.+) has no other place for an? (\d)\.$`): func(p position, m []string) bool {
		return m[2] == m[4] && slices.Equal(p.places(m[3], m[2]), []int{p.cell(m[1])})
	},
	regexp.MustCompile(`^Conflict: no digit is left for (\w+)\.$`): func(p position, m []string) bool {
		return p.candidates[p.cell(m[1])] == 0
	},
	regexp.MustCompile(`^Conflict: (.+) has no place left for an? (\d)\.$`): func(p position, m []string) bool {
		return p.regions[m[1]] != nil && p.places(m[1], m[2]) == nil
	},
}

func TestGridSentencesAreTrueOfTheGrid(t *testing.T) {
	checked := map[*regexp.Regexp]bool{}
	for _, encoding := range encode.Encodings() {
		e := percentPuzzle(t, encoding)
		n, p := Narrator{Lang: msg.English, Puzzle: e}, position{rules: e.Puzzle.Rules, regions: map[string][]int{}}
		for i, region := range p.rules.Regions {
			p.regions[n.region(i)] = region.Cells
		}
		for _, engine := range []solver.Engine{solver.CDCL, solver.DPLL} {
			eachStep(t, e.Formula, engine, func(s *replay.State) {
				sentence, _ := n.Step(s)
				if strings.Contains(sentence, "must hold") {
					t.Fatalf("%s, step %d: no rule explains %q", encoding, s.Step, sentence)
				}
				for pattern, holds := range gridClaims {
					if m := pattern.FindStringSubmatch(sentence); m != nil {
						p.placed, p.candidates = e.Cells(func(l cnf.Lit) bool { return s.Value(l) > 0 })
						if checked[pattern] = true; !holds(p, m) {
							t.Fatalf("%s, step %d: %q is false", encoding, s.Step, sentence)
						}
					}
				}
			})
		}
	}
	if len(checked) != len(gridClaims) {
		t.Errorf("only these sentences came up: %v", checked)
	}
}
