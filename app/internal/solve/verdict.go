package solve

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/solve/questions"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// verdict is the card with a job's answer, and what can be done with it.
type verdict struct {
	job       *entry
	batch     *batch
	questions *questions.Questions
	rules     *ruleBox
	notes     func() []app.UI // on what the answer means
}

var statusIcons = map[string]ui.IconPath{
	cnf.Sat.String(): ui.IconCheck, cnf.Unsat.String(): ui.IconClose, cnf.Unknown.String(): ui.IconClock,
	jobs.StatusError: ui.IconWarning,
}

func statusIcon(status string) app.UI {
	if status == jobs.StatusRunning {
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
	if j.Rules != "" {
		warnings = append(warnings, ui.Callout(ui.Info, app.Text(rulesNote(j.Job))).Class("solve-wrap").DataSet("testid", "rules-note"))
	}
	if j.AsItStands() {
		warnings = append(warnings, app.P().Class("small").DataSet("testid", "solve-as-it-stands").Text(j.Host.Tr(msg.SolveRelaxedText)))
	}
	for _, warning := range j.Warnings() {
		warnings = append(warnings, ui.Callout(ui.Warning, app.Text(warning)).DataSet("testid", "solve-warning"))
	}
	if j.Missing() {
		warnings = append(warnings, ui.Callout(ui.Info, app.Text(jobs.NotKept(j.Host, j.File))).
			Class("solve-wrap").DataSet("testid", "solve-missing"))
	}
	return app.Section().Class("card stack").Aria("label", j.Host.Tr(msg.SolveAnswer)).Body(
		app.Div().Class("solve-file").Body(
			ui.Icon(ui.IconFile),
			app.H2().DataSet("testid", "solve-name").Text(j.File.Name),
			app.Span().Class("muted small").Hidden(j.Missing()).Text(msg.Size(j.File.Blob.Size())),
		),
		app.Div().Class("solve-verdict").TabIndex(-1).DataSet("testid", "verdict").DataSet("status", j.Status()).
			DataSet("ms", plainMillis(j.Solving())).Body(
			app.Span().Class("solve-verdict-icon").Body(statusIcon(j.Status())),
			app.Div().Body(app.Strong().Text(j.Verdict()), app.P().Text(j.Explanation())),
		),
		app.Div().Class("stack solve-slot").Body(warnings...),
		v.questions.Render(),
		app.Div().Class("row").Body(v.actions()...),
		v.rules.render(),
		app.If(j.Formula == nil && j.Task.Running(), func() app.UI {
			return ui.ProgressBar(j.Host.Tr(msg.SolveReadingNow), j.Progress.Read)
		}),
	)
}

func (v *verdict) actions() (actions []app.UI) {
	j, b := v.job, v.batch
	add := func(icon ui.IconPath, label msg.Text, id string, do func()) {
		actions = append(actions, j.Button(icon, label, id, do))
	}
	pick := func() { j.Host.PickFiles(nil) }
	switch {
	case j.Missing():
		add(ui.IconFile, msg.SolveChooseAgain, "solve-choose", pick)
	case j.Task.Busy():
		actions = append(actions, j.StopButton("stop", func() {
			b.stay()
			j.Task.Cancel()
		}))
	case j.Result.Refusal != nil && j.Result.Refusal.Relaxable:
		add(ui.IconPlay, msg.SolveRelaxed, "solve-relaxed", func() {
			j.Relaxed = true
			b.solveAgain(j)
		})
	default:
		add(ui.IconRestart, msg.SolveAgain, "solve-again", func() { b.solveAgain(j) })
	}
	switch {
	case j.Missing():
	case j.Formula == nil && j.Status() == jobs.StatusError:
		add(ui.IconFile, msg.SolveChooseAnother, "solve-choose", pick)
	default:
		add(ui.IconEye, msg.FrameWatch, "watch", j.Watch)
	}
	if j.Status() == jobs.StatusError && len(b.jobs) > 1 {
		add(ui.IconTrash, msg.SolveRemove, "solve-remove", func() { b.remove(j) })
	}
	if j.Task.Busy() || j.Status() == jobs.StatusError {
		return actions
	}
	return append(actions,
		j.ExportButton(protocol.SolveAsRes, msg.SolveDownloadRes, "download-res").Class("primary"),
		j.ExportButton(protocol.SolveAsCompetition, msg.SolveDownloadOut, "download-out").
			Title("%s", j.Host.Tr(msg.SolveOutTitle)),
	)
}
