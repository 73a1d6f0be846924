package clue

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Pos is a place on the board, or a step between two places. Rows and columns count from 0.
type Pos struct{ Row, Col int }

// String names the place as players do, counting from 1: "r1c1".
func (p Pos) String() string { return fmt.Sprintf("r%dc%d", p.Row+1, p.Col+1) }

// Board is what a rule may ask of the puzzle that it is in.
type Board struct {
	Digits int
	Square bool  // it is one grid of Digits by Digits cells
	Places []Pos // by cell
	At     func(Pos) (cell int, ok bool)
	Boxes  [][]int // the boxes, or the pieces in their place, each in reading order
	Clues  []Clue
}

var sides = []Pos{{0, 1}, {1, 0}}

func (b *Board) moved(cell int, step Pos) (int, bool) {
	from := b.Places[cell]
	return b.At(Pos{from.Row + step.Row, from.Col + step.Col})
}

func (b *Board) step(from, to int) Pos {
	return Pos{b.Places[to].Row - b.Places[from].Row, b.Places[to].Col - b.Places[from].Col}
}

// apart returns every two cells that one of the steps leads between.
func (b *Board) apart(steps []Pos) (pairs [][2]int) {
	for cell := range b.Places {
		for _, step := range steps {
			if other, ok := b.moved(cell, step); ok {
				pairs = append(pairs, [2]int{cell, other})
			}
		}
	}
	return pairs
}

// unmarkedSides returns the side neighbours that no clue of these kinds joins.
func (b *Board) unmarkedSides(kinds ...Name) [][2]int {
	marked := map[[2]int]bool{}
	for _, c := range b.Clues {
		if slices.Contains(kinds, c.Kind) {
			marked[[2]int{slices.Min(c.Cells), slices.Max(c.Cells)}] = true
		}
	}
	return slices.DeleteFunc(b.apart(sides), func(pair [2]int) bool { return marked[pair] })
}

// ray returns the cells from one on, as far as a step leads.
func (b *Board) ray(cell int, step Pos) []int {
	var cells []int
	for ok := true; ok; cell, ok = b.moved(cell, step) {
		cells = append(cells, cell)
	}
	return cells
}

// boxOf returns the index in Boxes of the one that holds a cell, or -1.
func (b *Board) boxOf(cell int) int {
	return slices.IndexFunc(b.Boxes, func(box []int) bool { return slices.Contains(box, cell) })
}

func (b *Board) relate(pairs [][2]int, related func(a, b int) bool) constraints {
	return constraint.Pairs(b.Digits, pairs, related)
}

// along returns every two cells of a line that are at most so many steps apart, the earlier one first.
func along(line []int, steps int) (pairs [][2]int) {
	for i, cell := range line {
		for _, later := range line[i+1 : min(i+1+steps, len(line))] {
			pairs = append(pairs, [2]int{cell, later})
		}
	}
	return pairs
}

// among returns every two different cells, even of a line that crosses itself.
func among(cells []int) [][2]int {
	cells = constraint.Differ(cells...).Cells
	return along(cells, len(cells))
}

// closed reports whether a line comes back to its first cell.
func closed(line []int) bool { return len(line) > 3 && line[0] == line[len(line)-1] }

func differing(pairs [][2]int) constraints {
	all := make(constraints, len(pairs))
	for i, pair := range pairs {
		all[i] = constraint.Differ(pair[:]...)
	}
	return all
}

// asRegion returns the constraint that cells differ, which makes them a region if they are as many as the digits.
func (b *Board) asRegion(region constraint.Region, cells []int) constraint.Constraint {
	c := constraint.Differ(cells...)
	if len(c.Cells) == b.Digits {
		c.Region = region
	}
	return c
}

func distance(a, b int) int { return max(a-b, b-a) }

func equal(a, b int) bool { return a == b }

func less(a, b int) bool { return a < b }
