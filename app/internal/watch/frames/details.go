package frames

import (
	"iter"
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// maxOccurrences is how many of a literal's clauses are listed.
const maxOccurrences = 12

// title names a target, or is empty if the session has no such thing.
func (sc scene) title(target protocol.WatchTarget) string {
	switch i := target.Index; {
	case target.Kind == protocol.WatchClause:
		return msg.WatchClauseTitle.In(sc.view.Lang, sc.narrator.ClauseName(i))
	case target.Kind == protocol.WatchCell && i >= 0 && i < len(sc.cellVars):
		return sc.Posed.Rules.CellName(i)
	case len(sc.variablesOf(target)) > 0:
		return sc.narrator.Lit(cnf.Lit(i))
	}
	return ""
}

func (sc scene) details() *protocol.WatchDetails {
	target := sc.view.Selection
	details := &protocol.WatchDetails{Title: sc.title(target)}
	switch {
	case details.Title == "":
		return nil
	case target.Kind == protocol.WatchVariable:
		details.Text = sc.narrator.Variable(sc.state, target.Index)
		details.Occurrences = sc.occurrencesOf(cnf.Lit(target.Index))
	case target.Kind == protocol.WatchCell:
		sc.describeCell(details, target.Index)
	case sc.state.Clause(target.Index) == nil && sc.state.IsLearned(target.Index):
		details.Text = msg.WatchClauseGone.In(sc.view.Lang)
	default:
		details.Text = sc.narrator.Rule(sc.state, target.Index)
		details.Lits, details.More = sc.lits(sc.state.Clause(target.Index), sc.watches([]int{target.Index})[0])
	}
	return details
}

func (sc scene) describeCell(details *protocol.WatchDetails, cell int) {
	if len(sc.cellVars[cell]) == 0 {
		details.Text = msg.WatchCellSettled.In(sc.view.Lang)
	}
	for _, v := range sc.cellVars[cell] {
		lit := sc.lit(cnf.Lit(v))
		lit.Selected = false
		details.Lits = append(details.Lits, lit)
		if position := sc.state.Position(v); position >= 0 {
			if _, places := sc.places(sc.state, sc.state.Trail[position].Lit, position); places {
				details.Text = sc.narrator.Variable(sc.state, v)
			}
		}
	}
}

func (sc scene) occurrencesOf(positive cnf.Lit) []protocol.WatchOccurrences {
	var lists []protocol.WatchOccurrences
	for _, l := range []cnf.Lit{positive, -positive} {
		list := protocol.WatchOccurrences{Name: sc.narrator.Lit(l)}
		for _, clauses := range []iter.Seq2[int, []cnf.Lit]{sc.state.Original(), sc.state.Learned()} {
			for number, clause := range clauses {
				if !slices.Contains(clause, l) {
					continue
				}
				if list.Total++; list.Total <= maxOccurrences {
					list.Clauses = append(list.Clauses, number)
				}
			}
		}
		lists = append(lists, list)
	}
	return lists
}
