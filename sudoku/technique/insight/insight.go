// Package insight finds the ideas around which setters build puzzles: cells and sets that hold the same digits, kinds
// of digit, joined clues, and sums with little to spare. It goes by constraints alone, so it serves every kind of clue.
package insight

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
	"github.com/satdoku/satdoku/sudoku/sums"
)

type set = constraint.DigitSet

// Insight is an idea, and what it rules out. Each way of reasoning says which of the other fields it sets.
type Insight struct {
	Rules   []rules.Rule // all that it speaks of
	Cells   []int        // those that it argues from
	Victims []sums.Choice

	Twins    []Twin         `json:",omitempty"` // the cells that it takes to hold the same digit, and why, in order
	Groups   []Group        `json:",omitempty"`
	Added    []rules.Rule   `json:",omitempty"` // a rule that counts twice is listed twice
	Taken    []rules.Rule   `json:",omitempty"`
	Ways     []string       `json:",omitempty"` // to fill Cells
	Digits   set            `json:",omitempty"`
	Class    Class          `json:",omitempty"` // that Digits are, if any
	Equation *sums.Equation `json:",omitempty"`
	Spare    int            `json:",omitempty"`

	// Again has the same idea in the finder's present position, or returns nil if it rules nothing out there.
	Again func() *Insight `json:"-"`
}

// Group is some cells that an insight takes together.
type Group struct {
	Cells []int
	Rules []rules.Rule `json:",omitempty"`
	Count int          `json:",omitempty"`
	Class Class        `json:",omitempty"`
	Right bool         `json:",omitempty"` // it is on the right of the Equation
}

// house is cells that differ. It is full if they are as many as the digits.
type house struct {
	rule  rules.Rule
	cells []int
	full  bool
}

// bond is a constraint of a clue that says more than that cells differ, or else that two twins are equal.
type bond struct {
	*constraint.Constraint
	rule rules.Rule
	twin bool
}

// Finder finds insights in the positions of one puzzle.
type Finder struct {
	rules   *rules.Rules
	options []set // by cell
	houses  []house
	bonds   []bond
	twins   []Twin // those that hold in any position

	// These are made when they are first wanted.
	units   []*unit
	pairs   []setPair
	squeeze *squeezer
}

// NewFinder returns a finder for puzzles under these rules.
func NewFinder(r *rules.Rules) *Finder {
	f := &Finder{rules: r, options: slices.Repeat([]set{r.AllDigits()}, len(r.Cells))}
	for i, region := range r.Regions {
		f.houses = append(f.houses, house{rules.Rule(i), region.Cells, true})
	}
	for clue, all := range r.Constraints {
		for i := range all {
			switch c := &all[i]; {
			case c.Form == constraint.Distinct && c.Region == constraint.NoRegion && len(c.Cells) > 2:
				f.houses = append(f.houses, house{r.RuleOfClue(clue), c.Cells, len(c.Cells) == r.Digits})
			case c.Form != constraint.Distinct && c.Form != constraint.Unary:
				f.bonds = append(f.bonds, bond{Constraint: c, rule: r.RuleOfClue(clue)})
			}
		}
	}
	f.twins = f.findTwins()
	return f
}

// Load takes each cell's candidates, or its digit if it is filled.
func (f *Finder) Load(options []set) { copy(f.options, options) }

// repeatable has an idea now, and lets it be had again.
func repeatable(idea func() *Insight) *Insight {
	in := idea()
	if in == nil || len(in.Victims) == 0 {
		return nil
	}
	in.Again = func() *Insight { return repeatable(idea) }
	for _, twin := range in.Twins {
		if in.Rules = append(in.Rules, twin.Rule); twin.Second != nil {
			in.Rules = append(in.Rules, *twin.Second)
		}
	}
	in.Rules = sorted(in.Rules)
	return in
}

// strike adds to the victims what a cell has of some digits.
func (f *Finder) strike(in *Insight, cell int, digits set) {
	if digits &= f.options[cell]; digits == 0 {
		return
	}
	if i := slices.IndexFunc(in.Victims, func(c sums.Choice) bool { return c.Cell == cell }); i >= 0 {
		in.Victims[i].Digits |= digits
	} else {
		in.Victims = append(in.Victims, sums.Choice{Cell: cell, Digits: digits})
	}
}

func (f *Finder) open(cells []int) []int {
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return !f.options[cell].IsOpen() })
}

func (f *Finder) union(cells []int) (digits set) {
	for _, cell := range cells {
		digits |= f.options[cell]
	}
	return digits
}

func sorted[T ~int](values []T) []T { return slices.Compact(slices.Sorted(slices.Values(values))) }

func meet(a, b []int) bool {
	return slices.ContainsFunc(a, func(cell int) bool { return slices.Contains(b, cell) })
}
