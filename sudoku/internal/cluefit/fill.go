package cluefit

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// A part of more cells, or one that takes more states to fill, is beyond a person, and yields only its plain digits.
// An empty row of a 9x9 sandwich takes under half of the states.
const (
	maxCells  = 16
	maxStates = 8000
)

// row is a set of digits for each of a part's cells.
type row [maxCells]constraint.DigitSet

// state is all that the rest of a filling depends on.
type state struct {
	left row // empty for the cells that are filled
	node int32
}

// Filler holds the scratch memory for filling parts. The zero value is ready to use.
type Filler struct {
	part      *Part
	completes map[state]bool
	unproven  row // the digits that no filling so far has used
	gaveUp    bool
}

// Fitted returns, for each of Cells, the digits that it has in some filling in which cells that see each other differ.
// They are none if there is no filling.
func (p *Part) Fitted(f *Filler) []constraint.DigitSet {
	if len(p.fitted) == 0 {
		p.fitted = append(p.fitted, p.plain...)
		var all row
		copy(all[:], p.plain)
		if _, decided := f.search(p, all, all); decided {
			for i := range p.fitted {
				p.fitted[i] &^= f.unproven[i]
			}
		}
	}
	return p.fitted
}

// Needs reports whether every such filling uses the digit.
func (p *Part) Needs(f *Filler, digit uint8) bool {
	only := constraint.Only(digit)
	if p.asked&only == 0 {
		p.asked |= only
		var without row
		for i := range copy(without[:], p.plain) {
			without[i] &^= only
		}
		if found, decided := f.search(p, without, row{}); decided && !found {
			p.needed |= only
		}
	}
	return p.needed&only != 0
}

// search looks for one filling, and then for more while they may use a digit that is wanted.
func (f *Filler) search(p *Part, within, wanted row) (found, decided bool) {
	if len(p.Cells) > maxCells {
		return false, false
	}
	if p.keeps == nil {
		p.tabulate()
	}
	// Clearing a map takes as long as it once was large.
	if f.completes == nil || len(f.completes) > 64 {
		f.completes = map[state]bool{}
	}
	clear(f.completes)
	f.part, f.unproven, f.gaveUp = p, wanted, false
	return f.fill(0, state{left: within}), !f.gaveUp
}

// tabulate works out what each digit of each cell leaves to the cells after it.
func (p *Part) tabulate() {
	p.keeps = make([][constraint.MaxDigits]row, len(p.Cells))
	for i, cell := range p.Cells {
		for j := i + 1; j < len(p.Cells); j++ {
			sees := p.sees(cell, p.Cells[j])
			for d := range p.rules.Digits {
				keeps := constraint.UpTo(p.rules.Digits)
				if sees {
					keeps &^= 1 << d
				} else if cell == p.Cells[j] {
					keeps = 1 << d
				}
				p.keeps[i][d][j] = keeps
			}
		}
	}
	for _, c := range p.short {
		if c.Form == constraint.Binary {
			first := slices.Index(c.Cells, slices.Min(c.Cells))
			for d, supports := range c.Supports[first] {
				p.keeps[c.Cells[first]][d][c.Cells[1-first]] &= supports
			}
		}
	}
}

var anyDigit = []constraint.Edge{{Digits: constraint.UpTo(constraint.MaxDigits)}}

// edges returns the ways on from a node before the i-th cell.
func (p *Part) edges(i int, node int32) []constraint.Edge {
	if p.long == nil {
		return anyDigit
	}
	edges := p.diagram[i].Edges
	from, _ := slices.BinarySearchFunc(edges, node, func(e constraint.Edge, node int32) int { return int(e.From - node) })
	to := from
	for to < len(edges) && edges[to].From == node {
		to++
	}
	return edges[from:to]
}

// fill reports whether the cells from the i-th on can be filled.
func (f *Filler) fill(i int, s state) bool {
	if i == len(f.part.Cells) {
		return true
	}
	if !s.left[i].IsOpen() { // there is no choice worth remembering
		return f.branch(i, s)
	}
	completes, known := f.completes[s]
	if f.gaveUp = f.gaveUp || len(f.completes) >= maxStates; !known && !f.gaveUp {
		completes = f.branch(i, s)
		f.completes[s] = completes
	}
	return completes
}

func (f *Filler) branch(i int, s state) (found bool) {
	p := f.part
	for _, edge := range p.edges(i, s.node) {
		for rest := edge.Digits & s.left[i]; rest != 0; rest &= rest - 1 {
			next, keeps, possible := state{node: edge.To}, &p.keeps[i][rest.Min()-1], true
			for j := i + 1; j < len(p.Cells) && possible; j++ {
				next.left[j] = s.left[j] & keeps[j]
				possible = next.left[j] != 0
			}
			if !possible || !f.fill(i+1, next) {
				continue
			}
			f.unproven[i] &^= rest & -rest
			if found = true; !f.mayProve(i, &s.left) {
				return true
			}
		}
	}
	return found
}

func (f *Filler) mayProve(from int, left *row) bool {
	for i := from; i < len(f.part.Cells); i++ {
		if left[i]&f.unproven[i] != 0 {
			return true
		}
	}
	return false
}
