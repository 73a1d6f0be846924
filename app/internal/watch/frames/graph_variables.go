package frames

import (
	"math"

	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/app/internal/watch/share/handout"
	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	// A graph up to this size is drawn whole, and in the same places at every step.
	wholeGraphVars    = 80
	wholeGraphEdges   = 900
	neighbourhoodVars = 22
	interactionGap    = 8
	interactionRow    = labelHeight + interactionGap
	// The drawing has this many times the area that its nodes need, and is never smaller than a view.
	interactionRoom   = 3
	interactionAspect = 1.7
	interactionHeight = 250
)

func (sc scene) interactions() *figure {
	if sc.occurrences == nil {
		sc.occurrences = replay.NewOccurrences(sc.Formula)
	}
	variables, edges, partial := sc.interactingVariables()
	g := &figure{styles: []string{"faint", "thin", "selected"}}
	g.Shown, g.Total, g.Partial = int64(len(variables)), int64(sc.Formula.NumVars()), partial
	room := 0.0
	for _, v := range variables {
		lit := cnf.Lit(v)
		a, assigned := sc.state.Assignment(v)
		if assigned {
			lit = a.Lit
		}
		node := sc.variableNode(lit)
		addClass(&node, "gone", assigned)
		g.Nodes, room = append(g.Nodes, node), max(room, labelWidth(sc.narrator.Lit(-cnf.Lit(v)))+interactionGap)
	}

	area := interactionRoom * float64(len(variables)) * room * interactionRow
	height := max(math.Sqrt(area/interactionAspect), interactionHeight)
	g.Width, g.Height = int(height*interactionAspect), int(height)
	points := scaled(sc.arrange(g, edges, room), room, interactionRow)
	place(g.Nodes, points)

	for _, edge := range edges {
		style := "faint"
		if edge.Live && (sc.selected[variables[edge.A]] || sc.selected[variables[edge.B]]) {
			style = "selected"
		} else if edge.Live {
			style = "thin"
		}
		g.lines = append(g.lines, handout.Line{Style: style, Path: layout.Path{points[edge.A]}.Straight(points[edge.B])})
	}
	return g
}

func (sc scene) interactingVariables() (variables []int, edges []replay.Interaction, partial bool) {
	if sc.Formula.NumVars() <= wholeGraphVars {
		for v := 1; v <= sc.Formula.NumVars(); v++ {
			variables = append(variables, v)
		}
		if edges = sc.state.Interactions(sc.occurrences, variables); len(edges) <= wholeGraphEdges {
			return variables, edges, false
		}
	}
	variables = sc.state.Neighbourhood(sc.occurrences, sc.centre(), neighbourhoodVars)
	return variables, sc.state.Interactions(sc.occurrences, variables), true
}

func (sc scene) arrange(g *figure, edges []replay.Interaction, room float64) []layout.Point {
	if !g.Partial && sc.wholeGraph != nil {
		return sc.wholeGraph
	}
	pairs := make([][2]int, len(edges))
	for i, edge := range edges {
		pairs[i] = [2]int{edge.A, edge.B}
	}
	points := layout.Force(len(g.Nodes), pairs, float64(g.Width)/room, float64(g.Height)/interactionRow)
	if !g.Partial {
		sc.wholeGraph = points
	}
	return points
}

// centre returns the variable whose neighbourhood stands in for a graph that is too large.
func (sc scene) centre() int {
	if selected := sc.variablesOf(sc.view.Selection); len(selected) > 0 {
		return selected[0]
	}
	if v := sc.currentVariable(); v != 0 {
		return v
	}
	if trail := sc.state.Trail; len(trail) > 0 {
		return trail[len(trail)-1].Lit.Var()
	}
	if sc.Formula.NumClauses() > 0 && len(sc.Formula.Clause(0)) > 0 {
		return sc.Formula.Clause(0)[0].Var()
	}
	return 1
}
