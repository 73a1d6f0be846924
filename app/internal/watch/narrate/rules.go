package narrate

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// Rule says what a clause of a puzzle or a classic problem stands for, or which line it was converted from.
// It is empty for any other.
func (n Narrator) Rule(s *replay.State, number int) string {
	if n.isClassicRule(s, number) {
		return n.classicRule(s.Clause(number))
	}
	if n.Puzzle == nil {
		return n.sourceLine(number)
	}
	if s.IsLearned(number) {
		return n.Clause(s.Clause(number))
	}
	switch o := n.Puzzle.Clause(number - 1); o.Kind {
	case encode.GivenClause:
		if n.entered(o.Cell) {
			return msg.WatchRuleEntered.In(n.Lang, n.cell(o.Cell))
		}
		return msg.WatchRuleGiven.In(n.Lang, n.cell(o.Cell))
	case encode.CellHasDigit:
		return msg.WatchRuleCellHas.In(n.Lang, n.cell(o.Cell))
	case encode.CellHasOneDigit:
		return msg.WatchRuleCellOne.In(n.Lang, n.cell(o.Cell))
	case encode.RegionHasDigit:
		return msg.WatchRuleRegionHas.In(n.Lang, n.region(o.Index), n.aDigit(o.Digit))
	case encode.RegionNoRepeat, encode.CageNoRepeat:
		return msg.WatchRuleNoRepeat.In(n.Lang, n.group(o))
	case encode.CageHasCombination:
		return msg.WatchRuleCageSum.In(n.Lang, n.cage(o.Index))
	case encode.CageHasDigit:
		return msg.WatchRuleCageHas.In(n.Lang, n.cage(o.Index))
	case encode.CageAllowsDigit:
		return msg.WatchRuleCageAllows.In(n.Lang, n.cage(o.Index))
	case encode.CageHasOneCombination:
		return msg.WatchRuleCageOne.In(n.Lang, n.cage(o.Index))
	case encode.InequalityClause:
		order := n.rules().Clues[o.Index].Cells
		return msg.WatchRuleInequality.In(n.Lang, n.cell(order[0]), n.cell(order[1]))
	case encode.DigitRange:
		return msg.WatchRuleDigitRange.In(n.Lang, n.cell(o.Cell), n.rules().Digits)
	case encode.DigitBits:
		return msg.WatchRuleDigitBits.In(n.Lang, n.cell(o.Cell), symbol(o.Digit))
	case encode.ClueNoRepeat, encode.ClueAllowsDigit, encode.ClueStep:
		return n.clueRule(o)
	default:
		return msg.WatchRuleUnexplained.In(n.Lang, number)
	}
}

func (n Narrator) entered(cell int) bool { return n.Entered != nil && n.Entered[cell] != 0 }

// group names the region or cage in which a digit may not repeat.
func (n Narrator) group(o encode.Origin) string {
	if o.Kind == encode.CageNoRepeat {
		return n.cage(o.Index)
	}
	return n.region(o.Index)
}

// digits returns the meanings of the clause's literals but the one excepted, if they all speak of a digit in a cell.
// Clauses over bits or helper variables get the general rule, since a sentence about digits might be false of them.
func (n Narrator) digits(clause []cnf.Lit, except cnf.Lit) (others []encode.Meaning, plain bool) {
	for _, l := range clause {
		m := n.meaning(l)
		if m.Kind != encode.DigitVar {
			return nil, false
		}
		if l != except && !slices.Contains(others, m) {
			others = append(others, m)
		}
	}
	return others, true
}

// why says how a puzzle's clause forces the literal.
func (n Narrator) why(s *replay.State, number int, forced cnf.Lit) string {
	if s.IsLearned(number) && len(s.Clause(number)) == 1 {
		return msg.WatchWhyRefuted.In(n.Lang)
	}
	if s.IsLearned(number) {
		return msg.WatchWhyLearned.In(n.Lang, n.Rule(s, number))
	}
	causes, plain := n.digits(s.Clause(number), forced)
	switch o := n.Puzzle.Clause(number - 1); {
	case FromClue(o):
		return n.clueWhy(o, s.Clause(number), forced)
	case o.Kind == encode.CageAllowsDigit && forced < 0 && n.meaning(forced).Kind == encode.DigitVar:
		return msg.WatchWhyNoCombination.In(n.Lang, n.cage(o.Index), n.aDigit(o.Digit))
	case o.Kind == encode.CageHasDigit && forced > 0 && n.meaning(forced).Kind == encode.DigitVar:
		return msg.WatchWhyCageNeeds.In(n.Lang, n.cage(o.Index), n.aDigit(o.Digit))
	case o.Kind == encode.CageHasDigit && forced < 0 && n.meaning(forced).Kind == encode.CombinationVar:
		return msg.WatchClashNoPlace.In(n.Lang, n.cage(o.Index), n.aDigit(o.Digit))
	case !plain:
	case o.Kind == encode.GivenClause && forced > 0 && n.entered(o.Cell):
		return msg.WatchWhyEntered.In(n.Lang)
	case o.Kind == encode.GivenClause && forced > 0:
		return msg.WatchWhyGiven.In(n.Lang)
	case o.Kind == encode.CellHasDigit:
		return msg.WatchWhyLastDigit.In(n.Lang)
	case o.Kind == encode.RegionHasDigit:
		return msg.WatchWhyLastPlace.In(n.Lang, n.region(o.Index), n.aDigit(o.Digit))
	case len(causes) != 1:
	case o.Kind == encode.CellHasOneDigit:
		return msg.WatchWhyCellFull.In(n.Lang, n.aDigit(causes[0].Digit))
	case o.Kind == encode.RegionNoRepeat || o.Kind == encode.CageNoRepeat:
		return msg.WatchWhyRepeat.In(n.Lang, n.group(o), n.aDigit(causes[0].Digit), n.cell(causes[0].Cell))
	}
	return n.Rule(s, number)
}

// clash says what is wrong on the grid when a puzzle's clause is false.
func (n Narrator) clash(s *replay.State, number int) string {
	if s.IsLearned(number) {
		return msg.WatchClashLearned.In(n.Lang, n.Rule(s, number))
	}
	parties, plain := n.digits(s.Clause(number), 0)
	switch o := n.Puzzle.Clause(number - 1); {
	case FromClue(o):
		return n.clueClash(o)
	case o.Kind == encode.CageHasCombination:
		return msg.WatchClashNoSum.In(n.Lang, n.cage(o.Index))
	case o.Kind == encode.CageHasDigit && n.Puzzle.Encoding != sudoku.Binary:
		return msg.WatchClashNoPlace.In(n.Lang, n.cage(o.Index), n.aDigit(o.Digit))
	case o.Kind == encode.CageAllowsDigit:
		return msg.WatchWhyNoCombination.In(n.Lang, n.cage(o.Index), n.aDigit(o.Digit))
	case !plain:
	case o.Kind == encode.CellHasDigit:
		return msg.WatchClashNoDigit.In(n.Lang, n.cell(o.Cell))
	case o.Kind == encode.RegionHasDigit:
		return msg.WatchClashNoPlace.In(n.Lang, n.region(o.Index), n.aDigit(o.Digit))
	case len(parties) != 2:
	case o.Kind == encode.CellHasOneDigit:
		return msg.WatchClashTwoDigits.In(n.Lang, n.cell(o.Cell))
	case o.Kind == encode.RegionNoRepeat || o.Kind == encode.CageNoRepeat:
		a, b := parties[0], parties[1]
		return msg.WatchClashRepeat.In(n.Lang, n.cell(a.Cell), n.cell(b.Cell), symbol(a.Digit), n.group(o))
	}
	return msg.WatchClashRule.In(n.Lang, n.Rule(s, number))
}

// Reason says in a few words how an assignment came about.
func (n Narrator) Reason(s *replay.State, a replay.Assignment) string {
	switch number := int(a.Reason); {
	case number == 0:
		return unforcedReasons[a.Kind].In(n.Lang)
	case s.IsLearned(number):
		return msg.WatchReasonLearned.In(n.Lang, number)
	case n.Puzzle != nil:
		return n.why(s, number, a.Lit)
	case n.isClassicRule(s, number):
		return n.Rule(s, number)
	default:
		return msg.WatchReasonClause.In(n.Lang, n.ClauseName(number))
	}
}

// Variable says a variable's value, level and reason.
func (n Narrator) Variable(s *replay.State, variable int) string {
	text := msg.WatchUnassigned.In(n.Lang)
	if a, assigned := s.Assignment(variable); assigned {
		text = msg.WatchAssignedAt.In(n.Lang, n.guess(a.Lit), a.Level, n.Reason(s, a))
	}
	if n.isHelper(variable) {
		return msg.LogicIsHelper.In(n.Lang, text)
	}
	return text
}
