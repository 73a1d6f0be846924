package shell

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
)

// router is the Navigator: it keeps the page on show in line with the address. The site has two programs, Play and
// the other pages. Each has a router and a frame, and the one that owns the route puts its frame into the document.
type router struct {
	screen   *screen
	pages    map[Route]func() Page
	frame    app.Value
	notifier Notifier

	route    Route
	fragment string
	begun    bool
}

func (r *router) Route() Route { return r.route }

func (r *router) Fragment() string { return r.fragment }

func (r *router) pageAt(route Route) Page {
	if page, found := r.pages[route]; found {
		return page()
	}
	if !r.owns(route) {
		return arrivingPage{r.screen}
	}
	return notFoundPage{r.screen}
}

func (r *router) owns(route Route) bool { return (route == Play) == (r.pages[Play] != nil) }

// listen is ui.Listen on the window, for events that only the program on show may answer.
func (r *router) listen(event string, handle func(app.Event)) {
	ui.Listen(app.Window(), event, func(e app.Event) {
		if r.frame.Get("isConnected").Bool() {
			handle(e)
		}
	})
}

func (r *router) Navigate(to Route) {
	if to != r.route {
		r.follow(to.Href(""))
	}
}

func (r *router) follow(address string) {
	if address != app.Window().Get("location").Get("href").String() {
		app.Window().Get("history").Call("pushState", nil, "", address)
	}
	r.showLocation()
}

func (r *router) ReplaceFragment(fragment string) {
	app.Window().Get("history").Call("replaceState", nil, "", r.route.Href(fragment))
	_, r.fragment = currentLocation()
}

func (r *router) showLocation() {
	route, fragment := currentLocation()
	if r.begun && route == r.route && fragment == r.fragment {
		return
	}
	turned := r.begun && route != r.route
	if turned {
		r.pageAt(r.route).Leave()
		r.notifier.DismissErrors()
	}
	r.route, r.fragment, r.begun = route, fragment, true
	if r.owns(route) {
		if boot().Call("show", r.frame).Bool() || turned {
			app.Window().Call("scrollTo", 0, 0)
			r.screen.AfterRender(keepFocusOnPage)
		}
		r.screen.followLanguage()
		r.showTitle()
	}
	boot().Call("moved")
	r.pageAt(route).Enter(fragment)
	r.screen.Update(nil)
}

// keepFocusOnPage catches the focus when the control that held it left with the old page.
func keepFocusOnPage() {
	if ui.Document().Get("activeElement").Equal(ui.Document().Get("body")) {
		ui.FocusOn("main")
	}
}

func (r *router) showTitle() { ui.Document().Set("title", r.screen.Tr(r.route.title())+" · Satdoku") }

// followLink keeps a plain click on a link to another page from loading the site again.
func (r *router) followLink(e app.Event) {
	link := ui.Closest(e.Get("target"), "a[href]:not([download]):not([target])")
	modified := e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("shiftKey").Truthy()
	if !link.Truthy() || modified || e.Get("defaultPrevented").Bool() {
		return
	}
	if address := link.Get("href").String(); strings.HasPrefix(address, Play.URL("")) {
		e.PreventDefault()
		r.screen.Update(func() { r.follow(address) })
	}
}
