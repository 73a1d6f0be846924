package layout

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func drawGraph(t *rapid.T) (nodes int, edges [][2]int) {
	nodes = rapid.IntRange(2, 24).Draw(t, "nodes")
	for range rapid.IntRange(0, 50).Draw(t, "edges") {
		to := rapid.IntRange(1, nodes-1).Draw(t, "to")
		edges = append(edges, [2]int{rapid.IntRange(0, to-1).Draw(t, "from"), to})
	}
	return nodes, edges
}

func checkApart(t *rapid.T, points []Point, width, height, room float64) {
	for i, p := range points {
		if !(p.X > 0 && p.X < width && p.Y > 0 && p.Y < height) {
			t.Fatalf("node %d at %v lies outside %vx%v", i, p, width, height)
		}
		for j, q := range points[:i] {
			if math.Hypot(p.X-q.X, p.Y-q.Y) < room {
				t.Fatalf("nodes %d and %d overlap at %v and %v", i, j, p, q)
			}
		}
	}
}

func TestLayersLeadRightOneLayerAtATime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes, edges := drawGraph(t)
		l := Layers(nodes, edges)
		checkApart(t, l.Nodes, l.Width, l.Height, 0.999)
		for i, edge := range edges {
			route := slices.Concat([]Point{l.Nodes[edge[0]]}, l.Routes[i], []Point{l.Nodes[edge[1]]})
			for j := 1; j < len(route); j++ {
				if route[j].X != route[j-1].X+1 {
					t.Fatalf("edge %v takes the route %v", edge, route)
				}
			}
		}
	})
}

func TestLayersUncrossEdges(t *testing.T) {
	p := Layers(4, [][2]int{{0, 3}, {1, 2}}).Nodes
	if p[0].Y != p[3].Y || p[1].Y != p[2].Y {
		t.Errorf("the two edges cross: %v", p)
	}
}

func TestForceKeepsNodesApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes, edges := drawGraph(t)
		checkApart(t, Force(nodes, edges, 14, 10), 14, 10, 0.7)
	})
}

func TestTreeCentresParents(t *testing.T) {
	points, parents := Tree([]int{0, 1, 2, 2, 1})
	want := []Point{{1.75, 0.5}, {1, 1.5}, {0.5, 2.5}, {1.5, 2.5}, {2.5, 1.5}}
	if !slices.Equal(points, want) || !slices.Equal(parents, []int{-1, 0, 1, 1, 0}) {
		t.Errorf("got %v with parents %v", points, parents)
	}
}
