package source

import (
	"math/bits"
	"sync"

	"github.com/satdoku/satdoku/solver/cnf"
)

// xorPiece is the most variables of an XOR that is written out whole, in 8 clauses. Longer ones become a chain of such
// pieces, in which Gaussian elimination finds the XOR again.
const xorPiece = 4

// helper is a variable that equals a function of earlier ones.
type helper struct {
	first, end int // the clauses that say so, each of which starts with the helper

	text    string    // the subformula of logic text that it stands for,
	terms   []cnf.Lit // or else the literals of which it is the XOR,
	atLeast int       // or, unless this is 0, of which so many are true
}

// builder adds converted clauses to a file in which the user's variables are all declared.
type builder struct {
	*File
	grouped int // clauses so far that need no group or have one
}

func newBuilder(f *File) *builder {
	f.helperNames = sync.OnceValue(f.nameHelpers)
	return &builder{File: f, grouped: f.Formula.NumClauses()}
}

// endGroup gives the clauses since the last group their origin.
func (b *builder) endGroup(line int, text string) {
	if end := b.Formula.NumClauses(); end > b.grouped {
		b.groups = append(b.groups, Origin{Line: line, Text: text, First: b.grouped, End: end})
		b.grouped = end
	}
}

// define adds a helper, whose clauses come from write.
func (b *builder) define(h helper, write func(cnf.Lit)) cnf.Lit {
	l := cnf.Lit(b.Formula.NumVars() + 1)
	h.first = b.Formula.NumClauses()
	write(l)
	h.end = b.Formula.NumClauses()
	b.helpers = append(b.helpers, h)
	return l
}

// equateOr makes l equal to the OR of the literals.
func (b *builder) equateOr(l cnf.Lit, lits []cnf.Lit) {
	b.Formula.Add(append([]cnf.Lit{-l}, lits...)...)
	for _, other := range lits {
		b.Formula.Add(l, -other)
	}
}

// parity demands that an odd, or else an even, number of the literals be true.
func (b *builder) parity(lits []cnf.Lit, odd bool) {
	vars, flipped := withoutPairs(lits)
	b.writeParity(b.shorten(vars, xorPiece), odd != flipped)
}

// defineParity returns a helper that is true just if an odd, or else an even, number of the literals are.
func (b *builder) defineParity(text string, lits []cnf.Lit, odd bool) cnf.Lit {
	vars, flipped := withoutPairs(lits)
	vars = b.shorten(vars, xorPiece-1)
	return b.define(helper{text: text}, func(l cnf.Lit) { b.writeParity(append([]cnf.Lit{l}, vars...), odd == flipped) })
}

// shorten returns no more than limit variables with the same XOR, by putting a helper for those at the start.
func (b *builder) shorten(vars []cnf.Lit, limit int) []cnf.Lit {
	var sum []cnf.Lit // the helper for vars[:done], once there is one
	done := 0
	for len(sum)+len(vars)-done > limit {
		next := done + xorPiece - 1 - len(sum)
		piece := append(sum, vars[done:next]...)
		l := b.define(helper{terms: vars[:next]}, func(l cnf.Lit) { b.writeParity(append([]cnf.Lit{l}, piece...), false) })
		sum, done = []cnf.Lit{l}, next
	}
	return append(sum, vars[done:]...)
}

// writeParity adds a clause against each assignment of the wrong parity.
func (b *builder) writeParity(vars []cnf.Lit, odd bool) {
	var clause [xorPiece]cnf.Lit
	for assignment := range uint(1) << len(vars) {
		if bits.OnesCount(assignment)%2 == 1 == odd {
			continue
		}
		for i, v := range vars {
			if clause[i] = v; assignment>>i&1 == 1 {
				clause[i] = -v
			}
		}
		b.Formula.Add(clause[:len(vars)]...)
	}
}

// withoutPairs returns the variables that occur an odd number of times, in order, and whether their XOR is the
// opposite of the literals'.
func withoutPairs(lits []cnf.Lit) (vars []cnf.Lit, flipped bool) {
	unpaired := map[int]bool{}
	for _, l := range lits {
		unpaired[l.Var()], flipped = !unpaired[l.Var()], flipped != (l < 0)
	}
	for _, l := range lits {
		if unpaired[l.Var()] {
			unpaired[l.Var()], vars = false, append(vars, cnf.Lit(l.Var()))
		}
	}
	return vars, flipped
}
