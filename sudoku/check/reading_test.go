package check_test

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/encode"
)

func TestNumberingsAreSpelled(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"rcd": "81(r-1) + 9(c-1) + d", "drc": "81(d-1) + 9(r-1) + c", "decimal": "100r + 10c + d",
		"offset": "81(r-1) + 9(c-1) + d + 999", "from 1": "81r + 9c + d", "gaps": "153(r-1) + 17(c-1) + d",
	} {
		reading, _ := check.Read(newStudent("classic", 9, numberings[name], styles["minimal"]).write().formula(), nil)
		if reading.Numbering != want {
			t.Errorf("%s is %s, want %s", name, reading.Numbering, want)
		}
	}
}

func TestGridShowsAnyAssignment(t *testing.T) {
	t.Parallel()
	reading, _ := check.Read(newStudent("classic", 4, numberings["decimal"], styles["sequential"]).write().formula(), nil)
	model := make(cnf.Model, 2000)
	for _, v := range []int{100, 121, 124, 443, 445, 2000} {
		model[v-1] = true
	}
	want := check.Grid{1: sudoku.Only(1) | sudoku.Only(4), 15: sudoku.Only(3)}
	if got := reading.Grid(model); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestOwnExportsAreRight(t *testing.T) {
	t.Parallel()
	jigsaw, err := sudoku.MustRules(sudoku.Classic, 4).WithJigsaw([]int{0, 0, 0, 1, 2, 0, 1, 1, 2, 2, 3, 1, 2, 3, 3, 3})
	if err != nil {
		t.Fatal(err)
	}
	killer, err := sudoku.MustRules(sudoku.Classic, 4).WithClues([]sudoku.Clue{{Kind: clue.Cage, Values: []int{5}, Cells: []int{0, 1}}})
	if err != nil {
		t.Fatal(err)
	}
	for _, rules := range []*sudoku.Rules{jigsaw, killer, sudoku.MustRules(sudoku.Twodoku, 9)} {
		puzzle := sudoku.Puzzle{Rules: rules, Givens: rules.NewGrid()}
		puzzle.Givens[15] = 1
		for _, encoding := range encode.Encodings() {
			e := sudoku.Encode(puzzle, encoding)
			for added := range 2 {
				reading, ok := check.Read(e.Formula, e.Comments())
				if !ok || (sudoku.Puzzle{Rules: reading.Rules[0], Givens: reading.Givens}).Line() != puzzle.Line() {
					t.Fatalf("%s, %s: read as %+v", puzzle.Line(), encoding, reading)
				}
				report, err := reading.Check(t.Context(), reading.Rules[0], nil)
				if err != nil || len(report.Findings) != added || added == 0 && len(report.Solutions) != 2 {
					t.Errorf("%s, %s, with %d more: %v, %+v", puzzle.Line(), encoding, added, err, report)
				}
				e.Formula.Add(1, 2)
			}
		}
	}
}

func TestAnExportWithNothingLeftToDecide(t *testing.T) {
	full, err := sudoku.ParseLine(sudoku.Classic, "1234341221434321")
	if err != nil {
		t.Fatal(err)
	}
	e := sudoku.Encode(full, sudoku.Reduced)
	reading, _ := check.Read(e.Formula, e.Comments())
	if report, err := reading.Check(t.Context(), reading.Rules[0], nil); err != nil || len(report.Solutions) != 1 {
		t.Errorf("%v, %+v", err, report)
	}
}

func TestRelativesAreNotLikely(t *testing.T) {
	t.Parallel()
	for _, n := range []int{4, 6, 9} {
		latin := newStudent("classic", n, numberings["rcd"], styles["extended"])
		editing(0, everyRegion("box"))(latin)
		queens := newStudent("classic", n, numberings["rcd"], styles["efficient"])
		editing(0, everyRegion("box"))(queens)
		for k := range 2*n - 1 {
			var up, down region
			for r := max(0, k-n+1); r <= min(k, n-1); r++ {
				up.cells, down.cells = append(up.cells, place{r, k - r}), append(down.cells, place{r, n - 1 - k + r})
			}
			queens.regions = append(queens.regions, up, down)
		}
		for _, s := range []*student{latin, queens} {
			if reading, ok := check.Read(s.write().formula(), nil); ok && reading.Likely {
				t.Errorf("%d regions of size %d are taken for a sudoku", len(s.regions), n)
			}
		}
	}
}

func TestCorpusFormulasAreNoSudokus(t *testing.T) {
	eachCorpusFormula(t, func(name string, file *dimacs.File) {
		if reading, ok := check.Read(file.Formula, file.Comments); ok {
			t.Errorf("%s is read as %s", name, reading.Numbering)
		}
	})
}
