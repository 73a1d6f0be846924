package proof

import (
	"slices"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
)

// checker holds the clauses alive at one step of a proof, and the facts: the literals that propagation drew from them.
// Its invariant is that clauses and facts together are satisfiable if the formula is.
type checker struct {
	store
	hubs
	refuted bool

	positive []lit // by the file's variable; 0 until it is seen, so that gaps in the numbering cost little

	// By literal.
	value       []int8 // 1 true, -1 false
	marked      []bool
	watches     [][]watch
	occurrences [][]ref // nil until a RAT step needs them

	trail      []lit // the facts, then what the current step assumes and what follows
	propagated int   // how much of the trail

	lemma []lit // the current step's clause, without repeats; exactly its literals are marked
}

type rule uint8

const (
	unjustified rule = iota
	byRUP
	byRAT
)

func newChecker(f *cnf.Formula, m *meter) *checker {
	c := &checker{store: newStore(f.NumClauses(), m), hubs: hubs{unpaired: map[lit][]lit{}}}
	c.addVariable() // so that no variable in use has the literal 0
	for _, clause := range f.Clauses() {
		if !c.spend(1 + len(clause)) {
			break
		}
		if c.load(clause) {
			c.insert(c.lemma)
		}
	}
	c.rebuild()
	return c
}

func (c *checker) done() bool { return c.refuted }

func (c *checker) apply(s *stepReader) (rule, error) {
	if s.deletes {
		c.delete(s.clause)
		return unjustified, nil
	}
	if rule := c.derive(s.clause); rule != unjustified {
		return rule, nil
	}
	return unjustified, s.failClause(text.ProofFalseStep)
}

func (c *checker) addVariable() lit {
	c.value = append(c.value, 0, 0)
	c.marked = append(c.marked, false, false)
	c.watches = append(c.watches, nil, nil)
	if c.occurrences != nil {
		c.occurrences = append(c.occurrences, nil, nil)
	}
	return lit(len(c.value) - 2)
}

// load makes the clause the current lemma. It reports false for a tautology, which says nothing and is never stored.
func (c *checker) load(clause []cnf.Lit) bool {
	for _, l := range c.lemma {
		c.marked[l] = false
	}
	c.lemma = c.lemma[:0]
	for _, external := range clause {
		v := external.Var()
		if v >= len(c.positive) {
			c.positive = append(c.positive, make([]lit, v+1-len(c.positive))...)
		}
		if c.positive[v] == 0 {
			c.positive[v] = c.addVariable()
		}
		l := c.positive[v]
		if external < 0 {
			l++
		}
		if c.marked[l^1] {
			return false
		}
		if !c.marked[l] {
			c.marked[l] = true
			c.lemma = append(c.lemma, l)
		}
	}
	return true
}

// derive adds the clause if a rule allows it.
func (c *checker) derive(clause []cnf.Lit) rule {
	if !c.load(clause) {
		return byRUP
	}
	rule := c.justify()
	if rule == unjustified {
		// Facts outlive the clauses they came from, as most solvers' proofs expect. But a proof may also delete
		// a fact's reason on purpose, to make way for a RAT step; so try again with the facts that still follow.
		c.undo(0)
		c.rebuild()
		if rule = c.justify(); rule == unjustified {
			return rule
		}
	}
	added := c.insert(c.lemma)
	c.noteOccurrences(added)
	c.attach(added)
	c.refuted = c.refuted || c.propagate()
	return rule
}

// delete removes one copy of the clause. Deleting a clause that is not there changes nothing.
func (c *checker) delete(clause []cnf.Lit) {
	if !c.load(clause) || c.remove(c.lemma, c.marked) == 0 {
		return
	}
	if len(c.lemma) == 2 {
		c.detachPair(c.lemma[0], c.lemma[1])
	}
	if c.garbage > len(c.arena)/4+len(c.watches) {
		c.rebuild()
	}
}

// rebuild frees deleted clauses and watches the rest afresh.
func (c *checker) rebuild() {
	c.compact()
	c.occurrences = nil
	clear(c.unpaired)
	c.spend(len(c.watches))
	for l := range c.watches {
		c.watches[l] = c.watches[l][:0]
	}
	for clause := range c.clauses() {
		c.attach(clause)
	}
	c.refuted = c.refuted || c.propagate()
}

// justify returns the rule that allows the lemma.
func (c *checker) justify() rule {
	// A fact is a unit clause too. Resolving with it gives the lemma itself, which only RUP can justify.
	pivotFree := len(c.lemma) > 0 && c.value[c.lemma[0]] == 0
	defer c.undo(len(c.trail))
	if c.conflictsWithout(c.lemma, 0) {
		return byRUP
	}
	if pivotFree && c.resolventsFollow(c.lemma[0]) {
		return byRAT
	}
	return unjustified
}

// conflictsWithout assumes that every literal but one is false, and reports whether that propagates to a conflict.
func (c *checker) conflictsWithout(lits []lit, except lit) bool {
	c.spend(len(lits))
	for _, l := range lits {
		if l == except {
			continue
		}
		if c.value[l] > 0 {
			return true
		}
		if c.value[l] == 0 {
			c.assign(l ^ 1)
		}
	}
	return c.propagate()
}

// resolventsFollow reports, with the lemma assumed false, whether each of its resolvents on the pivot is RUP.
func (c *checker) resolventsFollow(pivot lit) bool {
	if c.occurrences == nil {
		c.occurrences = make([][]ref, len(c.value))
		for clause := range c.clauses() {
			c.noteOccurrences(clause)
		}
	}
	assumed := len(c.trail)
	c.occurrences[pivot^1] = slices.DeleteFunc(c.occurrences[pivot^1], c.deleted)
	for _, clause := range c.occurrences[pivot^1] {
		if c.err != nil || !c.conflictsWithout(c.lits(clause), pivot^1) {
			return false
		}
		c.undo(assumed)
	}
	return true
}

func (c *checker) noteOccurrences(clause ref) {
	if c.occurrences == nil {
		return
	}
	for _, l := range c.lits(clause) {
		c.occurrences[l] = append(c.occurrences[l], clause)
	}
}
