package technique

// rung is a technique and its rating. Its finder returns nil if the technique does not apply,
// and may give the step a higher rating of its own.
type rung struct {
	technique Technique
	rating    Rating
	find      finder
}

type finder func(*board) *Step

// ladder lists the techniques from the easiest. The ratings are Sudoku Explainer's, and Sukaku Explainer's for the
// turbot fish and the large wings. Neither knows cages or other clues: those rank beside steps of like effort.
// It is no variable, whose initialiser would link every finder into the page.
func ladder() []rung {
	return []rung{
		{LastCell, 10, (*board).lastCell},
		{CageRemainder, 10, (*board).cageRemainder},
		{HiddenSingle, 12, hiddenSingle(inBoxes)},
		{HiddenSingle, 15, hiddenSingle(elsewhere)},
		{CageSingle, 16, (*board).cageSingle},
		{CageCombination, 16, (*board).cageCombination},
		{InequalityBounds, 16, (*board).inequalityBounds},
		{NakedSingle, 16, (*board).singleOnClue},
		{ClueFit, 16, clueFit(atAGlance)},
		{DirectPointing, 17, directIntersection(boxToLine)},
		{DirectClaiming, 19, directIntersection(lineToBox)},
		{DirectHiddenPair, 20, directHiddenSubset(2)},
		{Innies, 22, ruleOf45(1)},
		{NakedSingle, 23, (*board).nakedSingle},
		{CageFit, 24, cageFit(3)},
		{ClueFit, 24, clueFit(inTheHead)},
		{DirectHiddenTriple, 25, directHiddenSubset(3)},
		{Pointing, 26, intersection(boxToLine)},
		{CagePointing, 27, (*board).cagePointing},
		{CluePointing, 27, cluePointing(inTheHead)},
		{Claiming, 28, intersection(lineToBox)},
		{Intersection, 29, (*board).anyIntersection},
		{NakedPair, 30, nakedSubset(2)},
		{NakedPair, 30, (*board).pairOfPeers},
		{CageFit, 30, cageFit(16)},
		{ClueFit, 30, clueFit(onPaper)},
		{XWing, 32, fish(2)},
		{HiddenPair, 34, hiddenSubset(2)},
		{Innies, 35, ruleOf45(2)},
		{CluePointing, 35, cluePointing(onPaper)},
		{NakedTriple, 36, nakedSubset(3)},
		{Swordfish, 38, fish(3)},
		{HiddenTriple, 40, hiddenSubset(3)},
		{CombinedSums, 40, withOtherClues(combinedSums(3, 6))},
		{Skyscraper, 40, (*board).turbotFish},
		{XYWing, 42, wing(2)},
		{GroupedTurbotFish, 43, (*board).groupedTurbotFish},
		{XYZWing, 44, wing(3)},
		{UniqueRectangle, 45, uniqueLoop(4)},
		{UniqueLoop, 46, uniqueLoop(6)},
		{Innies, 46, ruleOf45(4)},
		{ClueFit, 46, clueFit(anyEffort)},
		{CluePointing, 46, cluePointing(anyEffort)},
		{UniqueLoop, 47, uniqueLoop(8)},
		{NakedQuad, 50, nakedSubset(4)},
		{UniqueLoop, 50, uniqueLoop(10)},
		{SmallestReason, 50, withOtherClues(smallestReason(2, 50))},
		{Jellyfish, 52, fish(4)},
		{CombinedSums, 52, withOtherClues(combinedSums(anyCount, anyCount))},
		{HiddenQuad, 54, hiddenSubset(4)},
		{SmallestReason, 54, withOtherClues(smallestReason(3, 54))},
		{WXYZWing, 55, largeWing(3)},
		{BUG, 56, (*board).bug},
		{SmallestReason, 60, withOtherClues(smallestReason(4, 60))},
		{VWXYZWing, 63, largeWing(4)},
		{XChain, chainRating, (*board).chainOrReason},
	}
}

const (
	chainRating      Rating = 66
	refutationRating Rating = 100 // above the longest chain
)

// easiestStep returns the first step on the rungs, or nil.
func (b *board) easiestStep(rungs []rung) *Step {
	b.outOfWorkAt = 0
	for _, rung := range rungs {
		if step := rung.find(b); step != nil {
			step.Rating = max(step.Rating, rung.rating)
			if step.Technique == "" {
				step.Technique = rung.technique
			}
			if !b.hurried {
				b.noteSights(step)
			}
			if b.planning {
				b.prepare(step, rung.find)
			}
			return step
		}
	}
	return nil
}
