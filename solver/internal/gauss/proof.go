package gauss

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

// maxProofLines keeps a proof to some 400 MB.
const maxProofLines = 12_000_000

// prover adds up XORs in DRAT, after Philipp and Rebola-Pardo (2016). They are added in pairs, then the pairs in
// pairs, so a proof grows with n log n in whatever order they come.
type prover struct {
	proof *engine.Proof
	fresh engine.Var
}

// chain is an XOR with sorted variables, and for each of them a literal that is the sum up to there. The last sum is
// a unit in the proof.
type chain struct {
	xor
	sums []engine.Lit
}

// prove logs that the XORs add up to 0 = 1. If that would take too many lines, it logs nothing and reports false.
func prove(run *engine.Run, xors []xor, vars int) bool {
	const linesPerSum = 12
	lines := 0
	for _, x := range xors {
		lines += 1<<len(x.vars)/2 + linesPerSum*len(x.vars)*bits.Len(uint(len(xors)))
	}
	if lines > maxProofLines {
		return false
	}
	p := prover{proof: run.Proof, fresh: engine.Var(vars)}
	p.total(xors)
	p.proof.Add()
	return true
}

func (p *prover) total(xors []xor) chain {
	if len(xors) == 1 {
		return p.given(xors[0])
	}
	return p.add(p.total(xors[:len(xors)/2]), p.total(xors[len(xors)/2:]))
}

// given makes a chain of an XOR that the formula spells out.
func (p *prover) given(x xor) chain {
	c := chain{xor: xor{odd: x.odd}}
	var cases []engine.Lit
	for _, v := range x.vars {
		p.extend(&c, v)
		cases = append(cases, positive(v))
	}
	p.byCases([]engine.Lit{c.unit()}, cases[1:])
	return c
}

// add merges two chains. At each variable it shows that the three sums so far cancel out.
func (p *prover) add(a, b chain) chain {
	c := chain{xor: xor{odd: a.odd != b.odd}}
	for i, j := 0, 0; i < len(a.vars) || j < len(b.vars); {
		inA := j == len(b.vars) || i < len(a.vars) && a.vars[i] <= b.vars[j]
		inB := i == len(a.vars) || j < len(b.vars) && b.vars[j] <= a.vars[i]
		var v int
		if inA {
			v, i = a.vars[i], i+1
		}
		if inB {
			v, j = b.vars[j], j+1
		}
		if inA != inB {
			p.extend(&c, v)
		}
		p.even(lastOfEach(a.sums[:i], b.sums[:j], c.sums), positive(v))
	}
	if len(c.sums) > 0 {
		p.proof.Add(c.unit())
	}
	return c
}

// extend appends a variable, and defines the sum up to it.
func (p *prover) extend(c *chain, v int) {
	sum := positive(v)
	if len(c.sums) > 0 {
		x, before := sum, c.sums[len(c.sums)-1]
		sum = p.fresh.Pos()
		p.fresh++
		p.proof.Add(sum.Not(), before, x)
		p.proof.Add(sum.Not(), before.Not(), x.Not())
		p.proof.Add(sum, before.Not(), x)
		p.proof.Add(sum, before, x.Not())
	}
	c.vars, c.sums = append(c.vars, v), append(c.sums, sum)
}

// even logs that an even number of the literals are true, which propagation finds once split has a value.
func (p *prover) even(lits []engine.Lit, split engine.Lit) {
	var cases []engine.Lit
	if !slices.Contains(lits, split) {
		cases = append(cases, split)
	}
	clause := make([]engine.Lit, len(lits), len(lits)+1)
	for signs := range uint(1) << len(lits) {
		if bits.OnesCount(signs)%2 == 1 {
			for i, l := range lits {
				clause[i] = l ^ engine.Lit(signs>>i&1)
			}
			p.byCases(clause, cases)
		}
	}
}

// byCases logs a clause that propagation finds once the cases have values.
func (p *prover) byCases(clause, cases []engine.Lit) {
	for i, l := range cases {
		p.byCases(append(clause, l), cases[i+1:])
	}
	p.proof.Add(clause...)
}

func (c chain) unit() engine.Lit {
	last := c.sums[len(c.sums)-1]
	if c.odd {
		return last
	}
	return last.Not()
}

// lastOfEach leaves out empty lists, and a literal that comes twice, as neither changes the sum.
func lastOfEach(lists ...[]engine.Lit) (lits []engine.Lit) {
	for _, list := range lists {
		if len(list) == 0 {
			continue
		}
		if at := slices.Index(lits, list[len(list)-1]); at >= 0 {
			lits = slices.Delete(lits, at, at+1)
		} else {
			lits = append(lits, list[len(list)-1])
		}
	}
	return lits
}

func positive(v int) engine.Lit { return engine.Var(v - 1).Pos() }
