package cdcl

// Technique is a set of the optional parts of the solver.
type Technique uint16

// Each technique has a file of its own.
const (
	Eliminate   Technique = 1 << iota // bounded variable elimination
	Subsume                           // subsumption and strengthening
	Equivalence                       // substitution of equivalent literals
	Modes                             // alternation of focused and stable search; without it, VSIDS and quick restarts
	Rephase                           // target phases, and their periodic reset
	Walk                              // local search when rephasing
	Shrink                            // one literal a level in learned clauses, where that is free
	Vivify                            // shortening of clauses by propagation
	Trivial                           // all variables true or false, in turn, before any search

	AllTechniques = Trivial<<1 - 1
)

// Config sets a solver up.
type Config struct {
	// Seed, unless 0, shuffles the first order and phases.
	Seed       uint64
	Techniques Technique
	// Eager runs every periodic technique every few conflicts, so that tests reach them on tiny formulas.
	Eager bool
}

func (s *Solver) uses(t Technique) bool { return s.config.Techniques&t != 0 }

// due reports whether the conflict count has reached the limit of a periodic technique that last ran at last.
func (s *Solver) due(limit, last int64) bool {
	return s.Conflicts >= limit || s.config.Eager && s.Conflicts >= last+2
}
