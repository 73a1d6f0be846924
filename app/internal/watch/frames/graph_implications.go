package frames

import (
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	implicationNodes = 36
	layerGap         = 44
	layerRow         = 68
	noteHeight       = 14
)

func (sc scene) implications() *figure {
	// A formula's sentences speak of facts of level 0, so they are drawn if they fit. A grid's givens go without saying.
	graph := sc.state.Implications(implicationNodes, sc.Encoded == nil)
	if (graph.Partial || graph.HidesEarlier) && sc.Encoded == nil {
		if aboveRoot := sc.state.Implications(implicationNodes, false); graph.Partial || !aboveRoot.HidesEarlier {
			graph = aboveRoot
		}
	}
	g := &figure{styles: []string{"root", "elided", "cause", "cut elided", "cut"}}
	g.Partial, g.Shown = graph.Partial, int64(len(graph.Nodes))
	switch {
	case graph.Partial:
		g.Omits = msg.WatchPartDrawn.In(sc.view.Lang)
	case graph.HidesEarlier:
		g.Omits = msg.WatchHidesEarlier.In(sc.view.Lang)
	case graph.HidesRoot:
		g.Omits = msg.WatchHidesRoot.In(sc.view.Lang)
	}
	g.Conflict, g.Cut = sc.state.Analysis.Conflict != 0, sc.analyses
	for _, node := range graph.Nodes {
		g.Nodes = append(g.Nodes, sc.implicationNode(node, graph.FirstUIP))
	}
	edges := slices.Concat(graph.Edges, graph.Elided)
	layers, room := layout.Layers(len(graph.Nodes), edges), widest(g.Nodes)
	column := room + layerGap
	if g.Cut {
		g.cut = layers.Cut(graph.Cut, edges) * column
	}
	points := scaled(layers.Nodes, column, layerRow)
	place(g.Nodes, points)
	g.Width, g.Height = int(layers.Width*column), int(layers.Height*layerRow)+noteHeight

	for i, edge := range edges {
		from, to := edge[0], edge[1]
		// An edge is level for the width of each layer, and so only climbs where there are no nodes.
		path := layout.Path{shifted(points[from], labelWidth(g.Nodes[from].Label)/2, 0)}.Straight(shifted(points[from], room/2, 0))
		for _, bend := range scaled(layers.Routes[i], column, layerRow) {
			path = path.Across(shifted(bend, -room/2, 0)).Straight(shifted(bend, room/2, 0))
		}
		path = path.Across(shifted(points[to], -room/2-arrowLength, 0)).
			Straight(shifted(points[to], -labelWidth(g.Nodes[to].Label)/2-arrowLength, 0))
		crosses := g.Cut && to >= graph.Cut && sc.state.InResolvent(graph.Nodes[from])
		g.lines = append(g.lines, arrow(sc.edgeStyle(graph.Nodes[from], crosses, i >= len(graph.Edges)), path))
	}
	return g
}

func (sc scene) edgeStyle(cause int, crosses, elided bool) string {
	switch {
	case crosses && elided:
		return "cut elided"
	case crosses:
		return "cut"
	case elided:
		return "elided"
	case sc.isRootFact(cause):
		return "root"
	}
	return "cause"
}

// isRootFact reports whether an assigned variable was settled before the guesses that now stand.
func (sc scene) isRootFact(variable int) bool {
	a, _ := sc.state.Assignment(variable)
	return a.Level == 0 && sc.state.Level > 0
}

func (sc scene) implicationNode(variable, firstUIP int) protocol.WatchNode {
	lang := sc.view.Lang
	if variable == replay.ConflictNode {
		number := sc.state.Analysis.Conflict
		node := protocol.WatchNode{
			Label: "✕", Class: "conflict", Note: sc.narrator.ClauseTag(number),
			Title:  msg.WatchStepConflict.In(lang, sc.narrator.ClauseName(number)),
			Target: protocol.WatchTarget{Kind: protocol.WatchClause, Index: number},
		}
		addClass(&node, "current", len(sc.state.Analysis.Pivots) == 0)
		addClass(&node, "selected", sc.isSelectedClause(number))
		return node
	}
	a, _ := sc.state.Assignment(variable)
	node := sc.variableNode(a.Lit)
	node.Note = "@" + strconv.Itoa(int(a.Level))
	if a.Reason != 0 {
		node.Note += " " + sc.narrator.ClauseTag(int(a.Reason))
	}
	if sc.analyses && variable == firstUIP {
		node.Tag = msg.WatchFirstUIP.In(lang)
		node.Class += " uip"
	}
	addClass(&node, "earlier", int(a.Level) < sc.state.Level)
	addClass(&node, "root", sc.isRootFact(variable))
	addClass(&node, "cut", sc.analyses && sc.state.InResolvent(variable))
	return node
}

// variableNode shows a literal, coloured by how its variable was assigned.
func (sc scene) variableNode(l cnf.Lit) protocol.WatchNode {
	node := protocol.WatchNode{
		Label: sc.narrator.Lit(l), Class: "plain", Title: sc.narrator.Variable(sc.state, l.Var()),
		Target: protocol.WatchTarget{Kind: protocol.WatchVariable, Index: l.Var()},
	}
	if a, assigned := sc.state.Assignment(l.Var()); a.IsGuess() {
		node.Class = "decision"
	} else if assigned {
		node.Class = "propagation"
	}
	addClass(&node, "current", l.Var() == sc.currentVariable())
	addClass(&node, "selected", sc.selected[l.Var()])
	return node
}
