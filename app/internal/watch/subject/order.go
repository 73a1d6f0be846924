package subject

import (
	"cmp"
	"errors"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/source"
)

// Load reads a source, and looks up the names in its decision order.
func Load(from protocol.WatchSource) (Subject, error) {
	s, err := readSubject(from)
	if err != nil {
		return s, err
	}
	file := s.File
	if file == nil {
		file = &source.File{Formula: s.Formula}
	}
	s.Options = solver.Options{Engine: solver.CDCL, Rules: solver.StepRules{NoMinimise: from.Rules.NoMinimise}}
	if from.Engine == solver.DPLL {
		rules := solver.StepRules{NoPure: from.Rules.NoPure, NoPropagation: from.Rules.NoPropagation}
		s.Options = solver.Options{Engine: solver.DPLL, Heuristic: cmp.Or(from.Heuristic, solver.MOMS), Rules: rules}
	}
	s.Options.Rules.Order, err = order.Of(file, from.Rules.Order, from.Rules.Alphabetical)
	return s, err
}

func badOrder(err error) *protocol.WatchBadOrder {
	if repeat, is := errors.AsType[*order.RepeatError](err); is {
		return &protocol.WatchBadOrder{Name: repeat.Name, Repeated: true}
	}
	if ambiguous, is := errors.AsType[*source.AmbiguousError](err); is {
		return &protocol.WatchBadOrder{Ambiguous: ambiguous}
	}
	if syntax, is := errors.AsType[*source.SyntaxError](err); is && syntax.Cause == source.UnknownName {
		return &protocol.WatchBadOrder{Name: syntax.Text}
	}
	return nil
}
