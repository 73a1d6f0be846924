package frames

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/watch/narrate"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// lightClue colours a clue's drawing and tints its cells.
func (g gridScene) lightClue(index int, role drawing.Role) {
	g.tint(g.Posed.Rules.Clues[index].Cells, role)
	g.lightDrawing(index, role)
}

func (g gridScene) lightDrawing(index int, role drawing.Role) {
	if lit := (drawing.Lit{Clue: index, Role: role}); !slices.Contains(g.Lit, lit) {
		g.Lit = append(g.Lit, lit)
	}
}

// lightClueClause also tints the cells that the clause is about, which a rule such as anti-knight does not list.
func (g gridScene) lightClueClause(origin encode.Origin, role drawing.Role) {
	g.lightClue(origin.Index, role)
	g.Tint[origin.Cell] = role
	if origin.Other >= 0 {
		g.Tint[origin.Other] = role
	}
}

// lightWaveClues lights the clues of a wave, unless they are too many for its sentence to name.
func (g gridScene) lightWaveClues(indexes []int) {
	if len(indexes) <= narrate.MaxNamed {
		for _, index := range indexes {
			g.lightClue(index, drawing.Area)
		}
	}
}
