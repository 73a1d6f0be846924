package narrate

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// without returns the literals that are not among the others.
func without(lits []cnf.Lit, others ...cnf.Lit) []cnf.Lit {
	return slices.DeleteFunc(slices.Clone(lits), func(l cnf.Lit) bool { return slices.Contains(others, l) })
}

// spoken leaves out of a puzzle's clause what the givens settle.
func (n Narrator) spoken(s *replay.State, clause []cnf.Lit) []cnf.Lit {
	if n.Puzzle == nil {
		return clause
	}
	return s.AboveRoot(clause)
}

func (n Narrator) resolve(s *replay.State) (sentence, idea string) {
	e := s.Event
	pivot, _ := s.Assignment(e.Pivot)
	sentence = n.resolution(s, pivot.Lit)
	forced := func(l cnf.Lit) bool { a, _ := s.Assignment(l.Var()); return a.Level > 0 && !a.IsGuess() }
	switch {
	case len(e.Lits) == 0:
		return sentence, msg.WatchIdeaEmpty.In(n.Lang)
	case n.IsLastConflict(s):
		return sentence, msg.WatchIdeaToEmpty.In(n.Lang)
	case n.Rules.LearnDecisions && slices.ContainsFunc(e.Lits, forced):
		return sentence, n.sentences(n.swap(e.Clause, pivot.Lit), msg.WatchIdeaToDecisions.In(n.Lang))
	case n.Rules.LearnDecisions:
		return sentence, n.sentences(n.swap(e.Clause, pivot.Lit), msg.WatchIdeaDecisions.In(n.Lang))
	}
	if int(pivot.Level) < s.Level {
		if added := without(n.spoken(s, e.Lits), s.Analysis.Before...); len(added) > 0 {
			return sentence, msg.WatchWhyDetour.In(n.Lang, n.Lit(pivot.Lit), n.list(Negated(added)))
		}
		return sentence, msg.WatchWhyShorter.In(n.Lang, n.Lit(pivot.Lit))
	}
	var thisLevel []cnf.Lit
	for _, l := range e.Lits {
		if a, _ := s.Assignment(l.Var()); int(a.Level) == s.Level {
			thisLevel = append(thisLevel, a.Lit)
		}
	}
	if idea = msg.WatchIdeaResolve.In(n.Lang, len(thisLevel)); len(thisLevel) == 1 {
		idea = msg.WatchIdeaUIP.In(n.Lang, n.Lit(thisLevel[0]))
	}
	return sentence, n.sentences(n.swap(e.Clause, pivot.Lit), idea)
}

func (n Narrator) resolution(s *replay.State, pivot cnf.Lit) string {
	e, left := s.Event, msg.WatchEmptyClause.In(n.Lang)
	if n.Puzzle == nil {
		if len(e.Lits) > 0 {
			left = n.Clause(e.Lits)
		}
		return msg.WatchStepResolve.In(n.Lang, n.ClauseName(e.Clause), n.Lit(cnf.Lit(e.Pivot)), left)
	}
	causes := without(s.Clause(e.Clause), pivot)
	if !n.IsLastConflict(s) {
		causes = s.AboveRoot(causes)
	}
	if len(causes) == 0 {
		return msg.WatchStepCauseless.In(n.Lang, n.Lit(pivot))
	}
	return msg.WatchStepTraceBack.In(n.Lang, n.Lit(pivot), n.list(Negated(causes)))
}

// swap says what a resolution does. On a grid the sentence has said so.
func (n Narrator) swap(clause int, pivot cnf.Lit) string {
	if n.Puzzle != nil {
		return ""
	}
	return msg.WatchIdeaSwap.In(n.Lang, n.ClauseName(clause), n.Lit(pivot))
}

// ResolvedOn adds to a note in a proof the variable that was resolved on.
func (n Narrator) ResolvedOn(note string, pivot int) string {
	return strings.TrimSpace(note + " " + msg.WatchResolvedOn.In(n.Lang, n.Lit(cnf.Lit(pivot))))
}

// whyLearned says what the literals of a new clause have to do with the conflict, and why any were left out.
func (n Narrator) whyLearned(s *replay.State) string {
	facts, conflict := Negated(s.Event.Lits), s.Analysis.Conflict
	form := msg.WatchWhyTogether
	switch {
	case n.Puzzle != nil && len(facts) == 1:
		return msg.WatchWhyAloneOnGrid.In(n.Lang, n.list(facts), n.clash(s, conflict))
	case n.Puzzle != nil:
		return msg.WatchWhyTogetherOnGrid.In(n.Lang, n.clash(s, conflict))
	case len(facts) == 1:
		form = msg.WatchWhyAlone
	}
	why := form.In(n.Lang, n.list(facts), n.ClauseName(conflict))
	if dropped := without(s.Analysis.Before, s.Event.Lits...); len(dropped) > 0 {
		return n.sentences(why, msg.WatchWhyRootDropped.In(n.Lang, n.list(dropped)))
	}
	return why
}

func (n Narrator) backtrack(s *replay.State) (sentence, idea string) {
	sentence = msg.WatchStepBack.In(n.Lang, s.Level)
	if s.Previous == trace.Restart || len(s.Undone) == 0 {
		return sentence, msg.WatchIdeaRestart.In(n.Lang)
	}
	learned, from := s.Jumped(), int(s.Undone[len(s.Undone)-1].Level)
	undone := msg.WatchUndone.In(n.Lang, msg.Count(len(s.Undone)))
	if learned == nil {
		return sentence, n.sentences(msg.WatchWhyBack.In(n.Lang, n.Lit(s.Undone[0].Lit), s.Level+1), undone)
	}
	if n.Rules.Chronological {
		return sentence, n.sentences(msg.WatchWhyOneLevel.In(n.Lang, n.Lit(learned[0])), undone)
	}
	why, skipped := msg.WatchWhyJump.In(n.Lang, s.Level, n.Lit(learned[0])), ""
	switch {
	case len(learned) == 1:
		why = msg.WatchWhyJumpToRoot.In(n.Lang, n.Lit(learned[0]))
	case from == s.Level+2:
		skipped = msg.WatchWhySkipsOne.In(n.Lang, from-1)
	case from > s.Level+2:
		skipped = msg.WatchWhySkipsMany.In(n.Lang, s.Level+1, from-1)
	}
	return msg.WatchStepJump.In(n.Lang, from, s.Level), n.sentences(why, skipped, undone)
}
