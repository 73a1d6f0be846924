package views

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// panel is the root of a view.
func panel(id string, body ...app.UI) app.HTMLDiv {
	return app.Div().Class("watch-panel").DataSet("testid", id).Body(body...)
}

// scroller is the part of a view that scrolls, which the keyboard must be able to reach.
func scroller(screen ui.Screen, label msg.Text, body ...app.UI) app.HTMLDiv {
	return app.Div().Class("watch-scroll").TabIndex(0).Role("group").Aria("label", screen.Tr(label)).Body(body...)
}

var nextNames = map[protocol.WatchUnit]msg.Text{
	protocol.WatchByEvent:    msg.WatchNextEvent,
	protocol.WatchByDecision: msg.WatchNextDecision,
	protocol.WatchByConflict: msg.WatchNextConflict,
}

func (v *Views) nextButton(unit protocol.WatchUnit) app.UI {
	return ui.Button(v.Tr(nextNames[unit])).Class("small").DataSet("testid", "watch-next").DataSet("repeats", true).
		Aria("disabled", v.Run.Frame.Finished()).
		OnClick(func(app.Context, app.Event) { v.Run.Step(protocol.WatchForward, unit) }, app.EventScope(unit))
}

// renderEmpty says what will fill a view, and offers the step that does.
func (v *Views) renderEmpty(text msg.Text, unit protocol.WatchUnit) app.UI {
	return app.Div().Class("watch-empty").Body(app.P().Class("muted").Text(v.Tr(text)), v.nextButton(unit))
}

func (v *Views) caption(about msg.Text, caveat string, action app.UI) app.UI {
	return app.Div().Class("watch-list-head").Body(
		app.P().Class("muted small").Body(app.Span().Text(v.Tr(about)+" "), app.Strong().Text(caveat)),
		action,
	)
}

// symbol is an entry of a legend. The style sheet draws its sample from the class.
type symbol struct {
	class string
	means msg.Text
}

func (v *Views) legend(symbols ...symbol) app.UI {
	entries := make([]app.UI, len(symbols))
	for i, s := range symbols {
		entries[i] = app.Li().Class(s.class).Text(v.Tr(s.means))
	}
	return app.Ul().Class("watch-legend").Aria("label", v.Tr(msg.WatchLegend)).Body(entries...)
}
