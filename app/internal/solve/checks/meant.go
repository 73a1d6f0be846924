package checks

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Meant is the box for the puzzle that the user meant to encode. Its field names are part of the stored format.
type Meant struct {
	Text     string
	Compared string // the text that the report is about
	Open     bool
}

func (e *Encoding) compare() {
	if e.Meant.Compared = e.Meant.Text; strings.TrimSpace(e.Meant.Text) == "" {
		e.Meant.Compared = ""
	}
	e.Start(e.Choice)
}

func (e *Encoding) renderMeant() app.UI {
	j, problem, outcome := e.job, "", ""
	switch report := e.report; {
	case e.Meant.Text != e.Meant.Compared:
	case report.BadMeant != nil:
		problem = report.BadMeant.In(j.Host.Lang())
	case report.Meant != nil:
		outcome = e.sentence(msg.FindingWords(j.Host.Lang(), e.puzzle().Rules, nil).Meant(report.Meant))
	}
	return ui.Fold(j.Host.Tr(msg.EncodingMeantFold),
		&ui.TextField{
			Label: j.Host.Tr(msg.EncodingMeantLabel), Type: "area", Value: e.Meant.Text, Hint: j.Host.Tr(msg.EncodingMeantHint),
			Problem: problem, TestID: "meant-puzzle", OnInput: func(text string) { e.Meant.Text = text },
		},
		app.Div().Class("row").Body(j.Action(ui.Button(j.Host.Tr(msg.EncodingMeantCompare)), "meant-compare", e.compare)),
		app.P().Class("small").Role("status").DataSet("testid", "meant-outcome").Text(outcome),
	).Class("encoding-meant").DataSet("testid", "meant-fold").Open(e.Meant.Open).
		On("toggle", func(ctx app.Context, _ app.Event) { e.Meant.Open = ctx.JSSrc().Get("open").Bool() }, app.EventScope(j.ID))
}
