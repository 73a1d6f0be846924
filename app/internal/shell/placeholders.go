package shell

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

type notFoundPage struct{ screen ui.Screen }

func (notFoundPage) Enter(string) {}

func (notFoundPage) Leave() {}

func (p notFoundPage) Render() app.UI {
	return app.Div().Class("page").DataSet("testid", "not-found").Body(
		app.H1().Class("sr-only").Text(p.screen.Tr(msg.FrameNotFound)),
		ui.EmptyState(ui.IconSearch, p.screen.Tr(msg.FrameNotFound), p.screen.Tr(msg.FrameLost),
			app.A().Class("btn primary").Href("%s", Play.Href("")).Text(p.screen.Tr(msg.FrameGoPlay))),
	)
}

// arrivingPage stands for a page of the other program while that loads.
type arrivingPage struct{ screen ui.Screen }

func (arrivingPage) Enter(string) {}

func (arrivingPage) Leave() {}

func (p arrivingPage) Render() app.UI {
	return app.Div().Class("page arriving").Body(ui.BusyState(p.screen.Tr(msg.FrameLoading)))
}
