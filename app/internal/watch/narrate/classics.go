package narrate

import (
	"strconv"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// choiceOf reads a variable of a classic problem as a thing and its choice, both from 1: a row and its queen's
// column, a cell and its symbol, a vertex and its colour, or a pigeon and its hole.
func (n Narrator) choiceOf(l cnf.Lit) (thing, choice int) {
	return (l.Var()-1)/n.Classic.N + 1, (l.Var()-1)%n.Classic.N + 1
}

// square names a square of the board, counted from 1 in reading order.
func (n Narrator) square(index int) string {
	row, column := n.choiceOf(cnf.Lit(index))
	return "r" + strconv.Itoa(row) + "c" + strconv.Itoa(column)
}

func (n Narrator) classicLit(l cnf.Lit, equals string) string {
	switch thing, choice := n.choiceOf(l); n.Classic.Kind {
	case protocol.LabQueens:
		return n.square(l.Var()) + equals + "Q"
	case protocol.LabLatin:
		return n.square(thing) + equals + strconv.Itoa(choice)
	case protocol.LabColouring:
		return "v" + strconv.Itoa(thing) + equals + strconv.Itoa(choice)
	default:
		return "p" + strconv.Itoa(thing) + equals + strconv.Itoa(choice)
	}
}

func (n Narrator) classicFact(l cnf.Lit) string {
	switch thing, choice := n.choiceOf(l); n.Classic.Kind {
	case protocol.LabQueens:
		return bySign(l, msg.WatchHasQueen, msg.WatchHasNoQueen).In(n.Lang, n.square(l.Var()))
	case protocol.LabLatin:
		return bySign(l, msg.WatchIsDigit, msg.WatchGuessNot).In(n.Lang, n.square(thing), strconv.Itoa(choice))
	case protocol.LabColouring:
		return bySign(l, msg.WatchHasColour, msg.WatchHasNotColour).In(n.Lang, thing, choice)
	default:
		return bySign(l, msg.WatchInHole, msg.WatchNotInHole).In(n.Lang, thing, choice)
	}
}

func (n Narrator) isClassicRule(s *replay.State, number int) bool {
	return n.Classic.N > 0 && !s.IsLearned(number)
}

// classicRule says what a clause stands for. Each asks for one of several choices, or forbids two together.
func (n Narrator) classicRule(clause []cnf.Lit) string {
	first, last := clause[0], clause[len(clause)-1]
	thing, choice := n.choiceOf(first)
	other, _ := n.choiceOf(last)
	switch kind := n.Classic.Kind; {
	case kind == protocol.LabQueens && first < 0:
		return msg.WatchRuleQueensApart.In(n.Lang, n.square(first.Var()), n.square(last.Var()))
	case kind == protocol.LabQueens && thing == other:
		return msg.WatchRuleNeedsQueen.In(n.Lang, msg.WatchRow.In(n.Lang, thing))
	case kind == protocol.LabQueens:
		return msg.WatchRuleNeedsQueen.In(n.Lang, msg.WatchColumn.In(n.Lang, choice))
	case kind == protocol.LabLatin && thing == other:
		return bySign(first, msg.WatchRuleCellHas, msg.WatchRuleCellOne).In(n.Lang, n.square(thing))
	case kind == protocol.LabLatin && first < 0:
		return msg.WatchRuleSymbolsApart.In(n.Lang, n.square(thing), n.square(other), choice)
	case kind == protocol.LabLatin:
		return msg.WatchRuleNeedsSymbol.In(n.Lang, n.lineThrough(thing, other), choice)
	case kind == protocol.LabColouring && thing == other:
		return bySign(first, msg.WatchRuleNeedsColour, msg.WatchRuleOneColour).In(n.Lang, thing)
	case kind == protocol.LabColouring:
		return msg.WatchRuleNeighbours.In(n.Lang, thing, other)
	case first > 0:
		return msg.WatchRuleNeedsHole.In(n.Lang, thing)
	}
	return msg.WatchRuleOnePigeon.In(n.Lang, thing, other)
}

func (n Narrator) lineThrough(a, b int) string {
	row, column := n.choiceOf(cnf.Lit(a))
	if otherRow, _ := n.choiceOf(cnf.Lit(b)); otherRow == row {
		return msg.WatchRow.In(n.Lang, row)
	}
	return msg.WatchColumn.In(n.Lang, column)
}
