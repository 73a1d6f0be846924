package lesson

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

type run []trace.Event

func (r run) of(kinds ...trace.Kind) run {
	return slices.DeleteFunc(slices.Clone(r), func(e trace.Event) bool { return !slices.Contains(kinds, e.Kind) })
}

func (r run) lits() (lits []cnf.Lit) {
	for _, e := range r {
		lits = append(lits, e.Lit)
	}
	return lits
}

// until returns the steps before the first of the kind.
func (r run) until(kind trace.Kind) run {
	return r[:max(0, slices.IndexFunc(r, func(e trace.Event) bool { return e.Kind == kind }))]
}

func (r run) status() cnf.Status { return r[len(r)-1].Status }

func formulaOf(t *testing.T, l Lesson) *cnf.Formula {
	t.Helper()
	source := l.Source()
	if !source.Formula.IsZero() {
		file, err := dimacs.Read(source.Formula.Reader(), dimacs.Options{Strict: true})
		if err != nil {
			t.Fatal(err)
		}
		return file.Formula
	}
	puzzle := source.Puzzle
	if answer, err := sudoku.Solve(t.Context(), puzzle); err != nil || answer.Count != sudoku.Unique {
		t.Fatalf("the puzzle's solutions: %v, %v", answer.Count, err)
	}
	return sudoku.Encode(puzzle, source.Encoding).Formula
}

func runOf(t *testing.T, l Lesson) (r run) {
	t.Helper()
	options := solver.Options{Engine: l.engine}
	if l.engine == solver.DPLL {
		options.Heuristic = l.Source().Heuristic
	}
	stepper, err := solver.NewStepper(formulaOf(t, l), options)
	if err != nil {
		t.Fatal(err)
	}
	for e, more := stepper.Next(); more; e, more = stepper.Next() {
		r = append(r, e)
	}
	return r
}

// claims restate each lesson's line as a property of its run.
var claims = map[string]func(t *testing.T, l Lesson, r run) bool{
	"propagation": func(_ *testing.T, _ Lesson, r run) bool {
		return len(r.of(trace.Propagate)) == len(r)-1 && r.status() == cnf.Sat
	},
	"pure": func(_ *testing.T, _ Lesson, r run) bool {
		return r[0].Lit == 1 && len(r) > 3 && len(r.of(trace.Pure)) == len(r)-1
	},
	"backtracking": func(_ *testing.T, _ Lesson, r run) bool {
		return slices.Equal(r.of(trace.Decide, trace.Flip).lits(), []cnf.Lit{1, 2, -2, -1}) && r.status() == cnf.Sat
	},
	"learning": func(t *testing.T, l Lesson, r run) bool {
		if l.engine = solver.DPLL; len(runOf(t, l).of(trace.Conflict)) == 0 {
			return false // beside it, learning would look like wasted work
		}
		learned := r.of(trace.Learn)
		return len(learned) == 1 && slices.Equal(learned[0].Lits, []cnf.Lit{-3, -1}) && len(r.of(trace.Resolve)) > 2 &&
			slices.Equal(r.until(trace.Conflict).of(trace.Decide).lits(), []cnf.Lit{1, 2})
	},
	"backjump": func(t *testing.T, l Lesson, r run) bool {
		l.engine = solver.DPLL
		retried := slices.ContainsFunc(runOf(t, l).of(trace.Flip), func(e trace.Event) bool {
			return e.Lit.Var() >= 2 && e.Lit.Var() <= 5
		})
		return retried && len(r.until(trace.Conflict).of(trace.Decide)) == 6 && r.of(trace.Backtrack)[0].Level == 1
	},
	"pigeonhole": func(_ *testing.T, _ Lesson, r run) bool {
		return r.status() == cnf.Unsat && len(r.of(trace.Conflict)) == len(r.of(trace.Decide))+1
	},
	"encoding": func(t *testing.T, l Lesson, r run) bool {
		puzzle, err := sudoku.ParseLine(l.variant, l.line)
		if err != nil {
			t.Fatal(err)
		}
		encoded, counts := sudoku.Encode(puzzle, l.Source().Encoding), map[encode.ClauseKind]int{}
		for i := range encoded.Formula.NumClauses() {
			counts[encoded.Clause(i).Kind]++
		}
		kinds := map[msg.Text]encode.ClauseKind{
			msg.WatchSaysGivens: encode.GivenClause, msg.WatchSaysSomeDigit: encode.CellHasDigit,
			msg.WatchSaysOneDigit: encode.CellHasOneDigit, msg.WatchSaysSomewhere: encode.RegionHasDigit,
			msg.WatchSaysNoRepeat: encode.RegionNoRepeat,
		}
		for _, rule := range l.Rules {
			if kind := kinds[rule.Says]; counts[kind] != rule.Clauses || encoded.Clause(rule.Example-1).Kind != kind {
				t.Errorf("%+v, but there are %d", rule, counts[kind])
			}
		}
		return len(counts) == len(l.Rules) && encoded.Formula.NumVars() == 64 && r.status() == cnf.Sat
	},
	"thrashing": func(t *testing.T, l Lesson, r run) bool {
		var clauses []int
		for _, e := range r.of(trace.Conflict) {
			clauses = append(clauses, e.Clause)
		}
		cure := All[Index(l.ID)+1]
		return slices.Equal(clauses, slices.Repeat([]int{2, 4}, 6)) &&
			cure.formula == l.formula && len(runOf(t, cure).of(trace.Conflict)) == 2
	},
	"watched": func(t *testing.T, l Lesson, _ run) bool {
		stepper, err := solver.NewStepper(formulaOf(t, l), solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		stepper.Inspect(true)
		moves := map[int]int{}
		for _, more := stepper.Next(); more; _, more = stepper.Next() {
			for _, move := range stepper.Moves() {
				moves[move.Clause]++
			}
		}
		return moves[1] == 2 && moves[3] == 0
	},
	"restarts": func(_ *testing.T, l Lesson, r run) bool {
		return r[l.Start].Kind == trace.Restart && len(r[:l.Start].of(trace.Conflict)) >= 24 && r.status() == cnf.Unsat
	},
	"percent": func(_ *testing.T, l Lesson, r run) bool {
		givens := len(l.line) - strings.Count(l.line, ".")
		placed := slices.DeleteFunc(r.until(trace.Decide).lits(), func(l cnf.Lit) bool { return l < 0 })
		return len(placed) > givens+3 && len(r.of(trace.Learn)) > 1 && r.status() == cnf.Sat
	},
}

func TestEachLessonTeachesWhatItSays(t *testing.T) {
	for _, l := range All {
		t.Run(l.ID, func(t *testing.T) {
			if r := runOf(t, l); !claims[l.ID](t, l, r) {
				t.Errorf("%q is not true of the run %v", l.Teaches.En, r[:min(len(r), 40)])
			}
		})
	}
}

// answer reads a question's answer off the steps that follow it.
func answer(q Question, next run) string {
	name := func(l cnf.Lit) string { return strings.Replace("x"+strconv.Itoa(int(l)), "x-", "¬x", 1) }
	switch e := next[0]; {
	case q.Ask == msg.WatchAskForced && e.Kind == trace.Propagate, q.Ask == msg.WatchAskPure && e.Kind == trace.Pure:
		return name(e.Lit)
	case q.Ask == msg.WatchAskFalse && e.Kind == trace.Conflict:
		return "#" + strconv.Itoa(e.Clause)
	case q.Ask == msg.WatchAskFlip && next[1].Kind == trace.Flip:
		return name(next[1].Lit)
	case q.Ask == msg.WatchAskLevel && e.Kind == trace.Backtrack:
		return strconv.Itoa(e.Level)
	case q.Ask == msg.WatchAskResolvent && e.Kind == trace.Resolve && e.Clause == 2 && e.Pivot == 4 && len(e.Lits) == 2:
		return name(e.Lits[0]) + " ∨ " + name(e.Lits[1])
	}
	return "nothing of the kind"
}

func TestEachQuestionIsAnsweredByTheRun(t *testing.T) {
	for _, l := range All {
		for _, q := range l.Questions {
			if got := answer(q, runOf(t, l)[q.After:]); got != q.Options[q.Answer] {
				t.Errorf("%s, after step %d: the run gives %s, the lesson %s", l.ID, q.After, got, q.Options[q.Answer])
			}
		}
	}
}
