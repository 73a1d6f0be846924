package ui

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// Button shows a label alone.
func Button(label string) app.HTMLButton {
	return app.Button().Type("button").Class("btn").Text(label)
}

// IconButton shows only its icon; the label is its name and tooltip.
func IconButton(path IconPath, label string) app.HTMLButton {
	return app.Button().Type("button").Class("btn icon-only").Aria("label", label).Title("%s", label).Body(Icon(path))
}

// LabelledButton shows an icon and a label.
func LabelledButton(path IconPath, label string) app.HTMLButton {
	return app.Button().Type("button").Class("btn").Body(Icon(path), app.Span().Text(label))
}

// Action gives a button its job. The id names it for tests, and is the handler's scope: buttons take each other's
// places, and go-app would otherwise keep the first job.
func Action(b app.HTMLButton, id string, do func()) app.HTMLButton {
	return b.DataSet("testid", id).OnClick(func(app.Context, app.Event) { do() }, app.EventScope(id))
}

// CopyButton makes a button put a text on the clipboard. The shell does that, and says whether it worked.
func CopyButton(b app.HTMLButton, id string, text func() string) app.HTMLButton {
	return b.DataSet("testid", id).DataSet("copy", text())
}

// Fold keeps advanced controls out of sight until they are wanted.
func Fold(summary string, body ...app.UI) app.HTMLDetails {
	return app.Details().Class("fold").Body(
		app.Summary().Body(Icon(IconStepForward), app.Span().Text(summary)),
		app.Div().Class("fold-body stack").Body(body...),
	)
}
