package explore_test

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
)

// addXOR says that an odd number of the literals hold.
func addXOR(f *cnf.Formula, lits ...cnf.Lit) {
	for signs := range uint(1) << len(lits) {
		if bits.OnesCount(signs)%2 == 0 {
			clause := make([]cnf.Lit, len(lits))
			for i, l := range lits {
				clause[i] = l * cnf.Lit(1-2*int(signs>>i&1))
			}
			f.Add(clause...)
		}
	}
}

// gateSpace mixes what simplifying looks for: XORs, gates, equivalences, and plain clauses between them.
func gateSpace(seed uint64) explore.Space {
	random := rand.New(rand.NewPCG(seed, 1))
	s, vars := explore.Space{Formula: &cnf.Formula{}}, 5+random.IntN(6)
	s.Formula.Declare(vars)
	some := func(n int) (lits []cnf.Lit) {
		for _, i := range random.Perm(vars)[:n] {
			lits = append(lits, cnf.Lit((i+1)*(2*random.IntN(2)-1)))
		}
		return lits
	}
	kinds := 1 + random.IntN(5)
	for range 1 + random.IntN(vars) {
		switch lits := some(2 + random.IntN(3)); random.IntN(kinds) {
		case 0:
			addXOR(s.Formula, lits...)
		case 2:
			for _, l := range lits[1:] {
				s.Formula.Add(-lits[0], -l)
			}
			fallthrough
		default:
			s.Formula.Add(lits...)
		}
	}
	if s.Assume = some(random.IntN(2) * random.IntN(3)); random.IntN(3) > 0 {
		for _, l := range some(1 + random.IntN(vars)) {
			s.Project = append(s.Project, l.Var())
		}
	}
	return s
}

func TestSimplifyingKeepsTheCount(t *testing.T) {
	for seed := range uint64(2000) {
		s := gateSpace(seed)
		if checkCount(t, s, bruteForce(s)); t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

func TestStructureIsCountedAtAnyLength(t *testing.T) {
	const n = 5000
	var chain, clause, parities cnf.Formula
	var lits []cnf.Lit
	fibonacci, next := big.NewInt(1), big.NewInt(2)
	for v := cnf.Lit(1); v <= n; v++ {
		if lits = append(lits, v); v < n {
			chain.Add(v, v+1)
		}
		fibonacci, next = next, fibonacci.Add(fibonacci, next)
	}
	clause.Add(lits...)
	// Each XOR has a higher variable than those before it, so they are independent.
	random := rand.New(rand.NewPCG(1, 2))
	for v := 101; v <= 600; v++ {
		others := random.Perm(v - 1)
		addXOR(&parities, cnf.Lit(v), cnf.Lit(others[0]+1), cnf.Lit(others[1]+1), cnf.Lit(others[2]+1))
	}
	one := big.NewInt(1)
	for f, want := range map[*cnf.Formula]*big.Int{
		&chain: fibonacci, &clause: new(big.Int).Sub(new(big.Int).Lsh(one, n), one), &parities: new(big.Int).Lsh(one, 100),
	} {
		if got, err := (explore.Space{Formula: f}).Count(t.Context(), nil, nil); err != nil || got.String() != want.String() {
			t.Errorf("got %v, %v; want %v", got, err, want)
		}
	}
}
