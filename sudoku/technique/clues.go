package technique

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
)

// The most cases, as cluefit counts them, that a person keeps apart on each rung.
const (
	atAGlance = 8  // a sum with two open cells
	inTheHead = 24 // one with three or four
	onPaper   = 80
	anyEffort = math.MaxInt
)

// narrowing is what a part of a clue leaves of each of its cells.
type narrowing struct {
	part *cluefit.Part
	left []constraint.DigitSet
}

// clueFit finds a clue that removes candidates within an effort, and prefers one that leads to a digit.
func clueFit(effort int) finder {
	return func(b *board) *Step {
		var best narrowing
		var all []Candidate
		most := 0
		for _, part := range b.parts {
			if !part.Load(b.digits, b.grid) || part.PlainEffort() > effort {
				continue
			}
			n := narrowing{part, part.Plain()}
			if part.Effort() <= effort {
				n.left = part.Fitted(&b.filler)
			}
			victims := b.victimsOf(n)
			if b.hurried {
				all = append(all, victims...)
			} else if gain := b.gain(victims); gain > most {
				best, most = n, gain
			}
		}
		switch {
		case len(all) > 0:
			return &Step{Eliminations: all}
		case most > 0:
			return b.clueStep(best)
		}
		return nil
	}
}

func (b *board) victimsOf(n narrowing) []Candidate {
	var victims []Candidate
	for i, cell := range n.part.Cells {
		for digit := range (b.digits[cell] &^ n.left[i]).All() {
			if c := candidate(cell, digit); !slices.Contains(victims, c) {
				victims = append(victims, c)
			}
		}
	}
	return victims
}

// gain ranks eliminations: those that leave a cell one digit, those that leave a digit one place, and then the more.
func (b *board) gain(victims []Candidate) int {
	const hiddenSingle, nakedSingle = 1 << 16, 2 << 16
	leadsTo := 0
	for _, victim := range victims {
		if b.spared(victim.Cell, victims).Len() == 1 {
			leadsTo = nakedSingle
		}
		for _, seat := range b.seats[victim.Cell] {
			places := slices.DeleteFunc(b.cellsAt(seat.region, b.placesOf(seat.region, victim.digit())), func(cell int) bool {
				return slices.Contains(victims, Candidate{cell, victim.Digit})
			})
			if len(places) == 1 {
				leadsTo = max(leadsTo, hiddenSingle)
			}
		}
	}
	return leadsTo + len(victims)
}

// spared returns the cell's candidates that are not among the victims.
func (b *board) spared(cell int, victims []Candidate) sudoku.DigitSet {
	digits := b.digits[cell]
	for _, victim := range victims {
		if victim.Cell == cell {
			digits &^= sudoku.Only(victim.digit())
		}
	}
	return digits
}

// clueStep places a digit if the narrowing leaves a cell only one, and otherwise removes all that it rules out.
func (b *board) clueStep(n narrowing) *Step {
	step := b.partStep(n.part)
	victims, plain := b.victimsOf(n), b.victimsOf(narrowing{n.part, n.part.Plain()})
	step.Technique, step.Eliminations = ClueLimits, victims
	if i := slices.IndexFunc(victims, func(c Candidate) bool { return b.spared(c.Cell, victims).Len() == 1 }); i >= 0 {
		cell := victims[i].Cell
		step.Placement, step.Eliminations = new(candidate(cell, b.spared(cell, victims).Min())), nil
		step.Marks = b.marks(Off, []int{cell}, ^b.spared(cell, victims))
		if b.spared(cell, plain).Len() > 1 {
			step.Technique = ClueFit
		}
	} else if len(plain) < len(victims) {
		step.Technique = ClueFit
	}
	if sum := n.part.Sum(); sum != nil {
		b.bound(step, sum)
	}
	for _, cell := range step.Cells {
		step.Marks = append(step.Marks, b.marks(Pattern, []int{cell}, b.spared(cell, victims))...)
	}
	return step
}

// partStep starts a step about a part of a clue. Its cells are the part's, filled or not.
func (b *board) partStep(part *cluefit.Part) *Step {
	step := &Step{Look: Area{Clues: []int{part.Clue}}, Clues: []int{part.Clue}, Cells: sortedSet(slices.Clone(part.Cells))}
	if len(b.rules.Clues[part.Clue].Cells) == 0 {
		step.Look = Area{Cells: step.Cells}
	}
	return step
}

// cluePointing finds a digit that a clue needs, and candidates that see all its places there.
func cluePointing(effort int) finder {
	return func(b *board) *Step {
		for _, part := range b.parts {
			// What a whole region needs is no news.
			whole := len(part.Cells) == b.rules.Digits && len(b.sharedGroups(part.Cells)) > 0
			if whole || !part.Load(b.digits, b.grid) || part.Effort() > effort {
				continue
			}
			if step := b.pointingFrom(part); step != nil {
				return step
			}
		}
		return nil
	}
}

func (b *board) pointingFrom(part *cluefit.Part) *Step {
	var open, placed sudoku.DigitSet
	for _, cell := range part.Cells {
		open, placed = open|b.digits[cell], placed|sudoku.Only(b.grid[cell])
	}
	for digit := range (open &^ placed).All() {
		places := sortedSet(b.holders(part.Cells, digit))
		if victims := b.seeing(places, digit); len(victims) > 0 && part.Needs(&b.filler, digit) {
			step := b.partStep(part)
			step.Digits, step.Eliminations = sudoku.Only(digit), victims
			step.Marks = b.marks(Pattern, places, step.Digits)
			return step
		}
	}
	return nil
}

// singleOnClue finds a clue's cell with one candidate. A player keeps marks there, so it is easier to see than elsewhere.
func (b *board) singleOnClue() *Step {
	for _, part := range b.parts {
		for _, cell := range part.Cells {
			if b.digits[cell].Len() == 1 {
				return b.nakedSingleAt(cell)
			}
		}
	}
	return nil
}

// Possible returns the digits that each blank cell may hold by the digits that it sees and by each clue alone, with no
// clue building on another. A clue that the grid breaks is left out.
func Possible(rules *sudoku.Rules, grid sudoku.Grid) []sudoku.DigitSet {
	unlimited := make([]sudoku.DigitSet, len(grid))
	for cell, digit := range grid {
		if digit == 0 {
			unlimited[cell] = rules.AllDigits()
		}
	}
	possible := Position{Grid: grid}.candidates(rules, make([]sudoku.DigitSet, len(grid)))
	var filler cluefit.Filler
	for _, part := range cluefit.Parts(rules) {
		if !part.Load(unlimited, grid) || slices.Contains(part.Fitted(&filler), 0) {
			continue
		}
		for i, left := range part.Fitted(&filler) {
			possible[part.Cells[i]] &= left
		}
	}
	return possible
}
