package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// tableHeadings makes a table's headings. All but the first few head numbers.
func tableHeadings(screen ui.Screen, textColumns int, labels ...msg.Text) []app.UI {
	headings := make([]app.UI, len(labels))
	for i, label := range labels {
		heading := app.Th().Scope("col").Text(screen.Tr(label))
		if i >= textColumns {
			heading.Class("num")
		}
		headings[i] = heading
	}
	return headings
}

func numberCell(text string) app.UI { return app.Td().Class("num").Text(text) }

func renderTable(label string, headings, rows []app.UI) app.HTMLDiv {
	return app.Div().Class("table-wrap").Role("group").Aria("label", label).TabIndex(0).Body(
		app.Table().Class("table").Body(app.THead().Body(app.Tr().Body(headings...)), app.TBody().Body(rows...)),
	)
}

func countRange(low, high int) string {
	if low == high {
		return msg.Count(low)
	}
	return msg.Count(low) + "–" + msg.Count(high)
}

// renderPager turns the pages of a list. owner tells lists of one name apart, as in an event's scope.
func renderPager(screen ui.Screen, name string, owner, page, perPage, total int, turn func(by int)) app.UI {
	first, end := page*perPage, min(total, (page+1)*perPage)
	button := func(icon ui.IconPath, label msg.Text, id string, by int, disabled bool) app.UI {
		return ui.IconButton(icon, screen.Tr(label)).Class("small quiet").Aria("disabled", disabled).DataSet("repeats", true).
			DataSet("testid", name+id).OnClick(func(app.Context, app.Event) { turn(by) }, app.EventScope(name, owner, by))
	}
	return app.Div().Class("row solve-pager").Body(
		button(ui.IconStepBack, msg.SolvePrevious, "-previous", -1, first == 0),
		app.Span().Class("muted small").Text(countRange(first+1, end)+" / "+msg.Count(total)),
		button(ui.IconStepForward, msg.SolveNext, "-next", 1, end == total),
	)
}
