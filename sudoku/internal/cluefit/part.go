// Package cluefit works out what one clue allows in its cells, and how much a person must keep in mind to see that.
// It goes by constraints alone, so it serves every kind of clue.
package cluefit

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Part is as much of a clue as a person looks at in one go: one of its sums or automata, all its rules between two
// cells, or of a rule of the whole grid, those that meet in one cell. It remembers its last answers.
type Part struct {
	Clue  int   // in Rules.Clues
	Cells []int // a line that crosses itself may list one twice

	rules *sudoku.Rules
	sees  func(a, b int) bool
	long  *constraint.Constraint  // the sum or automaton, if it is one
	short []constraint.Constraint // otherwise; their cells are indexes into Cells
	keeps [][constraint.MaxDigits]row

	options []constraint.DigitSet // like plain and fitted, in the order of Cells
	plain   []constraint.DigitSet
	fitted  []constraint.DigitSet // empty until it is asked for
	diagram constraint.Diagram
	cases   int
	holds   bool

	asked, needed constraint.DigitSet
}

// Parts returns the parts of the clues. Regions and peers need none.
func Parts(rules *sudoku.Rules) []*Part {
	var parts []*Part
	for clue := range rules.Clues {
		var short []constraint.Constraint
		wholeGrid := len(rules.Clues[clue].Cells) == 0
		for _, c := range rules.Constraints[clue] {
			switch {
			case c.Form == constraint.Linear || c.Form == constraint.Automaton:
				parts = append(parts, &Part{Clue: clue, Cells: c.Cells, rules: rules, sees: rules.Sees, long: &c})
			case c.Form == constraint.Binary, c.Form == constraint.Distinct && !wholeGrid && c.Region == constraint.NoRegion:
				short = append(short, c)
			}
		}
		groups := [][]constraint.Constraint{short}
		if wholeGrid {
			groups = byCell(short, len(rules.Cells))
		}
		for _, group := range groups {
			if len(group) > 0 {
				parts = append(parts, shortPart(rules, clue, group))
			}
		}
	}
	return parts
}

func byCell(all []constraint.Constraint, cells int) [][]constraint.Constraint {
	groups := make([][]constraint.Constraint, cells)
	for _, c := range all {
		for _, cell := range c.Cells {
			groups[cell] = append(groups[cell], c)
		}
	}
	return groups
}

func shortPart(rules *sudoku.Rules, clue int, short []constraint.Constraint) *Part {
	p := &Part{Clue: clue, rules: rules, sees: rules.Sees}
	for _, c := range short {
		c.Cells = slices.Clone(c.Cells)
		for i, cell := range c.Cells {
			if !slices.Contains(p.Cells, cell) {
				p.Cells = append(p.Cells, cell)
			}
			c.Cells[i] = slices.Index(p.Cells, cell)
		}
		p.short = append(p.short, c)
	}
	return p
}

// Seeing returns the same part, with nothing loaded, for when only some of its cells see each other.
func (p *Part) Seeing(sees func(a, b int) bool) *Part {
	return &Part{Clue: p.Clue, Cells: p.Cells, rules: p.rules, sees: sees, long: p.long, short: p.short}
}

// Sum returns the part's Linear, or nil if it is none.
func (p *Part) Sum() *constraint.Constraint {
	if p.long == nil || p.long.Form != constraint.Linear {
		return nil
	}
	return p.long
}

// OnlyDiffers reports whether the part says no more than that its cells differ.
func (p *Part) OnlyDiffers() bool { return len(p.short) == 1 && p.short[0].Form == constraint.Distinct }

// Load takes each cell's candidates, or its digit if it is filled, and reports whether the part can hold as far as
// [Part.Plain] sees. If it cannot, nothing else may be asked.
func (p *Part) Load(candidates []sudoku.DigitSet, grid sudoku.Grid) bool {
	changed := p.options == nil
	if changed {
		p.options = make([]constraint.DigitSet, len(p.Cells))
	}
	for i, cell := range p.Cells {
		options := candidates[cell] | sudoku.Only(grid[cell])
		changed, p.options[i] = changed || options != p.options[i], options
	}
	if changed {
		p.plain, p.fitted, p.cases, p.asked, p.needed = append(p.plain[:0], p.options...), p.fitted[:0], 0, 0, 0
		if p.long == nil {
			p.holds = constraint.NarrowAll(p.short, p.plain)
		} else {
			p.holds = p.walk()
		}
	}
	return p.holds
}

// walk reads the plain digits and the cases off the diagram.
func (p *Part) walk() bool {
	p.diagram = p.long.Diagram(p.options)
	var reached []int32
	for i, layer := range p.diagram {
		p.plain[i], reached = 0, reached[:0]
		for _, edge := range layer.Edges {
			p.plain[i] |= edge.Digits
			if i > 0 && p.options[i-1].IsOpen() && (len(reached) == 0 || reached[len(reached)-1] != edge.From) {
				reached = append(reached, edge.From)
			}
		}
		p.cases += max(len(reached)-1, 0)
	}
	return !slices.Contains(p.plain, 0)
}

// Plain returns what the clue leaves of each of Cells when nothing else is heeded.
func (p *Part) Plain() []constraint.DigitSet { return p.plain }

// PlainEffort counts the cases that a person keeps apart to find [Part.Plain]: after each open cell, the running sums
// or other states beyond the first. Rules between two cells are taken one at a time, and need none.
func (p *Part) PlainEffort() int { return p.cases }

// casesPerCell is about what one more open cell adds to a short sum.
const casesPerCell = 6

// Effort is like PlainEffort, for [Part.Fitted] and [Part.Needs].
func (p *Part) Effort() int {
	if p.long != nil {
		return p.cases
	}
	open := 0
	for _, options := range p.options {
		if options.IsOpen() {
			open++
		}
	}
	return max(open-1, 0) * casesPerCell
}
