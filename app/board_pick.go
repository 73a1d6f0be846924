package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
)

// boardPointer follows a press that began on a cell.
type boardPointer struct {
	down bool
	at   board.Point
	cell int
}

func (g *boardGrid) listenForPicks(ctx app.Context) {
	grid := g.JSValue().Call("querySelector", ".board-cells")
	on := func(event string, picks func(app.Event) []board.Pick) {
		g.held.add(listen(grid, event, func(e app.Event) {
			if g.OnPick == nil {
				return
			}
			for _, pick := range picks(e) {
				ctx.Dispatch(func(ctx app.Context) { g.OnPick(ctx, pick) })
			}
		}))
	}
	on("pointerdown", g.pressed)
	on("pointermove", g.dragged)
	on("click", g.activated)
	g.held.add(listen(grid, "keydown", func(e app.Event) { g.arrowPressed(ctx, e) }))
}

// pointAt returns where a pointer event happened, in cells from the board's top left corner.
func (g *boardGrid) pointAt(e app.Event) board.Point {
	box := g.JSValue().Call("getBoundingClientRect")
	return board.Point{
		X: (e.Get("clientX").Float() - box.Get("left").Float()) / box.Get("width").Float() * float64(g.Rules.Cols),
		Y: (e.Get("clientY").Float() - box.Get("top").Float()) / box.Get("height").Float() * float64(g.Rules.Rows),
	}
}

func (g *boardGrid) pressed(e app.Event) []board.Pick {
	if e.Get("clientX").IsUndefined() {
		return nil
	}
	at := g.pointAt(e)
	cell, ok := board.CellUnder(g.Rules, at)
	g.pointer = boardPointer{down: ok && e.Get("button").Int() == 0, at: at, cell: cell}
	if !g.pointer.down {
		return nil
	}
	return []board.Pick{boardPickOf(e, cell)}
}

func (g *boardGrid) dragged(e app.Event) []board.Pick {
	if !g.pointer.down || g.ReadOnly || e.Get("buttons").Int() != 1 {
		g.pointer.down = false
		return nil
	}
	to := g.pointAt(e)
	var picks []board.Pick
	for _, cell := range board.CellsAlong(g.Rules, g.pointer.at, to) {
		if cell != g.pointer.cell {
			g.pointer.cell = cell
			picks = append(picks, board.Pick{Cell: cell, Drag: true})
		}
	}
	g.pointer.at = to
	return picks
}

// activated serves a click that no pointer made, such as a screen reader's.
func (g *boardGrid) activated(e app.Event) []board.Pick {
	target := closest(e.Get("target"), "[role=gridcell]")
	if e.Get("detail").Truthy() || !target.Truthy() {
		return nil
	}
	id := target.Get("id").String()
	for cell := range g.drawn {
		if g.cellID(cell) == id {
			return []board.Pick{boardPickOf(e, cell)}
		}
	}
	return nil
}

func (g *boardGrid) arrowPressed(ctx app.Context, e app.Event) {
	direction, isArrow := board.Arrow(e.Get("code").String())
	if !isArrow || g.OnPick == nil || e.Get("altKey").Truthy() {
		return
	}
	e.PreventDefault()
	e.Call("stopPropagation")
	pick := boardPickOf(e, 0)
	ctx.Dispatch(func(ctx app.Context) {
		// The cursor moves here too, because the next key may come before the next render.
		g.Cursor = board.Step(g.Rules, g.Cursor, direction)
		g.OnPick(ctx, board.Pick{Cell: g.Cursor, Extend: pick.Extend || pick.Toggle, Keyboard: true, Direction: direction})
	})
}

func boardPickOf(e app.Event, cell int) board.Pick {
	return board.Pick{
		Cell: cell, Extend: e.Get("shiftKey").Truthy(), Toggle: e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy(),
	}
}
