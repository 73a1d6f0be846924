package technique

import (
	"context"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// planned is a hint, and the candidates that it is for.
type planned struct {
	digits []sudoku.DigitSet
	step   Step
}

// dearRating is where steps begin to take time to find.
const dearRating Rating = 40

// A plan looks no further for a digit than so many dear steps, or so much of the finder's work.
const (
	mostDearSteps = 8
	planWork      = 10_000_000
)

// plan takes the easiest steps up to the next digit, and keeps those that the digit needs.
func (t *Tutor) plan(ctx context.Context, p Position) ([]planned, error) {
	steps, err := t.lookAhead(ctx)
	if err != nil {
		return nil, err
	}
	b := t.board
	b.load(p)
	var plan []planned
	for _, step := range b.needed(steps) {
		b.refresh(step)
		if step.Basis.Regions == nil && step.Basis.Clues == nil {
			step.Basis = AreaOf(b.rules, b.restsOn(step))
		}
		plan = append(plan, planned{slices.Clone(b.digits), *step})
		b.apply(step)
	}
	return plan, nil
}

func (t *Tutor) lookAhead(ctx context.Context) (steps []*Step, err error) {
	b := t.board
	for dear, until := 0, b.reasons().Work()+planWork; dear < mostDearSteps && (dear == 0 || b.finder.Work() < until); {
		step, err := t.easiestStep(ctx)
		if step == nil && err == nil {
			if dear > 0 {
				break
			}
			step, err = t.lastResort(ctx)
		}
		if err != nil {
			return nil, err
		}
		if steps = append(steps, step); step.Placement != nil || step.Rating == refutationRating {
			break
		}
		if b.apply(step); step.Rating >= dearRating {
			dear++
		}
	}
	return steps, nil
}

// needed returns the steps that the last one rests on. If that places no digit, every dear step is kept.
func (b *board) needed(steps []*Step) (kept []*Step) {
	gone, placed := make([]sudoku.DigitSet, len(b.grid)), steps[len(steps)-1].Placement != nil
	for _, step := range slices.Backward(steps) {
		isGoal := step.Placement != nil || !placed && step.Rating >= dearRating
		if isGoal || slices.ContainsFunc(step.Eliminations, func(c Candidate) bool { return gone[c.Cell].Has(c.digit()) }) {
			kept = append(kept, step)
			b.notePremises(step, gone)
		}
	}
	slices.Reverse(kept)
	return kept
}

// notePremises adds to gone, by cell, at least the digits whose absence the step argues from.
func (b *board) notePremises(step *Step, gone []sudoku.DigitSet) {
	all := b.rules.AllDigits()
	note := func(area Area, digits sudoku.DigitSet) {
		for _, cell := range area.AllCells(b.rules) {
			gone[cell] |= digits
		}
	}
	var placed sudoku.DigitSet
	if step.Placement != nil {
		placed = sudoku.Only(step.Placement.digit())
	}
	switch step.Technique {
	case LastCell, CageRemainder, CageSingle, CageCombination:
	case NakedSingle:
		gone[step.Placement.Cell] = all
	case DirectPointing, DirectClaiming:
		note(Area{Regions: []int{step.Regions[0], step.Covers[1]}}, placed)
	case HiddenSingle, DirectHiddenPair, DirectHiddenTriple, HiddenPair, HiddenTriple, HiddenQuad, Pointing, Claiming,
		Intersection, XWing, Swordfish, Jellyfish, Skyscraper, Kite, TurbotFish, GroupedTurbotFish:
		note(Area{Regions: step.Regions}, step.Digits|placed)
	case Innies, Outies, CombinedSums:
		if step.Placement == nil {
			note(Area{Cells: step.Cells}, all)
		}
	case NakedPair, NakedTriple, NakedQuad, XYWing, XYZWing, WXYZWing, VWXYZWing, CageFit, CagePointing,
		InequalityBounds, ClueLimits, ClueFit, CluePointing:
		note(Area{Cells: step.Cells}, all)
	case XChain, XYChain, AlternatingChain, Nishio, ForcingChain, DynamicChain:
		b.noteChain(step, note)
	default:
		for cell := range gone {
			gone[cell] = all
		}
	}
}

func (b *board) noteChain(step *Step, note func(Area, sudoku.DigitSet)) {
	note(Area{Clues: step.Clues}, b.rules.AllDigits())
	for i, in := range step.Inferences {
		switch in.Reason {
		case reason.LastInRegion, reason.NoPlace:
			note(Area{Regions: []int{in.Index}}, sudoku.Only(in.digit()))
		case reason.LastInCell, reason.NoDigit:
			note(Area{Cells: []int{in.Cell}}, b.rules.AllDigits())
		case reason.ByClue: // a rule of the whole grid has no cells of its own
			for _, premise := range step.Premises[i] {
				note(Area{Cells: []int{step.Inferences[premise].Cell}}, b.rules.AllDigits())
			}
		}
	}
}

// refresh gives a pattern the victims that skipped steps would have taken from it.
func (b *board) refresh(step *Step) {
	switch step.Technique {
	case CageCombination:
		step.Marks, step.Eliminations = b.marks(Pattern, step.Cells, step.Digits), b.candidatesIn(step.Cells, ^step.Digits)
	case HiddenPair, HiddenTriple, HiddenQuad:
		step.Eliminations = b.candidatesIn(step.Cells, ^step.Digits)
	case Pointing, Claiming, XWing, Swordfish, Jellyfish:
		step.Eliminations = b.candidatesIn(without(Area{Regions: step.Covers}.AllCells(b.rules), step.Cells), step.Digits)
	case NakedPair, NakedTriple, NakedQuad:
		if group := (Area{Regions: step.Regions, Clues: step.Clues}).AllCells(b.rules); group != nil {
			step.Eliminations = b.candidatesIn(without(group, step.Cells), step.Digits)
		}
	case CagePointing, CluePointing:
		step.Eliminations = b.seeing(b.holders(step.Cells, step.Digits.Min()), step.Digits.Min())
		b.noteSights(step)
	}
}
