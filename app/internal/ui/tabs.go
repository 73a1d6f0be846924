package ui

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// Tabs shows one panel of several.
type Tabs struct {
	app.Compo
	ID       string
	Label    string
	Options  []Choice
	Value    string
	OnChange func(string)
	Panel    func() app.UI
	NoArrows bool // the arrow keys are the page's, and each option is a tab stop
	TestID   string

	held Releases
}

func (t *Tabs) OnMount(app.Context) {
	t.held.Add(rovingKeys(t.JSValue().Get("firstElementChild"), t.NoArrows))
}

func (t *Tabs) OnDismount() { t.held.Run() }

func (t *Tabs) Render() app.UI {
	panel := app.Div().ID("%s", t.ID).Class("tab-panel").Role("tabpanel")
	for _, option := range t.Options {
		if option.Value == t.Value {
			panel.Aria("label", option.Label)
		}
	}
	return app.Div().Class("tabs").DataSet("testid", t.TestID).Body(
		app.Div().Class("tab-list").Role("tablist").Aria("label", t.Label).Body(
			choiceButtons(t.Options, t.Value, "tab", "selected", t.NoArrows, func(value string) { t.OnChange(value) })...,
		),
		panel.Body(t.Panel()),
	)
}
