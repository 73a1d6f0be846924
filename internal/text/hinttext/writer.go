package hinttext

import (
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// writer gathers the sentences of one step.
type writer struct {
	lang      phrase.Lang
	rules     *sudoku.Rules
	step      technique.Step
	sentences []string
	frames    []Frame
	details   map[int][]string // by sentence
	brief     bool             // the idea has just been told for another clue
	framed    int              // how many of the sentences are in frames
}

func (w *writer) text(t phrase.Text, args ...any) string { return t.In(w.lang, args...) }
func (w *writer) say(t phrase.Text, args ...any) {
	w.sentences = append(w.sentences, w.text(t, args...))
}

// list joins the items with commas, and the last two with the conjunction.
func (w *writer) list(conjunction phrase.Text, items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return w.text(conjunction, strings.Join(items[:last], w.text(phrase.HintComma)), items[last])
}

func each[T any](items []T, name func(T) string) []string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return names
}

func (w *writer) symbol(digit int) string { return w.rules.Symbol(uint8(digit)) }

// digits lists a set, with a long run as a range: "1–6, 8 and 9".
func (w *writer) digits(conjunction phrase.Text, set sudoku.DigitSet) string {
	const shortestRange = 5
	var items []string
	for set != 0 {
		run := set &^ (set + set&-set)
		if set &^= run; run.Len() >= shortestRange && w.rules.About.Symbols == "" {
			items = append(items, w.rules.Symbol(run.Min())+"–"+w.rules.Symbol(run.Max()))
		} else {
			items = append(items, each(slices.Collect(run.All()), w.rules.Symbol)...)
		}
	}
	return w.list(conjunction, items)
}

func (w *writer) cell(cell int) string { return w.rules.CellName(cell) }

func (w *writer) cells(conjunction phrase.Text, cells []int) string {
	return w.list(conjunction, each(cells, w.cell))
}

func (w *writer) region(index int) string { return phrase.RegionName(w.lang, w.rules.Regions[index]) }

var cageNames = map[sudoku.Run]phrase.Text{
	sudoku.NoRun: phrase.HintCage, sudoku.Across: phrase.HintAcross, sudoku.Down: phrase.HintDown,
}

func (w *writer) cage(index int) string {
	cage := w.rules.Clues[index]
	return w.text(cageNames[w.rules.RunOf(cage)], cage.Values[0], w.cell(cage.Cells[0]))
}

func (w *writer) groups(regions, cages []int) string {
	return w.list(phrase.HintAndNames, slices.Concat(each(regions, w.region), each(cages, w.cage)))
}

// claim says that a candidate is or is not true.
func (w *writer) claim(c technique.Candidate, holds bool) string {
	if holds {
		return w.text(phrase.HintIs, w.cell(c.Cell), w.symbol(c.Digit))
	}
	return w.text(phrase.HintIsNot, w.cell(c.Cell), w.symbol(c.Digit))
}

// candidates lists candidates with a phrase that takes digits and cells. Cells with the same digits share a phrase.
func (w *writer) candidates(form phrase.Text, candidates []technique.Candidate) string {
	digitsOf := byCell(candidates)
	var sets []sudoku.DigitSet
	cellsOf := map[sudoku.DigitSet][]int{}
	for _, cell := range slices.Sorted(maps.Keys(digitsOf)) {
		set := digitsOf[cell]
		if cellsOf[set] == nil {
			sets = append(sets, set)
		}
		cellsOf[set] = append(cellsOf[set], cell)
	}
	return strings.Join(each(sets, func(set sudoku.DigitSet) string {
		return w.text(form, w.digits(phrase.HintAnd, set), w.cells(phrase.HintAnd, cellsOf[set]))
	}), w.text(phrase.HintSemicolon))
}

func byCell(candidates []technique.Candidate) map[int]sudoku.DigitSet {
	digits := map[int]sudoku.DigitSet{}
	for _, c := range candidates {
		digits[c.Cell] |= sudoku.Only(uint8(c.Digit))
	}
	return digits
}

// marked returns the step's candidates that have one of the roles.
func (w *writer) marked(roles ...technique.Role) []technique.Candidate {
	var found []technique.Candidate
	for _, mark := range w.step.Marks {
		if slices.Contains(roles, mark.Role) {
			found = append(found, mark.Candidate)
		}
	}
	return found
}

// spread returns the cells, in order, and the digits that some candidates cover.
func spread(candidates []technique.Candidate) (cells []int, digits sudoku.DigitSet) {
	digitsOf := byCell(candidates)
	for _, set := range digitsOf {
		digits |= set
	}
	return slices.Sorted(maps.Keys(digitsOf)), digits
}
