package board

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// listenForStrokes follows the pointer while the grid has a nib.
func (g *Grid) listenForStrokes(ctx app.Context, grid app.Value) {
	var trail *drawing.Trail
	send := func(stroke drawing.Stroke, lifted bool) {
		if lifted {
			trail = nil
		}
		ctx.Dispatch(func(app.Context) { g.OnStroke(stroke, lifted) })
	}
	g.held.Add(ui.Listen(grid, "pointerdown", func(e app.Event) {
		switch {
		case trail != nil: // a second finger, which zooms
			send(drawing.Stroke{}, true)
		case g.Nib != drawing.NoNib && e.Get("isPrimary").Truthy() && e.Get("button").Int() == 0:
			trail = drawing.NewTrail(g.Rules, g.Nib, g.pointAt(e))
			grid.Call("setPointerCapture", e.Get("pointerId")) // a stroke may end off the board
		}
	}))
	for event, handle := range map[string]func(app.Event){
		"pointermove": func(e app.Event) {
			if trail.MoveTo(g.pointAt(e)) {
				send(trail.Stroke(), false)
			}
		},
		"pointerup":     func(app.Event) { send(trail.Stroke(), true) },
		"pointercancel": func(app.Event) { send(drawing.Stroke{}, true) },
	} {
		g.held.Add(ui.Listen(grid, event, func(e app.Event) {
			if trail != nil {
				handle(e)
			}
		}))
	}
}

// penWords says which of a cell's marks are coloured, and what is drawn in it.
func (g *Grid) penWords(view drawing.Cell) (parts []string) {
	lang := g.Lang
	for digit := range (view.Marks.Corner | view.Marks.Centre | view.Marks.Candidates).All() {
		if colour := view.Marks.Colours[digit-1]; colour != 0 {
			parts = append(parts, msg.PenColouredMark.In(lang, g.symbol(digit), msg.PenColours[colour-1].In(lang)))
		}
	}
	for slot, colour := range view.Pen {
		if colour == 0 {
			continue
		}
		first, bearing := drawing.Slot(slot).Split()
		words := slotWords[first].In(lang, msg.PenColours[colour-1].In(lang))
		if first < drawing.CircleSlot {
			words = msg.PenTowards.In(lang, words, msg.PenBearings[bearing].In(lang))
		}
		parts = append(parts, words)
	}
	return parts
}

var slotWords = [...]msg.Text{
	drawing.LineSlot: msg.PenLine, drawing.BorderSlot: msg.PenBorder, drawing.SideCrossSlot: msg.PenCross,
	drawing.CircleSlot: msg.PenCircle, drawing.CrossSlot: msg.PenCross,
}
