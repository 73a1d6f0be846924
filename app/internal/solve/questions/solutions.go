package questions

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// How many solutions are fetched at a time and kept in all, and the bytes of models that either may come to.
const (
	fetchedSolutions, fetchedBytes = 100, 2 << 20
	keptSolutions, keptBytes       = 2000, 64 << 20
)

// solutions are those found so far in which the pins hold. It is what changes the model that a job shows.
type solutions struct {
	job *jobs.Job

	solutionSet
	narrowings []func()
}

type solutionSet struct {
	pins     []cnf.Lit
	found    []protocol.SolveSolution
	complete bool      // whether found has them all
	conflict []cnf.Lit // of the pins, if there is no solution
	task     shell.Task

	shown    int       // in found
	changed  []cnf.Lit // by the last change of the model shown
	stepping bool      // whether the user waits for another solution
	stepped  step
}

// step is what came of asking for another solution.
type step uint8

const (
	notStepped step = iota
	steppedOn
	steppedRound
	steppedToLimit
)

func newSolutions(j *jobs.Job) *solutions {
	s := &solutions{job: j}
	j.OnRestart(func() {
		s.task.Cancel()
		s.solutionSet = solutionSet{}
	})
	return s
}

// onNarrow has update called whenever the pins change, and again when that has proved to leave a solution or none.
func (s *solutions) onNarrow(update func()) { s.narrowings = append(s.narrowings, update) }

func (s *solutions) narrowed() {
	for _, update := range s.narrowings {
		update()
	}
}

// exist reports whether the model shown keeps the pins.
func (s *solutions) exist() bool {
	return !slices.ContainsFunc(s.pins, func(l cnf.Lit) bool { return !s.job.Holds(l) })
}

// begin starts the list with the model shown, if it belongs there.
func (s *solutions) begin() {
	if len(s.found) == 0 && s.exist() {
		s.found = []protocol.SolveSolution{{Model: s.job.Result.Model, Grid: s.job.Result.Grid}}
	}
}

// narrow changes the pins, and looks for a solution unless the one shown keeps them.
func (s *solutions) narrow(pins []cnf.Lit) {
	s.task.Cancel()
	s.solutionSet = solutionSet{pins: pins}
	s.job.Changed()
	if s.narrowed(); s.exist() {
		return
	}
	s.fetch(func() {
		if len(s.found) > 0 {
			s.show(0)
		}
		s.narrowed()
	})
}

func (s *solutions) full() bool {
	return len(s.found) >= keptSolutions || len(s.found)*len(s.job.Result.Model) >= keptBytes
}

// fetch adds to the list, and calls then unless it is stopped or fails.
func (s *solutions) fetch(then func()) {
	s.begin()
	request := protocol.SolveMoreRequest{
		Pins: s.pins, Have: len(s.found), Most: min(fetchedSolutions, 1+fetchedBytes/len(s.job.Result.Model)),
	}
	if len(s.found) > 0 {
		request.First = s.found[0].Model
	}
	shell.Start(s.job.Workers.Seeker, &s.task, protocol.SolveMore, jobs.About(s.job, request), nil, func(more protocol.SolveSolutions) {
		stepping := s.stepping
		if s.stepping = false; s.job.Host.Failed(s.task.Err) {
			return
		}
		s.found, s.complete, s.conflict = append(s.found, more.Found...), more.Complete, more.Conflict
		if then(); stepping {
			s.next()
		}
	})
}

// more lengthens the list, if it can.
func (s *solutions) more() {
	if s.exist() && !s.complete && !s.full() && !s.task.Busy() {
		s.fetch(func() {})
	}
}

func (s *solutions) show(i int) {
	before := s.job.Result.Model
	s.shown, s.changed, s.stepped = i, nil, notStepped
	s.job.SetModel(s.found[i].Model, s.found[i].Grid)
	s.job.OnStep()
	for v, value := range s.found[i].Model {
		if value != before[v] {
			s.changed = append(s.changed, s.job.Lit(v+1))
		}
	}
}

// next shows another solution, and after the last the first again.
func (s *solutions) next() {
	switch s.begin(); {
	case s.shown+1 < len(s.found):
		s.show(s.shown + 1)
		s.stepped = steppedOn
	case s.complete:
		if len(s.found) > 0 {
			s.show(0)
		}
		s.stepped = steppedRound
	case s.full():
		s.stepped = steppedToLimit
	default:
		if !s.task.Busy() && !s.exist() {
			s.narrow(s.pins)
		}
		s.more()
		s.stepping = true
	}
}

// note says what came of asking for another solution.
func (s *solutions) note() string {
	switch host := s.job.Host; {
	case s.stepping:
		return host.Tr(msg.SolveSeeking)
	case s.stepped == notStepped:
		return ""
	case s.stepped == steppedOn:
		return host.Tr(msg.SolveChanged, msg.Count(s.shown+1), s.job.Labels(s.changed))
	case s.stepped == steppedToLimit:
		return host.Tr(msg.SolveListFull)
	case len(s.found) > 1:
		return host.Tr(msg.SolveWrapped, msg.Count(len(s.found)))
	case len(s.pins) > 0:
		return host.Tr(msg.SolveOnlyPins)
	default:
		return host.Tr(msg.SolveOnlyOne)
	}
}
