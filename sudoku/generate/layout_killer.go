package generate

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// cageSizes lists the sizes that a level's cages aim for, each as often as it should be drawn.
// A cage that is hemmed in stays smaller.
var cageSizes = map[technique.Level][]int{
	technique.Easy:   {1, 2, 2, 2, 2, 2, 2, 3},
	technique.Medium: {2, 2, 2, 2, 3, 3},
	technique.Hard:   {2, 2, 2, 3, 3, 3, 4},
	technique.Expert: {2, 2, 3, 3, 3, 4, 4},
	technique.Evil:   {2, 3, 3, 3, 4, 4, 5},
	"":               {2, 2, 2, 3, 3, 3, 4},
}

const killerMends = 30

// killerLayout covers a full grid with cages, and redraws them around any second solution, so that no givens are needed.
func killerLayout(d *draft) (*sudoku.Rules, sudoku.Grid, bool) {
	solution, ok := d.fill(d.base)
	if !ok {
		return nil, nil, false
	}
	c := &caging{d, solution, neighbourLists(d.base), make([]*sudoku.Clue, len(solution))}
	for range killerMends {
		c.cover()
		rules, err := d.base.WithClues(c.cages())
		if err != nil || d.stopped() {
			break
		}
		other, decided := d.rival(rules, rules.NewGrid(), solution)
		if other == nil {
			return rules, solution, decided && d.needsNoGivens(rules)
		}
		c.clearAround(pick(d, differences(solution, other)))
	}
	return nil, nil, false
}

// needsNoGivens reports whether rules with one solution are within the level as they are.
func (d *draft) needsNoGivens(rules *sudoku.Rules) bool {
	return (&site{draft: d, rules: rules, givens: rules.NewGrid()}).withinLevel()
}

func differences(a, b sudoku.Grid) (cells []int) {
	for cell := range a {
		if a[cell] != b[cell] {
			cells = append(cells, cell)
		}
	}
	return cells
}

// caging is a full grid, partly covered by cages.
type caging struct {
	*draft
	solution   sudoku.Grid
	neighbours [][]int
	cageOf     []*sudoku.Clue // nil for a free cell
}

// cover puts every free cell in a cage. It starts from the most hemmed in, which leaves few of them alone.
func (c *caging) cover() {
	order := c.rng.Perm(len(c.cageOf))
	for {
		if order = slices.DeleteFunc(order, func(cell int) bool { return c.cageOf[cell] != nil }); len(order) == 0 {
			return
		}
		c.grow(slices.MinFunc(order, func(a, b int) int { return c.room(a) - c.room(b) }))
	}
}

func (c *caging) room(cell int) (free int) {
	for _, other := range c.neighbours[cell] {
		if c.cageOf[other] == nil {
			free++
		}
	}
	return free
}

func (c *caging) grow(start int) {
	size := pick(c.draft, cageSizes[c.level])
	cage := &sudoku.Clue{Kind: clue.Cage, Values: []int{0}}
	c.add(cage, start)
	for len(cage.Cells) < size {
		var options []int
		for _, cell := range cage.Cells {
			options = append(options, c.neighbours[cell]...)
		}
		options = slices.DeleteFunc(options, func(cell int) bool { return c.cageOf[cell] != nil || !c.fits(cage, cell) })
		if len(options) == 0 {
			break
		}
		c.add(cage, pick(c.draft, options))
	}
	if len(cage.Cells) == 1 && c.level != technique.Easy {
		c.adopt(start)
	}
}

// adopt moves a lone cell, which would be a given in all but name, to the smallest cage beside it that can take it.
func (c *caging) adopt(cell int) {
	var best *sudoku.Clue
	for _, other := range c.neighbours[cell] {
		if cage := c.cageOf[other]; cage != nil && c.fits(cage, cell) && (best == nil || len(cage.Cells) < len(best.Cells)) {
			best = cage
		}
	}
	if best != nil {
		c.add(best, cell)
	}
}

func (c *caging) fits(cage *sudoku.Clue, cell int) bool {
	return !slices.ContainsFunc(cage.Cells, func(other int) bool { return c.solution[other] == c.solution[cell] })
}

func (c *caging) add(cage *sudoku.Clue, cell int) {
	cage.Cells = append(cage.Cells, cell)
	cage.Values[0] += int(c.solution[cell])
	c.cageOf[cell] = cage
}

// clearAround frees the cages of a cell's neighbours and its own.
func (c *caging) clearAround(centre int) {
	for _, cell := range append([]int{centre}, c.neighbours[centre]...) {
		if cage := c.cageOf[cell]; cage != nil {
			for _, member := range cage.Cells {
				c.cageOf[member] = nil
			}
		}
	}
}

func (c *caging) cages() (cages []sudoku.Clue) {
	for cell, cage := range c.cageOf {
		if cage.Cells[0] == cell {
			cages = append(cages, *cage)
		}
	}
	return cages
}
