package technique

import (
	"iter"

	"github.com/satdoku/satdoku/sudoku"
)

// lock says that a digit's places in the base region all lie in the cover, where it has others too.
type lock struct {
	base, cover int
	digit       uint8
	others      slots // of the cover
}

type direction func(b *board, base, cover int) bool

func boxToLine(b *board, base, cover int) bool { return b.isBox(base) && b.isLine(cover) }
func lineToBox(b *board, base, cover int) bool { return b.isLine(base) && b.isBox(cover) }

func (b *board) locks(wanted direction) iter.Seq[lock] {
	return func(yield func(lock) bool) {
		for base, overlaps := range b.overlaps {
			for _, shared := range overlaps {
				if shared.mine&(shared.mine-1) == 0 || !wanted(b, base, shared.other) {
					continue
				}
				for i, at := range b.places[base][:b.rules.Digits] {
					others := b.places[shared.other][i] &^ shared.theirs
					if at == 0 || at&^shared.mine != 0 || others == 0 {
						continue
					}
					if !yield(lock{base, shared.other, uint8(i + 1), others}) {
						return
					}
				}
			}
		}
	}
}

// confined starts a step that argues from a digit's places in a region.
func (b *board) confined(region int, digit uint8) *Step {
	cells := b.cellsAt(region, b.placesOf(region, digit))
	return &Step{
		Look: b.groupArea(region), Regions: []int{region}, Cells: cells,
		Digits: sudoku.Only(digit), Marks: b.marks(Pattern, cells, sudoku.Only(digit)),
	}
}

// intersection finds pointing or claiming.
func intersection(wanted direction) finder {
	return func(b *board) *Step {
		for l := range b.locks(wanted) {
			step := b.confined(l.base, l.digit)
			step.Covers = []int{l.cover}
			step.Eliminations = b.candidatesIn(b.cellsAt(l.cover, l.others), step.Digits)
			return step
		}
		return nil
	}
}

// directIntersection finds pointing or claiming that leaves a hidden single in another region like its base.
func directIntersection(wanted direction) finder {
	return func(b *board) *Step {
		for l := range b.locks(wanted) {
			for _, shared := range b.overlaps[l.cover] {
				at := b.placesOf(shared.other, l.digit)
				left, blocked := at&^shared.theirs, b.placesOf(l.cover, l.digit)&shared.mine
				if b.kind(shared.other) != b.kind(l.base) || left.len() != 1 || blocked == 0 || blocked&^l.others != 0 {
					continue
				}
				step := b.confined(l.base, l.digit)
				step.Look.Regions = append(step.Look.Regions, shared.other)
				step.Covers = []int{l.cover, shared.other}
				step.Marks = append(step.Marks, b.marks(Off, b.cellsAt(l.cover, blocked), step.Digits)...)
				step.Placement = new(candidate(b.groups[shared.other][left.first()], l.digit))
				return step
			}
		}
		return nil
	}
}

// anyIntersection finds a candidate that sees all its digit's places in a region, through any regions or cages.
func (b *board) anyIntersection() *Step {
	for region := range b.places {
		for i, at := range b.places[region][:b.rules.Digits] {
			if at == 0 {
				continue
			}
			digit := uint8(i + 1)
			victims := b.seeing(b.cellsAt(region, at), digit)
			if len(victims) == 0 {
				continue
			}
			step := b.confined(region, digit)
			step.Eliminations = victims
			if shared := b.sharedGroups(append([]int{victims[0].Cell}, step.Cells...)); len(shared) > 0 {
				cover := b.groupArea(shared[0])
				step.Covers, step.Clues = cover.Regions, cover.Clues
				step.Eliminations = b.candidatesIn(without(b.groups[shared[0]], step.Cells), step.Digits)
			}
			return step
		}
	}
	return nil
}
