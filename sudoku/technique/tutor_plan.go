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
	mostDearSteps = 24
	planWork      = 30_000_000
)

// shortReading is a way to a digit so brief that no other is worth looking for.
const shortReading = 250

// plan returns the steps to the next digit. Of the ways that it tries, it takes the shortest to read.
func (t *Tutor) plan(ctx context.Context, p Position) ([]planned, error) {
	b, rungs := t.board, t.board.hintLadder()
	b.planning = true
	defer func() { b.planning = false }()
	steps, err := t.lookAhead(ctx, p, rungs, true)
	if err != nil {
		return nil, err
	}
	if b.hasClues && reading(steps) > shortReading && reachesDigit(steps) {
		other, err := t.lookAhead(ctx, p, ideasFirst(rungs), false)
		if err != nil {
			return nil, err
		}
		if reachesDigit(other) && reading(other) < reading(steps) {
			steps = other
		}
	}
	steps = b.regroup(p, steps)
	b.load(p)
	var plan []planned
	for _, step := range steps {
		b.refresh(step)
		if step.Basis.Regions == nil && step.Basis.Clues == nil {
			step.Basis = AreaOf(b.rules, b.restsOn(step))
		}
		step.replayable = replayable{}
		plan = append(plan, planned{slices.Clone(b.digits), *step})
		b.apply(step)
	}
	return b.gather(plan), nil
}

func reachesDigit(steps []*Step) bool { return len(steps) > 0 && steps[len(steps)-1].Placement != nil }

// ideasFirst orders the rungs that are quick to try for one who looks for an idea before pencilling in each clue.
func ideasFirst(rungs []rung) []rung {
	order := func(r rung) int {
		return slices.IndexFunc([][]Technique{
			{LastCell, CageRemainder, HiddenSingle, NakedSingle, CageSingle},
			{SameDigit, SameSets, JoinedClues, DigitCount, CombinedSums, Innies},
			{r.technique},
		}, func(some []Technique) bool { return slices.Contains(some, r.technique) })
	}
	rungs = slices.DeleteFunc(slices.Clone(rungs), func(r rung) bool { return r.rating > dearRating })
	slices.SortStableFunc(rungs, func(x, y rung) int { return order(x) - order(y) })
	return rungs
}

// lookAhead takes the first step on the rungs until there is a digit, and keeps the steps that this needs.
// If it must find a step and the rungs have none, it takes the last resort.
func (t *Tutor) lookAhead(ctx context.Context, p Position, rungs []rung, must bool) (steps []*Step, err error) {
	b := t.board
	b.load(p)
	for dear, until := 0, b.reasons().Work()+planWork; dear < mostDearSteps && (dear == 0 || b.finder.Work() < until); {
		step, err := t.easiestStep(ctx, rungs)
		if step == nil && err == nil {
			if !must {
				return nil, nil
			} else if dear > 0 {
				break
			}
			if step, err = t.lastResort(ctx); err == nil {
				b.prepare(step, nil)
			}
		}
		if err != nil {
			return nil, err
		}
		if steps = append(steps, step); step.Placement != nil || step.Rating == refutationRating {
			break
		}
		if b.apply(step); step.Rating >= dearRating && step.Insight == nil || step.Technique == LeastAndMost {
			dear++
		}
	}
	if steps = b.needed(steps); reachesDigit(steps) {
		steps = b.prune(p, steps)
	}
	return steps, ctx.Err()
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
	case SameDigit, SameSets, JoinedClues, DigitCount, ClassColouring, LeastAndMost:
		note(Area{Cells: b.insightCells(step)}, all)
	default:
		for _, c := range step.argued {
			b.noteCase(c, gone)
		}
		for cell := 0; cell < len(gone) && step.argued == nil; cell++ {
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
