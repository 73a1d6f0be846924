package shell

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// frame is the root component: the header, the current page, and what floats above them.
type frame struct {
	app.Compo
	shell   *shell
	renders int
}

func (f *frame) OnInit() { f.shell.followLanguage() }

func (f *frame) OnMount(ctx app.Context) {
	s, window := f.shell, app.Window()
	s.loop, s.frame = ctx, f.JSValue()
	// The frame does its own routing: go-app's cancels clicks too late, and panics on a malformed address.
	window.Set("onclick", nil)
	window.Set("onpopstate", nil)
	s.listen("click", s.followLink)
	s.listen("click", s.copyIfAsked)
	s.listenForDrops()
	s.followAddress()
	s.AfterRender(func() { boot().Call("ready", app.FuncOf(s.offerUpdate)) })
}

func (f *frame) Render() app.UI {
	s := f.shell
	f.renders++
	return app.Div().Class("frame").DataSet("route", string(s.route)).Body(
		&header{Route: s.route, Lang: s.lang, shell: s},
		&pageView{Revision: f.renders, key: string(s.route) + " " + string(s.lang), router: s.router},
		s.renderNotices(),
		s.renderDropOverlay(),
	)
}

// pageView holds the current page. A new route or language mounts it afresh,
// so that no element, handler or sentence carries over.
type pageView struct {
	app.Compo
	Revision int
	key      string
	router   *router
}

func (v *pageView) CompoID() string { return v.key }

func (v *pageView) Render() app.UI {
	main := app.Main().ID("main").TabIndex(-1)
	if !v.router.begun {
		return main
	}
	return main.Body(v.router.pageAt(v.router.route).Render())
}
