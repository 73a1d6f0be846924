package explore

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// maxResolutions is how many pairs of clauses a variable may have, and still be tried for elimination.
const maxResolutions = 256

// eliminator shrinks a satisfiable formula and keeps its count. A variable that is hidden, or that shown ones define,
// tells no models apart, so resolution may remove it (Lagniez, Lonca and Marquis 2016).
type eliminator struct {
	run     *engine.Run
	shown   []bool
	clauses [][]cnf.Lit // sorted by variable; nil once removed
	holders [][]int32   // by literal; may name removed clauses
	checked int         // how many clauses have been tried as subsumers
	queue   []cnf.Lit   // the variables whose clauses have changed
	queued  []bool
	inputs  []bool // by literal, while a gate is looked for
}

// eliminate works until the run's ticks reach the limit, and changes shown to suit the formula that it returns.
func eliminate(run *engine.Run, f *cnf.Formula, shown []bool, limit int64) *cnf.Formula {
	n := f.NumVars()
	e := &eliminator{run: run, shown: shown, holders: make([][]int32, 2*n), queued: make([]bool, n+1), inputs: make([]bool, 2*n)}
	for _, clause := range f.Clauses() {
		if !spend(run, 1) {
			return f
		}
		e.add(slices.Clone(clause))
	}
	for (e.checked < len(e.clauses) || len(e.queue) > 0) && run.Ticks < limit && spend(run, 1) {
		if e.checked < len(e.clauses) {
			e.subsumeBy(int32(e.checked))
			e.checked++
			continue
		}
		v := e.queue[0]
		e.queue, e.queued[v] = e.queue[1:], false
		e.resolve(v)
	}
	rest := &cnf.Formula{}
	rest.Declare(n)
	for _, clause := range e.clauses {
		if clause != nil {
			rest.Add(clause...)
		}
	}
	return rest
}

func (e *eliminator) add(clause []cnf.Lit) {
	for _, l := range clause {
		e.holders[engine.Import(l)] = append(e.holders[engine.Import(l)], int32(len(e.clauses)))
	}
	e.clauses = append(e.clauses, clause)
	e.touch(clause)
}

func (e *eliminator) remove(c int32) {
	e.touch(e.clauses[c])
	e.clauses[c] = nil
}

func (e *eliminator) touch(clause []cnf.Lit) {
	e.run.Ticks += int64(len(clause))
	for _, l := range clause {
		if v := l.Var(); !e.queued[v] {
			e.queued[v], e.queue = true, append(e.queue, cnf.Lit(v))
		}
	}
}

func (e *eliminator) holding(l cnf.Lit) []int32 {
	list := &e.holders[engine.Import(l)]
	e.run.Ticks += int64(len(*list) / 4)
	*list = slices.DeleteFunc(*list, func(c int32) bool { return e.clauses[c] == nil })
	return *list
}

// subsumeBy removes the clauses that hold all of one, and shortens those that do but for one sign.
func (e *eliminator) subsumeBy(c int32) {
	clause := e.clauses[c]
	if clause == nil {
		return
	}
	uses := func(l cnf.Lit) int { return len(e.holders[engine.Import(l)]) + len(e.holders[engine.Import(-l)]) }
	rarest := slices.MinFunc(clause, func(a, b cnf.Lit) int { return uses(a) - uses(b) })
	for _, l := range [...]cnf.Lit{rarest, -rarest} {
		e.run.Ticks += int64(len(e.holders[engine.Import(l)]) * (1 + len(clause)/4) / 2)
		for _, d := range e.holders[engine.Import(l)] {
			other := e.clauses[d]
			if opposed, ok := within(clause, other); ok && d != c {
				if e.remove(d); opposed >= 0 {
					e.add(slices.Delete(other, opposed, opposed+1))
				}
			}
		}
	}
}

// within reports whether large has the literals of small, at most one of them negated, and where that is, or -1.
func within(small, large []cnf.Lit) (opposed int, ok bool) {
	opposed = -1
	for i, l := range large {
		switch {
		case len(large)-i < len(small):
			return 0, false
		case l.Var() < small[0].Var():
			continue
		case l == -small[0] && opposed < 0:
			opposed = i
		case l != small[0]:
			return 0, false
		}
		if small = small[1:]; len(small) == 0 {
			return opposed, true
		}
	}
	return 0, false
}

// resolve replaces a variable's clauses by their resolvents, if that keeps the count and adds no clauses.
func (e *eliminator) resolve(v cnf.Lit) {
	positive, negative := e.holding(v), e.holding(-v)
	if len(positive)*len(negative) > maxResolutions {
		return
	}
	all := slices.Concat(positive, negative)
	defined := e.isGate(v) || e.isGate(-v) || e.isFunction(v, all)
	if e.shown[v-1] && !defined {
		return
	}
	if defined && !e.shown[v-1] {
		// Showing it changes no count, lets the counter branch on it, and may define others.
		e.shown[v-1] = true
		for _, c := range all {
			e.touch(e.clauses[c])
		}
	}
	var resolvents [][]cnf.Lit
	for _, p := range positive {
		for _, n := range negative {
			lits := slices.DeleteFunc(slices.Concat(e.clauses[p], e.clauses[n]), func(l cnf.Lit) bool { return l.Var() == int(v) })
			e.run.Ticks += int64(len(lits))
			if resolvent, tautology := tidied(lits); !tautology {
				if resolvents = append(resolvents, resolvent); len(resolvents) > len(all) {
					return
				}
			}
		}
	}
	e.shown[v-1] = false
	for _, c := range all {
		e.remove(c)
	}
	for _, resolvent := range resolvents {
		e.add(resolvent)
	}
}

// isGate reports whether a literal is the conjunction of shown ones.
func (e *eliminator) isGate(output cnf.Lit) bool {
	mark := func(value bool) {
		for _, c := range e.holding(-output) {
			if pair := e.clauses[c]; len(pair) == 2 {
				input := pair[0] + pair[1] + output
				e.inputs[engine.Import(input)] = value && e.shown[input.Var()-1]
			}
		}
	}
	mark(true)
	defer mark(false)
	return slices.ContainsFunc(e.holding(output), func(c int32) bool {
		return !slices.ContainsFunc(e.clauses[c], func(l cnf.Lit) bool { return l != output && !e.inputs[engine.Import(-l)] })
	})
}

// truthColumns are the values of six variables in the 64 rows of a truth table.
var truthColumns = [...]uint64{
	0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
}

// isFunction reports whether a variable's clauses force it under all values of its first few shown neighbours.
func (e *eliminator) isFunction(v cnf.Lit, clauses []int32) bool {
	inputs, forced := make([]int, 0, len(truthColumns)), uint64(0)
	for _, c := range clauses {
		rows, clause := ^uint64(0), e.clauses[c]
		if len(clause) > len(truthColumns)+1 || slices.ContainsFunc(clause, func(l cnf.Lit) bool { return l.Var() != int(v) && !e.shown[l.Var()-1] }) {
			continue
		}
		for _, l := range clause {
			if l.Var() == int(v) {
				continue
			}
			column := slices.Index(inputs, l.Var())
			if column < 0 && len(inputs) < len(truthColumns) {
				column, inputs = len(inputs), append(inputs, l.Var())
			}
			switch {
			case column < 0:
				rows = 0
			case l > 0:
				rows &^= truthColumns[column]
			default:
				rows &= truthColumns[column]
			}
		}
		forced |= rows
	}
	e.run.Ticks += int64(len(clauses))
	return forced == ^uint64(0)
}
