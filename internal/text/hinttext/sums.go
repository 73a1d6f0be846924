package hinttext

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// maxCombinations is as many as are worth reading.
const maxCombinations = 8

func (w *writer) cageRemainder() {
	w.say(phrase.HintRemainder, w.cage(w.step.Clues[0]), w.cell(w.step.Placement.Cell), w.step.Sum)
}

func (w *writer) cageSingle() {
	for i, allowed := range w.step.Combinations {
		if allowed != w.rules.AllDigits() {
			w.say(phrase.HintAllows, w.cage(w.step.Clues[i]), w.digits(phrase.HintAnd, allowed))
		}
	}
	w.nakedSingle()
}

func (w *writer) combinations(sentence phrase.Text) {
	s := w.step
	w.say(phrase.HintMustAddUp, w.cage(s.Clues[0]), len(s.Cells), s.Sum)
	if len(s.Combinations) > maxCombinations {
		var used sudoku.DigitSet
		for _, set := range s.Combinations {
			used |= set
		}
		w.say(phrase.HintManyWays, len(s.Combinations), w.digits(phrase.HintAnd, used))
		return
	}
	w.say(sentence, w.sums(s.Combinations))
}

func (w *writer) sums(sets []sudoku.DigitSet) string {
	sums := each(sets, func(set sudoku.DigitSet) string {
		return strings.Join(each(slices.Collect(set.All()), w.rules.Symbol), "+")
	})
	slices.Sort(sums)
	return w.list(phrase.HintOr, sums)
}

func (w *writer) cageCombination() { w.combinations(phrase.HintWays) }

func (w *writer) cageFit() {
	const maxTold = 3
	s := w.step
	w.say(phrase.HintMustAddUp, w.cage(s.Clues[0]), len(s.Cells), s.Sum)
	for i, told := 0, 0; i < len(s.Eliminations); told++ {
		if told == maxTold {
			w.say(phrase.HintOthersAlike)
			return
		}
		i = w.missingPartners(i)
	}
}

// missingPartners says what the i-th elimination lacks, and returns the next to be told. In a pair, one sentence
// does for all of a cell's.
func (w *writer) missingPartners(i int) int {
	s, first := w.step, w.step.Eliminations[i]
	others := slices.DeleteFunc(slices.Clone(s.Cells), func(cell int) bool { return cell == first.Cell })
	if len(others) > 1 {
		needs := w.text(phrase.HintSumOf, s.Sum-first.Digit)
		if count := len(s.Partners[i]); count > 0 && count <= maxCombinations/2 {
			needs = w.sums(s.Partners[i])
		}
		w.say(phrase.HintNeedsPartners, w.symbol(first.Digit), w.cell(first.Cell), needs, w.cells(phrase.HintAnd, others))
		return i + 1
	}
	var digits, partners []string
	for ; i < len(s.Eliminations) && s.Eliminations[i].Cell == first.Cell; i++ {
		digits, partners = append(digits, w.symbol(s.Eliminations[i].Digit)), append(partners, w.sums(s.Partners[i]))
	}
	w.say(phrase.HintNeedsPartner, w.list(phrase.HintOr, digits), w.cell(first.Cell), w.list(phrase.HintOr, partners), w.cell(others[0]))
	return i
}

func (w *writer) cagePointing() {
	w.combinations(phrase.HintWaysLeft)
	places, digit := spread(w.marked(technique.Pattern))
	w.say(phrase.HintAlwaysUses, w.digits(phrase.HintAnd, digit), w.cells(phrase.HintOr, places))
	w.say(phrase.HintSeesAll, w.digits(phrase.HintAnd, digit))
}

func (w *writer) ruleOf45() {
	s := w.step
	whole, caged := len(s.Regions)*w.rules.AllDigits().Sum(), 0
	for _, cage := range s.Clues {
		caged += w.rules.Clues[cage].Values[0]
	}
	sentence, left := phrase.HintInnies, whole-caged
	if s.Technique == technique.Outies {
		sentence, left = phrase.HintOuties, caged-whole
	}
	w.say(phrase.HintWhole, w.groups(s.Regions, nil), whole)
	w.say(sentence, caged, left, w.cells(phrase.HintAnd, s.Cells))
	if s.Sum != left {
		w.say(phrase.HintLessPlaced, s.Sum)
	}
	if s.Placement == nil {
		w.sumAllows()
	}
}

func (w *writer) inequalityBounds() {
	w.say(phrase.HintRising, strings.Join(each(w.step.Cells, w.cell), " < "))
	left, narrowed := byCell(w.marked(technique.Pattern)), byCell(w.step.Eliminations)
	var ranges []string
	for _, cell := range w.step.Cells {
		if narrowed[cell] == 0 {
			continue
		}
		low, high := w.rules.Symbol(left[cell].Min()), w.rules.Symbol(left[cell].Max())
		if low == high {
			ranges = append(ranges, w.text(phrase.HintExactly, w.cell(cell), low))
		} else {
			ranges = append(ranges, w.text(phrase.HintRange, w.cell(cell), low, high))
		}
	}
	w.say(phrase.HintRanges, strings.Join(ranges, w.text(phrase.HintSemicolon)))
}
