package app

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// segmented chooses one of a few options, all in view.
type segmented struct {
	app.Compo
	Label    string
	Options  []choice
	Value    string
	OnChange func(string)
	TestID   string

	held releases
}

func (s *segmented) OnMount(app.Context) { s.held.add(rovingKeys(s.JSValue())) }

func (s *segmented) OnDismount() { s.held.run() }

func (s *segmented) Render() app.UI {
	return app.Div().Class("segmented").Role("radiogroup").Aria("label", s.Label).DataSet("testid", s.TestID).Body(
		choiceButtons(s.Options, s.Value, "radio", "checked", func(value string) { s.OnChange(value) })...,
	)
}
