package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
	"github.com/satdoku/satdoku/sudoku/sums"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// reading estimates the words of a step's explanation.
func (s *Step) reading() int {
	const perStep, perCell, perLink, perRule, perBound, perPartner = 20, 2, 10, 5, 25, 18
	words := perStep + perCell*(len(s.Cells)+len(choicesOf(s.Eliminations))) + perLink*len(s.Inferences) +
		perRule*min(len(s.Clues), mostSmallest) + perBound*min(len(s.Bounds), 1) + perPartner*min(len(s.Partners), 3)
	for _, c := range s.Cases {
		words += caseReading(c)
	}
	if s.Rating == refutationRating && s.Cases == nil {
		const unreadable = 10_000
		return unreadable
	}
	return words + int(s.Rating) // a harder idea is slower to read
}

func caseReading(c reason.Case) int {
	const perCase, perSingle, perFinding = 12, 5, 18
	words := perCase
	for _, f := range c.Findings {
		if words += perSingle; !f.IsPlain() {
			words += perFinding - perSingle
		}
	}
	for _, inner := range c.Cases {
		words += caseReading(inner)
	}
	return words
}

func reading(steps []*Step) (words int) {
	for _, step := range steps {
		words += step.reading()
	}
	return words
}

// prune drops each step without which the others, found afresh, still reach a digit.
func (b *board) prune(p Position, steps []*Step) []*Step {
	const mostPruned = 80 // the work grows with the square
	for i := len(steps) - 2; i >= 0 && len(steps) <= mostPruned && !b.stopped(); i = min(i, len(steps)-1) - 1 {
		b.load(p)
		for _, step := range steps[:i] {
			b.apply(step)
		}
		if rest := b.replay(steps[i+1:]); rest != nil && reading(rest) < reading(steps[i:]) {
			steps = append(steps[:i], rest...)
		}
	}
	return steps
}

// replay returns those of the steps that can be taken from the board's position, or nil if they reach no digit.
func (b *board) replay(steps []*Step) (taken []*Step) {
	for _, step := range steps {
		if step = b.retake(step); step == nil {
			continue
		}
		if taken = append(taken, step); step.Placement != nil {
			return taken
		}
		b.apply(step)
	}
	return nil
}

// retake returns a step for the board's position, which may have more candidates than the one that it was found in.
func (b *board) retake(step *Step) *Step {
	if step.again != nil {
		fresh := step.again(b)
		if fresh != nil {
			if fresh.Technique == "" {
				fresh.Technique = step.Technique
			}
			fresh.Rating, fresh.again = step.Rating, step.again
			b.noteSights(fresh)
		}
		return fresh
	}
	for cell, digits := range b.digits {
		if digits&step.absent[cell] != 0 {
			return nil
		}
	}
	gone := func(c Candidate) bool { return !b.digits[c.Cell].Has(c.digit()) }
	if slices.ContainsFunc(step.Eliminations, gone) || slices.ContainsFunc(step.Marks, func(m Mark) bool { return gone(m.Candidate) }) ||
		step.Cases != nil && slices.ContainsFunc(step.present, gone) {
		return nil
	}
	fresh := *step
	b.refresh(&fresh)
	return &fresh
}

// prepare notes how a step that has just been found can be taken again.
func (b *board) prepare(step *Step, find finder) {
	switch step.Technique {
	case CageFit, CagePointing:
		step.again = func(b *board) *Step {
			defer func(cages []int) { b.cages = cages }(b.cages)
			b.cages = step.Clues[:1]
			fresh := find(b)
			if fresh != nil && slices.ContainsFunc(fresh.Partners, func(sets []sudoku.DigitSet) bool { return sets == nil }) {
				return nil // the cage's combinations must come first
			}
			return fresh
		}
	case ClueLimits, ClueFit, CluePointing:
		own := slices.DeleteFunc(slices.Clone(b.parts), func(part *cluefit.Part) bool {
			return part.Clue != step.Clues[0] || !slices.Equal(sortedSet(slices.Clone(part.Cells)), step.Cells)
		})
		step.again = func(b *board) *Step {
			defer func(parts []*cluefit.Part) { b.parts = parts }(b.parts)
			b.parts = own
			return find(b)
		}
	case Innies, Outies:
		own := slices.DeleteFunc(slices.Clone(b.innies), func(t sums.Total) bool { return !slices.Equal(t.Cells, step.Cells) })
		step.again = func(b *board) *Step {
			defer func(innies []sums.Total) { b.innies = innies }(b.innies)
			b.innies = own
			return find(b)
		}
	}
	step.absent = make([]sudoku.DigitSet, len(b.grid))
	b.notePremises(step, step.absent)
	for cell, digits := range b.digits {
		if step.Cases != nil {
			step.present = append(step.present, b.candidatesIn([]int{cell}, step.absent[cell])...)
		}
		step.absent[cell] &^= digits
	}
}

// noteCase adds to gone, by cell, at least the digits whose absence a case argues from.
func (b *board) noteCase(c reason.Case, gone []sudoku.DigitSet) {
	all := b.rules.AllDigits()
	gone[c.Suppose.Cell] = all
	for _, f := range c.Findings {
		area := AreaOf(b.rules, f.Rules[:min(len(f.Rules), 1)])
		cells, digits := area.AllCells(b.rules), all
		switch {
		case f.Reason == reason.Seen || f.Reason == reason.UsedUp || f.Reason == reason.TooFewDigits || f.Reason == reason.NoDigit:
			cells = nil
		case area.Regions != nil:
			digits = f.Digits
		case cells == nil: // a rule of the whole grid
			for cell := range gone {
				gone[cell] = all
			}
		}
		for _, cell := range cells {
			gone[cell] |= digits
		}
		for _, cell := range f.Cells {
			gone[cell] = all
		}
		for _, removed := range f.Removed {
			gone[removed.Cell] = all
		}
	}
	for _, inner := range c.Cases {
		b.noteCase(inner, gone)
	}
}
