package subject

import (
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/problems"
)

// Graph reads the graph back from the formula of a colouring, so that a link needs to hold nothing else.
// An edge is a clause that denies the first colour to two vertices. Any other formula gives no graph.
func (s Subject) Graph() (g problems.Graph) {
	colours := s.Classic.N
	if s.Classic.Kind != protocol.LabColouring || colours == 0 {
		return g
	}
	g.Vertices = (s.Formula.NumVars() + colours - 1) / colours
	for _, clause := range s.Formula.Clauses() {
		if len(clause) != 2 || clause[0] > 0 || clause[1] > 0 {
			continue
		}
		if a, b := clause[0].Var()-1, clause[1].Var()-1; a%colours == 0 && b%colours == 0 {
			g.Edges = append(g.Edges, [2]int{a/colours + 1, b/colours + 1})
		}
	}
	return g
}
