package board

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// pointer follows a press that began on a cell.
type pointer struct {
	down  bool
	touch bool // on a board that takes gestures, or scrolls
	again bool // on the cell of the press before: browsers take two quick taps on small neighbours for a double one
	at    drawing.Point
	cell  int
}

func (g *Grid) listenForPicks(ctx app.Context) {
	grid := g.JSValue().Call("querySelector", ".board-cells")
	send := func(pick drawing.Pick) { ctx.Dispatch(func(ctx app.Context) { g.OnPick(ctx, pick) }) }
	on := func(event string, picks func(app.Event) []drawing.Pick) {
		g.held.Add(ui.Listen(grid, event, func(e app.Event) {
			if g.OnPick == nil || g.Nib != drawing.NoNib {
				return
			}
			for _, pick := range picks(e) {
				send(pick)
			}
		}))
	}
	on("pointerdown", func(e app.Event) []drawing.Pick { return g.pressed(e, send) })
	on("pointerup", func(app.Event) []drawing.Pick { return g.finger.settle() })
	on("dblclick", g.doubleClicked)
	on("pointermove", g.dragged)
	on("click", g.activated)
	g.held.Add(ui.Listen(grid, "pointercancel", func(app.Event) { g.finger.settle() }))
	g.held.Add(ui.Listen(grid, "contextmenu", func(e app.Event) {
		if g.pointer.touch || g.Nib != drawing.NoNib {
			e.PreventDefault()
		}
	}))
	g.held.Add(ui.Listen(grid, "keydown", func(e app.Event) { g.arrowPressed(ctx, e) }))
	g.listenForStrokes(ctx, grid)
}

// pointAt returns where a pointer event happened, in cells from the grid's top left corner.
func (g *Grid) pointAt(e app.Event) drawing.Point {
	box := g.JSValue().Call("querySelector", ".board-field").Call("getBoundingClientRect")
	return drawing.Point{
		X: (e.Get("clientX").Float() - box.Get("left").Float()) / box.Get("width").Float() * float64(g.Rules.Cols),
		Y: (e.Get("clientY").Float() - box.Get("top").Float()) / box.Get("height").Float() * float64(g.Rules.Rows),
	}
}

func (g *Grid) pressed(e app.Event, held func(drawing.Pick)) []drawing.Pick {
	if e.Get("clientX").IsUndefined() {
		return nil
	}
	at := g.pointAt(e)
	cell, ok := drawing.CellUnder(g.Rules, at)
	touch := e.Get("pointerType").String() == "touch"
	if touch && !e.Get("isPrimary").Truthy() { // a second finger, which zooms
		g.finger.settle()
		g.pointer.down = false
		return nil
	}
	touch = touch && (g.Gestures || g.Scrolls)
	g.pointer = pointer{down: ok && e.Get("button").Int() == 0, touch: touch, again: cell == g.pointer.cell, at: at, cell: cell}
	switch {
	case !g.pointer.down:
		return nil
	case touch:
		g.finger.press(pickOf(e, cell), held)
		return nil
	default:
		return []drawing.Pick{pickOf(e, cell)}
	}
}

func (g *Grid) doubleClicked(e app.Event) []drawing.Pick {
	if !g.Gestures || e.Get("clientX").IsUndefined() {
		return nil
	}
	cell, ok := drawing.CellUnder(g.Rules, g.pointAt(e))
	if !ok || !g.pointer.again {
		return nil
	}
	pick := pickOf(e, cell)
	pick.Alike = true
	return []drawing.Pick{pick}
}

func (g *Grid) dragged(e app.Event) []drawing.Pick {
	if !g.pointer.down || g.ReadOnly || e.Get("buttons").Int() != 1 {
		g.pointer.down = false
		return nil
	}
	if g.Scrolls && g.pointer.touch {
		return nil
	}
	to := g.pointAt(e)
	var picks []drawing.Pick
	for _, cell := range drawing.CellsAlong(g.Rules, g.pointer.at, to) {
		if cell != g.pointer.cell {
			g.pointer.cell = cell
			picks = append(append(picks, g.finger.settle()...), drawing.Pick{Cell: cell, Drag: true})
		}
	}
	g.pointer.at = to
	return picks
}

// activated serves a click that no pointer made, such as a screen reader's.
func (g *Grid) activated(e app.Event) []drawing.Pick {
	target := ui.Closest(e.Get("target"), "[role=gridcell]")
	if e.Get("detail").Truthy() || !target.Truthy() {
		return nil
	}
	id := target.Get("id").String()
	for cell := range g.drawn {
		if g.cellID(cell) == id {
			return []drawing.Pick{pickOf(e, cell)}
		}
	}
	return nil
}

func (g *Grid) arrowPressed(ctx app.Context, e app.Event) {
	direction, isArrow := drawing.Arrow(ui.KeyOf(e).Name())
	if !isArrow || g.OnPick == nil || e.Get("altKey").Truthy() || g.Nib != drawing.NoNib { // the pen's keys are the page's
		return
	}
	e.PreventDefault()
	e.Call("stopPropagation")
	pick := pickOf(e, 0)
	ctx.Dispatch(func(ctx app.Context) {
		// The cursor moves here too, because the next key may come before the next render.
		g.Cursor = drawing.Step(g.Rules, g.Cursor, direction)
		g.OnPick(ctx, drawing.Pick{Cell: g.Cursor, Extend: pick.Extend || pick.Toggle, Keyboard: true, Direction: direction})
	})
}

func pickOf(e app.Event, cell int) drawing.Pick {
	return drawing.Pick{
		Cell: cell, Extend: e.Get("shiftKey").Truthy(), Toggle: e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy(),
	}
}
