package views

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// The views hold hundreds of buttons that change with every step. Rather than a handler each, they say what they do
// in a data-watch attribute, as "action:number", where the action is a kind of target or one of these.
const (
	seekAction   = "step"
	chooseAction = "choose"
)

func actionButton[Action ~string, Number ~int | ~int32 | ~int64](action Action, number Number) app.HTMLButton {
	return app.Button().Type("button").DataSet("watch", fmt.Sprintf("%s:%d", action, number))
}

// Press does what such a button says.
func (v *Views) Press(e app.Event) {
	pressed := ui.Closest(e.Get("target"), "[data-watch]")
	if !pressed.Truthy() {
		return
	}
	action, digits, _ := strings.Cut(pressed.Get("dataset").Get("watch").String(), ":")
	number, err := strconv.ParseInt(digits, 10, 64)
	if err != nil {
		return
	}
	v.Update(func() {
		switch target := (protocol.WatchTarget{Kind: protocol.WatchTargetKind(action), Index: int(number)}); {
		case action == seekAction:
			v.Run.GoTo(number)
		case action == chooseAction:
			v.Run.Playback.Choose(cnf.Lit(number))
		case target == v.Run.View.Selection:
			v.Run.SelectTarget(protocol.WatchTarget{})
		default:
			v.Run.SelectTarget(target)
		}
	})
}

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
