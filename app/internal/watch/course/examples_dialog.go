package course

import (
	"cmp"
	"errors"
	"io"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/source"
)

// ExamplesDialog offers the lessons, a box to type a formula in, and a file picker.
type ExamplesDialog struct {
	run.Part
	pickFiles func(take func([]shell.File))
	progress  *lesson.Progress
	kept      *shell.Kept[string] // the box's text

	Shown            bool
	formula, problem string
	relaxable        bool // the problem is one that the user may overrule
}

// NewExamplesDialog returns the dialog, with the text that was last typed in it.
func NewExamplesDialog(base run.Part, host shell.Host, progress *lesson.Progress) *ExamplesDialog {
	d := &ExamplesDialog{Part: base, pickFiles: host.PickFiles, progress: progress, kept: shell.Keep[string](host, "watch-typing", 1)}
	d.kept.Load(func(text string, _ []shell.File) { d.formula = text })
	return d
}

// Show fills an empty box with the formula on show, if that was typed elsewhere and came in a link.
func (d *ExamplesDialog) Show() {
	d.Shown = true
	if in := d.Run.Input; in.Typed && d.formula == "" {
		go func() { // reading waits for the browser
			if text, err := io.ReadAll(in.Source.Formula.Reader()); err == nil {
				d.Update(func() { d.formula = cmp.Or(d.formula, string(text)) })
			}
		}()
	}
}

func (d *ExamplesDialog) edit(text string) {
	d.formula, d.problem, d.relaxable = text, "", false
	d.kept.Save(text)
}

func (d *ExamplesDialog) Close() { d.Shown = false }

func (d *ExamplesDialog) Button() app.HTMLButton {
	button := ui.LabelledButton(ui.IconBulb, d.Tr(msg.WatchExamples)).Class("watch-examples")
	return ui.Action(button, "watch-examples", d.Show)
}

func (d *ExamplesDialog) Render() app.UI {
	return &ui.Dialog{
		Screen: d.Screen, Title: d.Tr(msg.WatchExamples), Body: d.renderBody, OnClose: d.Close, Wide: true, TestID: "watch-picker",
	}
}

func (d *ExamplesDialog) renderBody() app.UI {
	cards := make([]app.UI, len(lesson.All))
	for i := range lesson.All {
		l := &lesson.All[i]
		cards[i] = app.Li().Body(app.Button().Type("button").DataSet("lesson", l.ID).
			Class(ui.ClassIf("done", d.progress.Done(l.ID)), ui.ClassIf("next", l == d.progress.Next())).
			Body(app.Strong().Text(d.Tr(l.Title)), app.Span().Text(d.Tr(l.Teaches)),
				app.Span().Class("sr-only").Hidden(!d.progress.Done(l.ID)).Text(d.Tr(msg.WatchLessonDone))).
			OnClick(func(app.Context, app.Event) {
				d.Close()
				d.Run.Open(run.LessonInput(l))
			}, app.EventScope(l.ID)))
	}
	return app.Div().Class("stack").Body(
		app.Ol().Class("watch-lessons").Body(cards...),
		&ui.TextField{
			Label: d.Tr(msg.WatchTypeFormula), Type: "area", Value: d.formula, Placeholder: "p -q r\nq | r -> p\n!p",
			Hint: d.Tr(msg.WatchTypeHint), Problem: d.problem, TestID: "watch-formula",
			OnInput: d.edit,
		},
		app.Div().Class("dialog-actions").Body(
			d.PickButton(),
			ui.Action(ui.Button(d.Tr(msg.WatchAsItStands)), "watch-typed-relax", func() { d.openTyped(true) }).Hidden(!d.relaxable),
			ui.Action(ui.Button(d.Tr(msg.WatchTyped)), "watch-typed", func() { d.openTyped(false) }).Class("primary"),
		),
	)
}

func (d *ExamplesDialog) PickButton() app.HTMLButton {
	return ui.Action(ui.LabelledButton(ui.IconUpload, d.Tr(msg.WatchOpenFile)), "watch-pick", func() { d.pickFiles(d.openPicked) })
}

func (d *ExamplesDialog) openPicked(files []shell.File) {
	if len(files) > 0 {
		d.Close()
		d.Run.OpenFile(shell.FormulaHandover{File: files[0]})
	}
}

func (d *ExamplesDialog) openTyped(relaxed bool) {
	text, err := source.FromTyped(d.formula)
	if mistake, ok := errors.AsType[*source.SyntaxError](err); ok {
		d.problem = mistake.Sentence().In(d.Lang())
		return
	}
	in := run.Input{Source: run.NewSource(), Typed: true}
	in.Source.Formula, in.Source.Relaxed = protocol.NewBlob([]byte(text)), relaxed
	d.problem, d.relaxable = "", false
	d.Run.Offer(d.Run.CarryOver(in), d.Close, func(opened protocol.WatchOpened) {
		d.problem, d.relaxable = opened.Refusal.In(d.Lang()), run.Relaxable(opened)
	})
}
