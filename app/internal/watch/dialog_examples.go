package watch

import (
	"cmp"
	"errors"
	"io"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/lesson"
	"github.com/satdoku/satdoku/solver/source"
)

// examplesDialog offers the lessons, a box to type a formula in, and a file picker.
type examplesDialog struct {
	part
	pickFiles func(take func([]shell.File))
	progress  *lesson.Progress
	kept      *shell.Kept[string] // the box's text

	shown            bool
	formula, problem string
	relaxable        bool // the problem is one that the user may overrule
}

func (d *examplesDialog) load() {
	d.kept.Load(func(text string, _ []shell.File) { d.formula = text })
}

// show fills an empty box with the formula on show, if that was typed elsewhere and came in a link.
func (d *examplesDialog) show() {
	d.shown = true
	if in := d.run.input; in.typed && d.formula == "" {
		go func() { // reading waits for the browser
			if text, err := io.ReadAll(in.source.Formula.Reader()); err == nil {
				d.Update(func() { d.formula = cmp.Or(d.formula, string(text)) })
			}
		}()
	}
}

func (d *examplesDialog) edit(text string) {
	d.formula, d.problem, d.relaxable = text, "", false
	d.kept.Save(text)
}

func (d *examplesDialog) close() { d.shown = false }

func (d *examplesDialog) button() app.HTMLButton {
	button := ui.LabelledButton(ui.IconBulb, d.Tr(msg.WatchExamples)).Class("watch-examples")
	return ui.Action(button, "watch-examples", d.show)
}

func (d *examplesDialog) render() app.UI {
	return &ui.Dialog{
		Screen: d.Screen, Title: d.Tr(msg.WatchExamples), Body: d.renderBody, OnClose: d.close, Wide: true, TestID: "watch-picker",
	}
}

func (d *examplesDialog) renderBody() app.UI {
	cards := make([]app.UI, len(lesson.All))
	for i := range lesson.All {
		l := &lesson.All[i]
		cards[i] = app.Li().Body(app.Button().Type("button").DataSet("lesson", l.ID).
			Class(classIf("done", d.progress.Done(l.ID)), classIf("next", l == d.progress.Next())).
			Body(app.Strong().Text(d.Tr(l.Title)), app.Span().Text(d.Tr(l.Teaches)),
				app.Span().Class("sr-only").Hidden(!d.progress.Done(l.ID)).Text(d.Tr(msg.WatchLessonDone))).
			OnClick(func(app.Context, app.Event) { d.open(lessonInput(l)) }, app.EventScope(l.ID)))
	}
	return app.Div().Class("stack").Body(
		app.Ol().Class("watch-lessons").Body(cards...),
		&ui.TextField{
			Label: d.Tr(msg.WatchTypeFormula), Type: "area", Value: d.formula, Placeholder: "p -q r\nq | r -> p\n!p",
			Hint: d.Tr(msg.WatchTypeHint), Problem: d.problem, TestID: "watch-formula",
			OnInput: d.edit,
		},
		app.Div().Class("dialog-actions").Body(
			d.pickButton(),
			ui.Action(ui.Button(d.Tr(msg.WatchAsItStands)), "watch-typed-relax", func() { d.openTyped(true) }).Hidden(!d.relaxable),
			ui.Action(ui.Button(d.Tr(msg.WatchTyped)), "watch-typed", func() { d.openTyped(false) }).Class("primary"),
		),
	)
}

func (d *examplesDialog) pickButton() app.HTMLButton {
	return ui.Action(ui.LabelledButton(ui.IconUpload, d.Tr(msg.WatchOpenFile)), "watch-pick", func() { d.pickFiles(d.openPicked) })
}

func (d *examplesDialog) openPicked(files []shell.File) {
	if len(files) > 0 {
		d.close()
		d.run.openFile(shell.FormulaHandover{File: files[0]})
	}
}

func (d *examplesDialog) openTyped(relaxed bool) {
	text, err := source.FromTyped(d.formula)
	if mistake, ok := errors.AsType[*source.SyntaxError](err); ok {
		d.problem = msg.SyntaxError(d.Lang(), mistake)
		return
	}
	in := input{source: newSource(), title: msg.WatchYourFormula, typed: true}
	in.source.Formula, in.source.Relaxed = protocol.NewBlob([]byte(text)), relaxed
	d.problem, d.relaxable = "", false
	d.run.offer(d.run.carryOver(in), d.close, func(opened protocol.WatchOpened) {
		d.problem, d.relaxable = refusal(d.Lang(), opened), relaxable(opened)
	})
}

func (d *examplesDialog) open(in input) {
	d.close()
	d.run.open(in)
}
