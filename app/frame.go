// Package app is the page: go-app components for Play, Solve, Watch and Lab inside one frame.
// It is the only package that knows the DOM.
package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
)

// Run shows the page and never returns. Outside a browser it does nothing.
func Run() {
	app.RouteWithRegexp(".*", func() app.Composer { return &frame{} })
	app.RunWhenOnBrowser()
}

// frame is the root component: the header, the current page, and what floats above them.
type frame struct{ app.Compo }

// ui is the frame's context, through which code outside any component reaches the UI loop.
var ui app.Context

// update runs change on the UI loop and then renders the page again. It may be called from anywhere.
func update(change func()) {
	ui.Dispatch(func(app.Context) {
		if change != nil {
			change()
		}
	})
}

// afterRender runs do once the DOM shows the present state.
func afterRender(do func()) {
	update(func() { ui.Defer(func(app.Context) { do() }) })
}

func (f *frame) OnInit() { lang = initialLanguage() }

func (f *frame) OnMount(ctx app.Context) {
	ui = ctx
	window := app.Window()
	// The frame does its own routing: go-app's cancels clicks too late, and panics on a malformed address.
	window.Set("onclick", nil)
	window.Set("onpopstate", nil)
	listen(window, "click", followLink)
	listen(window, "popstate", func(app.Event) { update(showLocation) })
	listenForDrops()
	showLanguage()
	showLocation()
	afterRender(func() { host().Call("ready", app.FuncOf(offerUpdate)) })
}

func offerUpdate(app.Value, []app.Value) any {
	update(func() {
		addNotice(notice{
			kind: noticeInfo, text: tr(msg.FrameUpdate), lasting: true,
			actionLabel: tr(msg.FrameReload), action: func() { host().Call("applyUpdate") },
		})
	})
	return nil
}

func (f *frame) Render() app.UI {
	return app.Div().Class("frame").Body(
		&frameHeader{Route: visit.route, Lang: lang},
		&pageView{key: string(visit.route) + " " + string(lang), Revision: nextRevision()},
		renderNotices(),
		renderDropOverlay(),
	)
}

var revision int

// nextRevision returns a number that has not been used, so that the component given it renders again.
func nextRevision() int {
	revision++
	return revision
}
