// Package widget holds the pieces of page that the parts of Play share: the dialog slot, the panel, labels and the focus.
package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Tone is a panel's colour, as its CSS class.
type Tone string

const (
	Accent Tone = "accent"
	Good   Tone = "good"
	Warn   Tone = "warn"
	Bad    Tone = "bad"
)

// Panel is the one message that stands beside the board: a hint, a check, a verdict or the finish.
type Panel struct {
	Id           string
	Tone         Tone
	Icon         ui.IconPath
	Title, Aside string
	Body         []app.UI
	Actions      []app.UI
	Close        func()
}

func (p Panel) Render(screen ui.Screen) app.HTMLDiv {
	head, closer := app.Div().Class("play-panel-head").Hidden(p.Title == ""), app.UI(nil)
	if p.Title != "" {
		head.Body(ui.Icon(p.Icon), app.H2().Text(p.Title), app.Span().Text(p.Aside))
	}
	if p.Close != nil {
		closer = ui.Action(ui.IconButton(ui.IconClose, screen.Tr(msg.Close)).Class("quiet small"), p.Id+"-close", p.Close)
	}
	return app.Div().Class("play-panel", string(p.Tone)).DataSet("testid", p.Id+"-panel").Body(
		head,
		app.Div().Class("play-panel-body").TabIndex(0).Body(p.Body...),
		app.Div().Class("play-panel-actions").Hidden(len(p.Actions) == 0).Body(p.Actions...),
		closer,
	)
}
