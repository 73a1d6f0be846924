package problems_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/problems"
)

func must(f *cnf.Formula, err error) *cnf.Formula {
	if err != nil {
		panic(err)
	}
	return f
}

func countModels(f *cnf.Formula) int {
	s := solver.NewIncremental(solver.Options{})
	for _, clause := range f.Clauses() {
		s.Add(clause...)
	}
	for count := 0; ; count++ {
		result, err := s.Solve(context.Background())
		if err != nil {
			panic(err)
		}
		if result.Status != cnf.Sat {
			return count
		}
		var other []cnf.Lit
		for v := range result.Model {
			other = append(other, -result.Model.Lit(v+1))
		}
		s.Add(other...)
	}
}

func ExampleQueens() {
	f, err := problems.Queens(8)
	fmt.Println(f.NumVars(), "variables,", countModels(f), "solutions", err)
	// Output: 64 variables, 92 solutions <nil>
}

func TestKnownCounts(t *testing.T) {
	for n, want := range map[int]int{1: 1, 2: 0, 3: 0, 4: 2, 5: 10, 6: 4, 7: 40} {
		if got := countModels(must(problems.Queens(n))); got != want {
			t.Errorf("%d queens: %d solutions, want %d", n, got, want)
		}
	}
	for n, want := range map[int]int{1: 1, 2: 2, 3: 12, 4: 576} {
		if got := countModels(must(problems.Latin(n))); got != want {
			t.Errorf("Latin squares of order %d: %d, want %d", n, got, want)
		}
	}
	petersen, _ := problems.NamedGraph("petersen")
	if got := countModels(must(problems.Colouring(petersen, 3))); got != 120 {
		t.Errorf("the Petersen graph has %d 3-colourings, want 120", got)
	}
}

func TestPigeonsFitOnceOneLeaves(t *testing.T) {
	for n, placements := range map[int]int{1: 1, 3: 6, 5: 120} {
		all, fewer := must(problems.Pigeonhole(n)), &cnf.Formula{}
		for i, clause := range all.Clauses() {
			if i > 0 {
				fewer.Add(clause...)
			}
		}
		if countModels(all) != 0 || countModels(fewer) != placements {
			t.Errorf("%d holes: %d ways for all, %d without the first pigeon", n, countModels(all), countModels(fewer))
		}
	}
}

func TestChromaticNumbers(t *testing.T) {
	want := map[string]int{"petersen": 3, "groetzsch": 4, "dodecahedron": 3, "cube": 2, "wheel": 4, "k5": 5}
	for _, name := range problems.GraphNames() {
		g, _ := problems.NamedGraph(name)
		for colours, status := range map[int]cnf.Status{want[name] - 1: cnf.Unsat, want[name]: cnf.Sat} {
			if got, err := solver.Solve(t.Context(), must(problems.Colouring(g, colours)), solver.Options{}); err != nil || got.Status != status {
				t.Errorf("%s in %d colours: %v, %v", name, colours, got.Status, err)
			}
		}
	}
}

func chiSquare[K comparable](counts map[K]int, cells, total int) float64 {
	expected := float64(total) / float64(cells)
	sum := float64(cells-len(counts)) * expected
	for _, n := range counts {
		sum += (float64(n) - expected) * (float64(n) - expected) / expected
	}
	return sum
}

func TestKSATIsUniform(t *testing.T) {
	const vars, clauses = 6, 60_000
	f := must(problems.KSAT(3, vars, clauses, 1))
	triples, signs, successions := map[[3]int]int{}, map[[3]bool]int{}, map[[2]cnf.Lit]int{}
	for i, c := range f.Clauses() {
		if c[0].Var() == c[1].Var() || c[0].Var() == c[2].Var() || c[1].Var() == c[2].Var() {
			t.Fatalf("clause %v repeats a variable", c)
		}
		triples[[3]int{c[0].Var(), c[1].Var(), c[2].Var()}]++
		signs[[3]bool{c[0] > 0, c[1] > 0, c[2] > 0}]++
		successions[[2]cnf.Lit{f.Clause(max(i-1, 0))[0], c[0]}]++
	}
	// The limits are the 99.9% points for 119, 7 and 143 degrees of freedom.
	for name, test := range map[string][2]float64{
		"variables":   {chiSquare(triples, 6*5*4, clauses), 172.4},
		"signs":       {chiSquare(signs, 8, clauses), 24.3},
		"successions": {chiSquare(successions, 12*12, clauses), 201},
	} {
		if test[0] > test[1] {
			t.Errorf("%s: chi-square %.1f is over %.1f", name, test[0], test[1])
		}
	}
}

func TestKSATFollowsItsSeed(t *testing.T) {
	a, again, b := must(problems.KSAT(3, 50, 200, 1)), must(problems.KSAT(3, 50, 200, 1)), must(problems.KSAT(3, 50, 200, 2))
	if !reflect.DeepEqual(a, again) || reflect.DeepEqual(a, b) {
		t.Error("the seed does not decide the formula")
	}
}

func TestImpossibleParameters(t *testing.T) {
	errorOf := func(_ *cnf.Formula, err error) error { return err }
	for want, err := range map[string]error{
		"k is 3, but must be from 1 to 2":    errorOf(problems.KSAT(3, 2, 5, 0)),
		"k is 0":                             errorOf(problems.KSAT(0, 2, 5, 0)),
		"vars is 0":                          errorOf(problems.KSAT(3, 0, 5, 0)),
		"clauses is -1":                      errorOf(problems.KSAT(3, 5, -1, 0)),
		"clauses is 1000000000":              errorOf(problems.KSAT(3, 5, 1e9, 0)),
		"n is 0":                             errorOf(problems.Queens(0)),
		"n is 5000":                          errorOf(problems.Latin(5000)),
		"n is -1":                            errorOf(problems.Pigeonhole(-1)),
		"colours is 100, but must be from 1": errorOf(problems.Colouring(problems.Graph{Vertices: 1e6}, 100)),
	} {
		if _, typed := errors.AsType[*problems.RangeError](err); !typed || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%v, want %s", err, want)
		}
	}
}

func TestReadGraph(t *testing.T) {
	want := problems.Graph{Vertices: 4, Edges: [][2]int{{1, 2}, {2, 3}}}
	for _, text := range []string{
		"p edge 4 2\ne 1 2\ne 2 3\n",
		"\ufeffc \xd6\xd0\r\np col 4 4\r\n\r\ne 2 1\r\ne 1 2\r\n e\t3 2\r\ne 2 3\x1a",
		"p edge 4 4\rn 1 7\re ２ ３\re 1 2 9\r",
	} {
		if got, err := problems.ReadGraph(strings.NewReader(text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]*say.Error{
		"":                         say.GraphNoHeader.Err(),
		"e 1 2":                    say.GraphNoHeader.Err().InLine(1, "e 1 2"),
		"p cnf 2 1":                say.GraphBadLine.Err().InLine(1, "p cnf 2 1"),
		"p edge 2 1\r\n\r\ne 1 x":  say.GraphBadLine.Err().InLine(3, "e 1 x"),
		"p edge 2 1\ne 0 1":        say.GraphUnknownVertex.Err().InLine(2, "e 0 1"),
		"p edge 2 1\ne 2 2":        say.GraphLoop.Err().InLine(2, "e 2 2"),
		"c\np edge 3 3\ne 1 2":     say.GraphMissingEdges.Err().InLine(2, "p edge 3 3"),
		"p edge 2000000000 1\ne 1": say.GraphTooLarge.Err().InLine(1, "p edge 2000000000 1"),
	} {
		_, err := problems.ReadGraph(strings.NewReader(text))
		if got := say.Known(err); got == nil || *got != *want {
			t.Errorf("%q: %v, want %v", text, err, want)
		}
	}
}
