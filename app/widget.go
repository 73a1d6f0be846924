package app

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

func button(label string) app.HTMLButton {
	return app.Button().Type("button").Class("btn").Text(label)
}

// iconButton shows only its icon; the label is its name and tooltip.
func iconButton(path iconPath, label string) app.HTMLButton {
	return app.Button().Type("button").Class("btn icon-only").Aria("label", label).Title("%s", label).Body(icon(path))
}

func labelledButton(path iconPath, label string) app.HTMLButton {
	return app.Button().Type("button").Class("btn").Body(icon(path), app.Span().Text(label))
}

// fold keeps advanced controls out of sight until they are wanted.
func fold(summary string, body ...app.UI) app.HTMLDetails {
	return app.Details().Class("fold").Body(
		app.Summary().Body(icon(iconStepForward), app.Span().Text(summary)),
		app.Div().Class("fold-body stack").Body(body...),
	)
}

func emptyState(path iconPath, title, text string, actions ...app.UI) app.HTMLDiv {
	return app.Div().Class("empty").Body(
		app.Div().Class("empty-icon").Body(icon(path)),
		app.P().Class("empty-title").Text(title),
		app.P().Class("muted").Text(text),
		app.If(len(actions) > 0, func() app.UI { return app.Div().Class("row").Body(actions...) }),
	)
}

func busyState(text string) app.HTMLDiv {
	return app.Div().Class("busy").Role("status").Body(app.Span().Class("spinner"), app.Span().Text(text))
}

// callout is a message that stays in place, beside what it is about.
func callout(kind noticeKind, body ...app.UI) app.HTMLDiv {
	return app.Div().Class("callout", string(kind)).Body(icon(kind.icon()), app.Div().Body(body...))
}

// progressBar shows a fraction of one, or with a negative fraction only that work is going on.
func progressBar(label string, fraction float64) app.HTMLDiv {
	bar := app.Div().Class("progress").Role("progressbar").Aria("label", label)
	if fraction < 0 {
		return bar.Class("unknown").Body(app.Div())
	}
	fraction = min(fraction, 1)
	return bar.Aria("valuenow", int(100*fraction)).Body(app.Div().Attr("style", styleNumber("--done", fraction, "")))
}

// stat is one figure with its name; several go in an element of class "stats".
func stat(label, value string) app.HTMLDiv {
	return app.Div().Class("stat").Body(
		app.Span().Class("stat-label").Text(label),
		app.Span().Class("stat-value").Text(value),
	)
}

func styleNumber(property string, value float64, unit string) string {
	return property + ":" + strconv.FormatFloat(value, 'f', 3, 64) + unit
}

// choice is one option of a segmented control, a select or a row of tabs.
type choice struct{ Value, Label string }

// rovingKeys lets the arrow keys, Home and End choose among the buttons of a group that is one tab stop.
func rovingKeys(group app.Value) (release func()) {
	return listen(group, "keydown", func(e app.Event) {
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
func choiceButtons(options []choice, value, role, state string, choose func(string)) []app.UI {
	tabStop := max(0, slices.IndexFunc(options, func(option choice) bool { return option.Value == value }))
	buttons := make([]app.UI, len(options))
	for i, option := range options {
		tabIndex := -1
		if i == tabStop {
			tabIndex = 0
		}
		buttons[i] = app.Button().Type("button").Role("%s", role).Aria(state, option.Value == value).
			TabIndex(tabIndex).DataSet("value", option.Value).Text(option.Label).
			OnClick(func(app.Context, app.Event) { choose(option.Value) }, app.EventScope(option.Value))
	}
	return buttons
}
