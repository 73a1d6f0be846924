package checks

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

// Encoding compares a job's formula with the rules of a sudoku.
type Encoding struct {
	job *jobs.Job

	task      shell.Task
	replaced  bool // the task is for an earlier choice, and is being stopped
	progress  float64
	report    protocol.EncodingReport // empty until the task has succeeded
	choices   []sudoku.Puzzle         // the givens under each variant, the nearest first
	Choice    int
	numbering string
	Meant     Meant
}

// NewEncoding checks someone else's encoding without being asked, since its verdict alone may mislead.
func NewEncoding(j *jobs.Job, meant Meant) *Encoding {
	e := &Encoding{job: j, Meant: meant}
	j.WhenRead(func() {
		if j.Formula.Foreign && e.task.Idle() {
			e.Start(0)
		}
	})
	return e
}

func (e *Encoding) Start(choice int) {
	e.Choice, e.progress, e.report = choice, 0, protocol.EncodingReport{}
	if e.replaced = e.task.Busy(); e.replaced {
		e.task.Cancel()
		return
	}
	request := protocol.EncodingRequest{File: e.job.Source(), Choice: choice, Meant: e.Meant.Compared}
	shell.Start(e.job.Workers.General, &e.task, protocol.EncodingCheck, request, func(share float64) { e.progress = share }, e.finish)
}

func (e *Encoding) finish(report protocol.EncodingReport) {
	if e.replaced {
		e.Start(e.Choice)
		return
	}
	e.report = report
	if e.checked() {
		e.choices, e.numbering = report.Choices, report.Numbering
	}
	if note, _ := e.warning(); note != "" && e.job.InView() {
		ui.Announce(note)
	}
}

func (e *Encoding) checked() bool { return len(e.report.Choices) > 0 }

func (e *Encoding) passed() bool { return e.checked() && e.report.OK() }

func (e *Encoding) sentence(words string) string {
	return msg.EncodingSentence(e.job.Host.Lang(), words)
}

// puzzle is the givens under the chosen rules.
func (e *Encoding) puzzle() sudoku.Puzzle {
	if e.Choice < len(e.choices) {
		return e.choices[e.Choice]
	}
	return e.job.Puzzle()
}

func (e *Encoding) name(rules *sudoku.Rules) string {
	return msg.KindName(e.job.Host.Lang(), rules, rules.Digits)
}

// warning is what has to be said beside the verdict, if anything, and how far the check is.
func (e *Encoding) warning() (note, status string) {
	host := e.job.Host
	switch {
	case e.job.Formula == nil:
		return "", ""
	case e.report.Doubt.Cause != "":
		return host.Tr(msg.EncodingNoteDoubt, phrase.EncodingDoubt(host.Lang(), e.report.Doubt)), "doubt"
	case len(e.report.Findings) > 0:
		return host.Tr(msg.EncodingNoteDiffers, e.name(e.puzzle().Rules)), "differs"
	case len(e.report.Clashes) > 0:
		return host.Tr(msg.EncodingNoteClash), "clash"
	case e.report.WrongGivens():
		return host.Tr(msg.EncodingNoteGivens), "givens"
	case e.job.Formula.Doubtful && !e.passed():
		return host.Tr(msg.EncodingNoteUnchecked), "unchecked"
	}
	return "", ""
}

// Notes go under the verdict.
func (e *Encoding) Notes() []app.UI {
	note, status := e.warning()
	if note == "" {
		return nil
	}
	return []app.UI{
		ui.Callout(ui.Warning, app.Text(note)).Class("encoding-note").DataSet("testid", "encoding-note").DataSet("status", status),
	}
}

// EncodingCaveats is the same warning for the table. e is nil for a job that has not been shown, and so not been checked.
func EncodingCaveats(j *jobs.Job, e *Encoding) []msg.Text {
	label := msg.EncodingBadgeDoubt
	if e != nil && len(e.report.Findings) > 0 {
		label = msg.EncodingBadgeDiffers
	} else if e != nil && e.report.WrongGivens() {
		label = msg.EncodingBadgeGivens
	} else if j.Formula == nil || !j.Formula.Doubtful || e != nil && e.passed() {
		return nil
	}
	return []msg.Text{label}
}

func (e *Encoding) startButton() app.UI {
	return e.job.Button(ui.IconSearch, msg.EncodingStart, "encoding-start", func() { e.Start(e.Choice) })
}

func (e *Encoding) renderChoice() app.UI {
	host := e.job.Host
	options := make([]ui.Choice, len(e.choices))
	for i, puzzle := range e.choices {
		options[i] = ui.Choice{Value: strconv.Itoa(i), Label: e.name(puzzle.Rules)}
	}
	options[0].Label = host.Tr(msg.EncodingNearest, options[0].Label)
	return &ui.SelectField{
		Label: host.Tr(msg.EncodingRules), Options: options, Value: strconv.Itoa(e.Choice), TestID: "encoding-rules",
		OnChange: func(value string) {
			choice, _ := strconv.Atoi(value)
			e.Start(choice)
		},
	}
}

// renderState shows the progress, or sums the report up.
func (e *Encoding) renderState() app.UI {
	host := e.job.Host
	say := func(text string) app.UI { return app.P().Class("small").Text(text) }
	var parts []app.UI
	switch {
	case e.task.Busy():
		parts = []app.UI{
			say(host.Tr(msg.EncodingBusy)), ui.ProgressBar(host.Tr(msg.EncodingBusy), e.progress),
			app.Div().Class("row").Body(e.job.StopButton("encoding-stop", e.task.Cancel)),
		}
	case shell.Stopped(e.task.Err):
		parts = []app.UI{say(host.Tr(msg.EncodingStopped)), app.Div().Class("row").Body(e.startButton())}
	case e.task.Failed():
		parts = []app.UI{ui.Callout(ui.Error, app.Text(host.FailureText(e.task.Err))), app.Div().Class("row").Body(e.startButton())}
	case !e.checked():
		parts = []app.UI{say(host.Tr(msg.EncodingUnread))}
	default:
		parts = append(e.remarks(), say(host.Tr(e.solutionCount())))
	}
	return app.Div().Class("stack solve-tight").DataSet("testid", "encoding-state").Body(parts...)
}

func (e *Encoding) remarks() (parts []app.UI) {
	host, report := e.job.Host, e.report
	if report.Close && e.Choice == 0 {
		parts = append(parts, ui.Callout(ui.Info, app.Text(e.sentence(host.Tr(phrase.EncodingClose, e.name(e.choices[1].Rules))))))
	}
	if report.Damaged {
		parts = append(parts, ui.Callout(ui.Warning, app.Text(e.sentence(host.Tr(phrase.EncodingDamaged)))))
	}
	if report.Unsolvable() {
		parts = append(parts, ui.Callout(ui.Warning, app.Text(e.sentence(host.Tr(phrase.EncodingUnsolvable)))))
	}
	if report.Undecided > 0 {
		parts = append(parts, ui.Callout(ui.Warning, app.Text(e.sentence(host.Tr(phrase.EncodingUndecided, msg.Count(report.Undecided))))))
	} else if report.OK() {
		parts = append(parts, app.P().Class("encoding-right").Body(ui.Icon(ui.IconCheck), app.Span().Text(e.sentence(host.Tr(phrase.EncodingRight)))))
	}
	words := msg.FindingWords(host.Lang(), nil, report.Lines)
	if len(report.Lost) > 0 {
		parts = append(parts, ui.Callout(ui.Warning, app.Text(e.sentence(words.Lost(report.Lost)))))
	}
	if len(report.Implied) > 0 {
		parts = append(parts, app.P().Class("small").Text(e.sentence(host.Tr(phrase.EncodingImplied, words.RegionList(report.Implied)))))
	}
	if len(report.Joined) > 0 {
		parts = append(parts, ui.Callout(ui.Warning, app.Text(e.sentence(words.Joined(report.Joined)))))
	}
	return parts
}

func (e *Encoding) solutionCount() msg.Text {
	if !e.report.Counted {
		return []msg.Text{msg.EncodingUncounted, msg.EncodingAtLeastOne}[len(e.report.Solutions)]
	}
	return []msg.Text{msg.EncodingNone, msg.EncodingOne, msg.EncodingSeveral}[len(e.report.Solutions)]
}
