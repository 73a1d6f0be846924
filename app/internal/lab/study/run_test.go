package study

import (
	"encoding/json"
	"math/rand/v2"
	"testing"

	"github.com/satdoku/satdoku/internal/sweep"
)

func TestAnInterruptedRunCountsEachFormulaOnce(t *testing.T) {
	rows := []sweep.Row{{Clauses: 40, Vars: 10, Instances: 900}, {Clauses: 400, Vars: 100, Instances: 75}, {Clauses: 40, Vars: 10, Instances: 1}}
	for seed := range uint64(20) {
		random, run, counted := rand.New(rand.NewPCG(seed, 0)), NewRun("rows", rows, sweep.Settings{}), map[[2]int]int{}
		for stopped := true; stopped; {
			stopped = false
			for batch := range run.Remaining() {
				if random.IntN(3) == 0 {
					stopped = true // this one is still with its worker at the next stop
				} else {
					run.Count(batch, sweep.Tally{Sat: batch.To - batch.From})
					for i := batch.From; i < batch.To; i++ {
						counted[[2]int{batch.Index, i}]++
					}
				}
				if stopped && random.IntN(2) == 0 {
					break
				}
			}
			stored, err := json.Marshal(run)
			if run = (Run{}); err != nil || json.Unmarshal(stored, &run) != nil {
				t.Fatalf("%s: %v", stored, err)
			}
		}
		if want := sweep.Instances(rows); len(counted) != want || sweep.Sum(run.Tallies).Done() != want || len(run.Owed) > 0 {
			t.Errorf("seed %d: %d different formulas were counted, giving %+v", seed, len(counted), run)
		}
	}
}
