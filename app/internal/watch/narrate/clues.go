package narrate

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// FromClue reports whether a clause's Index is into the rules' Clues.
func FromClue(o encode.Origin) bool {
	return o.Kind == encode.ClueNoRepeat || o.Kind == encode.ClueAllowsDigit || o.Kind == encode.ClueStep
}

func (n Narrator) clue(index int) string {
	return phrase.ClueName(n.Lang, n.rules(), n.rules().Clues[index])
}

func (n Narrator) clueSentence(index int) string {
	return phrase.ClueRule(n.Lang, n.rules(), n.rules().Clues[index])
}

// standing says what a cell has to do with a clue: "it is third of 4 on the thermometer at r1c1".
func (n Narrator) standing(index, cell int) string {
	clue := n.rules().Clues[index]
	switch form, _ := n.rules().ClueForm(clue.Kind); form.Shape {
	case sudoku.OneCell, sudoku.OnSide, sudoku.TwinGroups, sudoku.WholeGrid:
		return msg.WatchItIsBound.In(n.Lang, n.clue(index))
	default:
		return msg.WatchItIs.In(n.Lang, phrase.CluePlace(n.Lang, n.rules(), clue, cell))
	}
}

func (n Narrator) caseFact(l cnf.Lit) string {
	m := n.meaning(l)
	name := phrase.TheClue(n.Lang, n.rules(), n.rules().Clues[m.Clue])
	return bySign(l, msg.WatchCaseHolds, msg.WatchCaseFails).In(n.Lang, l.Var(), name, n.cell(m.Cell))
}

func (n Narrator) clueRule(o encode.Origin) string {
	switch name := n.clue(o.Index); {
	case o.Kind == encode.ClueNoRepeat:
		return msg.WatchRuleClueDiffer.In(n.Lang, name, n.cell(o.Cell), n.cell(o.Other), symbol(o.Digit))
	case o.Kind == encode.ClueStep:
		return msg.WatchRuleClueStep.In(n.Lang, name, n.cell(o.Cell))
	case o.Other >= 0:
		return msg.WatchRuleCluePair.In(n.Lang, name, n.aDigit(o.Digit), n.cell(o.Cell), n.cell(o.Other))
	default:
		return msg.WatchRuleClueAllows.In(n.Lang, n.cell(o.Cell), symbol(o.Digit), name)
	}
}

// clueWhy says how a clue's clause forces a literal. A single bit gets the general rule, as it says too little of a digit.
func (n Narrator) clueWhy(o encode.Origin, clause []cnf.Lit, forced cnf.Lit) string {
	switch m := n.meaning(forced); {
	case m.Kind == encode.ClueVar:
		return n.caseWhy(o, clause)
	case m.Kind != encode.DigitVar:
		return n.clueRule(o)
	case o.Kind == encode.ClueNoRepeat:
		return msg.WatchWhyClueRepeat.In(n.Lang, n.clue(o.Index), n.cell(o.Cell+o.Other-m.Cell), symbol(o.Digit))
	case o.Kind == encode.ClueStep:
		return msg.WatchWhyCaseNeeds.In(n.Lang, n.standing(o.Index, m.Cell))
	case o.Other < 0:
		return msg.WatchWhyNoWay.In(n.Lang, n.standing(o.Index, m.Cell), n.aDigit(o.Digit))
	case forced < 0:
		return msg.WatchWhyNoPartner.In(n.Lang, n.standing(o.Index, m.Cell), n.cell(o.Other), n.aDigit(o.Digit))
	default:
		return msg.WatchWhyLastPartner.In(n.Lang, n.standing(o.Index, m.Cell), symbol(o.Digit), n.cell(o.Cell))
	}
}

// caseWhy puts a case down to its cell's digits, where the clause is about those.
func (n Narrator) caseWhy(o encode.Origin, clause []cnf.Lit) string {
	if o.Kind == encode.ClueAllowsDigit {
		return msg.WatchWhyLastCase.In(n.Lang, symbol(o.Digit), n.cell(o.Cell))
	}
	var needed []string
	for _, l := range clause {
		if m := n.meaning(l); m.Kind == encode.DigitVar {
			needed = append(needed, symbol(m.Digit))
		}
	}
	if needed == nil {
		return n.clueRule(o)
	}
	slices.Sort(needed)
	return msg.WatchWhyCaseLacks.In(n.Lang, n.cell(o.Cell), strings.Join(needed, msg.WatchOr.In(n.Lang)))
}

func (n Narrator) clueClash(o encode.Origin) string {
	switch name := n.clue(o.Index); {
	case o.Kind == encode.ClueNoRepeat:
		return msg.WatchClashClueRepeat.In(n.Lang, n.cell(o.Cell), n.cell(o.Other), symbol(o.Digit), name)
	case o.Kind == encode.ClueStep:
		return msg.WatchClashRule.In(n.Lang, n.clueRule(o))
	case o.Other >= 0:
		return msg.WatchClashCluePartner.In(n.Lang, name, n.cell(o.Other), symbol(o.Digit), n.cell(o.Cell))
	default:
		return msg.WatchClashClueDigit.In(n.Lang, name, n.aDigit(o.Digit), n.cell(o.Cell))
	}
}

// clueIdea returns the rule of the clue that a clause comes from, or else the idea that it is given.
func (n Narrator) clueIdea(s *replay.State, number int, otherwise string) string {
	o := n.Puzzle.Clause(number - 1)
	if s.IsLearned(number) || !FromClue(o) {
		return otherwise
	}
	if o.Kind == encode.ClueStep || n.meaning(s.Event.Lit).Kind == encode.ClueVar {
		return n.sentences(n.clueSentence(o.Index), msg.WatchIdeaClueCase.In(n.Lang))
	}
	return n.clueSentence(o.Index)
}

// cluesIdea states the rules of a wave's clues, if they are few.
func (n Narrator) cluesIdea(indexes []int) string {
	var rules []string
	for _, index := range indexes {
		if rule := n.clueSentence(index); !slices.Contains(rules, rule) {
			rules = append(rules, rule)
		}
	}
	if len(rules) > MaxNamed {
		return msg.WatchIdeaClues.In(n.Lang)
	}
	return n.sentences(rules...)
}
