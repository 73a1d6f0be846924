package shell

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/internal/text/msg"
)

// A Route is a page's path below the site's base.
type Route string

// The routes.
const (
	Play  Route = ""
	Solve Route = "solve"
	Watch Route = "watch"
	Lab   Route = "lab"
)

var (
	routeOrder  = []Route{Play, Solve, Watch, Lab}
	routeTitles = map[Route]msg.Text{Play: msg.FramePlay, Solve: msg.FrameSolve, Watch: msg.FrameWatch, Lab: msg.FrameLab}
)

func (r Route) title() msg.Text {
	if title, known := routeTitles[r]; known {
		return title
	}
	return msg.FrameNotFound
}

// Href returns the route's address, for a link.
func (r Route) Href(fragment string) string {
	if fragment != "" {
		fragment = "#" + fragment
	}
	return basePath() + string(r) + fragment
}

// URL returns the route's whole address, for sharing.
func (r Route) URL(fragment string) string {
	return app.Window().Get("location").Get("origin").String() + r.Href(fragment)
}

// basePath is where the site is served from, with a slash at each end.
func basePath() string { return documentRoot().Get("dataset").Get("base").String() }

func currentLocation() (Route, string) {
	location := app.Window().Get("location")
	// Static file servers answer /solve with /solve/ or /solve/index.html.
	path := strings.TrimSuffix(location.Get("pathname").String(), "index.html")
	path = strings.TrimPrefix(strings.TrimSuffix(path, "/")+"/", basePath())
	return Route(strings.TrimSuffix(path, "/")), strings.TrimPrefix(location.Get("hash").String(), "#")
}
