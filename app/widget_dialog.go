package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
)

// dialog is modal for as long as it is rendered. OnClose should stop rendering it.
type dialog struct {
	app.Compo
	Title   string
	Body    func() app.UI
	OnClose func()
	Wide    bool
	TestID  string

	held releases
}

// CompoID keeps one dialog's elements and handlers from being reused for another.
func (d *dialog) CompoID() string { return d.TestID }

func (d *dialog) OnMount(app.Context) {
	element, opener := d.JSValue(), document().Get("activeElement")
	element.Call("showModal")
	d.held.add(
		listen(element, "close", func(app.Event) { update(d.OnClose) }),
		listen(element, "mousedown", func(e app.Event) {
			if e.Get("target").Equal(element) { // the backdrop: the content covers the dialog itself
				update(d.OnClose)
			}
		}),
		func() {
			if document().Get("activeElement").Equal(document().Get("body")) && opener.Truthy() {
				opener.Call("focus")
			}
		},
	)
}

func (d *dialog) OnDismount() { d.held.run() }

func (d *dialog) Render() app.UI {
	element := app.Dialog().Class("dialog").Aria("label", d.Title).DataSet("testid", d.TestID)
	if d.Wide {
		element.Class("wide")
	}
	return element.Body(
		app.Div().Class("dialog-head").Body(
			app.H2().Text(d.Title),
			iconButton(iconClose, tr(msg.Close)).Class("quiet").DataSet("testid", "dialog-close").
				OnClick(func(app.Context, app.Event) { d.OnClose() }),
		),
		app.Div().Class("dialog-body").TabIndex(0).Body(d.Body()),
		app.Div().Class("announcer sr-only").Aria("live", "polite"),
	)
}
