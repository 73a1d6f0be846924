package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
)

func FocusBoard() { ui.FocusOn(".play .board-cells") }

// RefocusBoard takes the focus off a button that a pointer pressed, where Space would press it again.
func RefocusBoard(e app.Event) {
	if e.Get("detail").Int() > 0 && ui.Closest(e.Get("target"), ".play-side button, .play-new").Truthy() {
		FocusBoard()
	}
}

// RescueFocus moves the focus to the panel or the board if the control that held it has gone out of sight.
func RescueFocus() {
	if focusIsLost() {
		FocusBoard()
		ui.FocusOn(`[data-testid="hint-next"]`)
	}
}

func focusIsLost() bool {
	focused := ui.Document().Get("activeElement")
	return !focused.Truthy() || !focused.Get("offsetParent").Truthy()
}

// LeavingPanel wraps an action whose button goes away with its panel.
func LeavingPanel(screen ui.Screen, do func()) func() {
	return func() {
		do()
		screen.AfterRender(RescueFocus)
	}
}

// KeepFocusOn moves the focus to an element if the control that held it has gone out of sight.
func KeepFocusOn(selector string) {
	if focusIsLost() {
		ui.FocusOn(selector)
	}
}
