package store

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/sudoku"
)

func blankGame() game.Game { return game.New(game.Blank(sudoku.MustRules(sudoku.Classic, 4))) }

func dragged(g game.Game, nib drawing.Nib, colour uint8, points ...drawing.Point) game.Game {
	trail := drawing.NewTrail(g.Puzzle.Rules, nib, points[0])
	for _, point := range points[1:] {
		trail.MoveTo(point)
	}
	return g.Draw(trail.Stroke(), colour)
}

func randomPenMove(t *rapid.T, g game.Game) game.Game {
	cells := rapid.SliceOfN(rapid.IntRange(0, 15), 1, 3).Draw(t, "cells")
	digit, colour := rapid.Uint8Range(1, 5).Draw(t, "digit"), rapid.Uint8Range(1, drawing.PenColours).Draw(t, "colour")
	point := rapid.Custom(func(t *rapid.T) drawing.Point {
		tenths := rapid.IntRange(-5, 45)
		return drawing.Point{X: float64(tenths.Draw(t, "x")) / 10, Y: float64(tenths.Draw(t, "y")) / 10}
	})
	switch move := rapid.IntRange(0, 11).Draw(t, "move"); move {
	case 0, 1, 2, 3:
		return dragged(g, drawing.LineNib+drawing.Nib(move%2), colour, rapid.SliceOfN(point, 1, 4).Draw(t, "points")...)
	case 4, 5:
		return g.ColourMark(cells, digit, colour)
	case 6:
		return g.Enter(game.Entry{Cells: cells, Mode: game.Mode(colour - 1), Digit: digit, Clean: true})
	case 7:
		return g.EraseDrawing(cells)
	case 8:
		return g.SetSavepoint()
	case 9:
		return g.BackToSavepoint()
	case 10:
		return g.Restart()
	default:
		return g.Undo()
	}
}

func TestPenWorkSurvivesSavingAndLinks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		same := func(what string, got, want game.Game) {
			for cell := range 16 {
				if got.Cell(cell) != want.Cell(cell) {
					t.Fatalf("%s: cell %d is %v, want %v", what, cell, got.Cell(cell), want.Cell(cell))
				}
			}
		}
		g := blankGame()
		for range rapid.IntRange(1, 20).Draw(t, "moves") {
			before := g
			if g = randomPenMove(t, g); g.Moves() > before.Moves() {
				same("undone", g.Undo(), before)
			}
		}
		stored, _ := decodeRecord(recordOf(g).encode())
		loaded, err := stored.game()
		if err != nil {
			t.Fatal(err)
		}
		same("loaded", loaded, g)
		same("loaded and undone", loaded.Undo(), g.Undo())
		same("loaded and redone", loaded.Redo(), g.Redo())
		same("loaded savepoint", loaded.BackToSavepoint(), g.BackToSavepoint())
		same("restarted", loaded.Restart(), blankGame())

		puzzle, board, err := link.ParsePosition(link.PositionFragment(g.Puzzle, g.Board()))
		if err != nil {
			t.Fatal(err)
		}
		shared, err := game.New(puzzle).WithSharedBoard(board)
		if err != nil {
			t.Fatal(err)
		}
		same("shared", shared, g)
	})
}

func TestPenWorkIsStoredAsDocumented(t *testing.T) {
	at := func(x, y float64) drawing.Point { return drawing.Point{X: x, Y: y} }
	g := blankGame()
	line := dragged(g, drawing.LineNib, 2, at(0.5, 0.5), at(1.5, 0.5), at(2.5, 1.5))
	side := dragged(g, drawing.BorderNib, 1, at(1, 0.5))
	marked := g.ColourMark([]int{0}, 3, 4)
	for _, test := range []struct {
		got  game.Game
		want string
	}{
		{line, "0::::::c2,1::::::d2g2,6::::::h2"},
		{dragged(line, drawing.LineNib, 1, at(2.5, 1.5), at(1.5, 0.5)), "0::::::c2,1::::::g2"},
		{line.EraseDrawing([]int{1}), "0"},
		{dragged(g, drawing.LineNib, 1, at(0.5, 0.5), at(1.5, 0.5), at(0.5, 0.5)), "0"},
		{dragged(g, drawing.LineNib, 1, at(0.5, 0.5), at(-1.5, 0.5)), "0"},
		{dragged(g, drawing.BorderNib, 3, at(3, 4), at(4, 4), at(4, 3)), "0,15::::::j3k3"},
		{side, "0::::::j1,1::::::l1"},
		{dragged(side, drawing.BorderNib, 1, at(0.9, 0.5)), "0::::::n1,1::::::p1"},
		{dragged(g, drawing.LineNib, 1, at(0.5, 0.5)), "0::::::q1"},
		{marked, "0::3:::c4"},
		{marked.ColourMark([]int{0, 1}, 3, 4), "0::3"},
		{marked.ClearMarks(), "0"},
	} {
		if got := test.got.Board(); got != test.want {
			t.Errorf("got %s, want %s", got, test.want)
		}
	}
	for _, damaged := range []string{"0:::::a1", "0::::::s1", "0::::::a5", "0::::::a", "0::::::A1", "0::::::a1a2", "0::::::a1:"} {
		if _, err := g.WithSharedBoard(damaged); err == nil {
			t.Errorf("%s was read", damaged)
		}
	}
}
