package frames

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/subject"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// viewer drives a session as the page does.
type viewer struct {
	*Session
	opened protocol.WatchOpened
	view   protocol.WatchView
}

func open(t testing.TB, source protocol.WatchSource) *viewer {
	t.Helper()
	session, opened, _, err := Open(source, protocol.WatchRecord{})
	if err != nil || session == nil {
		t.Fatalf("opening: %+v, %v", opened, err)
	}
	t.Cleanup(session.Close)
	return &viewer{session, opened, protocol.WatchView{Lang: msg.English, Unit: protocol.WatchByDigit}}
}

func (v *viewer) do(move protocol.WatchMove) protocol.WatchFrame {
	frame := v.Show(protocol.WatchRequest{Move: move, View: v.view})
	for frame.Busy {
		frame = v.Show(protocol.WatchRequest{Move: protocol.WatchMove{Action: protocol.WatchContinue}, View: v.view})
	}
	return frame
}

func (v *viewer) act(action protocol.WatchAction) protocol.WatchFrame {
	return v.do(protocol.WatchMove{Action: action, Unit: v.view.Unit, Count: 1})
}

func formula(text string) protocol.WatchSource {
	return protocol.WatchSource{Formula: protocol.NewBlob([]byte(text))}
}

// pigeonhole has no short refutation, so from a dozen holes on its run is as good as endless.
func pigeonhole(t *testing.T, holes int) protocol.WatchSource {
	t.Helper()
	f, err := problems.Pigeonhole(holes)
	if err != nil {
		t.Fatal(err)
	}
	return written(t, f)
}

func written(t testing.TB, f *cnf.Formula) protocol.WatchSource {
	t.Helper()
	var text strings.Builder
	if err := dimacs.Write(&text, f); err != nil {
		t.Fatal(err)
	}
	return formula(text.String())
}

func solution(t *testing.T, source protocol.WatchSource) sudoku.Grid {
	t.Helper()
	puzzle := source.Puzzle
	answer, err := sudoku.Solve(t.Context(), puzzle)
	if err != nil {
		t.Fatal(err)
	}
	return answer.Solution
}

func TestSteppingBackRetracesSteppingForward(t *testing.T) {
	for _, unit := range []protocol.WatchUnit{protocol.WatchByDigit, protocol.WatchByDecision, protocol.WatchByConflict} {
		v := open(t, lesson.Opening.Source())
		v.view.Unit, v.view.Tab = unit, protocol.WatchImplicationsTab
		encode := func(frame protocol.WatchFrame) string {
			text, err := json.Marshal(frame)
			if err != nil {
				t.Fatal(err)
			}
			return string(text)
		}
		var frames []string
		for frame := v.act(protocol.WatchStay); !frame.Finished(); frame = v.act(protocol.WatchForward) {
			frames = append(frames, encode(frame))
		}
		if len(frames) < 3 || len(frames) > 300 {
			t.Errorf("by %s the run has %d steps", unit, len(frames))
		}
		for i, want := range slices.Backward(frames) {
			if got := encode(v.act(protocol.WatchBack)); got != want {
				t.Fatalf("by %s, frame %d:\n got %s\nwant %s", unit, i, got, want)
			}
		}
	}
}

func TestEachBeatPlacesOneDigit(t *testing.T) {
	for _, encoding := range []encode.Encoding{sudoku.Extended, sudoku.Reduced} {
		source := lesson.Opening.Source()
		source.Encoding = encoding
		v := open(t, source)
		filled := v.act(protocol.WatchStay).Grid.Digits.Filled()
		if encoding != sudoku.Reduced && !v.act(protocol.WatchForward).Grid.Wave {
			t.Error("the run does not open with the givens' wave")
		}
		for f := v.act(protocol.WatchForward); f.Kind == trace.Propagate; f = v.act(protocol.WatchForward) {
			if filled++; f.Grid.Digits.Filled() != filled {
				t.Fatalf("%s: %d digits at %q, want %d", encoding, f.Grid.Digits.Filled(), f.Sentence, filled)
			}
		}
	}
}

func TestLongMoveReportsProgressAndCanBeAbandoned(t *testing.T) {
	v := open(t, pigeonhole(t, 14))
	v.slice = 0
	show := func(action protocol.WatchAction) protocol.WatchFrame {
		return v.Show(protocol.WatchRequest{Move: protocol.WatchMove{Action: action}, View: v.view})
	}
	first, second, stopped := show(protocol.WatchToEnd), show(protocol.WatchContinue), show(protocol.WatchStay)
	if !first.Busy || !second.Busy || second.Step <= first.Step || stopped.Busy || stopped.Step != second.Step {
		t.Fatalf("steps %d, %d, %d; busy %t, %t, %t",
			first.Step, second.Step, stopped.Step, first.Busy, second.Busy, stopped.Busy)
	}
	v.view.Unit = protocol.WatchByEvent
	if back := v.act(protocol.WatchBack); back.Step != stopped.Step-1 || back.Complete {
		t.Errorf("back from %d went to %d", stopped.Step, back.Step)
	}
}

func TestBreakpointStopsTheRunEachWay(t *testing.T) {
	v := open(t, formula("1 0 -1 2 0 -2 3 0 -3 4 0"))
	v.view.Unit = protocol.WatchByConflict
	v.view.Breakpoints = []protocol.WatchTarget{{Kind: protocol.WatchVariable, Index: 3}}
	for _, c := range []struct {
		action protocol.WatchAction
		step   int64
		hit    string
	}{
		{protocol.WatchToEnd, 3, "x3"}, {protocol.WatchToEnd, 5, ""}, {protocol.WatchBack, 3, "x3"}, {protocol.WatchBack, 0, ""},
	} {
		if f := v.act(c.action); f.Step != c.step || f.Break != c.hit {
			t.Errorf("got step %d and breakpoint %q, want %+v", f.Step, f.Break, c)
		}
	}
}

func TestHintIsSupposedAndRefuted(t *testing.T) {
	source := lesson.Opening.Source()
	solved, v := solution(t, source), open(t, source)
	v.view.Unit = protocol.WatchByDecision
	v.act(protocol.WatchForward)
	v.view.Unit = protocol.WatchByEvent
	stuck := v.act(protocol.WatchBack).Grid
	source.Entries = stuck.Digits
	cell := slices.Index(stuck.Digits, 0)
	wrong := (stuck.Candidates[cell] &^ sudoku.Only(solved[cell])).Min()
	source.Assume = &protocol.WatchClaim{Cell: cell, Digit: wrong, Holds: true}

	for _, source.Engine = range []solver.Engine{solver.CDCL, solver.DPLL} {
		v = open(t, source)
		name := v.Posed.Rules.CellName(cell)
		want := fmt.Sprintf("Suppose that %s is %d.", name, wrong)
		if got := v.act(protocol.WatchStay).Sentence; got != want {
			t.Errorf("%s opens at %q, want %q", source.Engine, got, want)
		}
		end := v.act(protocol.WatchToEnd)
		if !strings.Contains(end.Sentence, fmt.Sprintf("%s can't be %d", name, wrong)) || !strings.Contains(end.Idea, "refutes") {
			t.Errorf("%s stops at %q %q", source.Engine, end.Sentence, end.Idea)
		}
	}
}

func TestPositionWithAMistakeHasNoSolution(t *testing.T) {
	source := lesson.Opening.Source()
	source.Entries = make(sudoku.Grid, 81)
	source.Entries[0] = solution(t, source)[0]%9 + 1
	if end := open(t, source).act(protocol.WatchToEnd); end.Sentence != msg.WatchStepMistake.En {
		t.Errorf("the run ends with %q", end.Sentence)
	}
}

func TestExportedSudokuIsRecognised(t *testing.T) {
	puzzle := open(t, lesson.Opening.Source())
	source := written(t, puzzle.Formula)
	if v := open(t, source); v.opened.Puzzle.Line() != puzzle.opened.Puzzle.Line() || v.act(protocol.WatchStay).Grid != nil {
		t.Errorf("off the grid it opens as %+v", v.opened)
	}
	source.OnGrid = true
	if got := open(t, source).act(protocol.WatchToEnd).Grid.Digits; !slices.Equal(got, solution(t, lesson.Opening.Source())) {
		t.Errorf("it ends with the grid %v", got)
	}
}

func TestRefusals(t *testing.T) {
	for text, refused := range map[string]func(protocol.WatchOpened) bool{
		"p cnf 2 1\n1 oops 0\n": func(o protocol.WatchOpened) bool { return o.Refused() && strings.HasPrefix(o.Refusal.En, "Line 2:") },
		"p cnf 9000000 1\n1 0\n": func(o protocol.WatchOpened) bool {
			return o.Refused() && strings.HasPrefix(o.Refusal.En, strings.Split(msg.WatchTooLarge.En, "%")[0])
		},
		"\x1f\x8b\x08": protocol.WatchOpened.Refused,
	} {
		if session, opened, _, err := Open(formula(text), protocol.WatchRecord{}); session != nil || err != nil || !refused(opened) {
			t.Errorf("%q gives %+v, %v", text, opened, err)
		}
	}
}

func TestExportHoldsTheUsersDecision(t *testing.T) {
	source := formula("1 2 0 -2 3 0")
	v := open(t, source)
	v.view.Deciding = true
	if choice := v.act(protocol.WatchStay).Choice; choice == nil || len(choice.Options) != 3 {
		t.Fatalf("the choice is %+v", choice)
	}
	chosen := v.do(protocol.WatchMove{Action: protocol.WatchChoose, Lit: -3})
	if chosen.Sentence != "You decide that x3 is false." {
		t.Errorf("the sentence is %q", chosen.Sentence)
	}
	const decision = `{"event":"decide","lit":-3,"level":1}` + "\n"
	for limit, want := range map[int]string{
		1: decision + `{"event":"result","status":"unknown"}` + "\n",
		subject.MaxExport: decision + `{"event":"propagate","lit":-2,"level":1,"clause":2}` + "\n" +
			`{"event":"propagate","lit":1,"level":1,"clause":1}` + "\n" + `{"event":"result","status":"sat"}` + "\n",
	} {
		exported, err := subject.Export(protocol.WatchExportRequest{Source: source, Plan: chosen.Plan}, limit, func(int64) {})
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := io.ReadAll(exported.Trace.Reader()); string(got) != want || exported.Cut != (limit == 1) {
			t.Errorf("with a limit of %d the trace is\n%s", limit, got)
		}
	}
}

func TestComparisonAgreesWithTheTimeline(t *testing.T) {
	source, runs := lesson.Opening.Source(), 0
	err := subject.Compare(source, func(run protocol.WatchRun) {
		runs++
		source.Engine, source.Encoding = run.Engine, run.Encoding
		if run.Status == cnf.Unknown {
			return
		}
		v := open(t, source)
		v.view.Tab = protocol.WatchStatisticsTab
		end := v.act(protocol.WatchToEnd)
		if end.Step != run.Steps || end.Statistics.Stats.Decisions != run.Decisions || v.opened.Clauses != run.Clauses {
			t.Errorf("%+v, but the timeline has %d steps and %+v", run, end.Step, end.Statistics.Stats)
		}
	})
	if err != nil || runs != len(encode.Encodings())+1 {
		t.Errorf("%d runs, %v", runs, err)
	}

}

func TestToTheEndStopsForTheUsersDecision(t *testing.T) {
	v := open(t, pigeonhole(t, 3))
	v.view.Deciding = true
	v.act(protocol.WatchForward)
	if frame := v.act(protocol.WatchToEnd); frame.Choice == nil {
		t.Errorf("it ran on to step %d, %v", frame.Step, frame.Status)
	}
}

func TestExtraClauseIsNotBlamedOnThePuzzle(t *testing.T) {
	puzzle := lesson.Opening.Source().Puzzle
	encoded := sudoku.Encode(puzzle, sudoku.Extended)
	right, _ := encoded.Lit(0, solution(t, lesson.Opening.Source())[0])
	encoded.Formula.Add(-right)
	source := written(t, encoded.Formula)
	source.OnGrid = true
	v := open(t, source)
	frame := v.act(protocol.WatchToEnd)
	if v.opened.ExtraClauses != 1 || frame.Grid == nil || frame.Sentence != msg.WatchStepUnsat.En {
		t.Errorf("%d extra clauses, and %q", v.opened.ExtraClauses, frame.Sentence)
	}
	if !strings.HasPrefix(frame.Idea, "Conflict: ") || !slices.Contains(frame.Grid.Tint, drawing.Conflict) {
		t.Errorf("the last frame does not show its conflict: %q", frame.Idea)
	}
}
