package narrate

import (
	"strings"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// MaxNamed is the most sums, inequalities or other clues that the sentence of a wave names. More are counted.
const MaxNamed = 2

// Wave is a stretch of propagation that places no digit, and rules out candidates for other reasons than the digit
// just placed.
type Wave struct {
	RuledOut                   int
	Givens                     bool
	Cages, Inequalities, Clues []int // each an index in Rules.Clues
	OtherRules                 bool
}

// Trouble is a cell with two digits or with none left, or two cells that may not have the same digit and do.
type Trouble struct {
	Cell, Other  int // the same, unless the digit is repeated
	Digit, Rival uint8
}

// Forced says why an earlier assignment was forced.
func (n Narrator) Forced(s *replay.State, a replay.Assignment) string {
	return msg.WatchBecause.In(n.Lang, n.opening(a.Lit), n.Reason(s, a))
}

// Wave tells what a wave rules out, and by which rules.
func (n Narrator) Wave(w Wave) (sentence, idea string) {
	var sources, ideas []string
	if w.Givens {
		source := msg.WatchByGivens
		if n.Entered.Filled() > 0 {
			source = msg.WatchByEntries
		}
		sources, ideas = append(sources, source.In(n.Lang)), append(ideas, msg.WatchIdeaGivens.In(n.Lang))
	}
	name := func(indexes []int, one func(int) string, many msg.Text, idea string) {
		if len(indexes) > 0 {
			ideas = append(ideas, idea)
		}
		if len(indexes) > MaxNamed {
			sources = append(sources, many.In(n.Lang, len(indexes)))
			return
		}
		for _, index := range indexes {
			sources = append(sources, one(index))
		}
	}
	name(w.Cages, n.cage, msg.WatchBySums, msg.WatchIdeaSums.In(n.Lang))
	name(w.Inequalities, n.inequality, msg.WatchBySigns, msg.WatchIdeaSigns.In(n.Lang))
	if len(w.Clues) > 0 {
		name(w.Clues, n.clue, msg.WatchByClues, n.cluesIdea(w.Clues))
	}
	if w.OtherRules {
		sources, ideas = append(sources, msg.WatchByOtherRules.In(n.Lang)), append(ideas, msg.WatchIdeaUnit.In(n.Lang))
	}
	if w.RuledOut == 1 {
		return msg.WatchStepWaveOfOne.In(n.Lang, n.joined(sources)), n.sentences(ideas...)
	}
	return msg.WatchStepWave.In(n.Lang, msg.Count(w.RuledOut), n.joined(sources)), n.sentences(ideas...)
}

func (n Narrator) inequality(index int) string {
	order := n.rules().Clues[index].Cells
	return msg.WatchBySign.In(n.Lang, n.cell(order[0]), n.cell(order[1]))
}

// Aftermath adds to a step's idea how many candidates its digit rules out. Trouble takes the idea's place.
func (n Narrator) Aftermath(idea string, ruledOut int, troubles []Trouble) string {
	var spread string
	if ruledOut == 1 {
		spread = msg.WatchSpreadsToOne.In(n.Lang)
	} else if ruledOut > 1 {
		spread = msg.WatchSpreads.In(n.Lang, ruledOut)
	}
	if len(troubles) == 0 {
		return n.sentences(idea, spread)
	}
	told := make([]string, len(troubles))
	for i, trouble := range troubles {
		told[i] = n.trouble(trouble)
	}
	return n.sentences(spread, msg.WatchTrouble.In(n.Lang, strings.Join(told, msg.WatchTroubleComma.In(n.Lang))))
}

func (n Narrator) trouble(t Trouble) string {
	switch {
	case t.Other != t.Cell:
		return msg.WatchTroubleRepeat.In(n.Lang, n.cell(t.Cell), n.cell(t.Other), symbol(t.Digit))
	case t.Rival != 0:
		return msg.WatchTroubleTwoDigits.In(n.Lang, n.cell(t.Cell), symbol(t.Digit), symbol(t.Rival))
	}
	return msg.WatchTroubleNoDigit.In(n.Lang, n.cell(t.Cell))
}
