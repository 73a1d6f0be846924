package narrate

import (
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

var unforcedReasons = map[trace.Kind]msg.Text{
	trace.Decide: msg.WatchReasonDecision, trace.Flip: msg.WatchReasonFlip, trace.Pure: msg.WatchReasonPure,
}

// Step returns a sentence for the state's last step, and a line on the idea behind it.
func (n Narrator) Step(s *replay.State) (sentence, idea string) {
	sentence, idea = n.step(s)
	if n.Plan.Refuted(s) {
		idea = msg.WatchIdeaRefuted.In(n.Lang, n.Lit(n.Plan.Assume))
	}
	return sentence, idea
}

func (n Narrator) step(s *replay.State) (sentence, idea string) {
	switch e := s.Event; e.Kind {
	case trace.Decide:
		return n.decide(s)
	case trace.Flip:
		return msg.WatchStepFlip.In(n.Lang, n.fact(e.Lit)), msg.WatchIdeaFlip.In(n.Lang, e.Level)
	case trace.Propagate:
		return n.propagate(s)
	case trace.Pure:
		return msg.WatchStepPure.In(n.Lang, n.Lit(-e.Lit), n.guess(e.Lit)), msg.WatchIdeaPure.In(n.Lang)
	case trace.Conflict:
		return n.conflict(s)
	case trace.Resolve:
		return n.resolve(s)
	case trace.Learn:
		return msg.WatchStepLearn.In(n.Lang, e.Clause, n.Clause(e.Lits)), n.whyLearned(s)
	case trace.Backtrack:
		return n.backtrack(s)
	case trace.Restart:
		return msg.WatchStepRestart.In(n.Lang), msg.WatchIdeaRestart.In(n.Lang)
	case trace.Forget:
		return msg.WatchStepForget.In(n.Lang, e.Clause), msg.WatchIdeaForget.In(n.Lang)
	case trace.Result:
		return n.result(s)
	}
	clauses, vars := msg.Count(s.Formula.NumClauses()), msg.Count(s.Formula.NumVars())
	if n.Puzzle != nil {
		return msg.WatchStepStartGrid.In(n.Lang), msg.WatchIdeaStartGrid.In(n.Lang, clauses, vars)
	}
	if n.isHelper(s.Formula.NumVars()) {
		return msg.WatchStepStart.In(n.Lang), msg.LogicHelpers.In(n.Lang)
	}
	return msg.WatchStepStart.In(n.Lang), msg.WatchIdeaStart.In(n.Lang, clauses)
}

func (n Narrator) decide(s *replay.State) (sentence, idea string) {
	guess, idea := n.guess(s.Event.Lit), n.whyDecided(s)
	switch s.Event.Lit {
	case n.Plan.Choices[s.Stats.Decisions]:
		return msg.WatchStepChosen.In(n.Lang, guess), idea
	case n.Plan.Assume:
		return msg.WatchStepAssume.In(n.Lang, guess), msg.WatchIdeaAssume.In(n.Lang)
	}
	return msg.WatchStepDecide.In(n.Lang, guess), idea
}

func (n Narrator) propagate(s *replay.State) (sentence, idea string) {
	e := s.Event
	form, idea := msg.WatchStepUnit, msg.WatchIdeaUnit.In(n.Lang)
	if s.IsLearned(e.Clause) {
		form, idea = msg.WatchStepAsserted, msg.WatchIdeaAsserted.In(n.Lang)
	} else if len(s.Clause(e.Clause)) == 1 {
		form = msg.WatchStepOnly
	}
	if n.Puzzle != nil {
		return msg.WatchBecause.In(n.Lang, n.opening(e.Lit), n.why(s, e.Clause, e.Lit)), n.clueIdea(s, e.Clause, idea)
	}
	if n.isClassicRule(s, e.Clause) {
		return msg.WatchBecause.In(n.Lang, n.fact(e.Lit), n.Rule(s, e.Clause)), idea
	}
	return form.In(n.Lang, n.ClauseName(e.Clause), n.fact(e.Lit)), idea
}

// IsLastConflict reports whether the conflict in hand ends the run because no guess led to it.
func (n Narrator) IsLastConflict(s *replay.State) bool {
	return s.Level == 0 || n.Rules.LearnDecisions && !s.RestsOnGuess()
}

func (n Narrator) conflict(s *replay.State) (sentence, idea string) {
	number, idea := s.Analysis.Conflict, msg.WatchIdeaConflict.In(n.Lang)
	if n.IsLastConflict(s) {
		idea = msg.WatchIdeaRootConflict.In(n.Lang)
	}
	switch {
	case n.Puzzle != nil:
		return msg.WatchConflictIs.In(n.Lang, n.clash(s, number)), idea
	case n.isClassicRule(s, number):
		return msg.WatchConflictIs.In(n.Lang, msg.WatchClashRule.In(n.Lang, n.Rule(s, number))), idea
	case len(s.Clause(number)) == 0:
		return msg.WatchStepEmpty.In(n.Lang, n.ClauseName(number)), idea
	}
	return msg.WatchStepConflict.In(n.Lang, n.ClauseName(number)), idea
}

func (n Narrator) result(s *replay.State) (sentence, idea string) {
	totals := s.Stats
	idea = msg.WatchIdeaTotals.In(n.Lang, msg.Count(totals.Decisions), msg.Count(totals.Conflicts), msg.Count(totals.Learned))
	if s.Event.Status == cnf.Unsat && s.Analysis.Conflict != 0 && n.IsLastConflict(s) {
		last, _ := n.conflict(s)
		idea = last + " " + idea
	}
	switch status := s.Event.Status; {
	case status == cnf.Unknown:
		return msg.WatchStepUnknown.In(n.Lang), idea
	case status == cnf.Sat && n.Puzzle != nil:
		return msg.WatchStepSolved.In(n.Lang), idea
	case status == cnf.Sat && len(s.Trail) < s.Formula.NumVars():
		return msg.WatchStepSat.In(n.Lang), idea + " " + msg.WatchIdeaFree.In(n.Lang)
	case status == cnf.Sat:
		return msg.WatchStepSat.In(n.Lang), idea
	case n.Entered.Filled() > 0:
		return msg.WatchStepMistake.In(n.Lang), idea
	case n.Puzzle != nil && n.Puzzle.ExtraClauses() == 0:
		return msg.WatchStepNoGrid.In(n.Lang), idea
	case s.Level > 0 && n.Rules.LearnDecisions:
		return msg.WatchStepNoGuessHelps.In(n.Lang), idea
	}
	return msg.WatchStepUnsat.In(n.Lang), idea
}

var scoredHeuristics = map[solver.Heuristic]msg.Text{
	"": msg.WatchWhyActive, solver.JW: msg.WatchWhyJW, solver.DLIS: msg.WatchWhyDLIS, solver.MOMS: msg.WatchWhyMOMS,
}

// whyChosen says how the heuristic came to its decision.
func (n Narrator) whyChosen() string {
	switch chosen := n.Leaders[0]; {
	case n.Heuristic == solver.First:
		return msg.WatchWhyFirst.In(n.Lang)
	case n.Heuristic == solver.FirstLiteral:
		return msg.WatchWhyFirstLiteral.In(n.Lang, n.ClauseName(chosen.Clause))
	case n.Heuristic == solver.Shortest:
		return msg.WatchWhyShortest.In(n.Lang, n.ClauseName(chosen.Clause))
	case chosen.Score == 0:
		return msg.WatchWhyInactive.In(n.Lang)
	case len(n.Leaders) > 1 && n.Leaders[1].Score == chosen.Score:
		return n.sentences(scoredHeuristics[n.Heuristic].In(n.Lang), msg.WatchWhyTie.In(n.Lang))
	}
	return scoredHeuristics[n.Heuristic].In(n.Lang)
}

// Move tells how a watch moves.
func (n Narrator) Move(m trace.Move) (sentence, idea string) {
	return msg.WatchStepMove.In(n.Lang, n.ClauseName(m.Clause), n.Lit(m.From), n.Lit(m.To)), msg.WatchIdeaMove.In(n.Lang)
}
