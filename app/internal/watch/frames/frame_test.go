package frames

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/generate"
)

// maxFrameBytes keeps decoding a frame well inside the time of one paint.
const maxFrameBytes = 48 << 10

var tabs = []protocol.WatchTab{
	protocol.WatchClausesTab, protocol.WatchTrailTab, protocol.WatchTreeTab,
	protocol.WatchImplicationsTab, protocol.WatchVariablesTab, protocol.WatchStatisticsTab,
}

// checkViews draws every view of the present step, with selections that exist and some that do not.
func checkViews(t *testing.T, v *viewer) {
	t.Helper()
	for i, tab := range tabs {
		step := int(v.timeline.State().Step) + i
		kind := []protocol.WatchTargetKind{"", protocol.WatchVariable, protocol.WatchClause, protocol.WatchCell}[step%4]
		v.view.Tab, v.view.Selection = tab, protocol.WatchTarget{Kind: kind, Index: step % 13}
		v.view.Lang, v.view.Deciding = []msg.Lang{msg.English, msg.Chinese}[i%2], true
		frame := v.act(protocol.WatchStay)
		text, err := json.Marshal(frame)
		if err != nil || len(text) > maxFrameBytes || strings.Contains(string(text), "%!") || frame.Sentence == "" {
			t.Fatalf("%s at step %d: %d bytes, %v: %.2000s", tab, frame.Step, len(text), err, text)
		}
		if g := frame.Graph; g != nil {
			for _, node := range g.Nodes {
				if node.X <= 0 || node.X >= g.Width || node.Y <= 0 || node.Y >= g.Height {
					t.Fatalf("%s at step %d: %+v lies outside %dx%d", tab, frame.Step, node, g.Width, g.Height)
				}
			}
		}
	}
	v.view.Deciding = false
}

func TestEveryViewOfOddFormulas(t *testing.T) {
	sources := []protocol.WatchSource{
		formula("p cnf 0 0\n"), formula("p cnf 3 0\n"), formula("p cnf 1 1\n0\n"), formula("1 0 -1 0"),
		formula("1 1 0 2 -2 0 -1 3 3 0 -3 -3 4 5 0"), formula("p cnf 200 1\n199 200 0\n"), pigeonhole(t, 3),
		formula("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 0"),
	}
	for _, source := range sources {
		for _, source.Engine = range []solver.Engine{solver.CDCL, solver.DPLL} {
			v := open(t, source)
			v.view.Unit = protocol.WatchByEvent
			for checkViews(t, v); !v.timeline.State().Finished(); checkViews(t, v) {
				v.act(protocol.WatchForward)
			}
		}
	}
}

func TestFramesStaySmallDeepInALongRun(t *testing.T) {
	v := open(t, pigeonhole(t, 14))
	v.do(protocol.WatchMove{Action: protocol.WatchSeek, Step: 200_000})
	v.view.Unit = protocol.WatchByConflict
	v.act(protocol.WatchForward)
	v.view.Unit = protocol.WatchByEvent
	for range 30 {
		checkViews(t, v)
		v.act(protocol.WatchForward)
	}
	for _, v.view.Tab = range []protocol.WatchTab{protocol.WatchTreeTab, protocol.WatchVariablesTab} {
		if !v.act(protocol.WatchStay).Graph.Partial {
			t.Errorf("the %s view does not say that it is partial", v.view.Tab)
		}
	}
}

func TestDenseVariableGraphShowsANeighbourhood(t *testing.T) {
	f, err := problems.KSAT(3, 70, 2000, 1)
	if err != nil {
		t.Fatal(err)
	}
	v := open(t, written(t, f))
	v.view.Tab = protocol.WatchVariablesTab
	if g := v.act(protocol.WatchStay).Graph; !g.Partial || len(g.Nodes) != neighbourhoodVars {
		t.Errorf("it shows %d variables", len(g.Nodes))
	}
}

func TestEveryKindOfPuzzleCanBeWatched(t *testing.T) {
	for i, kind := range generate.Kinds() {
		t.Run(kind.Name, func(t *testing.T) {
			made, err := generate.Generate(t.Context(), generate.Options{Kind: kind.Name, Level: kind.Levels[0], Seed: 1})
			if err != nil {
				t.Fatal(err)
			}
			encodings := encode.Encodings()
			for _, encoding := range []encode.Encoding{sudoku.Extended, encodings[i%len(encodings)]} {
				puzzle := made.Puzzle
				v := open(t, protocol.WatchSource{Puzzle: puzzle, Encoding: encoding})
				known := v.act(protocol.WatchStay).Known
				for part := range int64(5) {
					v.do(protocol.WatchMove{Action: protocol.WatchSeek, Step: known * part / 5})
					checkViews(t, v)
				}
				if encoding == sudoku.Extended && !slices.Equal(v.act(protocol.WatchToEnd).Grid.Digits, made.Solution) {
					t.Error("the run does not end on the solution")
				}
			}
		})
	}
}

func TestGridTellsTheKindsOfStepApart(t *testing.T) {
	v := open(t, lesson.Opening.Source())
	v.view.Unit = protocol.WatchByEvent
	tints := map[trace.Kind]drawing.Role{
		trace.Decide: drawing.Decision, trace.Conflict: drawing.Conflict,
		trace.Learn: drawing.Learned, trace.Backtrack: drawing.Undone,
	}
	for f := v.act(protocol.WatchForward); !f.Finished(); f = v.act(protocol.WatchForward) {
		if want, marked := tints[f.Kind]; marked && !slices.Contains(f.Grid.Tint, want) {
			t.Fatalf("no cell is tinted as %v at %q", want, f.Sentence)
		}
		if cause, found := strings.CutSuffix(f.Sentence, "."); found && strings.Contains(cause, " already has ") {
			links, name := f.Grid.Links, v.Posed.Rules.CellName
			if len(links) != 1 || !strings.HasSuffix(cause, name(links[0].From.Cell)) ||
				!strings.HasPrefix(cause, name(links[0].To.Cell)) {
				t.Fatalf("%q has the arrows %+v", f.Sentence, links)
			}
		}
	}
}

func TestCutMovesOneResolutionAtATime(t *testing.T) {
	v := open(t, lesson.All[slices.IndexFunc(lesson.All, func(l lesson.Lesson) bool { return l.ID == "learning" })].Source())
	v.view.Tab, v.view.Unit = protocol.WatchImplicationsTab, protocol.WatchByConflict
	labels := func(f protocol.WatchFrame, class string) string {
		var names []string
		for _, node := range f.Graph.Nodes {
			if hasClass(node, class) {
				names = append(names, node.Label)
			}
		}
		slices.Sort(names)
		return strings.Join(names, " ")
	}
	var cuts []string
	for f := v.act(protocol.WatchForward); f.Kind != trace.Learn; f = v.act(protocol.WatchForward) {
		v.view.Unit, cuts = protocol.WatchByEvent, append(cuts, labels(f, "cut"))
		if labels(f, "uip") != "x3" {
			t.Errorf("the first UIP is %q", labels(f, "uip"))
		}
	}
	if want := []string{"x6 x7", "x5 x6", "x4 x5", "x1 x3 x4", "x1 x3"}; !slices.Equal(cuts, want) {
		t.Errorf("the cuts are %q, want %q", cuts, want)
	}
}
