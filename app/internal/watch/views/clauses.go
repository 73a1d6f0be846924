package views

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
)

var clauseBadges = [...]badge{
	replay.Open:        {msg.WatchOpen, "plain"},
	replay.Unit:        {msg.WatchUnit, "propagation"},
	replay.Conflicting: {msg.WatchConflicting, "conflict"},
	replay.Satisfied:   {msg.WatchSatisfied, "good"},
}

// renderClauses lists the formula's clauses and the learned ones, each with its state.
func (v *Views) renderClauses() app.UI {
	clauses, title := v.Run.Frame.Clauses, msg.WatchFormulaList
	if v.Run.View.Remaining {
		title = msg.WatchRemainingList
	}
	parts := []app.UI{
		v.renderFilter(clauses.Counts[:]),
		v.renderList(v.original, title, clauses.Original),
	}
	if clauses.Learned.Page.Total > 0 {
		parts = append(parts, v.renderList(v.learned, msg.WatchLearnedList, clauses.Learned))
	}
	symbols := []symbol{{"key-true", msg.WatchMeansTrue}, {"key-false", msg.WatchMeansFalse}}
	if v.Run.Watches() {
		symbols = append(symbols, symbol{"key-watched", msg.WatchMeansWatched})
	}
	parts = append(parts, v.legend(symbols...))
	return panel("watch-clauses", parts...)
}

func (v *Views) renderFilter(counts []int) app.UI {
	options := []ui.Choice{{Value: "all", Label: v.Tr(msg.WatchAll)}}
	for state := range replay.Satisfied + 1 {
		options = append(options, ui.Choice{Value: state.String(), Label: v.Tr(clauseBadges[state].name) + " " + msg.Count(counts[state])})
	}
	if v.Run.View.Selection.Kind != "" {
		options = append(options, ui.Choice{Value: protocol.WatchSelectedFilter, Label: v.Tr(msg.WatchSelected)})
	}
	return &ui.Segmented{
		Label: v.Tr(msg.WatchFilter), Options: options, Value: cmp.Or(v.Run.View.Filter, "all"), NoArrows: true, TestID: "watch-filter",
		OnChange: func(filter string) {
			v.Run.View.Filter = strings.TrimPrefix(filter, "all")
			v.Run.View.Original, v.Run.View.Learned = protocol.WatchScroll{}, protocol.WatchScroll{}
			v.Run.Refresh()
		},
	}
}

func (v *Views) renderList(into *rowList, title msg.Text, list protocol.WatchClauseList) app.UI {
	rows := make([]app.UI, len(list.Rows))
	for i, row := range list.Rows {
		badge := clauseBadges[row.State]
		current, selected := ui.ClassIf("current", row.Current), ui.ClassIf("selected", row.Selected)
		rows[i] = app.Li().Class("watch-clause", current, selected).DataSet("state", row.State.String()).Body(
			actionButton(protocol.WatchClause, row.Number).Class("watch-number").Text(row.Tag),
			litChips(v, row.Lits, row.More),
			app.Span().Class("watch-counts").Text(v.Tr(msg.WatchCounts, row.True, row.False)),
			app.Span().Class("badge", badge.tone).Text(v.Tr(badge.name)),
			app.Span().Class("watch-rule").Text(row.Rule),
		)
	}
	var body app.UI = app.Ul().Body(rows...)
	if len(rows) == 0 {
		body = app.P().Class("muted small").Text(v.Tr(msg.WatchNoClauses))
	}
	return app.Div().Class("watch-list", into.id).DataSet("testid", "watch-"+into.id).Body(
		app.Div().Class("watch-list-head").Body(app.H2().Text(v.Tr(title)), app.Span().Class("watch-counts").Text(msg.Count(list.Page.Total))),
		into.render(title, list.Page, body),
	)
}
