package solver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/trace"
)

const learningExercise = "{¬a, b}\n{¬c, ¬a, d}\n{¬d, ¬b, e}\n{¬d, ¬e, ¬a}\n"

// The answers were worked out from the clauses and the rules, not copied from a run.
var exercises = []struct {
	task, clauses, order string
	options              solver.Options
	answer               string
}{
	{
		"DPLL without pure literals, alphabetical and negative first",
		"{c, a}\n{a, b, ¬c}\n{¬b, d}\n{a, ¬b, ¬d}\n{¬a, ¬c}\n{c, d}\n", "-a -b -c -d",
		solver.Options{Engine: solver.DPLL, Rules: solver.StepRules{NoPure: true}},
		"decide -a; propagate c #1; propagate b #2; propagate d #3; conflict #4; backtrack 0; " +
			"flip a; propagate -c #5; propagate d #6; result sat",
	},
	{
		"plain backtracking, true first",
		"{¬p, q}\n{¬p, ¬q}\n{p, ¬q}\n{q, r}\n", "p q r",
		solver.Options{Rules: solver.StepRules{NoPure: true, NoPropagation: true}},
		"decide p; decide q; conflict #2; backtrack 1; flip -q; conflict #1; backtrack 0; " +
			"flip -p; decide q; conflict #3; backtrack 1; flip -q; decide r; result sat",
	},
	{
		"CDCL, learning the first UIP clause as it stands", learningExercise, "a c -e",
		solver.Options{Rules: solver.StepRules{NoMinimise: true}},
		"decide a; propagate b #1; decide c; propagate d #2; propagate e #3; conflict #4; resolve #3 -a -b -d; " +
			"learn #5 -a -b -d; backtrack 1; propagate -d #5; propagate -c #2; decide -e; result sat",
	},
	{
		"the same, with minimisation", learningExercise, "a c -e",
		solver.Options{},
		"decide a; propagate b #1; decide c; propagate d #2; propagate e #3; conflict #4; resolve #3 -a -b -d; " +
			"resolve #1 -a -d; learn #5 -a -d; backtrack 1; propagate -d #5; propagate -c #2; decide -e; result sat",
	},
	{
		"learning from decisions, of which one plays no part",
		"{¬a, b}\n{¬d, e}\n{¬b, ¬e, f}\n{¬e, ¬f}\n{c, d, f}\n", "a c d -f",
		solver.Options{Rules: solver.StepRules{LearnDecisions: true}},
		"decide a; propagate b #1; decide c; decide d; propagate e #2; propagate f #3; conflict #4; resolve #3 -b -e; " +
			"resolve #2 -b -d; resolve #1 -a -d; learn #6 -a -d; backtrack 1; propagate -d #6; decide c; decide -f; " +
			"propagate -e #3; result sat",
	},
	{
		"the lowest-numbered unit clause first, down to the empty clause",
		"{¬q, r}\n{¬p, q}\n{¬r, ¬s}\n{¬p, s}\n{p, q}\n{p, s}\n", "p",
		solver.Options{Rules: solver.StepRules{ClauseOrder: true, Refute: true}},
		"decide p; propagate q #2; propagate r #1; propagate -s #3; conflict #4; resolve #3 -p -r; resolve #1 -p -q; " +
			"resolve #2 -p; learn #7 -p; backtrack 0; propagate -p #7; propagate q #5; propagate r #1; propagate -s #3; " +
			"conflict #6; resolve #3 p -r; resolve #1 p -q; resolve #5 p; resolve #7; result unsat",
	},
	{
		"backtracking by one level, after which a learned clause forces its literal again",
		"{¬c, d}\n{¬c, ¬d}\n{¬b, c, e}\n{¬b, c, ¬e}\n{a, b}\n", "a b c d e",
		solver.Options{Rules: solver.StepRules{Chronological: true, NoMinimise: true}},
		"decide a; decide b; decide c; propagate d #1; conflict #2; resolve #1 -c; learn #6 -c; backtrack 2; " +
			"propagate -c #6; propagate e #3; conflict #4; resolve #3 -b c; resolve #6 -b; learn #7 -b; backtrack 1; " +
			"propagate -b #7; propagate -c #6; decide d; decide e; result sat",
	},
	{
		"pure literals under CDCL, which survive a backjump to their level",
		"{a, b}\n{¬b, c}\n{¬b, ¬c}\n{b, c, d}\n{¬c, ¬d}\n{¬d, b, c, e}\n{¬e, b}\n", "b",
		solver.Options{Rules: solver.StepRules{Pure: true}},
		"pure a; decide b; propagate c #2; conflict #3; resolve #2 -b; learn #8 -b; backtrack 0; propagate -b #8; " +
			"propagate -e #7; decide c; propagate -d #5; result sat",
	},
}

func inSheetNotation(file *source.File, e trace.Event) string {
	words := []string{e.Kind.String()}
	if e.Lit != 0 {
		words = append(words, file.Label(e.Lit))
	}
	switch {
	case e.Clause != 0:
		words = append(words, fmt.Sprint("#", e.Clause))
	case e.Kind == trace.Backtrack:
		words = append(words, fmt.Sprint(e.Level))
	case e.Kind == trace.Result:
		words = append(words, e.Status.String())
	}
	byName := func(a, b cnf.Lit) int { return strings.Compare(file.Name(a.Var()), file.Name(b.Var())) }
	for _, l := range slices.SortedFunc(slices.Values(e.Lits), byName) {
		words = append(words, file.Label(l))
	}
	return strings.Join(words, " ")
}

func TestExercisesAreReplayedStepForStep(t *testing.T) {
	for _, exercise := range exercises {
		file, err := source.Read(strings.NewReader(exercise.clauses), dimacs.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if exercise.options.Rules.Order, err = file.Lits(exercise.order); err != nil {
			t.Fatal(err)
		}
		var steps []string
		for _, e := range drain(newStepper(t, file.Formula, exercise.options)) {
			steps = append(steps, inSheetNotation(file, e))
		}
		if got := strings.Join(steps, "; "); got != exercise.answer {
			t.Errorf("%s:\n got %s\nwant %s", exercise.task, got, exercise.answer)
		}
	}
}
