// Package sattest gives the solver's tests seeded formulas and oracles that share no logic with the engines.
package sattest

import (
	"math/rand/v2"

	"github.com/satdoku/satdoku/solver/cnf"
)

// Formula returns a formula of about that many variables, random or structured by turns, and as often satisfiable
// as not.
func Formula(seed uint64, vars int) *cnf.Formula {
	b := builder{Rand: rand.New(rand.NewPCG(seed, 1)), vars: vars}
	b.Declare(vars)
	switch seed % 6 {
	case 0:
		b.uniform(3, vars*43/10)
	case 1:
		b.ragged()
	case 2:
		b.circuit()
		b.uniform(3, vars)
	case 3:
		b.xors(vars - 2 + b.IntN(4))
	case 4:
		b.xors(vars / 3)
		b.uniform(3, vars*5/2)
	case 5:
		b.uniform(2, vars/2)
		b.uniform(4, vars*6)
	}
	return &b.Formula
}

// Uniform returns a random formula with k different variables a clause.
func Uniform(seed uint64, k, vars, clauses int) *cnf.Formula {
	b := builder{Rand: rand.New(rand.NewPCG(seed, 1)), vars: vars}
	b.uniform(k, clauses)
	return &b.Formula
}

type builder struct {
	cnf.Formula
	*rand.Rand
	vars int
}

func (b *builder) lit(below int) cnf.Lit { return cnf.Lit((1 + b.IntN(below)) * (2*b.IntN(2) - 1)) }

func (b *builder) distinct(k int) []cnf.Lit {
	var lits []cnf.Lit
	for _, v := range b.Perm(b.vars)[:min(k, b.vars)] {
		lits = append(lits, cnf.Lit(v+1)*b.lit(1))
	}
	return lits
}

func (b *builder) uniform(k, clauses int) {
	for range clauses {
		b.Add(b.distinct(k)...)
	}
}

// ragged adds clauses as people write them: of any length, with repeated literals and tautologies.
func (b *builder) ragged() {
	for range b.IntN(6 * b.vars) {
		size := 2 + b.IntN(4)
		if b.IntN(3*b.vars) == 0 {
			size = min(b.IntN(20), 1)
		}
		clause := make([]cnf.Lit, size)
		for i := range clause {
			clause[i] = b.lit(b.vars)
		}
		b.Add(clause...)
	}
}

// circuit defines the later variables as gates over earlier ones.
func (b *builder) circuit() {
	for v := b.vars/3 + 1; v < b.vars; v++ {
		out, x, y, z := cnf.Lit(v+1)*b.lit(1), b.lit(v), b.lit(v), b.lit(v)
		switch b.IntN(5) {
		case 0:
			b.Add(-out, x)
			b.Add(out, -x)
		case 1, 2:
			b.Add(-out, x)
			b.Add(-out, y)
			b.Add(out, -x, -y)
		default:
			b.Add(-out, -x, y)
			b.Add(out, -x, -y)
			b.Add(-out, x, z)
			b.Add(out, x, -z)
		}
	}
}

func (b *builder) xors(count int) {
	for range count {
		lits := b.distinct(2 + b.IntN(3))
		last := len(lits) - 1
		for range 1 << last {
			b.Add(lits...)
			// Counting in binary over the other signs, with the last keeping the parity, visits each clause once.
			for i := range last {
				if lits[i], lits[last] = -lits[i], -lits[last]; lits[i] > 0 {
					break
				}
			}
		}
	}
}
