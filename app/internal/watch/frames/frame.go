package frames

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/narrate"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// maxChoices is how many variables are offered when the user decides. Any other can be had by selecting it.
const maxChoices = 200

// scene makes one frame.
type scene struct {
	*Session
	state    *replay.State
	view     protocol.WatchView
	narrator narrate.Narrator
	selected map[int]bool // variables
	analyses bool         // there is a conflict in hand that the engine learns from, and so a cut
	moved    bool         // the step has changed, so lists turn to it rather than to the selection
	move     *trace.Move  // the move of a watch that the frame is about, or nil
	wave     int          // where the wave that the frame is about starts in the trail, or the trail's length
}

func (s *Session) scene(view protocol.WatchView, moved bool) scene {
	sc := scene{
		Session: s, state: s.timeline.State(), view: view, moved: moved, selected: s.variableSet(view.Selection),
		narrator: narrate.Narrator{Lang: view.Lang, Puzzle: s.Encoded, Entered: s.Entered, Classic: s.Classic, Plan: s.timeline.Plan(), Source: s.File},
	}
	sc.narrator.Heuristic, sc.narrator.Leaders, sc.wave = s.Options.Heuristic, s.timeline.Leaders(), len(sc.state.Trail)
	sc.narrator.Rules = s.Options.Rules
	sc.analyses = s.Options.Engine == solver.CDCL && sc.state.Analysis.Conflict != 0 && !sc.narrator.IsLastConflict(sc.state)
	if s.moves > 0 {
		sc.move = &s.timeline.Moves()[s.moves-1]
	} else if s.Encoded != nil && sc.inBeats() && sc.state.Assigned() && !sc.standsOut() {
		sc.wave = s.waveStart(sc.state)
	}
	return sc
}

// standsOut reports whether the step's own assignment must be told, even if it ends a wave.
func (sc scene) standsOut() bool {
	return sc.state.Previous == trace.Backtrack || sc.variableSet(sc.view.Breakpoints...)[sc.state.Event.Lit.Var()]
}

func (s *Session) frame(view protocol.WatchView, moved bool) protocol.WatchFrame {
	sc := s.scene(view, moved)
	state, furthest, plan := sc.state, s.timeline.Furthest(), s.timeline.Plan()
	f := protocol.WatchFrame{
		Step: state.Step, Known: furthest.Step, Complete: furthest.Finished(), Status: state.Event.Status,
		Busy: s.resume != nil, Halted: s.halted, Kind: state.Event.Kind, Level: state.Level, Tab: view.Tab,
		Marks: conflictMarks(furthest), Plan: replay.Plan{Assume: plan.Assume, Choices: maps.Clone(plan.Choices), Pinned: maps.Clone(plan.Pinned)},
		Details: sc.details(), Evidence: sc.evidence(), Move: s.moves,
	}
	if f.Sentence, f.Idea = sc.narrator.Step(state); sc.move != nil {
		f.Sentence, f.Idea = sc.narrator.Move(*sc.move)
	}
	for _, target := range view.Breakpoints {
		f.Breakpoints = append(f.Breakpoints, sc.title(target))
		if state.Assigned() && sc.move == nil && slices.Contains(s.variablesOf(target), state.Event.Lit.Var()) {
			f.Break = sc.title(target)
		}
	}
	if view.Deciding && !f.Busy && s.timeline.Next().Kind == trace.Decide {
		f.Choice = sc.choice(s.timeline.Next().Lit)
	}
	sc.addStage(&f)
	switch view.Tab {
	case protocol.WatchClausesTab:
		f.Clauses = sc.clauses()
	case protocol.WatchTrailTab:
		f.Trail = sc.trail()
	case protocol.WatchStatisticsTab:
		f.Statistics = sc.statistics()
	}
	f.Graph, f.Beside = sc.graph(view.Tab), sc.graph(view.Beside)
	return f
}

func (sc scene) addStage(f *protocol.WatchFrame) {
	switch {
	case sc.Encoded != nil:
		sc.addGrid(f)
	case sc.Classic.N > 0:
		f.Current = sc.currentVariable()
		for _, l := range sc.state.Clause(sc.state.Analysis.Conflict) {
			f.Conflict = append(f.Conflict, l.Var())
		}
		f.Values = make([]byte, sc.Formula.NumVars()+1)
		for v := range f.Values {
			f.Values[v] = byte(sc.value(cnf.Lit(v)) + 1)
		}
	default:
		f.Clauses = sc.clauses()
	}
}

// graph returns nil for a tab that has none.
func (sc scene) graph(tab protocol.WatchTab) *protocol.WatchGraph {
	switch tab {
	case protocol.WatchTreeTab:
		return sc.tree().drawn()
	case protocol.WatchImplicationsTab:
		return sc.implications().drawn()
	case protocol.WatchProofTab:
		return sc.proof().drawn()
	case protocol.WatchVariablesTab:
		return sc.interactions().drawn()
	}
	return nil
}

// value is the state's value, except that a satisfiable run that left a variable free has it false.
func (sc scene) value(l cnf.Lit) int8 {
	switch value := sc.state.Value(l); {
	case value != 0 || sc.state.Event.Status != cnf.Sat:
		return value
	case l < 0:
		return 1
	}
	return -1
}

// choice offers the selected variables, and then those around the solver's own pick.
func (sc scene) choice(suggested cnf.Lit) *protocol.WatchChoice {
	choice := &protocol.WatchChoice{Suggested: sc.lit(suggested)}
	offer := func(v int) {
		l := cnf.Lit(v)
		offered := slices.ContainsFunc(choice.Options, func(o protocol.WatchLit) bool { return o.Lit == l })
		if !offered && sc.state.Value(l) == 0 && len(choice.Options) < maxChoices {
			choice.Options, choice.Negations = append(choice.Options, sc.lit(l)), append(choice.Negations, sc.lit(-l))
		}
	}
	for _, v := range sc.variablesOf(sc.view.Selection) {
		offer(v)
	}
	switch {
	case sc.Encoded == nil:
		for v := 1; v <= sc.Formula.NumVars() && len(choice.Options) < maxChoices; v++ {
			offer(v)
		}
	case len(choice.Options) == 0:
		if cell, ok := sc.cellOf(suggested.Var()); ok {
			for _, v := range sc.cellVars[cell] {
				offer(v)
			}
		}
	}
	choice.Partial = len(sc.state.Trail)+len(choice.Options) < sc.Formula.NumVars()
	return choice
}

func (sc scene) statistics() *protocol.WatchStatistic {
	view := &protocol.WatchStatistic{Stats: sc.state.Stats, Assigned: len(sc.state.Trail), Vars: sc.Formula.NumVars()}
	for _, span := range sc.state.History.Spans {
		view.Depths = append(view.Depths, span.Deepest)
	}
	return view
}

// conflictMarks draws a tick for each stretch of the run that holds a conflict, taller where there are more.
func conflictMarks(run *replay.State) string {
	var most int64
	for _, span := range run.History.Spans {
		most = max(most, span.Conflicts)
	}
	var path strings.Builder
	for i, span := range run.History.Spans {
		if span.Conflicts > 0 {
			x := min(int64(i+1)*run.History.Width(), run.Step) * protocol.WatchMarksWidth / run.Step
			fmt.Fprintf(&path, "M%d 10V%d", x, 7-7*span.Conflicts/most)
		}
	}
	return path.String()
}
