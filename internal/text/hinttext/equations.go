package hinttext

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/sums"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// maxBounds is as many as are worth reading, even of cells that play different parts in the sum.
const maxBounds = 2

func (w *writer) combinedSums() {
	s := w.step
	w.stateRules(s.Clues)
	clues := w.ruleNames(nil, s.Clues)
	if len(s.Clues) > maxNamedRules {
		clues = w.text(phrase.HintManySums, len(s.Clues))
	}
	whole, derived := phrase.HintWhole, phrase.HintAddTogether
	if len(s.Regions) > 1 { // they may overlap, and some may be subtracted
		whole = phrase.HintEachWhole
	}
	if len(s.Regions) > 0 {
		w.say(whole, w.groups(s.Regions, nil), w.rules.AllDigits().Sum())
		derived = phrase.HintAddsUp
	}
	w.say(derived, clues, w.equation(*s.Equation))
	if s.Placement == nil {
		w.sumAllows()
	}
}

// sumAllows gives the first bounds of a sum, and then what it leaves of the other cells that it narrows.
func (w *writer) sumAllows() {
	narrowed, sentence := byCell(slices.Concat(w.step.Eliminations, w.marked(technique.Off))), phrase.HintSumAllows
	var told [][2]int
	for _, bound := range w.step.Bounds {
		cell, shape := bound.Left.Terms[0].Cell, [2]int{bound.Left.Terms[0].Weight, weightOf(bound.Right)}
		if len(told) < maxBounds && !slices.Contains(told, shape) {
			denial := w.text(phrase.HintIsNot, w.cell(cell), w.digits(phrase.HintOr, narrowed[cell]))
			w.say(phrase.HintSoBounded, w.squeeze(bound, narrowed[cell]), denial)
			told, sentence = append(told, shape), phrase.HintAlsoOnly
			delete(narrowed, cell)
		}
	}
	if len(narrowed) > maxNamedCells {
		w.say(phrase.HintNoFit)
	} else if len(narrowed) > 0 {
		w.say(sentence, w.leftOf(narrowed))
	}
}

func weightOf(side sums.Side) (weight int) {
	for _, term := range side.Terms {
		weight += term.Weight
	}
	return weight
}

// squeeze says how much the other cells of a sum must take up. If they pull both ways, it solves the sum instead.
func (w *writer) squeeze(e sums.Equation, removed sudoku.DigitSet) string {
	right, weight := e.Right, e.Left.Terms[0].Weight
	if len(right.Terms) == 0 || slices.ContainsFunc(right.Terms, func(t sums.Term) bool { return t.Weight != right.Terms[0].Weight }) {
		return w.bounded(e, removed)
	}
	times, others, cells := right.Terms[0].Weight, sums.Side{}, []int(nil)
	for _, term := range right.Terms {
		others.Terms, cells = append(others.Terms, sums.Term{Cell: term.Cell, Weight: 1}), append(cells, term.Cell)
	}
	others.Least, others.Most = (right.Least-right.Constant)/times, (right.Most-right.Constant)/times
	least, most := weight*int(removed.Min()) < right.Least, weight*int(removed.Max()) > right.Most
	if times < 0 {
		others.Least, others.Most, least, most = others.Most, others.Least, most, least
	}
	allDiffer := !slices.ContainsFunc(cells, func(a int) bool {
		return slices.ContainsFunc(cells, func(b int) bool { return a != b && !w.rules.Sees(a, b) })
	})
	reach := w.reach(others, least, most)
	if right.Differ && allDiffer {
		return w.text(phrase.HintDifferSo, w.cells(phrase.HintAnd, cells), reach)
	} else if right.Differ {
		reach = w.text(phrase.HintAsDiffer, reach)
	}
	return w.text(phrase.HintTermsAre, w.side(others), reach)
}

// leftOf lists what the step leaves of some cells.
func (w *writer) leftOf(narrowed map[int]sudoku.DigitSet) string {
	left, order, cells := byCell(w.marked(technique.Pattern)), []sudoku.DigitSet(nil), map[sudoku.DigitSet][]int{}
	for _, cell := range slices.Sorted(maps.Keys(narrowed)) {
		order, cells[left[cell]] = withMember(order, left[cell]), append(cells[left[cell]], cell)
	}
	return strings.Join(each(order, func(digits sudoku.DigitSet) string {
		return w.text(phrase.HintIn, w.digits(phrase.HintOr, digits), w.cells(phrase.HintAnd, cells[digits]))
	}), w.text(phrase.HintSemicolon))
}

func (w *writer) equation(e sums.Equation) string {
	return w.side(e.Left) + " = " + w.side(e.Right)
}

// side writes what is added before what is subtracted.
func (w *writer) side(side sums.Side) string {
	var added, taken []string
	put := func(weight int, text string) {
		if weight > 0 {
			added = append(added, text)
		} else if weight < 0 {
			taken = append(taken, text)
		}
	}
	for _, term := range side.Terms {
		name := w.cell(term.Cell)
		if times := max(term.Weight, -term.Weight); times > 1 {
			name = strconv.Itoa(times) + "×" + name
		}
		put(term.Weight, name)
	}
	if put(side.Constant, strconv.Itoa(max(side.Constant, -side.Constant))); added == nil {
		added = []string{"0"}
	}
	return strings.Join(append([]string{strings.Join(added, " + ")}, taken...), " − ")
}

// bounded gives a sum that is solved for one cell, with as much of its range as rules these digits out.
func (w *writer) bounded(e sums.Equation, removed sudoku.DigitSet) string {
	right, weight := e.Right, e.Left.Terms[0].Weight
	if len(right.Terms) == 0 {
		return w.equation(e)
	}
	reach := w.reach(right, weight*int(removed.Min()) < right.Least, weight*int(removed.Max()) > right.Most)
	if right.Differ {
		reach = w.text(phrase.HintAsDiffer, reach)
	}
	return w.text(phrase.HintWhichIs, w.equation(e), reach)
}

func (w *writer) reach(side sums.Side, least, most bool) string {
	switch {
	case side.Least == side.Most:
		return w.text(phrase.HintJust, side.Least)
	case least && most:
		return w.text(phrase.HintFromTo, side.Least, side.Most)
	case least:
		return w.text(phrase.HintAtLeast, side.Least)
	}
	return w.text(phrase.HintAtMost, side.Most)
}

// imbalance says how far apart two sides are.
func (w *writer) imbalance(e sums.Equation) string {
	tooMuch := e.Left.Least > e.Right.Most
	text := w.text(phrase.HintLeftIs, w.reach(e.Left, tooMuch, !tooMuch))
	if len(e.Right.Terms) > 0 {
		text = w.text(phrase.HintSidesAre, w.reach(e.Left, tooMuch, !tooMuch), w.reach(e.Right, !tooMuch, tooMuch))
	}
	if e.Left.Differ || e.Right.Differ {
		return w.text(phrase.HintAsDiffer, text)
	}
	return text
}
