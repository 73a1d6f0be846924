package checks

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Grid draws a formula that is a sudoku, or nearly one: its model, how it differs from the rules, and users' results.
type Grid struct {
	job      *jobs.Job
	encoding *Encoding
	results  func() []*Check

	chosen string
	headed string // the view that headed the list when the user chose. A newer one takes the board
}

func NewGrid(j *jobs.Job, e *Encoding, results func() []*Check) *Grid {
	g := &Grid{job: j, encoding: e, results: results}
	j.OnStep = func() {
		if g.Available() {
			g.choose(modelView)
		}
	}
	return g
}

func (g *Grid) choose(id string) { g.chosen, g.headed = id, g.views()[0].id }

func (g *Grid) Available() bool { return g.job.Puzzle().Rules != nil }

func (g *Grid) Render() app.UI {
	e, host, views := g.encoding, g.job.Host, g.views()
	shown := views[0]
	if i := slices.IndexFunc(views, func(v gridView) bool { return v.id == g.chosen }); i >= 0 && g.headed == shown.id {
		shown = views[i]
	}
	cells, caption := shown.draw()
	begun := !e.task.Idle()
	side := app.Div().Class("stack encoding-side").Body(
		app.Div().Class("solve-slot").Body(app.If(len(e.choices) > 1, e.renderChoice)),
		app.Div().Class("solve-slot").Body(app.If(begun, e.renderState)),
		app.Div().Class("solve-slot").Body(app.If(len(views) > 1, func() app.UI { return g.renderList(views, shown.id) })),
		app.If(e.numbering != "", func() app.UI {
			return app.P().Class("muted small").Text(host.Tr(msg.EncodingNumbering, e.numbering))
		}),
	)
	return app.Div().Class("encoding").Body(
		side.Hidden(!begun && len(views) == 1),
		app.Div().Class("stack solve-grid").Body(
			&board.Grid{Rules: e.puzzle().Rules, Lang: host.Lang(), Cells: cells, Cursor: -1, ReadOnly: true},
			app.P().Class("small solve-wrap").Role("status").DataSet("testid", "grid-caption").Text(caption),
			app.Div().Class("row").Body(
				app.A().Class("btn").Href("%s", shell.Play.Href(link.Fragment(e.puzzle()))).
					Body(ui.Icon(ui.IconGrid), app.Span().Text(host.Tr(msg.SolvePlayIt))),
				app.If(!begun, e.startButton),
			),
			e.renderMeant(),
		),
	)
}

func (g *Grid) renderList(views []gridView, shown string) app.UI {
	host := g.job.Host
	buttons := make([]app.UI, len(views))
	for i, view := range views {
		button := app.Button().Type("button").Aria("pressed", view.id == shown).Body(
			app.If(view.tag != msg.Text{}, func() app.UI { return app.Span().Class("badge", view.tone).Text(host.Tr(view.tag)) }),
			app.Span().Text(view.title),
		)
		buttons[i] = g.job.Action(button, "grid-"+view.id, func() { g.choose(view.id) })
	}
	return app.Div().Class("encoding-views").Role("group").Aria("label", host.Tr(msg.EncodingViews)).Body(buttons...)
}
