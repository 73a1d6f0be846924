package frames

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/app/internal/watch/share/handout"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/trace"
)

const (
	// The tree shows its newest nodes, and as many of their ancestors again.
	treeNodes = 48
	treeRow   = 54
	treeGap   = 26
	// jumpCorner is the radius of the turns in a backtrack's arrow.
	jumpCorner = 9
)

func (sc scene) tree() *figure {
	nodes := sc.state.Tree.Recent(treeNodes)
	nodes = append([]replay.Node{{}}, nodes[max(0, len(nodes)-2*treeNodes):]...)
	g := &figure{styles: []string{"dead", "jump old", "path", "jump"}}
	g.Shown, g.Total = int64(len(nodes)-1), sc.state.Tree.Total
	g.Partial = g.Shown < g.Total

	// Levels that are wholly left out take no room.
	skipped := 0
	if len(nodes) > 1 {
		skipped = slices.MinFunc(nodes[1:], func(a, b replay.Node) int { return a.Depth - b.Depth }).Depth - 1
	}
	depths := make([]int, len(nodes))
	for i, node := range nodes {
		depths[i] = max(0, node.Depth-skipped)
		g.Nodes = append(g.Nodes, sc.treeNode(node))
	}
	units, parents := layout.Tree(depths)
	column := widest(g.Nodes) + treeGap
	points := scaled(units, column, treeRow)
	place(g.Nodes, points)
	for _, p := range points {
		g.Width, g.Height = max(g.Width, int(p.X+column/2+treeGap)), max(g.Height, int(p.Y+treeRow/2))
	}

	alive := livingNodes(nodes, parents)
	for i, node := range nodes {
		addClass(&g.Nodes[i], "dead", !alive[i])
		addClass(&g.Nodes[i], "current", i == len(nodes)-1)
		if i > 0 {
			branch := handout.Line{Style: "dead", Path: branchPath(points[parents[i]], points[i])}
			if alive[i] {
				branch.Style = "path"
			}
			g.lines = append(g.lines, branch)
		}
		if node.Jumped && node.Kind == trace.Conflict {
			target := ancestorAt(nodes, parents, i, node.BackTo)
			jump := arrow("jump old", jumpPath(points[i], points[target], column, labelWidth(g.Nodes[target].Label)))
			if !slices.ContainsFunc(nodes[i+1:], func(later replay.Node) bool { return later.Jumped }) {
				jump.Style = "jump"
			}
			g.lines = append(g.lines, jump)
		}
	}
	return g
}

// ancestorAt returns the node's nearest ancestor at the depth or above.
func ancestorAt(nodes []replay.Node, parents []int, node, depth int) int {
	for node > 0 && nodes[node].Depth > depth {
		node = parents[node]
	}
	return node
}

// livingNodes marks the path from the root to where the search now is.
func livingNodes(nodes []replay.Node, parents []int) []bool {
	alive, tip := make([]bool, len(nodes)), len(nodes)-1
	if nodes[tip].Jumped {
		tip = ancestorAt(nodes, parents, tip, nodes[tip].BackTo)
	}
	for ; tip >= 0; tip = parents[tip] {
		alive[tip] = true
	}
	return alive
}

// branchPath keeps between the two rows, where there are no nodes.
func branchPath(parent, child layout.Point) layout.Path {
	return layout.Path{shifted(parent, 0, labelHeight/2)}.Upright(shifted(child, 0, -labelHeight/2))
}

// jumpPath leads from a leaf to an ancestor of the given width, up the right edge of the leaf's column. No node stands
// there: the search has left every subtree on the way, so they all end with this leaf.
func jumpPath(leaf, ancestor layout.Point, column, width float64) layout.Path {
	foot := shifted(leaf, column/2, 0)
	path := layout.Path{shifted(leaf, labelHeight/2, 0)}.Straight(shifted(foot, -jumpCorner, 0)).
		Round(foot, shifted(foot, 0, -jumpCorner))
	aside, reach := foot.X-ancestor.X, width/2+arrowLength
	if math.Abs(aside) <= reach+2 { // too near to turn: come from below
		base := shifted(ancestor, min(max(aside, jumpCorner-width/2), width/2-jumpCorner), labelHeight/2+arrowLength)
		return path.Straight(layout.Point{X: foot.X, Y: ancestor.Y + treeRow - labelHeight/2}).Upright(base)
	}
	top, side := layout.Point{X: foot.X, Y: ancestor.Y}, math.Copysign(1, aside)
	turned := shifted(top, -side*min(jumpCorner, math.Abs(aside)-reach), 0)
	return path.Straight(shifted(top, 0, jumpCorner)).Round(top, turned).Straight(shifted(ancestor, side*reach, 0))
}

func (sc scene) treeNode(node replay.Node) protocol.WatchNode {
	lang := sc.view.Lang
	shown := protocol.WatchNode{Step: node.Step}
	what := msg.WatchKinds[node.Kind].In(lang)
	switch node.Kind {
	case trace.Decide, trace.Flip:
		shown.Label, shown.Class = sc.narrator.Lit(node.Lit), "decision"
		what = msg.WatchNodeAtLevel.In(lang, shown.Label, node.Depth)
		addClass(&shown, "flip", node.Kind == trace.Flip)
		addClass(&shown, "selected", sc.selected[node.Lit.Var()])
	case trace.Conflict:
		shown.Label, shown.Class = "✕", "conflict"
	case trace.Restart:
		shown.Label, shown.Class = "↺", "plain"
	case trace.Result:
		shown.Label, shown.Class, what = "✓", "good", msg.WatchSatisfiable.In(lang)
	default:
		shown.Label, shown.Class = what, "plain"
	}
	shown.Title = msg.WatchNodeGoTo.In(lang, what, msg.Count(node.Step))
	return shown
}
