package shell

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// header has the same shape as the header in web/static/index.html, which shows while the wasm loads.
type header struct {
	app.Compo
	Route Route
	Lang  msg.Lang

	shell *shell
}

func (h *header) Render() app.UI {
	s := h.shell
	links := make([]app.UI, len(routeOrder))
	for i, r := range routeOrder {
		link := app.A().Href("%s", r.Href("")).Text(s.Tr(r.title()))
		if r == h.Route {
			link.Aria("current", "page")
		}
		links[i] = link
	}
	return app.Header().Class("top").Body(
		ui.Button(s.Tr(msg.FrameSkip)).Class("skip").OnClick(func(app.Context, app.Event) { ui.FocusOn("main") }),
		app.Span().Class("brand").Title("Satdoku %s", s.Version()).Body(
			app.Img().Src("%s", boot().Get("icon").String()).Alt("Satdoku").Width(28).Height(28),
			app.Span().Aria("hidden", true).Text("Satdoku"),
		),
		app.Nav().Aria("label", s.Tr(msg.FramePages)).Body(links...),
		app.Div().Class("top-tools").Body(
			ui.LabelledButton(ui.IconUpload, s.Tr(msg.OpenFile)).Class("quiet top-open").Title("%s", s.Tr(msg.OpenFile)).
				OnClick(func(app.Context, app.Event) { s.PickFiles(nil) }),
			s.renderFileInput(),
			ui.Button(s.Tr(msg.FrameOtherLanguage)).Class("quiet").DataSet("testid", "language").
				Lang("%s", string(s.otherLanguage())).Aria("label", s.Tr(msg.FrameSwitch)).
				OnClick(func(app.Context, app.Event) {
					s.switchLanguage()
					s.showTitle()
				}),
		),
	)
}
