package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Choice is one option of a segmented control, a select or a row of tabs.
type Choice struct{ Value, Label string }

// rovingKeys lets the arrow keys, Home and End choose among the buttons of a group that is one tab stop.
// With noArrows they are left to the page.
func rovingKeys(group app.Value, noArrows bool) (release func()) {
	if noArrows {
		return func() {}
	}
	return Listen(group, "keydown", func(e app.Event) {
		buttons := app.Window().Get("Array").Call("from", group.Get("children"))
		at, count := buttons.Call("indexOf", e.Get("target")).Int(), buttons.Length()
		switch e.Get("key").String() {
		case "ArrowRight", "ArrowDown":
			at = (at + 1) % count
		case "ArrowLeft", "ArrowUp":
			at = (at + count - 1) % count
		case "Home":
			at = 0
		case "End":
			at = count - 1
		default:
			return
		}
		e.PreventDefault()
		e.Call("stopPropagation")
		buttons.Index(at).Call("focus")
		buttons.Index(at).Call("click")
	})
}

// choiceButtons renders a group's buttons. state is the ARIA attribute that marks the chosen one.
func choiceButtons(options []Choice, value, role, state string, noArrows bool, choose func(string)) []app.UI {
	tabStop := max(0, slices.IndexFunc(options, func(option Choice) bool { return option.Value == value }))
	buttons := make([]app.UI, len(options))
	for i, option := range options {
		tabIndex := -1
		if i == tabStop || noArrows {
			tabIndex = 0
		}
		buttons[i] = app.Button().Type("button").Role("%s", role).Aria(state, option.Value == value).
			TabIndex(tabIndex).DataSet("value", option.Value).Text(option.Label).
			OnClick(func(app.Context, app.Event) { choose(option.Value) }, app.EventScope(option.Value))
	}
	return buttons
}
