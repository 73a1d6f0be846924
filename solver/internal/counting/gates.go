package counting

import (
	"slices"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

// The constants. They are folded away before anything is written.
const (
	never  = engine.NoLit
	always = never ^ 1
)

// writer logs clauses and definitions in which literals may be constant or the same.
type writer struct {
	proof *engine.Proof
	fresh engine.Var
}

// batch is clauses that are deleted together, each ended by never. Checking is slow unless they are.
type batch []lit

// add logs a clause, unless it says nothing. Units stay for good, as checkers differ on what deleting one means.
func (w *writer) add(b *batch, lits ...lit) {
	start := len(*b)
	for _, l := range lits {
		if l == always || slices.Contains((*b)[start:], l.Not()) {
			*b = (*b)[:start]
			return
		}
		if l != never && !slices.Contains((*b)[start:], l) {
			*b = append(*b, l)
		}
	}
	w.proof.Add((*b)[start:]...)
	if len(*b) > start+1 {
		*b = append(*b, never)
	} else {
		*b = (*b)[:start]
	}
}

func (w *writer) delete(b batch) {
	for len(b) > 0 {
		end := slices.Index(b, never)
		w.proof.Delete(b[:end]...)
		b = b[end+1:]
	}
}

// gate returns a literal for "a, or both x and y".
func (w *writer) gate(b *batch, a, x, y lit) lit {
	switch {
	case a == always || x == never || y == never || x == y.Not():
		return a
	case x == always && (a == never || y == always):
		return y
	case y == always && a == never:
		return x
	}
	g := w.fresh.Pos()
	w.fresh++
	w.add(b, g, a.Not())
	w.add(b, g, x.Not(), y.Not())
	w.add(b, g.Not(), a, x)
	w.add(b, g.Not(), a, y)
	return g
}

// count adds x to a number in unary, of which digit t says "at least t".
func (w *writer) count(b *batch, number []lit, x lit) []lit {
	next := zero(len(number) - 1)
	for t := 1; t < len(number); t++ {
		next[t] = w.gate(b, number[t], x, number[t-1])
	}
	return next
}

// zero returns 0 in unary, with room to count up to most.
func zero(most int) []lit {
	number := slices.Repeat([]lit{never}, most+1)
	number[0] = always
	return number
}
