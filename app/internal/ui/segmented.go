package ui

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// Segmented chooses one of a few options, all in view.
type Segmented struct {
	app.Compo
	Label    string
	Options  []Choice
	Value    string
	OnChange func(string)
	NoArrows bool // the arrow keys are the page's, and each option is a tab stop
	TestID   string

	held Releases
}

func (s *Segmented) OnMount(app.Context) { s.held.Add(rovingKeys(s.JSValue(), s.NoArrows)) }

func (s *Segmented) OnDismount() { s.held.Run() }

func (s *Segmented) Render() app.UI {
	return app.Div().Class("segmented").Role("radiogroup").Aria("label", s.Label).DataSet("testid", s.TestID).Body(
		choiceButtons(s.Options, s.Value, "radio", "checked", s.NoArrows, func(value string) { s.OnChange(value) })...,
	)
}
