// Package checks tests things against a formula: a result, a proof, and the rules of a sudoku.
package checks

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// Check is the check of one result or proof against a formula.
type Check struct {
	Attachment
	job *jobs.Job

	Task     shell.Task
	progress float64
	Found    protocol.SolveCheck
}

// Attachment is a result or proof that the user has brought.
type Attachment struct {
	File    shell.File
	Assumed bool // its name is not the formula's, which was only the one at hand
}

// New returns a check that has not started.
func New(j *jobs.Job, a Attachment) *Check { return &Check{Attachment: a, job: j} }

// Finding is how a check ended.
type Finding string

const (
	underway  Finding = "running"
	upheld    Finding = "holds"
	refused   Finding = "refused"
	unchecked Finding = "unchecked"
)

var findingBadges = map[Finding]struct {
	label msg.Text
	tone  string
}{
	underway: {msg.SolveChecking, "accent"}, upheld: {msg.SolveHolds, "good"},
	refused: {msg.SolveRefused, "conflict"}, unchecked: {msg.SolveUnchecked, "warn"},
}

func (c *Check) possible() bool {
	return c.job.Formula != nil && !c.job.Missing() && !c.File.Blob.IsZero()
}

func (c *Check) Start() {
	if !c.possible() || c.Task.Busy() {
		return
	}
	kind := protocol.SolveCheckResult
	if c.File.Kind == identify.Proof {
		kind = protocol.SolveCheckProof
	}
	c.progress = 0
	progress := func(share float64) { c.progress = share }
	shell.Start(c.job.Workers.General, &c.Task, kind, jobs.About(c.job, c.File.Blob), progress, func(found protocol.SolveCheck) {
		c.Found = found
		c.job.Changed()
		if _, text := c.Finding(); c.job.InView() {
			ui.Announce(text)
		}
	})
}

// Finding says how the check ended, and why.
func (c *Check) Finding() (Finding, string) {
	found, host := c.Found, c.job.Host
	switch {
	case c.Task.Idle() && c.File.Blob.IsZero():
		return unchecked, jobs.NotKept(host, c.File)
	case c.Task.Busy(), c.Task.Idle() && c.job.Task.Busy():
		return underway, ""
	case c.Task.Idle():
		return unchecked, host.Tr(msg.SolveCheckNoFormula)
	case c.Task.Err != nil:
		return unchecked, host.FailureText(c.Task.Err)
	case found.Refusal != nil:
		return refused, found.Refusal.In(host.Lang())
	case c.File.Kind == identify.Proof:
		return upheld, host.Tr(msg.SolveProofHolds, msg.Count(found.Steps.Steps()))
	case found.Claim == cnf.Unsat && c.job.Result.Status == cnf.Sat:
		return refused, host.Tr(msg.SolveClaimWrong)
	case found.Claim == cnf.Unsat:
		return unchecked, host.Tr(msg.SolveClaimUnchecked)
	case found.Claim == cnf.Unknown:
		return unchecked, host.Tr(msg.SolveClaimUnfinished)
	case found.Falsified > 0 && found.Values == 0:
		return unchecked, host.Tr(msg.SolveClaimBare)
	case found.Falsified > 0:
		return refused, host.Tr(msg.SolveModelFalsifies, msg.Count(found.Falsified))
	}
	return upheld, host.Tr(msg.SolveModelHolds)
}

func (c *Check) Badge() app.UI {
	ending, _ := c.Finding()
	return app.Span().Class("badge", findingBadges[ending].tone).Text(c.job.Host.Tr(findingBadges[ending].label))
}

// Render draws the check as the job's card of that number.
func (c *Check) Render(number int) app.UI {
	ending, _ := c.Finding()
	button := func(icon ui.IconPath, label msg.Text, do func()) func() app.UI {
		return func() app.UI {
			return app.Div().Class("row").Body(ui.LabelledButton(icon, c.job.Host.Tr(label)).
				OnClick(func(app.Context, app.Event) { do() }, app.EventScope(c.job.ID, number, c.File.Name, c.Task.Busy())))
		}
	}
	return app.Div().Class("card stack solve-check").DataSet("testid", "solve-check").DataSet("status", string(ending)).Body(
		app.Div().Class("solve-file").Body(ui.Icon(ui.IconFile), app.H2().Text(c.File.Name), c.Badge()),
		c.renderFinding(),
		app.If(c.Task.Busy(), button(ui.IconStop, msg.Stop, c.Task.Cancel)).
			ElseIf(c.Task.Err != nil && c.possible(), button(ui.IconRestart, msg.SolveTryAgain, c.Start)),
	)
}

func (c *Check) renderFinding() app.UI {
	host := c.job.Host
	ending, text := c.Finding()
	if ending == underway {
		return ui.ProgressBar(host.Tr(msg.SolveChecking), c.progress)
	}
	examples := c.Found.Examples
	parts := []app.UI{app.P().Class("small solve-wrap").Text(text)}
	if c.job.Formula != nil && c.Found.Values > 0 && c.Found.Values != c.job.Formula.Vars {
		sizes := host.Tr(msg.SolveModelSize, msg.Count(c.Found.Values), msg.Count(c.job.Formula.Vars))
		parts = append(parts, app.P().Class("muted small").Text(sizes))
	}
	if ending == refused && c.Assumed {
		parts = append(parts, app.P().Class("muted small solve-wrap").Text(host.Tr(msg.SolveAssumed, c.job.File.Name)))
	}
	if ending == refused && len(examples) > 0 {
		parts = append(parts, app.Div().Attr("style", ui.StyleNumber("--rows", float64(len(examples)), "")).Body(&ui.WindowedList{
			Label: host.Tr(msg.SolveFalsified), Count: len(examples), RowHeight: jobs.RowHeight, Class: "solve-list short",
			Row: c.falsifiedRow,
		}))
	}
	if ending == refused && len(examples) < c.Found.Falsified {
		parts = append(parts, app.P().Class("muted small").Text(host.Tr(msg.SolveFirstOnly, msg.Count(len(examples)))))
	}
	return app.Div().Class("stack solve-tight").Body(parts...)
}

// falsifiedRow tells a clause that the result breaks in cells and digits, where it can.
func (c *Check) falsifiedRow(i int) app.UI {
	host, answer, rules := c.job.Host, c.Found.Answer, c.job.Puzzle().Rules
	if rules == nil || len(answer.Grid) != len(rules.Cells) || answer.Broken[i] == nil {
		return jobs.ClauseRow(c.job, c.Found.Examples[i], nil)
	}
	told := msg.GridClause(host.Lang(), rules, answer.Broken[i])
	return app.Div().Class("solve-clause encoding-clause").Body(
		app.Span().Class("solve-clause-number").Text(host.Tr(msg.SolveLine, msg.Count(c.Found.Examples[i].Line))+" "),
		app.Span().Class("solve-lits").Title("%s", told).Text(told),
	)
}
