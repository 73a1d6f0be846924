package solve

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
)

// verdict is the card with a job's answer, and what can be done with it.
type verdict struct {
	job       *entry
	batch     *batch
	questions *questions
	notes     func() []app.UI // on what the answer means
}

var statusIcons = map[string]ui.IconPath{
	cnf.Sat.String(): ui.IconCheck, cnf.Unsat.String(): ui.IconClose, cnf.Unknown.String(): ui.IconClock,
	statusError: ui.IconWarning,
}

func statusIcon(status string) app.UI {
	if status == statusRunning {
		return app.Span().Class("spinner")
	}
	return ui.Icon(statusIcons[status])
}

// plainMillis is a time for programs to read.
func plainMillis(d time.Duration) string {
	return strconv.FormatFloat(float64(d)/float64(time.Millisecond), 'f', 3, 64)
}

func (v *verdict) render() app.UI {
	j := v.job
	warnings := v.notes()
	if j.asItStands() {
		warnings = append(warnings, app.P().Class("small").DataSet("testid", "solve-as-it-stands").Text(j.host.Tr(msg.SolveRelaxedText)))
	}
	for _, warning := range j.warnings() {
		warnings = append(warnings, ui.Callout(ui.Warning, app.Text(warning)).DataSet("testid", "solve-warning"))
	}
	if j.missing() {
		warnings = append(warnings, ui.Callout(ui.Info, app.Text(notKept(j.host, j.file))).
			Class("solve-wrap").DataSet("testid", "solve-missing"))
	}
	return app.Section().Class("card stack").Aria("label", j.host.Tr(msg.SolveAnswer)).Body(
		app.Div().Class("solve-file").Body(
			ui.Icon(ui.IconFile),
			app.H2().DataSet("testid", "solve-name").Text(j.file.Name),
			app.Span().Class("muted small").Hidden(j.missing()).Text(msg.Size(j.file.Blob.Size())),
		),
		app.Div().Class("solve-verdict").TabIndex(-1).DataSet("testid", "verdict").DataSet("status", j.status()).
			DataSet("ms", plainMillis(j.solving())).Body(
			app.Span().Class("solve-verdict-icon").Body(statusIcon(j.status())),
			app.Div().Body(app.Strong().Text(j.verdict()), app.P().Text(j.explanation())),
		),
		app.Div().Class("stack solve-slot").Body(warnings...),
		v.questions.render(),
		app.Div().Class("row").Body(v.actions()...),
		app.If(j.formula == nil && j.task.Running(), func() app.UI {
			return ui.ProgressBar(j.host.Tr(msg.SolveReadingNow), j.progress.Read)
		}),
	)
}

func (v *verdict) actions() (actions []app.UI) {
	j, b := v.job, v.batch
	add := func(icon ui.IconPath, label msg.Text, id string, do func()) {
		actions = append(actions, j.button(icon, label, id, do))
	}
	pick := func() { j.host.PickFiles(nil) }
	switch {
	case j.missing():
		add(ui.IconFile, msg.SolveChooseAgain, "solve-choose", pick)
	case j.task.Busy():
		actions = append(actions, j.stopButton("stop", func() {
			b.stay()
			j.task.Cancel()
		}))
	case j.result.Problem != nil && j.result.Problem.Relaxable():
		add(ui.IconPlay, msg.SolveRelaxed, "solve-relaxed", func() {
			j.relaxed = true
			b.solveAgain(j)
		})
	default:
		add(ui.IconRestart, msg.SolveAgain, "solve-again", func() { b.solveAgain(j) })
	}
	switch {
	case j.missing():
	case j.formula == nil && j.status() == statusError:
		add(ui.IconFile, msg.SolveChooseAnother, "solve-choose", pick)
	default:
		add(ui.IconEye, msg.FrameWatch, "watch", func() { j.host.OpenFormulaInWatch(shell.FormulaHandover{File: j.file, Relaxed: j.relaxed}) })
	}
	if j.status() == statusError && len(b.jobs) > 1 {
		add(ui.IconTrash, msg.SolveRemove, "solve-remove", func() { b.remove(j) })
	}
	if j.task.Busy() || j.status() == statusError {
		return actions
	}
	return append(actions,
		j.exportButton(protocol.SolveAsRes, msg.SolveDownloadRes, "download-res").Class("primary"),
		j.exportButton(protocol.SolveAsCompetition, msg.SolveDownloadOut, "download-out").
			Title("%s", j.host.Tr(msg.SolveOutTitle)),
	)
}
