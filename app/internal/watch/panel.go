package watch

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// panel is the root of a view.
func panel(id string, body ...app.UI) app.HTMLDiv {
	return app.Div().Class("watch-panel").DataSet("testid", id).Body(body...)
}

// scroller is the part of a view that scrolls, which the keyboard must be able to reach.
func (p part) scroller(label msg.Text, body ...app.UI) app.HTMLDiv {
	return app.Div().Class("watch-scroll").TabIndex(0).Role("group").Aria("label", p.Tr(label)).Body(body...)
}

var nextNames = map[protocol.WatchUnit]msg.Text{
	protocol.WatchByEvent:    msg.WatchNextEvent,
	protocol.WatchByDecision: msg.WatchNextDecision,
	protocol.WatchByConflict: msg.WatchNextConflict,
}

func (p part) nextButton(unit protocol.WatchUnit) app.UI {
	return ui.Button(p.Tr(nextNames[unit])).Class("small").DataSet("testid", "watch-next").DataSet("repeats", true).
		Aria("disabled", p.run.frame.Finished()).
		OnClick(func(app.Context, app.Event) { p.run.step(protocol.WatchForward, unit) }, app.EventScope(unit))
}

// renderEmpty says what will fill a view, and offers the step that does.
func (p part) renderEmpty(text msg.Text, unit protocol.WatchUnit) app.UI {
	return app.Div().Class("watch-empty").Body(app.P().Class("muted").Text(p.Tr(text)), p.nextButton(unit))
}

func (p part) caption(about msg.Text, caveat string, action app.UI) app.UI {
	return app.Div().Class("watch-list-head").Body(
		app.P().Class("muted small").Body(app.Span().Text(p.Tr(about)+" "), app.Strong().Text(caveat)),
		action,
	)
}
