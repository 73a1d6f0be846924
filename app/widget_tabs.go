package app

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// tabs shows one panel of several.
type tabs struct {
	app.Compo
	ID       string
	Label    string
	Options  []choice
	Value    string
	OnChange func(string)
	Panel    func() app.UI
	TestID   string

	held releases
}

func (t *tabs) OnMount(app.Context) { t.held.add(rovingKeys(t.JSValue().Get("firstElementChild"))) }

func (t *tabs) OnDismount() { t.held.run() }

func (t *tabs) Render() app.UI {
	panel := app.Div().ID("%s", t.ID).Class("tab-panel").Role("tabpanel")
	for _, option := range t.Options {
		if option.Value == t.Value {
			panel.Aria("label", option.Label)
		}
	}
	return app.Div().Class("tabs").DataSet("testid", t.TestID).Body(
		app.Div().Class("tab-list").Role("tablist").Aria("label", t.Label).Body(
			choiceButtons(t.Options, t.Value, "tab", "selected", func(value string) { t.OnChange(value) })...,
		),
		panel.Body(t.Panel()),
	)
}
