package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
)

type notFoundPage struct{}

func (notFoundPage) enter(string) {}

func (notFoundPage) leave() {}

func (notFoundPage) render() app.UI {
	return app.Div().Class("page").DataSet("testid", "not-found").Body(
		app.H1().Class("sr-only").Text(tr(msg.FrameNotFound)),
		emptyState(iconSearch, tr(msg.FrameNotFound), tr(msg.FrameLost),
			app.A().Class("btn primary").Href("%s", href(routePlay, "")).Text(tr(msg.FrameGoPlay))),
	)
}
