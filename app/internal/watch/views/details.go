package views

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// renderDetails describes the selection.
func (v *Views) renderDetails() app.UI {
	details, selection := v.Run.Frame.Details, v.Run.View.Selection
	if details == nil {
		return nil
	}
	return app.Section().Class("watch-details").DataSet("testid", "watch-details").Body(
		app.Div().Class("watch-details-head").Body(
			app.H2().Text(details.Title),
			app.P().Class("muted small").Text(details.Text),
			ui.Button(v.Tr(msg.WatchBreakpoint)).Class("small").DataSet("testid", "watch-break").
				Hidden(selection.Kind == protocol.WatchClause).
				Aria("pressed", slices.Contains(v.Run.View.Breakpoints, selection)).
				OnClick(func(app.Context, app.Event) { v.Run.ToggleBreakpoint(v.Run.View.Selection) }),
			ui.Action(ui.IconButton(ui.IconClose, v.Tr(msg.WatchDeselect)).Class("quiet small"), "watch-deselect", func() { v.Run.SelectTarget(protocol.WatchTarget{}) }),
		),
		litChips(v, details.Lits, details.More),
		app.Range(details.Occurrences).Slice(func(i int) app.UI { return v.renderOccurrences(details.Occurrences[i]) }),
	)
}

func (v *Views) renderOccurrences(list protocol.WatchOccurrences) app.UI {
	text := v.Tr(msg.WatchOccursIn, list.Name, msg.Count(list.Total))
	if list.Total == 1 {
		text = v.Tr(msg.WatchOccursInOne, list.Name)
	}
	return app.P().Class("watch-occurrences").Body(
		app.Span().Text(text),
		app.Range(list.Clauses).Slice(func(i int) app.UI { return clauseNumber(list.Clauses[i]) }),
		app.Span().Hidden(list.Total == len(list.Clauses)).Text("…"),
	)
}
