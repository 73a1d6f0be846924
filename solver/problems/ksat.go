package problems

import (
	"cmp"
	"math/rand/v2"

	"github.com/satdoku/satdoku/solver/cnf"
)

// KSAT returns a uniform random formula: each clause has k different variables, and each sign is equally likely.
// Clauses are drawn independently, so one may come twice. A seed gives the same formula on every platform.
func KSAT(k, vars, clauses int, seed uint64) (*cnf.Formula, error) {
	err := cmp.Or(
		inRange("vars", vars, 1, maxVars),
		inRange("k", k, 1, vars),
		inRange("clauses", clauses, 0, maxLiterals/max(k, 1)),
	)
	if err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(seed, 0))
	f, deck, clause := &cnf.Formula{}, line(1, 1, vars), make([]cnf.Lit, k)
	f.Declare(vars)
	for range clauses {
		for i := range clause {
			j := i + random.IntN(vars-i)
			deck[i], deck[j] = deck[j], deck[i]
			clause[i] = deck[i] * cnf.Lit(2*random.IntN(2)-1)
		}
		f.Add(clause...)
	}
	return f, nil
}
