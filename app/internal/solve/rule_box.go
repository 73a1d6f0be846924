package solve

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// ruleBox is a box for rules to add to a job's formula, folded until it is wanted.
type ruleBox struct {
	job     *jobs.Job
	onRules func(string)

	typed
	trying  shell.Task
	refusal *text.Error
}

// submit has the rules read first, so that a mistake in them costs no answer.
func (r *ruleBox) submit() {
	rules := strings.TrimRightFunc(r.Text, unicode.IsSpace)
	if rules == r.job.Rules || r.trying.Busy() {
		return
	}
	if rules == "" {
		r.onRules("")
		return
	}
	shell.Start(r.job.Workers.Viewer, &r.trying, protocol.SolveTryRules, jobs.About(r.job, rules), nil, func(tried protocol.SolveRulesTried) {
		if r.refusal = tried.Refusal; !r.job.Host.Failed(r.trying.Err) && r.refusal == nil {
			r.onRules(rules)
		}
	})
}

func (r *ruleBox) render() app.UI {
	j, problem := r.job, ""
	if j.Missing() || j.Formula == nil && j.Rules == "" && !r.Open {
		return app.Div().Class("solve-slot")
	}
	if r.refusal != nil {
		problem = r.refusal.In(j.Host.Lang())
	}
	example := "x1 -> x2"
	if j.Formula != nil && len(j.Formula.Names) > 0 {
		example = cmp.Or(j.Formula.Names[1], "x1") + " -> " + cmp.Or(j.Formula.Names[2], "x2")
	}
	onKey := func(_ app.Context, e app.Event) {
		if isSubmitKey(e) {
			r.submit()
		}
	}
	return ui.Fold(j.Host.Tr(msg.SolveRulesFold), app.Div().Class("stack solve-tight").OnKeyDown(onKey, app.EventScope(j.ID)).Body(
		&ui.TextField{
			Label: j.Host.Tr(msg.SolveRulesLabel), Type: "area", Value: r.Text, Placeholder: example, Hint: j.Host.Tr(msg.SolveRulesHint),
			Problem: problem, TestID: "solve-rules", OnInput: func(text string) { r.Text, r.refusal = text, nil },
		},
		app.Div().Class("row").Body(
			j.Action(ui.Button(j.Host.Tr(msg.SolveRulesApply)).Aria("keyshortcuts", "Control+Enter"), "rules-apply", r.submit),
			j.Action(ui.Button(j.Host.Tr(msg.SolveRulesRemove)).Class("quiet").Hidden(j.Rules == ""), "rules-remove", func() { r.onRules("") }),
		),
	)).DataSet("testid", "rules-fold").Open(r.Open).
		On("toggle", func(ctx app.Context, _ app.Event) { r.Open = ctx.JSSrc().Get("open").Bool() }, app.EventScope(j.ID))
}

// rulesNote goes wherever an answer does, since it is not that of the file alone.
func rulesNote(j *jobs.Job) string {
	return j.Host.Tr(msg.SolveRulesInForce, strings.ReplaceAll(j.Rules, "\n", "; "))
}

// setRules solves a job's file again with other added rules. Its pins and open questions are taken along.
func (b *batch) setRules(old *entry, rules string) {
	if !slices.Contains(b.jobs, old) {
		return
	}
	record := old.record()
	next := b.revive(old.File, jobRecord{
		Request: protocol.SolveRequest{File: protocol.SolveSource{Relaxed: old.Relaxed, Rules: rules}},
		Carried: cmp.Or(old.carried, new(record.Asked.Reasked())),
	}, old.attachments())
	b.stay()
	b.swap(old, next)
	b.solve(next, b.worker)
	b.host.OfferUndo(b.host.Tr(msg.SolveAnswerReplaced, old.File.Name), func() {
		before := b.revive(old.File, record, next.attachments())
		before.Proof = old.Proof
		b.swap(next, before)
	})
}
