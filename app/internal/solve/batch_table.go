package solve

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/solve/checks"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// batchRows is a page of the table, which keeps the chosen file's details within reach below it.
const batchRows = 10

// batchTable lists the batch's jobs.
type batchTable struct {
	screen ui.Screen
	batch  *batch

	page int
}

// reveal turns to a job's page.
func (b *batchTable) reveal(j *entry) { b.page = slices.Index(b.batch.jobs, j) / batchRows }

func (b *batchTable) turn(by int) {
	b.page = max(0, min(b.page+by, (len(b.batch.jobs)-1)/batchRows))
	b.batch.stay()
}

func (b *batchTable) render() app.UI {
	jobs := b.batch.jobs
	first := b.page * batchRows
	end := min(len(jobs), first+batchRows)
	var rows []app.UI
	for _, j := range jobs[first:end] {
		rows = append(rows, b.renderRow(j))
	}
	headings := tableHeadings(b.screen, 2,
		msg.SolveFile, msg.SolveAnswer, msg.SolveTime, msg.SolveVariables, msg.SolveClauses, msg.SolveConflicts)
	return app.Section().Class("card stack solve-tight").Aria("label", b.screen.Tr(msg.SolveBatch)).Body(
		app.Div().Class("row").Body(
			app.H2().Class("solve-subhead").Text(b.screen.Tr(msg.SolveBatch)),
			app.Span().Class("muted small solve-grow").DataSet("testid", "batch-tally").Text(b.batch.tally()),
			app.Div().Class("row").Body(b.actions()...),
		),
		renderTable(b.screen.Tr(msg.SolveBatchTable), headings, rows).Class("solve-batch").DataSet("testid", "batch"),
		app.If(len(jobs) > batchRows, func() app.UI {
			return renderPager(b.screen, "batch", 0, b.page, batchRows, len(jobs), b.turn)
		}),
	)
}

func (b *batchTable) actions() (buttons []app.UI) {
	add := func(icon ui.IconPath, label msg.Text, id string, do func()) {
		buttons = append(buttons, ui.Action(ui.LabelledButton(icon, b.screen.Tr(label)).Class("small"), id, do))
	}
	switch pending := b.batch.pending(); {
	case pending > 1:
		add(ui.IconToEnd, msg.SolveSkip, "batch-skip", b.batch.skip)
		fallthrough
	case pending > 0:
		add(ui.IconStop, msg.SolveStopAll, "batch-stop", b.batch.stopAll)
	case b.batch.count((*entry).Resumable) > 0:
		add(ui.IconPlay, msg.SolveResume, "batch-resume", b.batch.resume)
	}
	add(ui.IconDownload, msg.SolveDownloadCSV, "batch-csv", func() { downloadBatch(b.batch.jobs) })
	return buttons
}

// caveats go beside a job's verdict, in the table and its CSV alike.
func (j *entry) caveats() (all []msg.Text) {
	if j.Rules != "" {
		all = append(all, msg.SolveRulesBadge)
	}
	if len(j.Warnings()) > 0 {
		all = append(all, msg.SolveWarning)
	}
	if j.Missing() {
		all = append(all, msg.SolveNotKeptBadge)
	}
	var checked *checks.Encoding
	if j.full != nil {
		checked = j.full.encoding
	}
	return append(all, checks.EncodingCaveats(j.Job, checked)...)
}

func (b *batchTable) renderRow(j *entry) app.UI {
	figures := []string{"–", "–", "–", "–"}
	if f := j.Formula; f != nil {
		figures = []string{
			msg.Millis(j.Solving()), msg.Count(f.Vars), msg.Count(f.Clauses), msg.Count(j.Progress.Stats.Conflicts),
		}
	}
	badges := []app.UI{app.Span().Class("badge solve-status").DataSet("status", j.Status()).Text(j.Verdict())}
	for _, caveat := range j.caveats() {
		badges = append(badges, app.Span().Class("badge warn").Text(b.screen.Tr(caveat)))
	}
	for _, c := range j.checks {
		badges = append(badges, c.Badge())
	}
	choose := func(app.Context, app.Event) {
		b.batch.choose(j)
		b.screen.AfterRender(scrollToVerdict)
	}
	cells := []app.UI{
		app.Th().Scope("row").Body(app.Button().Type("button").Aria("current", j == b.batch.shown).Title("%s", j.File.Name).
			Text(j.File.Name).OnClick(choose, app.EventScope(j.ID))),
		app.Td().Body(app.Div().Class("solve-badges").Body(badges...)),
	}
	for _, figure := range figures {
		cells = append(cells, numberCell(figure))
	}
	return app.Tr().DataSet("status", j.Status()).Body(cells...)
}
