package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui/scroll"
)

// spareRows are rendered beyond each edge, to cover a scroll until the next render.
const spareRows = 4

// WindowedList renders only the rows in view, so it may have millions. CSS gives it its height.
type WindowedList struct {
	app.Compo
	Label     string
	Count     int
	RowHeight int
	Row       func(i int) app.UI
	Reveal    int  // a row, from 1, that is brought into view whenever this changes
	Wraps     bool // rows may be taller than RowHeight, so all are rendered
	Class     string
	TestID    string

	position, viewport float64
	revealed           int
	held               Releases
}

func (l *WindowedList) geometry() scroll.List {
	return scroll.List{Rows: l.Count, RowHeight: float64(l.RowHeight), Viewport: l.viewport}
}

func (l *WindowedList) OnMount(ctx app.Context) {
	l.held.Add(ObserveSize(l.JSValue(), func() { ctx.Dispatch(l.measure) }))
	l.measure(ctx)
}

func (l *WindowedList) OnDismount() { l.held.Run() }

func (l *WindowedList) measure(ctx app.Context) {
	l.viewport = l.JSValue().Get("clientHeight").Float()
	l.position = l.JSValue().Get("scrollTop").Float()
	l.OnUpdate(ctx)
}

func (l *WindowedList) OnUpdate(ctx app.Context) {
	if l.Reveal == l.revealed || l.viewport == 0 {
		return
	}
	l.revealed = l.Reveal
	if l.Reveal > 0 {
		position := l.geometry().Reveal(l.position, l.Reveal-1)
		l.position = position
		ctx.Defer(func(app.Context) { l.JSValue().Set("scrollTop", position) })
	}
}

func (l *WindowedList) Render() app.UI {
	first, end, top := l.geometry().Visible(l.position, spareRows)
	if l.Wraps {
		first, end, top = 0, l.Count, 0
	}
	rows := make([]app.UI, 0, end-first)
	for i := first; i < end; i++ {
		rows = append(rows,
			app.Div().Class("window-row").Role("listitem").Aria("posinset", i+1).Aria("setsize", l.Count).Body(l.Row(i)))
	}
	return app.Div().Class("window", l.Class, ClassIf("wraps", l.Wraps)).Role("group").Aria("label", l.Label).TabIndex(0).
		DataSet("testid", l.TestID).Attr("style", StyleNumber("--row-height", float64(l.RowHeight), "px")).
		OnScroll(func(ctx app.Context, _ app.Event) { l.measure(ctx) }).
		Body(app.Div().Class("window-track").Attr("style", StyleNumber("height", l.geometry().Height(), "px")).Body(
			app.Div().Class("window-rows").Role("list").Attr("style", StyleNumber("top", top, "px")).Body(rows...),
		))
}
