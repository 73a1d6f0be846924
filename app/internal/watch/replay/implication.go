package replay

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// ConflictNode stands for the conflict among the variables of an implication graph.
const ConflictNode = 0

// Implications is the graph of what led to the conflict in hand or, when there is none, to the latest assignment.
type Implications struct {
	Nodes        []int    // variables, and ConflictNode; every cause comes before its effects
	Cut          int      // the nodes from this index on are the conflict's side: itself, and what analysis has resolved away
	Edges        [][2]int // cause and effect, as indexes into Nodes
	Elided       [][2]int // like Edges, for ways to the conflict through nodes that did not fit
	FirstUIP     int      // a variable, or 0
	Partial      bool     // only the neighbourhood of the step fitted
	HidesEarlier bool     // the causes of earlier levels' nodes did not fit
	HidesRoot    bool     // facts of level 0 were left out
}

// Implications returns a graph of at most limit nodes. Facts of level 0 are in it only if withRoot is set, or the
// search is at that level.
func (s *State) Implications(limit int, withRoot bool) Implications {
	last := ConflictNode
	if s.Analysis.Conflict == 0 {
		if len(s.Trail) == 0 {
			return Implications{}
		}
		last = s.Trail[len(s.Trail)-1].Lit.Var()
	}
	p := picker{State: s, limit: limit, withRoot: withRoot || s.Level == 0, nodes: []int{last}}
	g := Implications{FirstUIP: s.firstUIP(), Partial: !p.addAncestors(true)}
	if g.Partial && s.Analysis.Conflict != 0 {
		p.nodes = p.nodes[:1]
		p.addCut()
		p.addAncestors(false)
	}
	g.HidesEarlier = !g.Partial && !p.addEarlierLevels()
	g.Nodes = p.nodes
	slices.SortFunc(g.Nodes, func(a, b int) int { return s.order(a) - s.order(b) })
	if g.Cut = slices.IndexFunc(g.Nodes, s.pastCut); g.Cut < 0 {
		g.Cut = len(g.Nodes)
	}
	for to, node := range g.Nodes {
		for _, cause := range s.causes(node) {
			// A minimised literal may have caused one that is kept, but that is no way to the conflict.
			if from := slices.Index(g.Nodes[:to], cause); from >= 0 {
				g.Edges = append(g.Edges, [2]int{from, to})
			}
			g.HidesRoot = g.HidesRoot || p.hides(cause)
		}
	}
	for from, node := range g.Nodes[:len(g.Nodes)-1] {
		mustCross := s.InResolvent(node)
		if !slices.ContainsFunc(g.Edges, func(e [2]int) bool { return e[0] == from && (!mustCross || e[1] >= g.Cut) }) {
			g.Elided = append(g.Elided, [2]int{from, len(g.Nodes) - 1})
		}
	}
	return g
}

// InResolvent reports whether the variable is in the clause that conflict analysis has reached.
func (s *State) InResolvent(variable int) bool {
	return slices.ContainsFunc(s.Analysis.Resolvent, func(l cnf.Lit) bool { return l.Var() == variable })
}

func (s *State) pastCut(node int) bool {
	return node == ConflictNode || slices.Contains(s.Analysis.Pivots, node)
}

// order follows the trail on each side of the cut.
func (s *State) order(node int) int {
	switch {
	case node == ConflictNode:
		return 2 * len(s.Trail)
	case s.pastCut(node):
		return len(s.Trail) + s.Position(node)
	}
	return s.Position(node)
}

func (s *State) levelOf(variable int) int { return int(s.Trail[s.Position(variable)].Level) }

// causes returns the other variables of the clause that forced the node.
func (s *State) causes(node int) []int {
	clause := s.Analysis.Conflict
	if node != ConflictNode {
		clause = int(s.Trail[s.Position(node)].Reason)
	}
	return variablesOf(s.Clause(clause), node)
}

// variablesOf returns each variable of the clause once, in order, but for the one excepted.
func variablesOf(clause []cnf.Lit, except int) []int {
	variables := make([]int, 0, len(clause))
	for _, l := range clause {
		if l.Var() != except {
			variables = append(variables, l.Var())
		}
	}
	slices.Sort(variables)
	return slices.Compact(variables)
}

// firstUIP returns the assignment nearest the conflict that lies on every path to it from the level's guess.
func (s *State) firstUIP() int {
	if s.Analysis.Conflict == 0 || s.Level == 0 {
		return 0
	}
	pending := map[int]bool{}
	expand := func(node int) {
		for _, cause := range s.causes(node) {
			if s.levelOf(cause) == s.Level {
				pending[cause] = true
			}
		}
	}
	expand(ConflictNode)
	for _, a := range slices.Backward(s.Trail[s.LevelStart(s.Level):]) {
		variable := a.Lit.Var()
		if !pending[variable] {
			continue
		}
		if len(pending) == 1 {
			return variable
		}
		delete(pending, variable)
		expand(variable)
	}
	return 0
}
