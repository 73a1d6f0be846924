package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// No digit repeats on the diagonal from the top left, or on the anti-diagonal from the top right.
func init() {
	register(Kind{Name: "diagonal", Noun: "diagonal", Square: true, Rule: func(b *Board, _ Clue) constraints {
		return constraints{b.asRegion(constraint.Diagonal, b.ray(0, Pos{1, 1}))}
	}})
	register(Kind{Name: "anti-diagonal", Noun: "anti-diagonal", Square: true, Rule: func(b *Board, _ Clue) constraints {
		return constraints{b.asRegion(constraint.AntiDiagonal, b.ray(b.Digits-1, Pos{1, -1}))}
	}})
}
