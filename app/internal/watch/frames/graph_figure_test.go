package frames

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/app/internal/watch/share/handout"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/solver/trace"
)

func hasClass(node protocol.WatchNode, class string) bool {
	return slices.Contains(strings.Fields(node.Class), class)
}

// checkLinesMissNodes follows every line of a figure, and fails where one enters a node.
func checkLinesMissNodes(t *testing.T, f *figure, step int64) {
	t.Helper()
	const samples, slack = 12, 1.5
	for _, l := range f.lines {
		for i := 0; i+3 < len(l.Path); i += 3 {
			for sample := range samples {
				u := float64(sample) / samples
				var at layout.Point
				for j, weight := range [...]float64{(1 - u) * (1 - u) * (1 - u), 3 * u * (1 - u) * (1 - u), 3 * u * u * (1 - u), u * u * u} {
					at = shifted(at, weight*l.Path[i+j].X, weight*l.Path[i+j].Y)
				}
				for _, node := range f.Nodes {
					if math.Abs(at.Y-float64(node.Y)) < labelHeight/2-slack && math.Abs(at.X-float64(node.X)) < labelWidth(node.Label)/2-slack {
						t.Fatalf("step %d: a %q line enters %+v at %v", step, l.Style, node, at)
					}
				}
			}
		}
	}
}

// checkCut holds a figure to its caption: the ringed nodes are those whose arrows cross the cut.
func checkCut(t *testing.T, sc scene, f *figure) {
	t.Helper()
	for _, node := range f.Nodes {
		resolved := node.Target.Kind == protocol.WatchClause || slices.Contains(sc.state.Analysis.Pivots, node.Target.Index)
		crosses := slices.ContainsFunc(f.lines, func(l handout.Line) bool {
			start := l.Path[0]
			leaves := int(start.Y) == node.Y && math.Abs(start.X-labelWidth(node.Label)/2-float64(node.X)) <= 1
			return leaves && start.X < f.cut && l.Path.End().X > f.cut && l.Style != "root"
		})
		if resolved != (float64(node.X) > f.cut) || crosses != hasClass(node, "cut") || !strings.ContainsAny(node.Note, "@#") {
			t.Fatalf("step %d: %+v is resolved: %t, crosses: %t; the cut is at %v", sc.state.Step, node, resolved, crosses, f.cut)
		}
	}
	for _, l := range sc.state.AboveRoot(sc.state.Analysis.Resolvent) {
		drawn := slices.ContainsFunc(f.Nodes, func(n protocol.WatchNode) bool { return n.Label == sc.narrator.Lit(-l) && hasClass(n, "cut") })
		if !drawn && len(f.Nodes) < implicationNodes {
			t.Fatalf("step %d: the resolvent's %d has no ringed node", sc.state.Step, l)
		}
	}
}

func TestGraphsAreDrawnTrueAndClear(t *testing.T) {
	sources := []protocol.WatchSource{lesson.Opening.Source(), pigeonhole(t, 4), pigeonhole(t, 5)}
	for seed := range uint64(4) {
		sources = append(sources, randomFormula(t, 12+10*int(seed), seed))
	}
	cuts, jumps := 0, 0
	for _, source := range sources {
		for _, source.Engine = range []solver.Engine{solver.CDCL, solver.DPLL} {
			v := open(t, source)
			v.timeline.Forward(func(state *replay.State) bool {
				switch sc := v.scene(v.view, true); {
				case sc.analyses:
					f := sc.implications()
					checkLinesMissNodes(t, f, state.Step)
					checkCut(t, sc, f)
					cuts++
				case state.Previous == trace.Backtrack:
					checkLinesMissNodes(t, sc.tree(), state.Step)
					jumps++
				}
				return state.Step > 1200
			})
		}
	}
	if cuts < 200 || jumps < 100 {
		t.Errorf("only %d cuts and %d jumps came up", cuts, jumps)
	}
}

// randomFormula is 3-SAT at the threshold, where even a small one takes some search.
func randomFormula(t *testing.T, vars int, seed uint64) protocol.WatchSource {
	t.Helper()
	f, err := problems.KSAT(3, vars, vars*43/10, seed)
	if err != nil {
		t.Fatal(err)
	}
	return written(t, f)
}
