package frames

import (
	"math"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/narrate"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// maxEvidence is the most literals under a sentence.
const maxEvidence = 9

// evidence returns the literals that the step's sentence rests on. The grid finds the causes of its own steps.
func (sc scene) evidence() protocol.WatchEvidence {
	e, lang := sc.state.Event, sc.view.Lang
	switch {
	case sc.move != nil:
		return sc.clauseEvidence(sc.move.Clause)
	case e.Kind == trace.Decide:
		return sc.scores()
	case e.Kind == trace.Resolve:
		return sc.nogood(msg.WatchResolvent.In(lang), e.Lits)
	case e.Kind == trace.Learn:
		return sc.nogood(msg.WatchNewClause.In(lang), e.Lits)
	case sc.state.Jumped() != nil:
		return sc.nogood(msg.WatchNewClause.In(lang), sc.state.Jumped())
	case sc.Encoded == nil && (e.Kind == trace.Propagate || e.Kind == trace.Conflict):
		return sc.clauseEvidence(e.Clause)
	}
	return protocol.WatchEvidence{}
}

func (sc scene) clauseEvidence(number int) protocol.WatchEvidence {
	watched := sc.watches([]int{number})[0]
	shown, more := sc.shortened(sc.state.Clause(number), maxEvidence, watched)
	evidence := sc.levels(msg.WatchClauseTitle.In(sc.view.Lang, sc.narrator.ClauseName(number)), shown)
	for i, l := range shown {
		evidence.Lits[i].Watched = slices.Contains(watched[:], l)
	}
	evidence.More = more
	return evidence
}

// nogood lists a clause of conflict analysis, latest level first: that order shows where the search will jump to.
func (sc scene) nogood(label string, clause []cnf.Lit) protocol.WatchEvidence {
	lits, role := slices.Clone(clause), drawing.None
	if sc.Encoded != nil {
		lits, role = narrate.Negated(sc.state.AboveRoot(clause)), drawing.Learned
		if label = msg.WatchNotTogether.In(sc.view.Lang); len(lits) == 1 {
			label = msg.WatchImpossible.In(sc.view.Lang)
		}
	}
	slices.SortStableFunc(lits, func(a, b cnf.Lit) int { return sc.levelOf(b) - sc.levelOf(a) })
	evidence := sc.levels(label, lits)
	evidence.Role = role
	return evidence
}

// levelOf returns the level of a literal's variable, which a backjump may just have undone, or else -1.
func (sc scene) levelOf(l cnf.Lit) int {
	if a, assigned := sc.state.Assignment(l.Var()); assigned {
		return int(a.Level)
	}
	undone := slices.IndexFunc(sc.state.Undone, func(a replay.Assignment) bool { return a.Lit.Var() == l.Var() })
	if sc.state.Jumped() != nil && undone >= 0 {
		return int(sc.state.Undone[undone].Level)
	}
	return -1
}

// levels lists literals, each with its level.
func (sc scene) levels(label string, lits []cnf.Lit) protocol.WatchEvidence {
	evidence := protocol.WatchEvidence{Label: label, More: max(0, len(lits)-maxEvidence)}
	for _, l := range lits[:len(lits)-evidence.More] {
		var note string
		if level := sc.levelOf(l); level >= 0 {
			note = "@" + strconv.Itoa(level)
		}
		evidence.Lits, evidence.Notes = append(evidence.Lits, sc.lit(l)), append(evidence.Notes, note)
	}
	return evidence
}

// scores lists the leading candidates of a decision, or the clause that a heuristic without scores took it from.
func (sc scene) scores() protocol.WatchEvidence {
	leaders, evidence := sc.narrator.Leaders, protocol.WatchEvidence{Label: msg.WatchScores.In(sc.view.Lang), Role: drawing.Decision}
	switch {
	case len(leaders) == 0 || sc.Options.Heuristic == solver.First:
		return protocol.WatchEvidence{}
	case leaders[0].Clause != 0:
		return sc.clauseEvidence(leaders[0].Clause)
	case sc.Options.Engine == solver.CDCL:
		evidence.Label = msg.WatchActivity.In(sc.view.Lang)
	}
	for _, leader := range leaders {
		if leader.Score == 0 {
			break // no rival, only one of the many that have no score
		}
		score := strconv.FormatFloat(leader.Score, 'g', 3, 64)
		if leader.Score >= 100 {
			score = msg.Count(int64(math.Round(leader.Score)))
		}
		evidence.Lits, evidence.Notes = append(evidence.Lits, sc.lit(leader.Lit)), append(evidence.Notes, score)
	}
	return evidence
}
