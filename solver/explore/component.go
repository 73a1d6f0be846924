package explore

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// component is a set of open clauses that shares no open variable with any other, and has a projected one.
type component struct {
	variables, clauses stretch // of the splitter's lists
	key                key
	pivot              int // the projected variable to try both ways
}

type stretch struct{ from, to int32 }

// splitter finds components. It sorts the variables and clauses of one into those of its parts, in place, so the
// components of a whole path take no more memory than the formula.
type splitter struct {
	*explorer
	variables, clauses []int32

	priorities []int32 // by variable

	notes  []note  // by variable
	owners []int32 // by place in the list being sorted: the index of the part, or -1
	sorted []int32
	open   []int32
}

// note is what one split finds out about a variable.
type note struct {
	leader int32 // towards the root of its union-find tree; 0 if it is not open in the component being split
	weight int32 // its priority, and more for each of its open clauses
	part   int32 // of a root
}

func newSplitter(x *explorer) *splitter {
	s := &splitter{explorer: x, priorities: x.priorities(), notes: make([]note, x.NumVars()+1)}
	for v := range int32(x.NumVars()) {
		s.variables = append(s.variables, v+1)
	}
	for c := range int32(x.NumClauses()) {
		s.clauses = append(s.clauses, c)
	}
	return s
}

func (s *splitter) whole() component {
	return component{variables: stretch{to: int32(len(s.variables))}, clauses: stretch{to: int32(len(s.clauses))}}
}

// split returns the components that the solver's trail leaves of one, the largest first, and how many of its
// projected variables are left in no clause.
func (s *splitter) split(whole component) (parts []component, free int) {
	variables, clauses := s.variables[whole.variables.from:whole.variables.to], s.clauses[whole.clauses.from:whole.clauses.to]
	s.run.Ticks += int64(len(variables) + 3*len(clauses))
	for _, v := range variables {
		if s.isOpen(int(v)) {
			s.notes[v] = note{leader: v, weight: s.priorities[v], part: -1}
		}
	}
	s.owners = s.owners[:0]
	for _, c := range clauses {
		s.owners = append(s.owners, s.join(s.Clause(int(c))))
	}
	for i, v := range s.owners {
		if s.owners[i] = -1; v != 0 {
			root := &s.notes[s.root(v)]
			if root.part < 0 {
				root.part, parts = int32(len(parts)), append(parts, component{})
			}
			s.owners[i] = root.part
			parts[root.part].key.add(-clauses[i])
		}
	}
	s.sort(clauses, whole.clauses.from, parts, func(part *component) *stretch { return &part.clauses })

	s.owners = s.owners[:0]
	for _, v := range variables {
		owner := int32(-1)
		if s.notes[v].leader != 0 {
			if owner = s.notes[s.root(v)].part; owner >= 0 {
				s.include(&parts[owner], v)
			} else if s.isShown(int(v)) {
				free++
			}
		}
		s.owners = append(s.owners, owner)
	}
	for _, v := range variables {
		s.notes[v].leader = 0
	}
	s.sort(variables, whole.variables.from, parts, func(part *component) *stretch { return &part.variables })

	// One with no projected variable has a model, and that is all that counts.
	parts = slices.DeleteFunc(parts, func(part component) bool { return part.pivot == 0 })
	slices.SortFunc(parts, func(a, b component) int {
		return cmp.Compare(b.variables.to-b.variables.from, a.variables.to-a.variables.from)
	})
	return parts, free
}

// join unites the open variables of a clause, and returns one of them, or 0 if the clause is satisfied.
func (s *splitter) join(clause []cnf.Lit) int32 {
	open := s.open[:0]
	for _, l := range clause {
		if s.notes[l.Var()].leader != 0 {
			open = append(open, int32(l.Var()))
		} else if s.solver.Value(l) > 0 {
			return 0
		}
	}
	s.open = open
	// A short clause is nearer to forcing something.
	root, weight := s.root(open[0]), int32(1+8/len(open))
	for _, v := range open {
		s.notes[v].weight += weight
		s.notes[s.root(v)].leader = root
	}
	return root
}

func (s *splitter) root(v int32) int32 {
	for n := s.notes; n[v].leader != v; v = n[v].leader {
		n[v].leader = n[n[v].leader].leader
	}
	return v
}

func (s *splitter) include(part *component, v int32) {
	part.key.add(v)
	if s.isShown(int(v)) && (part.pivot == 0 || s.notes[v].weight > s.notes[part.pivot].weight) {
		part.pivot = int(v)
	}
}

// sort gathers the items, which begin at offset in their list, by their owners, and gives each part its stretch.
// Those with no owner go last.
func (s *splitter) sort(items []int32, offset int32, parts []component, of func(*component) *stretch) {
	for _, owner := range s.owners {
		if owner >= 0 {
			of(&parts[owner]).to++
		}
	}
	rest := stretch{offset, offset}
	for i := range parts {
		at := of(&parts[i])
		*at, rest.to = stretch{rest.to, rest.to}, rest.to+at.to
	}
	s.sorted = append(s.sorted[:0], items...)
	for i, owner := range s.owners {
		at := &rest
		if owner >= 0 {
			at = of(&parts[owner])
		}
		items[at.to-offset] = s.sorted[i]
		at.to++
	}
}
