package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/shell/sniff"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
)

// check is the check of one result or proof against a formula.
type check struct {
	attachment
	job *job

	task     shell.Task
	progress float64
	found    protocol.SolveCheck
}

// attachment is a result or proof that the user has brought.
type attachment struct {
	file    shell.File
	assumed bool // its name is not the formula's, which was only the one at hand
}

// newCheck returns a check that has not started.
func newCheck(j *job, a attachment) *check { return &check{attachment: a, job: j} }

// finding is how a check ended.
type finding string

const (
	underway  finding = "running"
	upheld    finding = "holds"
	refused   finding = "refused"
	unchecked finding = "unchecked"
)

var findingBadges = map[finding]struct {
	label msg.Text
	tone  string
}{
	underway: {msg.SolveChecking, "accent"}, upheld: {msg.SolveHolds, "good"},
	refused: {msg.SolveRefused, "conflict"}, unchecked: {msg.SolveUnchecked, "warn"},
}

func (c *check) possible() bool {
	return c.job.formula != nil && !c.job.missing() && !c.file.Blob.IsZero()
}

func (c *check) start() {
	if !c.possible() || c.task.Busy() {
		return
	}
	kind := protocol.SolveCheckResult
	if c.file.Kind == sniff.Proof {
		kind = protocol.SolveCheckProof
	}
	c.progress = 0
	request := protocol.SolveCheckRequest{Formula: c.job.source(), Evidence: c.file.Blob}
	progress := func(share float64) { c.progress = share }
	shell.Start(c.job.workers.general, &c.task, kind, request, progress, func(found protocol.SolveCheck) {
		c.found = found
		c.job.changed()
		if _, text := c.finding(); c.job.inView() {
			ui.Announce(text)
		}
	})
}

// finding says how the check ended, and why.
func (c *check) finding() (finding, string) {
	found, host := c.found, c.job.host
	switch {
	case c.task.Idle() && c.file.Blob.IsZero():
		return unchecked, notKept(host, c.file)
	case c.task.Busy(), c.task.Idle() && c.job.task.Busy():
		return underway, ""
	case c.task.Idle():
		return unchecked, host.Tr(msg.SolveCheckNoFormula)
	case c.task.Err != nil:
		return unchecked, host.FailureText(c.task.Err)
	case found.Problem != nil:
		return refused, msg.FileProblem(host.Lang(), found.Problem)
	case found.Archive != nil:
		return refused, host.Tr(msg.SolveAnnounce, c.file.Name, msg.FileFault(host.Lang(), found.Archive))
	case found.Refusal != nil:
		return refused, msg.FileRefusal(host.Lang(), found.Refusal)
	case c.file.Kind == sniff.Proof:
		return upheld, host.Tr(msg.SolveProofHolds, msg.Count(found.Steps.Steps()))
	case found.Claim == cnf.Unsat && c.job.result.Status == cnf.Sat:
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

func (c *check) badge() app.UI {
	ending, _ := c.finding()
	return app.Span().Class("badge", findingBadges[ending].tone).Text(c.job.host.Tr(findingBadges[ending].label))
}

// render draws the check as the job's card of that number.
func (c *check) render(number int) app.UI {
	ending, _ := c.finding()
	button := func(icon ui.IconPath, label msg.Text, do func()) func() app.UI {
		return func() app.UI {
			return app.Div().Class("row").Body(ui.LabelledButton(icon, c.job.host.Tr(label)).
				OnClick(func(app.Context, app.Event) { do() }, app.EventScope(c.job.id, number, c.file.Name, c.task.Busy())))
		}
	}
	return app.Div().Class("card stack").DataSet("testid", "solve-check").DataSet("status", string(ending)).Body(
		app.Div().Class("solve-file").Body(ui.Icon(ui.IconFile), app.H2().Text(c.file.Name), c.badge()),
		c.renderFinding(),
		app.If(c.task.Busy(), button(ui.IconStop, msg.Stop, c.task.Cancel)).
			ElseIf(c.task.Err != nil && c.possible(), button(ui.IconRestart, msg.SolveTryAgain, c.start)),
	)
}

func (c *check) renderFinding() app.UI {
	host := c.job.host
	ending, text := c.finding()
	if ending == underway {
		return ui.ProgressBar(host.Tr(msg.SolveChecking), c.progress)
	}
	examples := c.found.Examples
	parts := []app.UI{app.P().Class("small solve-wrap").Text(text)}
	if c.job.formula != nil && c.found.Values > 0 && c.found.Values != c.job.formula.Vars {
		sizes := host.Tr(msg.SolveModelSize, msg.Count(c.found.Values), msg.Count(c.job.formula.Vars))
		parts = append(parts, app.P().Class("muted small").Text(sizes))
	}
	if ending == refused && c.assumed {
		parts = append(parts, app.P().Class("muted small solve-wrap").Text(host.Tr(msg.SolveAssumed, c.job.file.Name)))
	}
	if ending == refused && len(examples) > 0 {
		parts = append(parts, app.Div().Attr("style", ui.StyleNumber("--rows", float64(len(examples)), "")).Body(&ui.WindowedList{
			Label: host.Tr(msg.SolveFalsified), Count: len(examples), RowHeight: rowHeight, Class: "solve-list short",
			Row: c.falsifiedRow,
		}))
	}
	if ending == refused && len(examples) < c.found.Falsified {
		parts = append(parts, app.P().Class("muted small").Text(host.Tr(msg.SolveFirstOnly, msg.Count(len(examples)))))
	}
	return app.Div().Class("stack solve-tight").Body(parts...)
}

// falsifiedRow tells a clause that the result breaks in cells and digits, where it can.
func (c *check) falsifiedRow(i int) app.UI {
	host, answer, rules := c.job.host, c.found.Answer, c.job.puzzle().Rules
	if rules == nil || len(answer.Grid) != len(rules.Cells) || answer.Broken[i] == nil {
		return clauseRow(c.job, c.found.Examples[i], nil)
	}
	told := msg.GridClause(host.Lang(), rules, answer.Broken[i])
	return app.Div().Class("solve-clause encoding-clause").Body(
		app.Span().Class("solve-clause-number").Text(host.Tr(msg.SolveLine, msg.Count(c.found.Examples[i].Line))+" "),
		app.Span().Class("solve-lits").Title("%s", told).Text(told),
	)
}
