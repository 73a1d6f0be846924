package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique/insight"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// The most ways to fill joined clues that a person lists in the head, and on paper.
const fewWays, manyWays = 8, 24

// littleSpare is as much as sums may have to spare and still look tight.
const littleSpare = 3

// insightRungs are the setters' ideas. Hints use them, but ratings do not: the generator could not afford them.
func insightRungs() []rung {
	type finder = insight.Finder
	return []rung{
		{SameDigit, 25, byInsight(func(f *finder) *insight.Insight { return f.SameDigit(false) })},
		{SameSets, 28, byInsight(func(f *finder) *insight.Insight { return f.SameSets(5) })},
		{JoinedClues, 31, byInsight(func(f *finder) *insight.Insight { return f.Joined(fewWays) })},
		{DigitCount, 37, byInsight(func(f *finder) *insight.Insight { return f.Counted(insight.Classes) })},
		{ClassColouring, 39, byInsight((*finder).Coloured)},
		{DigitCount, 41, byInsight(func(f *finder) *insight.Insight { return f.Counted(insight.AnyDigits) })},
		{SameDigit, 44, byInsight(func(f *finder) *insight.Insight { return f.SameDigit(true) })},
		{SameDigit, 45, byInsight((*finder).SeenByColour)},
		{JoinedClues, 47, byInsight(func(f *finder) *insight.Insight { return f.Joined(manyWays) })},
		{SameSets, 48, byInsight(func(f *finder) *insight.Insight { return f.SameSets(anyCount) })},
		{LeastAndMost, 49, byInsight(func(f *finder) *insight.Insight { return f.Squeezed(littleSpare) })},
		{DigitCount, 56, byInsight(func(f *finder) *insight.Insight { return f.Counted(insight.Regions) })},
		{LeastAndMost, 64, byInsight(func(f *finder) *insight.Insight { return f.Squeezed(anyCount) })},
	}
}

// hintLadder is the ladder with the insights in their places, unless the puzzle is a classic.
func (b *board) hintLadder() []rung {
	rungs := ladder()
	if !b.hasClues && !slices.ContainsFunc(b.rules.Regions, func(r sudoku.Region) bool {
		return r.Kind != sudoku.Row && r.Kind != sudoku.Column && r.Kind != sudoku.Box
	}) {
		return rungs
	}
	rungs[len(rungs)-1].find = (*board).shortestArgument
	rungs = append(rungs, insightRungs()...)
	slices.SortStableFunc(rungs, func(x, y rung) int { return int(x.rating - y.rating) })
	return rungs
}

// insights returns their finder, loaded with the position.
func (b *board) insights() *insight.Finder {
	if b.ideas == nil {
		b.ideas = insight.NewFinder(b.rules)
	}
	b.ideas.Load(b.allOptions())
	return b.ideas
}

func byInsight(find func(*insight.Finder) *insight.Insight) finder {
	return func(b *board) *Step { return b.insightStep(find(b.insights())) }
}

func (b *board) insightStep(in *insight.Insight) *Step {
	if in == nil {
		return nil
	}
	area, again := AreaOf(b.rules, in.Rules), in.Again
	in.Again = nil
	step := &Step{
		Look: area, Regions: area.Regions, Clues: area.Clues, Cells: sortedSet(slices.Clone(in.Cells)), Insight: in,
		Eliminations: CandidatesOf(in.Victims...), Equation: in.Equation,
		replayable: replayable{again: func(b *board) *Step { b.insights(); return b.insightStep(again()) }},
	}
	if len(in.Rules) > mostSmallest || len(area.AllCells(b.rules)) == 0 {
		step.Look = Area{Cells: step.Cells}
	}
	for _, cell := range step.Cells {
		step.Marks = append(step.Marks, b.marks(Pattern, []int{cell}, b.spared(cell, step.Eliminations))...)
	}
	return step
}

// insightCells returns the cells whose seeing each other an insight may rest on.
func (b *board) insightCells(step *Step) []int {
	area := Area{Cells: step.Cells, Clues: step.Clues}
	if step.Technique == SameDigit {
		area.Regions = step.Regions
	}
	cells := area.AllCells(b.rules)
	for _, victim := range step.Insight.Victims {
		cells = append(cells, victim.Cell)
	}
	for _, twin := range step.Insight.Twins {
		cells = append(cells, twin.From, twin.To)
		cells = append(cells, AreaOf(b.rules, []reason.Rule{twin.Rule}).AllCells(b.rules)...)
	}
	return sortedSet(cells)
}

// SameCells returns the sets of blank cells that must hold one digit, as far as hints can tell from these digits.
func SameCells(rules *sudoku.Rules, grid sudoku.Grid) [][]int {
	b := newBoard(rules)
	b.load(Position{Grid: grid})
	return slices.DeleteFunc(b.insights().SameCells(), func(cells []int) bool { return b.countBlanks(cells) < len(cells) })
}
