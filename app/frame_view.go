package app

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// pageView holds the current page. A new route or language mounts it afresh,
// so that no element, handler or sentence carries over.
type pageView struct {
	app.Compo
	Revision int
	key      string
}

func (v *pageView) CompoID() string { return v.key }

func (v *pageView) Render() app.UI {
	main := app.Main().ID("main").TabIndex(-1)
	if !visit.begun {
		return main
	}
	return main.Body(pageAt(visit.route).render())
}
