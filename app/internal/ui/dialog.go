package ui

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/internal/text/msg"
)

// Dialog is modal for as long as it is rendered. OnClose should stop rendering it.
type Dialog struct {
	app.Compo
	Screen  Screen
	Title   string
	Body    func() app.UI
	OnClose func()
	Wide    bool
	Holds   bool // it holds something typed, so a click beside it does not close it
	TestID  string

	held Releases
}

// CompoID keeps one dialog's elements and handlers from being reused for another.
func (d *Dialog) CompoID() string { return d.TestID }

func (d *Dialog) OnMount(app.Context) {
	element, opener := d.JSValue(), Document().Get("activeElement")
	element.Call("showModal")
	d.held.Add(
		Listen(element, "close", func(app.Event) { d.Screen.Update(d.OnClose) }),
		Listen(element, "mousedown", func(e app.Event) {
			if !d.Holds && e.Get("target").Equal(element) { // the backdrop: the content covers the dialog itself
				d.Screen.Update(d.OnClose)
			}
		}),
		func() {
			if Document().Get("activeElement").Equal(Document().Get("body")) && opener.Truthy() {
				opener.Call("focus")
			}
		},
	)
}

func (d *Dialog) OnDismount() { d.held.Run() }

func (d *Dialog) Render() app.UI {
	element := app.Dialog().Class("dialog").Aria("label", d.Title).DataSet("testid", d.TestID)
	if d.Wide {
		element.Class("wide")
	}
	return element.Body(
		app.Div().Class("dialog-head").Body(
			app.H2().Text(d.Title),
			IconButton(IconClose, d.Screen.Tr(msg.Close)).Class("quiet").DataSet("testid", "dialog-close").
				OnClick(func(app.Context, app.Event) { d.OnClose() }),
		),
		app.Div().Class("dialog-body").TabIndex(0).Body(d.Body()),
		app.Div().Class("announcer sr-only").Aria("live", "polite"),
	)
}
