package views

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// renderTrail lists the assignments in order, each with its reason.
func (v *Views) renderTrail() app.UI {
	trail := v.Run.Frame.Trail
	if trail.Page.Total == 0 {
		return panel("watch-trail", v.renderEmpty(msg.WatchTrailEmpty, protocol.WatchByEvent))
	}
	rows := make([]app.UI, len(trail.Rows))
	for i, row := range trail.Rows {
		opens := i == 0 || row.Level != trail.Rows[i-1].Level
		rows[i] = v.renderTrailRow(row, opens)
	}
	return panel("watch-trail",
		v.caption(msg.WatchTrailAbout, "", nil),
		v.trail.render(msg.WatchTabTrail, trail.Page, app.Ol().Class("watch-trail").Body(rows...)),
	)
}

func (v *Views) renderTrailRow(row protocol.WatchTrailRow, opensLevel bool) app.UI {
	var level string
	if opensLevel {
		level = v.Tr(msg.WatchLevel, row.Level)
	}
	var reason app.UI = app.Span().Class("watch-reason").Text(row.Reason)
	if row.Clause != 0 {
		reason = actionButton(protocol.WatchClause, row.Clause).Class("watch-reason").Text(row.Reason)
	}
	return app.Li().Class(
		ui.ClassIf("opens", opensLevel), ui.ClassIf("guess", row.Guess),
		ui.ClassIf("current", row.Lit.Current), ui.ClassIf("selected", row.Selected),
	).Body(
		app.Span().Class("watch-level").Text(level),
		litChip(v, row.Lit),
		reason,
		actionButton(seekAction, row.Step).Class("watch-number").Text(v.Tr(msg.WatchStepNumber, msg.Count(row.Step))).
			Title("%s", v.Tr(msg.WatchGoToThisStep, msg.Count(row.Step))),
	)
}
