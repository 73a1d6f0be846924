package reason

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// Reason is some rules, and a candidate that cannot hold under them.
type Reason struct {
	Rules    []Rule // in order
	Victim   Choice
	Failures int // the dead ends that it took to refute it
}

// Finder finds reasons in the positions of one puzzle. What it learns in one speeds up the next.
type Finder struct {
	// Poll is called often, with how far a search has come. It ends the search by returning false.
	Poll func(done, total int) bool

	*solver
	evidence *evidence // nil until it is wanted
	parts    []*cluefit.Part
	filler   cluefit.Filler
	totals   []sums.Total // nil until they are wanted
}

// NewFinder returns a finder for a puzzle that has this solution and no other.
func NewFinder(rules *sudoku.Rules, solution sudoku.Grid) *Finder {
	return &Finder{
		Poll: func(int, int) bool { return true }, solver: newSolver(rules, solution),
		parts: cluefit.Parts(rules),
	}
}

// Load takes each cell's candidates, or its digit if it is filled. They must include the solution.
func (f *Finder) Load(candidates []sudoku.DigitSet, grid sudoku.Grid) {
	for cell := range f.left {
		f.left[cell] = candidates[cell] | sudoku.Only(grid[cell])
	}
}

// Work counts what the finder has done so far. A million take about ten milliseconds.
func (f *Finder) Work() int { return f.work }

// falseCandidates lists those of the tightest cells first: removing one of these gains the most.
func (f *Finder) falseCandidates() []Choice {
	var all []Choice
	for cell, digits := range f.left {
		for digit := range (digits &^ f.solution[cell]).All() {
			all = append(all, Choice{Cell: cell, Digits: constraint.Only(digit)})
		}
	}
	slices.SortStableFunc(all, func(a, b Choice) int { return f.left[a.Cell].Len() - f.left[b.Cell].Len() })
	return all
}

// Victims returns the candidates that the rules refute within so many dead ends, as many as a little work finds.
func (f *Finder) Victims(rules []Rule, failures int) []Choice {
	f.use(rules)
	until := f.work + workForMore*4
	return slices.DeleteFunc(f.falseCandidates(), func(c Choice) bool {
		return f.work > until || f.degree(c.Cell) == 0 || f.try(c, failures) != refuted
	})
}

// Needed returns the kept rules, and those of the spare ones without which some supposition might hold.
func (f *Finder) Needed(kept, spare []Rule, suppositions []Choice) []Rule {
	const failures = 300 // enough for one clue with its regions, unless it is long and empty
	needed := slices.Clone(kept)
	f.use(slices.Concat(kept, spare))
	for _, rule := range spare {
		f.active[rule] = false
		if slices.ContainsFunc(suppositions, func(c Choice) bool { return f.try(c, failures) != refuted }) {
			f.active[rule], needed = true, append(needed, rule)
		}
	}
	return needed
}
