package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// A deadly pattern is blank cells with two core digits each, such that any solution that gives every cell a core
// digit stays a solution when every cell takes its other one. A puzzle has one solution, so some cell must escape.

// uniqueLoop finds a deadly pattern of size cells that share two core digits. The swap keeps the rules only if every
// region and cage holds two of the cells or none, and no other clue binds one, so the search demands just that.
func uniqueLoop(size int) finder {
	return func(b *board) *Step {
		loop := loopSearch{board: b, size: size, counts: make([]int, len(b.groups))}
		for cell, digits := range b.digits {
			if digits.Len() == 2 {
				loop.core = digits
				if step := loop.add(cell, 0, 0); step != nil {
					return step
				}
			}
		}
		return nil
	}
}

func (g *geometry) boundBeyondCages(cell int) bool {
	return len(g.rules.CluesOf(cell)) > len(g.rules.CagesOf(cell))
}

type loopSearch struct {
	*board
	size   int
	core   sudoku.DigitSet
	cells  []int
	counts []int // by group: how many of the cells it holds
}

// add tries the cell as the next of the loop, which so far has some cells with extra digits.
func (l *loopSearch) add(cell, escapes int, extras sudoku.DigitSet) *Step {
	if l.digits[cell]&l.core != l.core || l.boundBeyondCages(cell) || slices.Contains(l.cells, cell) {
		return nil
	}
	if extra := l.digits[cell] &^ l.core; extra != 0 {
		escapes, extras = escapes+1, extras|extra
	}
	full := func(group int) bool { return l.counts[group] == 2 }
	if escapes > 2 && extras.Len() > 1 || slices.ContainsFunc(l.groupsOf[cell], full) {
		return nil
	}
	l.cells = append(l.cells, cell)
	l.count(cell, 1)
	step := l.extend(escapes, extras)
	l.count(cell, -1)
	l.cells = l.cells[:len(l.cells)-1]
	return step
}

func (l *loopSearch) count(cell, change int) {
	for _, group := range l.groupsOf[cell] {
		l.counts[group] += change
	}
}

func (l *loopSearch) extend(escapes int, extras sudoku.DigitSet) *Step {
	unpaired := slices.Index(l.counts, 1)
	if len(l.cells) == l.size && unpaired < 0 {
		cores := slices.Repeat([]sudoku.DigitSet{l.core}, l.size)
		step := l.avoidDeadly(slices.Sorted(slices.Values(l.cells)), cores)
		if step != nil {
			step.Digits, step.Look = l.core, Area{Cells: step.Cells}
		}
		return step
	}
	if len(l.cells) == l.size || unpaired < 0 {
		return nil
	}
	for _, cell := range l.groups[unpaired] {
		if step := l.add(cell, escapes, extras); step != nil {
			return step
		}
	}
	return nil
}

// bug finds a bivalue universal grave: all the blanks as one deadly pattern, in which every region has each of its
// missing digits twice. Taking the other digit changes a sum or an order, so no clue may bind a blank.
func (b *board) bug() *Step {
	var cells, escapes []int
	var cores []sudoku.DigitSet
	counts := make([][16]int, len(b.places))
	for cell, digits := range b.digits {
		if digits == 0 {
			continue
		}
		core := b.graveDigits(cell)
		if core.Len() != 2 || len(b.rules.CluesOf(cell)) > 0 {
			return nil
		}
		cells, cores = append(cells, cell), append(cores, core)
		if core != digits {
			escapes = append(escapes, cell)
		}
		for digit := range core.All() {
			for _, seat := range b.seats[cell] {
				counts[seat.region][digit-1]++
			}
		}
	}
	for _, region := range counts {
		if slices.ContainsFunc(region[:], func(count int) bool { return count != 0 && count != 2 }) {
			return nil
		}
	}
	step := b.avoidDeadly(cells, cores)
	if step == nil {
		return nil
	}
	step.Cells, step.Look = escapes, Area{Cells: escapes}
	if step.Type > 1 {
		step.Rating = 57
	} else if extra := b.digits[escapes[0]] &^ b.graveDigits(escapes[0]); extra.Len() == 1 {
		step.Placement, step.Eliminations = new(candidate(escapes[0], extra.Min())), nil
	}
	return step
}

// graveDigits guesses a cell's core: a spare candidate has more than two places in each of the cell's regions.
func (b *board) graveDigits(cell int) sudoku.DigitSet {
	if b.digits[cell].Len() == 2 {
		return b.digits[cell]
	}
	var core sudoku.DigitSet
	for digit := range b.digits[cell].All() {
		if slices.ContainsFunc(b.seats[cell], func(s seat) bool { return b.placesOf(s.region, digit).len() == 2 }) {
			core |= sudoku.Only(digit)
		}
	}
	return core
}
