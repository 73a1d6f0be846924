package session

import (
	"errors"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/source"
)

// load reads a source, and looks up the names in its decision order.
func load(from protocol.WatchSource) (subject, error) {
	s, err := readSubject(from)
	if err != nil {
		return s, err
	}
	file := s.file
	if file == nil {
		file = &source.File{Formula: s.formula}
	}
	s.order, err = order.Of(file, from.Rules.Order, from.Rules.Alphabetical)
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

func (s subject) options(from protocol.WatchSource) solver.Options {
	if from.Engine == solver.DPLL {
		rules := solver.StepRules{Order: s.order, NoPure: from.Rules.NoPure, NoPropagation: from.Rules.NoPropagation}
		return solver.Options{Engine: solver.DPLL, Heuristic: from.Heuristic, Rules: rules}
	}
	return solver.Options{Engine: solver.CDCL, Rules: solver.StepRules{Order: s.order, NoMinimise: from.Rules.NoMinimise}}
}
