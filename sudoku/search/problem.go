package search

import (
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// problem is a puzzle's rules, to which what they imply may be added.
type problem struct {
	Digits  int
	Regions [][]int // each holds every digit once
	Peers   [][]int // by cell, in order: the cells that must differ from it
	ByClue  [][]constraint.Constraint

	Cells    int // of the board. Any more in Peers are the gauges of balances
	Balances []*balance
}

func problemOf(r *rules.Rules) problem {
	p := problem{Digits: r.Digits, Cells: len(r.Cells), ByClue: r.Constraints, Peers: make([][]int, len(r.Cells)), Regions: make([][]int, len(r.Regions))}
	for cell := range p.Peers {
		p.Peers[cell] = r.Peers(cell)
	}
	for i, region := range r.Regions {
		p.Regions[i] = region.Cells
	}
	return p
}

// withImplied adds the regions that clues happen to fill, and the sums that the rule of 45 gives.
func withImplied(r *rules.Rules) problem {
	p := problemOf(r)
	for _, rule := range r.Constraints {
		for _, c := range rule {
			if c.Form == constraint.Distinct && c.Region == constraint.NoRegion && len(c.Cells) == r.Digits {
				p.Regions = append(p.Regions, c.Cells)
			}
		}
	}
	p.takeBalances()
	p.ByClue = append(p.ByClue, sums.Telling(r, p.Regions))
	return p
}
