package play

import (
	"math"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/technique"
)

const (
	iconZoomIn  = ui.IconSearch + "M8 10.5h5M10.5 8v5"
	iconZoomOut = ui.IconSearch + "M8 10.5h5"

	largestPlain = 10 // the side of the largest board that a phone shows legibly whole
	// How many cells the stage shows across: after the button, and at the least. At 9 a samurai would pass for one grid.
	zoomedSide, leastSide = 10, 6
)

// zoom enlarges a large board inside the stage, which then scrolls, so that the keypad stays in view.
type zoom struct {
	session.Env
	extra  float64 // the factor, less 1
	spread float64 // between the fingers of a pinch, per unit of the factor; 0 unless there is one

	followedCell int
	followedHint *technique.Step
}

func (z *zoom) reset() { z.extra, z.spread = 0, 0 }

func (z *zoom) side() float64 { return float64(max(z.Session.Rules().Rows, z.Session.Rules().Cols)) }

func (z *zoom) offered() bool { return z.Session.TakesInput() && z.side() > largestPlain }

func (z *zoom) on() bool { return z.offered() && z.extra > 0 }

func stageElement() app.Value { return ui.Document().Call("querySelector", ".play-stage") }

// scale keeps in place what lies at a point of the stage.
func (z *zoom) scale(factor float64, at drawing.Point) {
	factor = min(max(factor, 1), z.side()/leastSide)
	stage, growth := stageElement(), factor/(1+z.extra)
	left, top := stage.Get("scrollLeft").Float(), stage.Get("scrollTop").Float()
	z.extra = factor - 1
	// A pinch's next move may come before the next render, so the stage is changed at once.
	stage.Call("setAttribute", "data-zoomed", z.on())
	stage.Get("style").Call("setProperty", "--zoom", factor)
	stage.Call("scrollTo", (left+at.X)*growth-at.X, (top+at.Y)*growth-at.Y)
}

func (z *zoom) toggle() {
	factor, middle := z.side()/zoomedSide, stageElement().Get("clientWidth").Float()/2
	if z.on() {
		factor = 1
	}
	z.scale(factor, drawing.Point{X: middle, Y: middle})
	z.followedCell, z.followedHint = -1, nil
}

func (z *zoom) touched(ctx app.Context, e app.Event) {
	touches := e.Get("touches")
	if touches.Length() != 2 || !z.offered() {
		z.spread = 0
		ctx.PreventUpdate()
		return
	}
	box := stageElement().Call("getBoundingClientRect")
	finger := func(i int) (x, y float64) {
		return touches.Index(i).Get("clientX").Float() - box.Get("left").Float(), touches.Index(i).Get("clientY").Float() - box.Get("top").Float()
	}
	x0, y0 := finger(0)
	x1, y1 := finger(1)
	if apart := math.Hypot(x1-x0, y1-y0); z.spread == 0 {
		z.spread = apart / (1 + z.extra)
	} else {
		z.scale(apart/z.spread, drawing.Point{X: (x0 + x1) / 2, Y: (y0 + y1) / 2})
	}
}

// stage returns the stage's element, with the given style.
func (z *zoom) stage(style string) app.HTMLDiv {
	stage := app.Div().Class("play-stage")
	if !z.offered() {
		return stage.Attr("style", style)
	}
	return stage.DataSet("zoomed", z.on()).Attr("style", style+";"+ui.StyleNumber("--zoom", 1+z.extra, "")).
		On("touchstart", z.touched).On("touchmove", z.touched).On("touchend", z.touched)
}

// follow brings a new hint or the moved cursor into view.
func (z *zoom) follow(cursor int, hint *technique.Step) {
	switch {
	case !z.on():
	case hint != nil && hint != z.followedHint:
		z.Host.Defer(func() { ui.ScrollTo(".play-stage :is(.ringed, .tint-area)") })
	case cursor >= 0 && cursor != z.followedCell:
		selector := `.play-stage [data-cell="` + z.Session.Rules().CellName(cursor) + `"]`
		z.Host.Defer(func() { ui.ScrollTo(selector) })
	}
	z.followedCell, z.followedHint = cursor, hint
}

func (z *zoom) renderButton() app.UI {
	if !z.offered() {
		return nil
	}
	icon, label := iconZoomIn, msg.PlayZoomIn
	if z.on() {
		icon, label = iconZoomOut, msg.PlayZoomOut
	}
	return ui.Action(ui.IconButton(icon, z.Host.Tr(label)).Class("quiet"), "zoom", z.toggle)
}
