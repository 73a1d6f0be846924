package app

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/msg"
)

// The tabs of a formula's details.
const (
	solveGridTab    = "grid"
	solveModelTab   = "model"
	solveClausesTab = "clauses"
	solveCompareTab = "compare"
)

func (p *solvePage) renderDetails() app.UI {
	var options []choice
	if p.job.puzzle.Rules != nil {
		options = append(options, choice{solveGridTab, tr(msg.SolveGrid)})
	}
	if len(p.job.result.Model) > 0 {
		options = append(options, choice{solveModelTab, tr(msg.SolveModel)})
	}
	options = append(options, choice{solveClausesTab, tr(msg.SolveClauses)}, choice{solveCompareTab, tr(msg.SolveCompare)})
	shown := options[max(0, slices.IndexFunc(options, func(c choice) bool { return c.Value == p.tab }))].Value
	panels := map[string]func() app.UI{
		solveGridTab: p.renderGrid, solveModelTab: p.renderModel,
		solveClausesTab: p.renderClauses, solveCompareTab: p.renderComparison,
	}
	return app.Section().Class("card solve-details").Aria("label", tr(msg.SolveDetails)).Body(&tabs{
		ID: "solve-panel", Label: tr(msg.SolveDetails), Options: options, Value: shown, TestID: "solve-tabs",
		OnChange: func(tab string) { p.tab, p.following = tab, false },
		Panel: func() app.UI {
			// A tab may render by itself after its formula has gone.
			return app.Div().Body(app.If(p.job != nil && p.job.formula != nil, panels[shown]))
		},
	})
}

func (p *solvePage) renderGrid() app.UI {
	puzzle := p.job.puzzle
	if puzzle.Rules == nil {
		return app.Div()
	}
	grid, caption := puzzle.Givens, msg.SolveGridGivens
	if solution, err := puzzle.Rules.ParseGrid(p.job.result.Solution); err == nil {
		grid, caption = solution, msg.SolveGridSolved
	}
	return app.Div().Class("stack solve-grid").Body(
		&boardGrid{Rules: puzzle.Rules, Lang: lang, Cells: board.Plain(puzzle, grid), Cursor: -1, ReadOnly: true},
		app.P().Class("muted small").Text(tr(caption)+extraClausesNote(p.job.formula.ExtraClauses)),
		app.A().Class("btn").Href("%s", href(routePlay, link.Fragment(puzzle))).
			Body(icon(iconGrid), app.Span().Text(tr(msg.SolvePlayIt))),
	)
}
