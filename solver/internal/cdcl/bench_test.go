package cdcl

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

const (
	tickLimit = 1_000_000_000 // about 20 s
	shuffles  = 3
)

type instance struct {
	name    string
	formula *cnf.Formula
	answer  cnf.Status
}

// instances leaves out the course files, whose hard ones are for other engines.
func instances(b *testing.B) (all []instance) {
	for _, row := range corpus.Rows(b, "cnf/answers.tsv")[1:] {
		if strings.HasPrefix(row[0], "course/") {
			continue
		}
		file, err := dimacs.Read(bytes.NewReader(corpus.Read(b, "cnf/"+row[0])), dimacs.Options{})
		if err != nil {
			b.Fatal(err)
		}
		answer := map[string]cnf.Status{"SAT": cnf.Sat, "UNSAT": cnf.Unsat}[row[1]]
		all = append(all, instance{row[0], file.Formula, answer})
		for seed := range uint64(shuffles) {
			all = append(all, instance{row[0], corpus.Shuffled(file.Formula, seed+1), answer})
		}
	}
	return all
}

// work counts a run that reaches the limit twice, as PAR-2 does.
func work(b *testing.B, in instance, techniques Technique) (ticks float64) {
	run := &engine.Run{}
	run.Poll = func() bool { return run.Ticks > tickLimit }
	s := New(run, Config{Techniques: techniques})
	s.Load(in.formula)
	s.TryTrivial()
	got := s.Continue(math.MaxInt64)
	if got == cnf.Unknown {
		return 2 * tickLimit
	}
	if got != in.answer {
		b.Fatalf("%s is %v, not %v", in.name, in.answer, got)
	}
	return float64(run.Ticks)
}

// BenchmarkTechniques shows what each technique is worth by leaving it out. It counts work, because a machine's speed
// drifts more between the rows than most techniques are worth.
func BenchmarkTechniques(b *testing.B) {
	all := instances(b)
	for _, without := range []struct {
		name      string
		technique Technique
	}{
		{"nothing", 0}, {"eliminate", Eliminate}, {"subsume", Subsume}, {"equivalence", Equivalence},
		{"modes", Modes}, {"rephase", Rephase}, {"walk", Walk}, {"shrink", Shrink}, {"vivify", Vivify}, {"trivial", Trivial},
	} {
		b.Run("without-"+without.name, func(b *testing.B) {
			for b.Loop() {
				var total, logs float64
				for _, in := range all {
					millions := work(b, in, AllTechniques&^without.technique) / 1e6
					total, logs = total+millions, logs+math.Log1p(millions)
				}
				b.ReportMetric(total, "total-Mticks")
				b.ReportMetric(math.Expm1(logs/float64(len(all))), "typical-Mticks")
			}
		})
	}
}
