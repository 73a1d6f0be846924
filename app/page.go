package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
)

// A page is what one route shows. It is not a component: it lives as long as the tab does,
// so its state and its workers outlast navigation, while only the current page is in the DOM.
type page interface {
	render() app.UI
	// enter runs before the page is shown, and again when the URL's fragment, given still escaped, changes.
	enter(fragment string)
	leave()
}

// A route is a page's path below the site's base.
type route string

const (
	routePlay  route = ""
	routeSolve route = "solve"
	routeWatch route = "watch"
	routeLab   route = "lab"
)

var (
	routeOrder  = []route{routePlay, routeSolve, routeWatch, routeLab}
	routeTitles = map[route]msg.Text{
		routePlay: msg.FramePlay, routeSolve: msg.FrameSolve, routeWatch: msg.FrameWatch, routeLab: msg.FrameLab,
	}
	pages = map[route]page{}
)

// visit is the place that the frame shows.
var visit struct {
	route    route
	fragment string
	begun    bool
}

func registerPage(r route, p page) { pages[r] = p }

func pageAt(r route) page {
	if p, found := pages[r]; found {
		return p
	}
	return notFoundPage{}
}

// basePath is where the site is served from, with a slash at each end.
func basePath() string { return documentRoot().Get("dataset").Get("base").String() }

// href returns the address of a route, for a link.
func href(r route, fragment string) string {
	if fragment != "" {
		fragment = "#" + fragment
	}
	return basePath() + string(r) + fragment
}

// absoluteURL returns the address of a route, for sharing.
func absoluteURL(r route, fragment string) string {
	return app.Window().Get("location").Get("origin").String() + href(r, fragment)
}

// navigate shows a route. Its page has been entered when navigate returns.
func navigate(r route) {
	if r != visit.route {
		follow(href(r, ""))
	}
}

func follow(address string) {
	if address != app.Window().Get("location").Get("href").String() {
		app.Window().Get("history").Call("pushState", nil, "", address)
	}
	showLocation()
}

// replaceFragment rewrites the address without a history entry, and without entering the page again.
func replaceFragment(fragment string) {
	app.Window().Get("history").Call("replaceState", nil, "", href(visit.route, fragment))
	_, visit.fragment = currentLocation()
}

func currentLocation() (route, string) {
	location := app.Window().Get("location")
	// Static file servers answer /solve with /solve/ or /solve/index.html.
	path := strings.TrimSuffix(location.Get("pathname").String(), "index.html")
	path = strings.TrimPrefix(strings.TrimSuffix(path, "/")+"/", basePath())
	return route(strings.TrimSuffix(path, "/")), strings.TrimPrefix(location.Get("hash").String(), "#")
}

// showLocation brings the frame in line with the address bar.
func showLocation() {
	r, fragment := currentLocation()
	if visit.begun && r == visit.route && fragment == visit.fragment {
		return
	}
	if visit.begun && r != visit.route {
		pageAt(visit.route).leave()
		app.Window().Call("scrollTo", 0, 0)
		afterRender(keepFocusOnPage)
	}
	visit.route, visit.fragment, visit.begun = r, fragment, true
	showTitle()
	pageAt(r).enter(fragment)
	update(nil)
}

// keepFocusOnPage catches the focus when the control that held it left with the old page.
func keepFocusOnPage() {
	if document().Get("activeElement").Equal(document().Get("body")) {
		focusOn("main")
	}
}

func pageTitle(r route) string {
	if title, known := routeTitles[r]; known {
		return tr(title)
	}
	return tr(msg.FrameNotFound)
}

func showTitle() { document().Set("title", pageTitle(visit.route)+" · Satdoku") }

// followLink keeps a plain click on a link to another page from loading the site again.
func followLink(e app.Event) {
	link := closest(e.Get("target"), "a[href]:not([download]):not([target])")
	modified := e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("shiftKey").Truthy()
	if !link.Truthy() || modified || e.Get("defaultPrevented").Bool() {
		return
	}
	if address := link.Get("href").String(); strings.HasPrefix(address, absoluteURL(routePlay, "")) {
		e.PreventDefault()
		update(func() { follow(address) })
	}
}
