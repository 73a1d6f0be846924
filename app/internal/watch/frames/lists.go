package frames

import (
	"cmp"
	"iter"
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	// The rows of each list until the page has measured its room.
	originalRows, learnedRows, trailRows = 12, 4, 14
	// A list of up to wholeRows is sent whole, and none has more than maxRows in a frame.
	wholeRows, maxRows = 30, 100
)

// pageSize returns how many rows of a list a frame holds.
func pageSize(scroll protocol.WatchScroll, usual, total int) int {
	size := cmp.Or(max(scroll.Rows, 0), usual)
	if scroll.Pinned {
		size += 2 * protocol.WatchSpareRows
	}
	if total <= wholeRows {
		return total
	}
	return min(size, maxRows, total)
}

// page returns the rows that the user scrolled to, or else those around the row to follow, if there is one (not -1).
func page(scroll protocol.WatchScroll, size, total, follow int) protocol.WatchPage {
	first := scroll.First
	if !scroll.Pinned && follow >= 0 && (follow < first || follow >= first+size) {
		first = follow - size/3
	}
	return protocol.WatchPage{First: max(0, min(first, total-size)), Size: size, Total: total}
}

func (sc scene) clauses() *protocol.WatchClauses {
	view := &protocol.WatchClauses{}
	view.Original = sc.clauseList(sc.state.Original(), sc.view.Original, originalRows, view.Counts[:])
	view.Learned = sc.clauseList(sc.state.Learned(), sc.view.Learned, learnedRows, view.Counts[:])
	return view
}

// clauseList filters the clauses, adding to the counts of each state, and returns one page.
func (sc scene) clauseList(
	clauses iter.Seq2[int, []cnf.Lit], scroll protocol.WatchScroll, usualRows int, counts []int,
) protocol.WatchClauseList {
	var passed []int32
	for number, clause := range clauses {
		state := sc.state.Standing(clause).State
		counts[state]++
		filter := sc.view.Filter
		if filter == "" && (!sc.view.Remaining || state != replay.Satisfied) || filter == state.String() || filter == protocol.WatchSelectedFilter && sc.touches(clause) {
			passed = append(passed, int32(number))
		}
	}
	size := pageSize(scroll, usualRows, len(passed))
	follow := slices.Index(passed, int32(sc.currentClause()))
	if follow < 0 {
		follow = slices.Index(passed, int32(sc.state.Analysis.Conflict))
	}
	if follow < 0 && len(passed) > 0 && sc.state.IsLearned(int(passed[0])) {
		follow = len(passed) - 1 // the newest
	}
	if !sc.moved {
		follow = sc.selectedRow(passed, scroll.First, size, follow)
	}
	list := protocol.WatchClauseList{Page: page(scroll, size, len(passed), follow)}
	var numbers []int
	for _, number := range passed[list.Page.First:][:size] {
		numbers = append(numbers, int(number))
	}
	for i, watched := range sc.watches(numbers) {
		list.Rows = append(list.Rows, sc.clauseRow(numbers[i], watched))
	}
	return list
}

// selectedRow returns the row to show for the selection. A page that already shows it stays under the user's pointer.
func (sc scene) selectedRow(numbers []int32, first, size, otherwise int) int {
	shows := func(number int32) bool {
		if sc.view.Selection.Kind == protocol.WatchClause {
			return sc.isSelectedClause(int(number))
		}
		return sc.touches(sc.state.Clause(int(number)))
	}
	switch first = min(max(first, 0), len(numbers)); {
	case sc.view.Selection.Kind == "":
		return otherwise
	case slices.ContainsFunc(numbers[first:min(first+size, len(numbers))], shows):
		return first
	}
	return slices.IndexFunc(numbers, shows)
}

func (sc scene) touches(clause []cnf.Lit) bool {
	return slices.ContainsFunc(clause, func(l cnf.Lit) bool { return sc.selected[l.Var()] })
}

func (sc scene) isSelectedClause(number int) bool {
	return sc.view.Selection == protocol.WatchTarget{Kind: protocol.WatchClause, Index: number}
}

func (sc scene) clauseRow(number int, watched [2]cnf.Lit) protocol.WatchClauseRow {
	clause := sc.state.Clause(number)
	standing := sc.state.Standing(clause)
	row := protocol.WatchClauseRow{
		Number: number, Tag: sc.narrator.ClauseTag(number), Rule: sc.narrator.Rule(sc.state, number),
		State: standing.State, True: standing.True, False: standing.False,
		Current: number == sc.currentClause(), Selected: sc.isSelectedClause(number),
	}
	if sc.view.Remaining {
		clause = slices.DeleteFunc(slices.Clone(clause), func(l cnf.Lit) bool { return sc.state.Value(l) < 0 })
	}
	row.Lits, row.More = sc.lits(clause, watched)
	return row
}

func (sc scene) trail() *protocol.WatchTrail {
	trail := sc.state.Trail
	follow := len(trail) - 1
	for i, a := range trail {
		if !sc.moved && sc.showsSelection(a) {
			if follow = i; i >= sc.view.Trail.First {
				break // on the page on show, or the nearest after it
			}
		}
	}
	view := &protocol.WatchTrail{Page: page(sc.view.Trail, pageSize(sc.view.Trail, trailRows, len(trail)), len(trail), follow)}
	for _, a := range trail[view.Page.First:][:view.Page.Size] {
		view.Rows = append(view.Rows, protocol.WatchTrailRow{
			Lit: sc.lit(a.Lit), Step: a.Step, Level: int(a.Level), Guess: a.IsGuess(),
			Clause: int(a.Reason), Reason: sc.narrator.Reason(sc.state, a), Selected: sc.isSelectedClause(int(a.Reason)),
		})
	}
	return view
}

func (sc scene) showsSelection(a replay.Assignment) bool {
	if sc.view.Selection.Kind == protocol.WatchClause {
		return sc.isSelectedClause(int(a.Reason))
	}
	return sc.selected[a.Lit.Var()]
}
