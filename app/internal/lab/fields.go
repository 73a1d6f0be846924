package lab

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/lab/study"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// formField is an input of a form. changed, which may be nil, follows each edit.
func formField(screen ui.Screen, form *study.Form, field study.Field, label msg.Text, changed func()) *ui.TextField {
	return &ui.TextField{
		Label: screen.Tr(label), Type: "number", TestID: "lab-" + string(field),
		Value: form.Texts[field], Problem: form.Fault(field, screen.Lang()),
		OnInput: func(text string) {
			form.Texts[field] = text
			if changed != nil {
				changed()
			}
		},
	}
}

func renderFault(say func() string) app.UI {
	if say == nil {
		return app.Div().Hidden(true)
	}
	return ui.Callout(ui.Error, app.P().Text(say())).Hidden(false).Role("alert").DataSet("testid", "lab-error")
}
