package engine

import (
	"maps"
	"slices"

	"github.com/satdoku/satdoku/solver/trace"
)

// Log is an engine's link to whoever observes it: events go out, and chosen decisions come in.
type Log struct {
	Events  []trace.Event
	Choices map[int64]Lit // by the decision's number, from 1
	Rules
	Inspection

	ordered int // every literal of Order before this index is assigned
}

// Rules make an observed run follow an exercise. The zero value changes nothing.
type Rules struct {
	Order                             []Lit // never changed, so clones share it
	NoPure, NoPropagation, NoMinimise bool

	LearnDecisions, ClauseOrder, Chronological, Pure bool
}

// Emit records an event.
func (g *Log) Emit(e trace.Event) {
	if e.Kind == trace.Backtrack {
		g.ordered = 0
	}
	g.Events = append(g.Events, e)
}

// Choice returns the literal chosen for the n-th decision if there is one and it is unassigned, or else the first
// unassigned one of Order, or else NoLit.
func (g *Log) Choice(n int64, values []int8) Lit {
	if l, ok := g.Choices[n]; ok && values[l] == Unassigned {
		return l
	}
	for ; g.ordered < len(g.Order); g.ordered++ {
		if l := g.Order[g.ordered]; values[l] == Unassigned {
			return l
		}
	}
	return NoLit
}

// Clone returns an independent copy.
func (g *Log) Clone() *Log {
	c := *g
	c.Events, c.Choices, c.Inspection = slices.Clone(g.Events), maps.Clone(g.Choices), g.clone()
	return &c
}
