package proof

import (
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
)

// hintChecker checks LRAT, in which clauses have IDs and each step lists the clauses that propagate, in order. It
// searches for nothing. See Cruz-Filipe et al., "Efficient Certified RAT Verification" (2017).
type hintChecker struct {
	*meter
	formula *cnf.Formula
	dropped []bool              // by the index of the formula's clause, whose ID is one more
	lemmas  map[int64][]cnf.Lit // by ID
	holders map[cnf.Lit][]int64 // the IDs that hold, or once held, a literal; nil until a RAT step needs them
	refuted bool

	truth []cnf.Lit // by variable: its true literal, or 0
	trail []cnf.Lit
}

func newHintChecker(f *cnf.Formula, m *meter) *hintChecker {
	return &hintChecker{meter: m, formula: f, dropped: make([]bool, f.NumClauses()), lemmas: map[int64][]cnf.Lit{}}
}

func (c *hintChecker) done() bool { return c.refuted }

func (c *hintChecker) apply(s *stepReader) (rule, error) {
	if s.deletes {
		for _, id := range s.hints {
			c.delete(id)
		}
		return unjustified, nil
	}
	rule, err := c.justify(s)
	if err != nil {
		return rule, err
	}
	c.delete(s.id)
	c.lemmas[s.id] = slices.Clone(s.clause)
	c.noteHolder(s.id, s.clause)
	c.refuted = len(s.clause) == 0
	return rule, nil
}

func (c *hintChecker) isOriginal(id int64) bool {
	return id >= 1 && id <= int64(len(c.dropped)) && !c.dropped[id-1]
}

func (c *hintChecker) clause(id int64) (clause []cnf.Lit, alive bool) {
	if c.isOriginal(id) {
		clause, alive = c.formula.Clause(int(id-1)), true
	} else {
		clause, alive = c.lemmas[id]
	}
	c.spend(1 + len(clause))
	return clause, alive
}

func (c *hintChecker) delete(id int64) {
	if c.isOriginal(id) {
		c.dropped[id-1] = true
	}
	delete(c.lemmas, id)
}

func (c *hintChecker) holds(l cnf.Lit) bool { return l.Var() < len(c.truth) && c.truth[l.Var()] == l }

func (c *hintChecker) assign(l cnf.Lit) {
	if missing := l.Var() + 1 - len(c.truth); missing > 0 {
		c.truth = append(c.truth, make([]cnf.Lit, missing)...)
	}
	c.truth[l.Var()], c.trail = l, append(c.trail, l)
}

func (c *hintChecker) undo(length int) {
	for _, l := range c.trail[length:] {
		c.truth[l.Var()] = 0
	}
	c.trail = c.trail[:length]
}

// deny assumes that every literal but one is false, and reports whether one of them is true already.
func (c *hintChecker) deny(clause []cnf.Lit, except cnf.Lit) (conflict bool) {
	for _, l := range clause {
		switch {
		case l == except || c.holds(-l):
		case c.holds(l):
			return true
		default:
			c.assign(-l)
		}
	}
	return false
}

// follow assigns what each hint forces, until one is false. A hint that is already true is of no use, and no harm.
func (c *hintChecker) follow(s *stepReader, hints []int64) (conflict bool, err error) {
	for _, id := range hints {
		clause, alive := c.clause(id)
		if c.err != nil {
			return false, c.err
		} else if !alive {
			return false, s.fail(text.ProofNoSuchClause, strconv.FormatInt(id, 10))
		}
		var open cnf.Lit
		several, satisfied := false, false
		for _, l := range clause {
			if !c.holds(-l) {
				several, satisfied, open = several || open != 0 && open != l, satisfied || c.holds(l), l
			}
		}
		switch {
		case open == 0:
			return true, nil
		case satisfied:
		case several:
			return false, s.fail(text.ProofNotUnit, strconv.FormatInt(id, 10))
		default:
			c.assign(open)
		}
	}
	return false, nil
}

// cutHints splits hints before the first negative one, which names a clause to resolve with.
func cutHints(hints []int64) (units, rest []int64) {
	if i := slices.IndexFunc(hints, func(id int64) bool { return id < 0 }); i >= 0 {
		return hints[:i], hints[i:]
	}
	return hints, nil
}

func (c *hintChecker) justify(s *stepReader) (rule, error) {
	defer c.undo(0)
	if c.deny(s.clause, 0) {
		return byRUP, nil
	}
	units, rest := cutHints(s.hints)
	if conflict, err := c.follow(s, units); conflict || err != nil {
		return byRUP, err
	}
	if len(s.clause) == 0 {
		return unjustified, s.failClause(text.ProofUnproven)
	}
	hintsFor := map[int64][]int64{}
	for len(rest) > 0 {
		id := -rest[0]
		hintsFor[id], rest = cutHints(rest[1:])
	}
	opposite, assumed := -s.clause[0], len(c.trail)
	for _, id := range c.holding(opposite) {
		if clause, _ := c.clause(id); !c.deny(clause, opposite) {
			if conflict, err := c.follow(s, hintsFor[id]); err != nil {
				return unjustified, err
			} else if !conflict {
				return unjustified, s.failClause(text.ProofUnproven)
			}
		}
		c.undo(assumed)
	}
	return byRAT, nil
}

// holding returns the IDs of the clauses that hold the literal.
func (c *hintChecker) holding(l cnf.Lit) []int64 {
	if c.holders == nil {
		c.holders = map[cnf.Lit][]int64{}
		for i, clause := range c.formula.Clauses() {
			c.noteHolder(int64(i+1), clause)
		}
		for id, clause := range c.lemmas {
			c.noteHolder(id, clause)
		}
	}
	c.holders[l] = slices.DeleteFunc(c.holders[l], func(id int64) bool {
		clause, _ := c.clause(id)
		return !slices.Contains(clause, l)
	})
	return c.holders[l]
}

// noteHolder gives up once the check is stopped, when no step counts any more.
func (c *hintChecker) noteHolder(id int64, clause []cnf.Lit) {
	if c.holders == nil || !c.spend(len(clause)) {
		return
	}
	for _, l := range clause {
		c.holders[l] = append(c.holders[l], id)
	}
}
