package watch

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/app/internal/watch/share"
	"github.com/satdoku/satdoku/app/internal/watch/views"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// optionsDialog holds what is needed now and then: the heuristic and encoding, going to a step or a name, and the keys.
type optionsDialog struct {
	run.Part
	export *share.Export
	rules  *rulesForm

	shown        bool
	step, target typedField
}

var heuristicNames = map[solver.Heuristic]msg.Text{
	solver.First: msg.WatchHeuristicFirst, solver.FirstLiteral: msg.WatchHeuristicFirstLiteral,
	solver.Shortest: msg.WatchHeuristicShortest, solver.JW: msg.WatchHeuristicJW,
	solver.DLIS: msg.WatchHeuristicDLIS, solver.MOMS: msg.WatchHeuristicMOMS,
}

type typedField struct{ value, problem string }

func (d *optionsDialog) show() { d.shown = true }

func (d *optionsDialog) close() { d.shown = false }

func (d *optionsDialog) render() app.UI {
	return &ui.Dialog{Screen: d.Screen, Title: d.Tr(msg.WatchOptions), Body: d.renderBody, OnClose: d.close, TestID: "watch-settings"}
}

func (d *optionsDialog) renderBody() app.UI {
	source := d.Run.Input.Source
	return app.Div().Class("stack").Body(
		&ui.SelectField{
			Label: d.Tr(msg.WatchHeuristic), Options: choices(d, solver.Heuristics(), heuristicNames),
			Value: string(source.Heuristic), TestID: "watch-heuristic",
			OnChange: func(heuristic string) {
				d.Run.Reopen(func(s *protocol.WatchSource) { s.Engine, s.Heuristic = solver.DPLL, solver.Heuristic(heuristic) })
			},
		},
		app.If(source.Formula.IsZero(), func() app.UI {
			return &ui.SelectField{
				Label: d.Tr(msg.WatchEncoding), Options: choices(d, encode.Encodings(), views.EncodingNames),
				Value: string(source.Encoding), TestID: "watch-encoding", OnChange: d.Run.SetEncoding,
			}
		}),
		d.rules.render(),
		d.form("watch-goto", msg.WatchGoToStep, "1000", &d.step, d.goToTyped),
		d.form("watch-find", msg.WatchFind, "x7, #12, r4c7", &d.target, d.findTyped),
		d.export.Render(d.close),
		app.H3().Text(d.Tr(msg.WatchKeys)),
		keysTable(d),
	)
}

func (d *optionsDialog) form(
	id string, label msg.Text, placeholder string, field *typedField, submit func(string) (problem string),
) app.UI {
	return app.Form().Class("watch-form").OnSubmit(func(app.Context, app.Event) {
		field.problem = submit(strings.TrimSpace(field.value))
	}, app.EventScope(id)).Body(
		&ui.TextField{
			Label: d.Tr(label), Value: field.value, Placeholder: placeholder, Problem: field.problem, TestID: id,
			OnInput: func(text string) { *field = typedField{value: text} },
		},
		app.Button().Type("submit").Class("btn").Text(d.Tr(msg.WatchGo)),
	)
}

func (d *optionsDialog) goToTyped(text string) (problem string) {
	step, err := strconv.ParseInt(strings.ReplaceAll(text, ",", ""), 10, 64)
	if err != nil || step < 0 {
		return d.Tr(msg.WatchBadStep)
	}
	d.close()
	d.Run.GoTo(step)
	return ""
}

func (d *optionsDialog) findTyped(text string) (problem string) {
	target, found := d.Run.Opened.Find(text)
	if !found {
		return d.Tr(msg.WatchFindNothing, text)
	}
	d.close()
	d.Run.SelectTarget(target)
	return ""
}

func choices[Value ~string](screen ui.Screen, values []Value, names map[Value]msg.Text) []ui.Choice {
	choices := make([]ui.Choice, len(values))
	for i, value := range values {
		choices[i] = ui.Choice{Value: string(value), Label: screen.Tr(names[value])}
	}
	return choices
}
