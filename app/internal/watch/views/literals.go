package views

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// litChip shows a literal. Besides its colour, a true one has a tick and a false one a cross:
// a line through it would hide a ¬.
func litChip(screen ui.Screen, l protocol.WatchLit) app.HTMLButton {
	chip := actionButton(protocol.WatchVariable, l.Lit.Var()).Text(l.Name).Aria("pressed", l.Selected).
		Class("watch-lit", ui.ClassIf("now", l.Current), ui.ClassIf("watched", l.Watched))
	switch {
	case l.Value > 0:
		return chip.Class("true").Title("%s", screen.Tr(msg.WatchIsTrue, l.Name))
	case l.Value < 0:
		return chip.Class("false").Title("%s", screen.Tr(msg.WatchIsFalse, l.Name))
	}
	return chip
}

func litChips(screen ui.Screen, lits []protocol.WatchLit, more int) app.UI {
	chips := make([]app.UI, len(lits), len(lits)+1)
	for i, l := range lits {
		chips[i] = litChip(screen, l)
	}
	if more > 0 {
		chips = append(chips, app.Span().Class("muted small").Text(screen.Tr(msg.WatchMore, more)))
	}
	return app.Div().Class("watch-lits").Body(chips...)
}

func clauseNumber(number int) app.UI {
	return actionButton(protocol.WatchClause, number).Class("watch-number").Text("#" + strconv.Itoa(number))
}
