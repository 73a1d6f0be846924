package counting

import (
	"github.com/satdoku/satdoku/solver/internal/clauseset"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// maxWidth is the longest clause that may be part of a cardinality constraint, which then says "at most 5".
const maxWidth = 6

// constraints each say that at least so many of some literals are true.
type constraints struct {
	lits  []lit
	ends  []uint32
	least []uint32
}

func (c *constraints) add(lits []lit, least int) {
	c.lits = append(c.lits, lits...)
	c.ends, c.least = append(c.ends, uint32(len(c.lits))), append(c.least, uint32(least))
}

func (c *constraints) at(i int) []lit {
	if i == 0 {
		return c.lits[:c.ends[0]]
	}
	return c.lits[c.ends[i-1]:c.ends[i]]
}

// recovery grows clauses into groups of literals of which every choice of that many is a clause too, as in the
// syntactic detection of Biere, Le Berre, Lonca and Manthey (2014). Of a group with clauses of width w, at most
// w-1 literals are false.
type recovery struct {
	run     *engine.Run
	set     *clauseset.Set
	next    clauseset.ID
	covered []bool // by clause: whether a group implies it
	found   constraints

	group   []lit
	member  []bool
	support []uint32 // by literal: its clauses whose other literals are all in the group
	nearby  []lit    // those with any support
}

func newRecovery(run *engine.Run, set *clauseset.Set) *recovery {
	return &recovery{
		run: run, set: set, covered: make([]bool, set.End()),
		member: make([]bool, set.Literals()), support: make([]uint32, set.Literals()),
	}
}

// advance reports whether every clause has been tried, before the ticks reached the limit.
func (r *recovery) advance(limit int64) bool {
	for ; r.next < r.set.End() && r.run.Ticks < limit; r.next++ {
		r.run.Sweep(1)
		if clause := r.set.Clause(r.next); !r.covered[r.next] && r.mayGrow(clause) {
			r.grow(clause)
		}
	}
	return r.next == r.set.End()
}

func (r *recovery) mayGrow(clause []lit) bool {
	if len(clause) < 2 || len(clause) > maxWidth {
		return false
	}
	for _, l := range clause {
		if len(r.set.With(l)) < len(clause) {
			return false
		}
	}
	return true
}

func (r *recovery) grow(clause []lit) {
	width := len(clause)
	for _, l := range clause {
		r.join(l, width)
	}
	// A newcomer needs a clause with each choice of width-1 members. One that fails can never succeed later.
	needed := uint64(width)
	for _, l := range r.nearby {
		if !r.member[l] && !r.member[l.Not()] && uint64(r.support[l]) == needed {
			r.join(l, width)
			needed = needed * uint64(len(r.group)) / uint64(len(r.group)-width+1)
		}
	}
	if r.covered[r.next] = len(r.group) > width; r.covered[r.next] {
		r.found.add(r.group, len(r.group)-width+1)
	}
	for _, l := range r.group {
		r.member[l] = false
	}
	for _, l := range r.nearby {
		r.support[l] = 0
	}
	r.group, r.nearby = r.group[:0], r.nearby[:0]
}

// join adds a literal to the group. Each clause is counted when the last of its members joins, so only once.
func (r *recovery) join(l lit, width int) {
	r.group, r.member[l] = append(r.group, l), true
	for _, c := range r.set.With(l) {
		r.run.Ticks++
		r.run.Pause()
		clause := r.set.Clause(c)
		if len(clause) != width {
			continue
		}
		outside, outsider := 0, engine.NoLit
		for _, other := range clause {
			if !r.member[other] {
				outside, outsider = outside+1, other
			}
		}
		switch outside {
		case 0:
			r.covered[c] = true
		case 1:
			if r.support[outsider]++; r.support[outsider] == 1 {
				r.nearby = append(r.nearby, outsider)
			}
		}
	}
}

// constraints returns the groups, and the clauses that none of them implies.
func (r *recovery) constraints() constraints {
	for c := range r.set.End() {
		if !r.covered[c] {
			r.found.add(r.set.Clause(c), 1)
		}
		r.run.Sweep(len(r.set.Clause(c)))
	}
	return r.found
}
