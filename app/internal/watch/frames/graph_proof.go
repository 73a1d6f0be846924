package frames

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/app/internal/watch/share/handout"
	"github.com/satdoku/satdoku/internal/text/msg"
)

const (
	proofNodes = 61
	proofLits  = 6 // of a clause, in its node
	proofGap   = 14
	proofRow   = 66
)

// proof draws the resolutions that lead to the clause in hand, from the top down. A learned clause is derived where
// it is first used, seen from the bottom, and stands as a premise elsewhere.
func (sc scene) proof() *figure {
	g := &figure{styles: []string{"cause"}}
	if sc.state.Analysis.Derivation == nil {
		return g
	}
	clauses, derived := []*replay.Derivation{sc.state.Analysis.Derivation}, map[*replay.Derivation]bool{}
	var edges [][2]int
	for i := 0; i < len(clauses); i++ {
		d := clauses[i]
		node := sc.proofNode(d)
		switch {
		case derived[d] || d.Clause != 0 && !sc.state.IsLearned(d.Clause):
		case d.From == nil || len(clauses)+2 > proofNodes:
			g.Partial, g.Omits, node.Class = true, msg.WatchProofPartial.In(sc.view.Lang), node.Class+" flip"
		default:
			derived[d], edges = true, append(edges, [2]int{len(clauses), i}, [2]int{len(clauses) + 1, i})
			clauses = append(clauses, d.With, d.From)
			node.Note = sc.narrator.ResolvedOn(node.Note, d.Pivot)
		}
		addClass(&node, "current", i == 0)
		g.Nodes = append(g.Nodes, node)
	}
	slices.Reverse(g.Nodes) // premises come first
	for i, edge := range edges {
		edges[i] = [2]int{len(g.Nodes) - 1 - edge[0], len(g.Nodes) - 1 - edge[1]}
	}
	layers, column := layout.Layers(len(g.Nodes), edges), widest(g.Nodes)
	for _, node := range g.Nodes {
		column = max(column, labelWidth(node.Note))
	}
	column += proofGap
	points := make([]layout.Point, len(g.Nodes))
	for i, p := range layers.Nodes {
		points[i] = layout.Point{X: p.Y * column, Y: p.X * proofRow}
	}
	place(g.Nodes, points)
	g.Width, g.Height, g.Shown = int(layers.Height*column), int(layers.Width*proofRow)+noteHeight, int64(len(g.Nodes))
	for _, edge := range edges {
		from, to := shifted(points[edge[0]], 0, labelHeight/2+noteHeight+3), shifted(points[edge[1]], 0, -labelHeight/2)
		g.lines = append(g.lines, handout.Line{Style: "cause", Path: layout.Path{from}.Straight(to)})
	}
	return g
}

func (sc scene) proofNode(d *replay.Derivation) protocol.WatchNode {
	node := protocol.WatchNode{Label: sc.disjunction(d.Lits, proofLits), Title: sc.disjunction(d.Lits, tableLits), Class: "plain", Step: sc.state.Step}
	if d.Clause != 0 {
		node.Note, node.Target = sc.narrator.ClauseTag(d.Clause), protocol.WatchTarget{Kind: protocol.WatchClause, Index: d.Clause}
		if node.Class = "propagation"; sc.state.IsLearned(d.Clause) {
			node.Class = "learned"
		}
		addClass(&node, "selected", sc.isSelectedClause(d.Clause))
	}
	if len(d.Lits) == 0 {
		node.Label, node.Title, node.Class = "⊥", msg.WatchEmptyClause.In(sc.view.Lang), "conflict"
	}
	return node
}
