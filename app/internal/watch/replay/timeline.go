package replay

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

const (
	// minGrain is the least number of steps that a checkpoint is worth.
	minGrain = 512
	// nearRatio is how much farther from a seek's target each checkpoint left on the way lies than the next.
	nearRatio = 8
	// pollSteps is how often a move asks whether to go on.
	pollSteps = 1024
	// The engine runs ahead by at most an assignment and a resolution for each variable, and this many steps more.
	leadSpare = 8
)

// End is a step past the end of every run.
const End = math.MaxInt64

// anywhere is the target of a move that may stop at any step.
const anywhere = -1

// Timeline is a run of an engine with a place in it. Steps are produced on demand; going back restores a checkpoint
// and runs the deterministic engine forward again.
type Timeline struct {
	// Proceed, if set, is asked now and then during a move. When it says no, the move ends where it has got to.
	Proceed func() bool

	cursor    cursor
	saved     checkpoints
	plan      Plan
	decisions []cnf.Lit
	grain     int64 // the steps that take about as long as a clone; a power of two

	// A long move skims: the engine keeps no records for inspection until the target is within lead steps.
	lead int64
	// From then until the next Backtrack, events may lack their records, so checkpoints and pauses wait.
	blurred, saveDue, pollDue bool
}

// Plan is the user's say in a run's decisions.
type Plan struct {
	Assume  cnf.Lit           // decided whenever it is unassigned, as solvers treat assumptions; or 0
	Choices map[int64]cnf.Lit // the literal for the n-th decision, from 1
	Pinned  map[int64]cnf.Lit // the same, from a link, where the heuristic would choose otherwise
}

// Refuted reports whether the state's last step showed the assumption to be false.
func (p Plan) Refuted(s *State) bool {
	e := s.Event
	proven := e.Kind == trace.Propagate && e.Level == 0 || e.Kind == trace.Flip && e.Level == 1
	return proven && e.Lit == -p.Assume
}

// NewTimeline returns a timeline at step 0.
func NewTimeline(f *cnf.Formula, options solver.Options, plan Plan) (*Timeline, error) {
	stepper, err := solver.NewStepper(f, options)
	if err != nil {
		return nil, err
	}
	start := cursor{stepper: stepper, state: NewState(f)}
	start.state.derives = options.Rules.Refute
	t := &Timeline{
		cursor: start.clone(),
		saved:  checkpoints{points: []cursor{start}, budget: checkpointBytes},
		plan:   Plan{plan.Assume, map[int64]cnf.Lit{}, maps.Clone(plan.Pinned)},
		grain:  max(minGrain, floorPowerOfTwo(int64(f.NumLits()/32))),
		lead:   2*int64(f.NumVars()) + leadSpare,
	}
	maps.Copy(t.plan.Choices, plan.Choices)
	return t, nil
}

func floorPowerOfTwo(n int64) int64 { return 1 << (bits.Len64(uint64(n|1)) - 1) }

// State returns the state at the present step. It is good until the next move.
func (t *Timeline) State() *State { return t.cursor.state }

// Furthest returns the state at the latest step that the run has ever reached.
func (t *Timeline) Furthest() *State {
	if last := t.saved.last().state; last.Step > t.State().Step {
		return last
	}
	return t.State()
}

// Next returns the coming event without taking the step. Its Kind is 0 at the end.
func (t *Timeline) Next() trace.Event { return *t.peek(true) }

func (t *Timeline) peek(inspect bool) *trace.Event {
	c := &t.cursor
	if c.next.Kind != 0 || c.state.Finished() {
		return &c.next
	}
	if c.state.Step == 0 || c.state.Event.Kind == trace.Decide {
		// The engine hears of one choice at a time, so no checkpoint holds a later one that the user has withdrawn.
		n := c.state.Stats.Decisions + 1
		if lit := t.plan.decision(n); lit != 0 {
			c.stepper.Choose(n, lit)
		}
	}
	c.stepper.Inspect(inspect)
	if c.next, _ = c.stepper.Next(); c.next.Kind == trace.Decide {
		c.nextLeaders = c.stepper.Leaders()
	}
	return &c.next
}

// GoTo goes to the step, or to the end if the run is shorter.
func (t *Timeline) GoTo(step int64) {
	step = max(step, 0)
	if point := t.saved.before(step); step < t.State().Step || point.state.Step > t.State().Step {
		t.restore(point)
	}
	for t.State().Step < step && t.advance(step) {
	}
}

// Forward takes steps until stop accepts the state or the run ends.
func (t *Timeline) Forward(stop func(*State) bool) {
	if here := t.State().Step; here-t.saved.before(here).state.Step > 2*t.grain {
		t.save()
	}
	for t.advance(anywhere) && !stop(t.State()) {
	}
}

// Back goes to the latest earlier step whose state stop accepts, or else to the start.
func (t *Timeline) Back(stop func(*State) bool) {
	for last := t.State().Step - 1; last > 0; {
		t.restore(t.saved.before(last - 1))
		first, found := t.State().Step, int64(0)
		for t.State().Step < last {
			if !t.advance(last) {
				return
			}
			if stop(t.State()) {
				found = t.State().Step
			}
		}
		if found > 0 {
			t.GoTo(found)
			return
		}
		last = first
	}
	t.GoTo(0)
}

// Choose replaces the coming decision with the literal and takes it. What lay ahead, later choices too, is gone.
// It does nothing unless a decision is next and the literal is unassigned, and reports whether the step was taken.
func (t *Timeline) Choose(lit cnf.Lit) bool {
	s := t.State()
	if t.Next().Kind != trace.Decide || lit.Var() < 1 || lit.Var() > s.Formula.NumVars() || s.Value(lit) != 0 {
		return false
	}
	made := s.Stats.Decisions
	later := func(n int64, _ cnf.Lit) bool { return n > made }
	maps.DeleteFunc(t.plan.Choices, later)
	maps.DeleteFunc(t.plan.Pinned, later)
	t.decisions = t.decisions[:min(made, int64(len(t.decisions)))]
	t.plan.Choices[made+1] = lit
	// An engine that has passed the last decision may already have settled on the next.
	t.saved.points = slices.DeleteFunc(t.saved.points, func(p cursor) bool {
		return p.state.Step > 0 && p.state.Stats.Decisions >= made
	})
	t.cursor = t.saved.last().clone()
	t.GoTo(s.Step + 1)
	return t.State().Step > s.Step
}

// Plan returns the plan with every choice made so far. The caller must not change it.
func (t *Timeline) Plan() Plan { return t.plan }

// advance takes one step towards the target and reports whether the move may go on.
func (t *Timeline) advance(target int64) bool {
	c, s := &t.cursor, t.State()
	skims := target != anywhere && target-s.Step > t.lead
	e := t.peek(!skims)
	kind := e.Kind
	if kind == 0 {
		return false
	}
	s.Apply(*e)
	if e.Kind = 0; kind == trace.Decide {
		c.leaders = c.nextLeaders
		t.remember(s)
	}
	t.saveDue = t.saveDue || s.Step&(t.grain-1) == 0 && t.worthSaving(s.Step, target-s.Step)
	t.pollDue = t.pollDue || s.Step%pollSteps == 0
	if t.blurred = (t.blurred || skims) && kind != trace.Backtrack && kind != trace.Result && s.Step != target; t.blurred {
		return true
	}
	if t.saveDue {
		t.save()
	}
	polls := t.pollDue && t.Proceed != nil
	t.saveDue, t.pollDue = false, false
	return !polls || t.Proceed()
}

// worthSaving spaces checkpoints evenly over the run, and ever closer on the approach to a target.
// The step is a multiple of the grain.
func (t *Timeline) worthSaving(step, remaining int64) bool {
	if step%max(nearRatio*t.grain, floorPowerOfTwo(t.Furthest().Step/evenShare)) == 0 {
		return true
	}
	grains := remaining / t.grain
	for grains >= nearRatio && grains%nearRatio == 0 {
		grains /= nearRatio
	}
	return grains == 1
}

func (t *Timeline) save() {
	if _, found := t.saved.find(t.State().Step); !found {
		t.saved.add(t.cursor.clone())
	}
}

func (t *Timeline) restore(point cursor) {
	if t.State().Step > t.saved.last().state.Step {
		t.saved.add(t.cursor)
	}
	t.cursor = point.clone()
}
