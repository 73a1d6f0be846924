package narrate

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// maxSpoken is the most literals that a list spells out.
const maxSpoken = 6

// Clause writes a clause out: in symbols for a formula, and for a puzzle as the facts that it forbids together.
// Those are the solver's own assignments, so they can be found on the grid and in the implication graph.
func (n Narrator) Clause(lits []cnf.Lit) string {
	switch {
	case len(lits) == 0:
		return msg.WatchNoLiteral.In(n.Lang)
	case n.Puzzle == nil:
		return "(" + strings.Join(n.names(lits), " ∨ ") + ")"
	case len(lits) == 1:
		return n.fact(lits[0])
	case len(lits) == 2:
		return msg.WatchNotBoth.In(n.Lang, n.Lit(-lits[0]), n.Lit(-lits[1]))
	}
	return msg.WatchNotAll.In(n.Lang, n.list(Negated(lits)))
}

// Negated returns the facts that make a clause false.
func Negated(clause []cnf.Lit) []cnf.Lit {
	facts := make([]cnf.Lit, len(clause))
	for i, l := range clause {
		facts[i] = -l
	}
	return facts
}

func (n Narrator) names(lits []cnf.Lit) []string {
	spoken := lits
	if len(lits) > maxSpoken {
		spoken = lits[:maxSpoken-1]
	}
	var names []string
	for _, l := range spoken {
		names = append(names, n.Lit(l))
	}
	if len(spoken) < len(lits) {
		names = append(names, msg.WatchMore.In(n.Lang, len(lits)-len(spoken)))
	}
	return names
}

func (n Narrator) list(lits []cnf.Lit) string { return n.joined(n.names(lits)) }

func (n Narrator) joined(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return msg.WatchAnd.In(n.Lang, strings.Join(names[:last], msg.WatchComma.In(n.Lang)), names[last])
}

// sentences joins those that are not empty.
func (n Narrator) sentences(parts ...string) string {
	gap := " "
	if n.Lang == msg.Chinese {
		gap = ""
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), gap)
}
