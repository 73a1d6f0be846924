package gauss

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// maxSize is the longest XOR looked for. It takes 128 clauses to write; encoders cut longer ones up.
const maxSize = 8

// xor says that an odd or an even number of its variables are true.
type xor struct {
	vars []int
	odd  bool
}

// signedSet is a clause as its sorted variables and a bit for each one that is negated.
type signedSet struct {
	vars  [maxSize]int
	size  int
	signs uint8
}

// signedSetOf reports false for a clause that is too long, is empty or names a variable twice.
func signedSetOf(clause []cnf.Lit) (set signedSet, ok bool) {
	if len(clause) == 0 || len(clause) > maxSize {
		return set, false
	}
	set.size = len(clause)
	vars := set.vars[:set.size]
	for i, l := range clause {
		vars[i] = l.Var()<<1 | int(uint32(l)>>31)
	}
	slices.Sort(vars)
	for i, v := range vars {
		vars[i], set.signs = v>>1, set.signs|uint8(v&1)<<i
		if i > 0 && vars[i] == vars[i-1] {
			return set, false
		}
	}
	return set, true
}

// extract finds the XORs that are written out in full: every clause over some variables with one parity of
// negations. It also reports whether they make up the whole formula.
func extract(f *cnf.Formula) (xors []xor, whole bool) {
	// Sorted by a hash of their variables, the clauses of an XOR lie together.
	keys := make([]uint64, 0, f.NumClauses())
	for i, clause := range f.Clauses() {
		if len(clause) <= maxSize {
			keys = append(keys, hashVars(clause)<<32|uint64(i))
		}
	}
	slices.Sort(keys)
	covered := 0
	var group []signedSet
	for start, end := 0, 0; start < len(keys); start = end {
		group = group[:0]
		for ; end < len(keys) && keys[end]>>32 == keys[start]>>32; end++ {
			if set, ok := signedSetOf(f.Clause(int(uint32(keys[end])))); ok {
				group = append(group, set)
			}
		}
		for len(group) > 0 {
			first := group[0]
			found, clauses := xorsOver(first, group)
			xors, covered = append(xors, found...), covered+clauses
			group = slices.DeleteFunc(group, func(set signedSet) bool { return set.vars == first.vars })
		}
	}
	return xors, covered == f.NumClauses()
}

func hashVars(clause []cnf.Lit) uint64 {
	var sum uint64
	for _, l := range clause {
		x := uint64(l.Var()) * 0x9e3779b97f4a7c15
		sum += (x ^ x>>29) * 0xbf58476d1ce4e5b9
	}
	return sum >> 32
}

// xorsOver returns the XORs that the group holds over first's variables, and how many clauses they account for.
func xorsOver(first signedSet, group []signedSet) (xors []xor, covered int) {
	var present [1 << maxSize]bool
	var distinct, clauses [2]int // by the parity of their negations
	for _, set := range group {
		if set.vars != first.vars {
			continue
		}
		parity := bits.OnesCount8(set.signs) % 2
		clauses[parity]++
		if !present[set.signs] {
			present[set.signs] = true
			distinct[parity]++
		}
	}
	for parity, n := range distinct {
		// A clause forbids the assignment that makes just its negated variables true.
		if n == 1<<(first.size-1) {
			xors = append(xors, xor{vars: slices.Clone(first.vars[:first.size]), odd: parity == 0})
			covered += clauses[parity]
		}
	}
	return xors, covered
}
