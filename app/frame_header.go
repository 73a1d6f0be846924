package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
)

// frameHeader has the same shape as the header in web/static/index.html, which shows while the wasm loads.
type frameHeader struct {
	app.Compo
	Route route
	Lang  msg.Lang
}

func (h *frameHeader) Render() app.UI {
	links := make([]app.UI, len(routeOrder))
	for i, r := range routeOrder {
		link := app.A().Href("%s", href(r, "")).Text(pageTitle(r))
		if r == h.Route {
			link.Aria("current", "page")
		}
		links[i] = link
	}
	return app.Header().Class("top").Body(
		button(tr(msg.FrameSkip)).Class("skip").OnClick(func(app.Context, app.Event) { focusOn("main") }),
		app.Span().Class("brand").Body(
			app.Img().Src("%s", host().Get("icon").String()).Alt("Satdoku").Width(28).Height(28),
			app.Span().Aria("hidden", true).Text("Satdoku"),
		),
		app.Nav().Aria("label", tr(msg.FramePages)).Body(links...),
		app.Div().Class("top-tools").Body(
			labelledButton(iconUpload, tr(msg.OpenFile)).Class("quiet top-open").Title("%s", tr(msg.OpenFile)).
				OnClick(func(app.Context, app.Event) { pickFiles(nil) }),
			renderFileInput(),
			button(tr(msg.FrameOtherLanguage)).Class("quiet").DataSet("testid", "language").
				Lang("%s", string(otherLanguage())).Aria("label", tr(msg.FrameSwitch)).
				OnClick(func(app.Context, app.Event) { switchLanguage() }),
		),
	)
}
