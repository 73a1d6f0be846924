package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// No digit repeats on the diagonal from the top left, or on the anti-diagonal from the top right.
func init() {
	const noRepeat = `(` + denied + `.*(repeat|same digit|twice)|once|1 ?(-|to) ?9|different|unique|distinct)`
	for name, slant := range map[Name]string{"diagonal": `\`, "anti-diagonal": "/"} {
		drawnAs(name, Look{
			Figure: LongDiagonal, Usual: true, Read: lettered(slant),
			Words: `diagonal.*` + noRepeat + `|` + noRepeat + `.*diagonal|sudoku.x|diagonal (sudoku|rules|constraint)`,
		}, Look{
			Words: noRepeat + `.*(both|either|two) (main |long )diagonal|(both|either|two) (main |long )diagonal.*` + noRepeat,
		})
	}
	register(Kind{Name: "diagonal", Noun: "diagonal", Square: true, Rule: func(b *Board, _ Clue) constraints {
		return constraints{b.asRegion(constraint.Diagonal, b.ray(0, Pos{1, 1}))}
	}})
	register(Kind{Name: "anti-diagonal", Noun: "anti-diagonal", Square: true, Rule: func(b *Board, _ Clue) constraints {
		return constraints{b.asRegion(constraint.AntiDiagonal, b.ray(b.Digits-1, Pos{1, -1}))}
	}})
}
