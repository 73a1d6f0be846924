package circuit

import (
	"fmt"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

func TestEqualitiesFollowFromTheFormula(t *testing.T) {
	found := 0
	for seed := range uint64(1500) {
		f := sattest.Circuit(seed, 6+int(seed%9), int(seed%3))
		if seed%5 == 0 {
			f = sattest.Formula(seed/5, 4+int(seed%9))
		}
		for _, fact := range Find(&engine.Run{}, f).Merge(maxTableTicks).Clauses() {
			var denial []cnf.Lit
			for _, l := range fact {
				denial = append(denial, -l)
			}
			if found++; sattest.BruteForce(f, denial...) != cnf.Unsat {
				t.Fatalf("seed %d: %v does not follow", seed, fact)
			}
		}
	}
	if found < 1000 {
		t.Errorf("only %d facts were found", found)
	}
}

func mergeThenSolve(f *cnf.Formula) func(*engine.Run) (cnf.Status, func() cnf.Model) {
	return func(run *engine.Run) (cnf.Status, func() cnf.Model) {
		s := cdcl.New(run, cdcl.Config{Techniques: cdcl.AllTechniques})
		s.SharesProof = true
		s.Load(f)
		if facts := Find(run, f).Merge(maxTableTicks); facts != nil {
			s.Absorb(facts)
		}
		return s.Solve(nil), s.Model
	}
}

func TestAnswersAndProofsAgreeWithCadical(t *testing.T) {
	answers := map[cnf.Status]int{}
	for seed := range uint64(120) {
		f := corpus.Shuffled(sattest.MultiplierMiter(seed/2, 3+int(seed/2%4)), seed)
		if seed%2 == 0 {
			f = sattest.Circuit(seed, 300, 120)
		}
		want := sattest.AskPeer(t, corpus.Peer(t, "cadical"), f)
		answers[want]++
		sattest.Confirm(t, fmt.Sprint("seed ", seed), f, want, mergeThenSolve(f))
	}
	if min(answers[cnf.Sat], answers[cnf.Unsat]) < 30 {
		t.Errorf("the answers are lopsided: %v", answers)
	}
}

// Search alone does not finish a miter of this width.
func TestAWideMiterTakesAFewConflictsAGate(t *testing.T) {
	for seed := range uint64(3) {
		f := corpus.Shuffled(sattest.MultiplierMiter(0, 16), seed)
		sattest.Confirm(t, fmt.Sprint("shuffle ", seed), f, cnf.Unsat, func(run *engine.Run) (cnf.Status, func() cnf.Model) {
			run.MaxConflicts = 5 * int64(f.NumVars())
			return mergeThenSolve(f)(run)
		})
	}
}

func TestTableAgreesWithTheOracles(t *testing.T) {
	answers := map[cnf.Status]int{}
	for seed := range uint64(2040) {
		f, oracle := sattest.Circuit(seed, 6+int(seed%9), int(seed%13)), sattest.BruteForce
		if seed >= 2000 {
			f = corpus.Shuffled(sattest.MultiplierMiter(seed, 4+int(seed/3%3)), seed)
			oracle = func(f *cnf.Formula, _ ...cnf.Lit) cnf.Status { return sattest.AskPeer(t, corpus.Peer(t, "cadical"), f) }
		}
		s := cdcl.New(&engine.Run{}, cdcl.Config{})
		if seed%2 == 0 {
			f.Add(1)
		}
		s.Load(f)
		table := Find(s.Run, f).Table(s.Fixed)
		if table == nil {
			continue
		}
		got := cnf.Unknown
		for got == cnf.Unknown {
			got = table.Solve(100)
		}
		if answers[got]++; got != oracle(f) || got == cnf.Sat && len(f.Falsified(table.Model())) > 0 {
			t.Fatalf("seed %d: wrongly %v", seed, got)
		}
	}
	if min(answers[cnf.Sat], answers[cnf.Unsat]) < 100 {
		t.Errorf("too few tables: %v", answers)
	}
}

// Every row must be tried: each of these formulas has one model.
func TestTableFindsTheOnlyRow(t *testing.T) {
	const inputs = 11
	for row := range 1 << inputs {
		var f cnf.Formula
		so := cnf.Lit(row&1*2 - 1)
		for i := 1; i < 2*inputs; i++ {
			in, out := cnf.Lit((i%inputs+1)*(row>>(i%inputs)&1*2-1)), cnf.Lit(inputs+i)
			f.Add(-out, so)
			f.Add(-out, in)
			f.Add(out, -so, -in)
			so = out
		}
		f.Add(so)
		if table := Find(&engine.Run{}, &f).Table(nothingFixed); table.Solve(1000) != cnf.Sat {
			t.Fatalf("row %d was missed", row)
		}
	}
}

func nothingFixed(lit) int8 { return engine.Unassigned }

// This "gate" copies its first input, but is free in one row of 2^20, which a table could get wrong.
func TestTableRefusesAGateThatIsAlmostOne(t *testing.T) {
	const inputs = 20
	var f cnf.Formula
	so, loose := cnf.Lit(1), cnf.Lit(3*inputs+1)
	for i := cnf.Lit(1); i < 2*inputs; i++ {
		in, out := i%inputs+1, inputs+i
		f.Add(-out, so)
		f.Add(-out, in)
		f.Add(out, -so, -in)
		so = out
	}
	for in := cnf.Lit(2); in <= inputs; in++ {
		f.Add(loose, -1, in)
	}
	f.Add(-loose, 1)
	c := Find(&engine.Run{}, &f)
	if len(c.definition(engine.Import(loose).Var())) == 0 || c.Table(nothingFixed) != nil {
		t.Error("the loose variable must pass for a gate when peeled, and not for the table")
	}
}

func TestWorkGrowsWithTheFormula(t *testing.T) {
	for name, shape := range sattest.Shapes {
		small, large := &engine.Run{}, &engine.Run{}
		Find(small, shape(2000)).Merge(maxTableTicks)
		if Find(large, shape(20_000)).Merge(maxTableTicks); large.Work() > 15*small.Work() {
			t.Errorf("%s: %d ticks, and %d at ten times the size", name, small.Work(), large.Work())
		}
	}
}
