package frames

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

// maxShownLits is where a long clause is cut short.
const maxShownLits = 10

// currentVariable returns the variable that the sentence is about, or 0.
func (sc scene) currentVariable() int {
	switch {
	case sc.move != nil:
		return sc.move.To.Var()
	case sc.wave < len(sc.state.Trail):
		return 0
	}
	return max(sc.state.Event.Lit.Var(), sc.state.Event.Pivot)
}

// currentClause returns the number of the clause that the sentence is about, or 0.
func (sc scene) currentClause() int {
	switch {
	case sc.move != nil:
		return sc.move.Clause
	case sc.wave < len(sc.state.Trail):
		return 0
	case len(sc.narrator.Leaders) > 0:
		return sc.narrator.Leaders[0].Clause
	}
	return sc.state.Event.Clause
}

func (sc scene) lit(l cnf.Lit) protocol.WatchLit {
	return protocol.WatchLit{
		Lit: l, Name: sc.narrator.Lit(l), Value: sc.state.Value(l),
		Selected: sc.selected[l.Var()], Current: l.Var() == sc.currentVariable(),
	}
}

// shortened returns at most limit literals of a clause, and how many it left out. False ones go first, and those that
// are watched or that the sentence is about stay.
func (sc scene) shortened(clause []cnf.Lit, limit int, watched [2]cnf.Lit) (shown []cnf.Lit, more int) {
	if len(clause) <= limit {
		return clause, 0
	}
	shown, current, spare := slices.Clone(clause), sc.currentVariable(), len(clause)-limit
	slices.Reverse(shown)
	for _, highest := range []int8{-1, 1} {
		shown = slices.DeleteFunc(shown, func(l cnf.Lit) bool {
			named := l.Var() == current || l == watched[0] || l == watched[1] || sc.move != nil && l == sc.move.From
			if spare == 0 || named || sc.state.Value(l) > highest {
				return false
			}
			spare--
			return true
		})
	}
	slices.Reverse(shown)
	return shown[:limit], len(clause) - limit
}

// lits returns the literals of a clause as they are shown, and how many it left out.
func (sc scene) lits(clause []cnf.Lit, watched [2]cnf.Lit) (chips []protocol.WatchLit, more int) {
	shown, more := sc.shortened(clause, maxShownLits, watched)
	for _, l := range shown {
		chip := sc.lit(l)
		chip.Watched = slices.Contains(watched[:], l)
		chips = append(chips, chip)
	}
	return chips, more
}

// watches returns the two literals that each clause watches, or zeros.
func (sc scene) watches(clauses []int) [][2]cnf.Lit {
	if sc.Options.Engine != solver.CDCL {
		return make([][2]cnf.Lit, len(clauses))
	}
	return sc.timeline.Watches(clauses, sc.moves)
}
