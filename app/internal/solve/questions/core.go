package questions

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// mostWrapped is the size up to which a core is for reading, and so shows each line whole. Longer ones scroll sideways.
const mostWrapped = 200

// Core answers "Why not?" with a minimal set of clauses or lines that conflict.
type Core struct {
	job *jobs.Job

	assume []cnf.Lit // what it is asked of; none for the formula itself
	task   shell.Task
	found  protocol.SolveCore // the best so far
	pages  *jobs.ClausePages  // of its members, once the search has ended
}

func newCore(j *jobs.Job) *Core {
	c := &Core{job: j}
	j.OnRestart(func() {
		c.task.Cancel()
		*c = Core{job: j}
	})
	return c
}

func (c *Core) Available() bool { return !c.task.Idle() }

func (c *Core) ask(assume []cnf.Lit) {
	if c.Available() && slices.Equal(assume, c.assume) {
		return
	}
	c.task.Cancel()
	c.assume = slices.Clone(assume)
	c.start()
}

func (c *Core) start() {
	c.found, c.pages = protocol.SolveCore{}, nil
	jobs.Seek(c.job, c.job.Workers.General, &c.task, protocol.SolveWhyNot, c.assume, &c.found, c.headline)
	c.job.Changed()
}

func (c *Core) write(forWatch bool, use func(protocol.Blob)) {
	request := jobs.About(c.job, protocol.SolveCoreRequest{Core: c.found, ForWatch: forWatch})
	shell.Call(c.job.Workers.Viewer, protocol.SolveWriteCore, request, nil, func(blob protocol.Blob, err error) {
		if !c.job.Host.Failed(err) {
			use(blob)
		}
	})
}

func (c *Core) download() {
	c.write(false, func(blob protocol.Blob) { shell.DownloadBlob(c.job.DownloadName(".core.cnf"), blob) })
}

func (c *Core) watch() {
	c.write(true, func(blob protocol.Blob) {
		file := shell.File{Name: c.job.DownloadName(".core"), Blob: blob, Kind: identify.Formula}
		c.job.Host.OpenFormulaInWatch(shell.FormulaHandover{File: file})
	})
}

func (c *Core) headline() string {
	text := msg.SolveCoreClauses
	if len(c.assume) > 0 {
		text = msg.SolveCoreReason
	} else if c.job.Formula.Converted {
		text = msg.SolveCoreLines
	}
	return c.job.Host.Tr(text, msg.Count(len(c.found.Members)), msg.Count(c.found.Of))
}

func (c *Core) Render() app.UI {
	j, size := c.job, len(c.found.Members)
	parts := []app.UI{app.If(size > 0, func() app.UI { return app.H2().Class("solve-headline").Text(c.headline()) })}
	stopped, minimal := msg.SolveCoreStopped, msg.SolveCoreMinimal
	if len(c.found.Assumed) > 0 {
		stopped, minimal = msg.SolveCoreSpare, msg.SolveCoreNeeded
		parts = append(parts, app.P().Class("solve-wrap").Text(j.Host.Tr(msg.SolveCoreRuleOut, j.Labels(c.found.Assumed))))
	} else if size == 1 {
		minimal = msg.SolveCoreAlone
	}
	switch {
	case c.task.Busy() && size == 0:
		parts = append(parts, jobs.RenderWork(j, &c.task, j.Host.Tr(msg.SolveCoreSearching), -1, "stop-core"))
	case c.task.Busy():
		text, decided := j.Host.Tr(msg.SolveCoreNarrowing, msg.Count(c.found.Needed)), c.found.Of-size+c.found.Needed
		parts = append(parts, jobs.RenderWork(j, &c.task, text, float64(decided)/float64(c.found.Of), "stop-core"))
	case size == 0:
		parts = append(parts, jobs.RenderUnfinished(j, &c.task, j.Host.Tr(msg.SolveCoreNone), "core-again", c.start))
	case !c.task.Succeeded():
		parts = append(parts, jobs.RenderUnfinished(j, &c.task, j.Host.Tr(stopped), "core-again", c.start), c.renderMembers())
	default:
		parts = append(parts, app.P().Class("muted small").Text(j.Host.Tr(minimal)), c.renderMembers())
	}
	return app.Div().Class("stack solve-tight").DataSet("testid", "core").DataSet("status", jobs.TaskStatus(&c.task)).Body(parts...)
}

func (c *Core) renderMembers() app.UI {
	if c.pages == nil {
		c.pages = jobs.NewClausePages(c.job, c.found.Members)
	}
	j, pages, size := c.job, c.pages, len(c.found.Members)
	row := func(i int) app.UI {
		clause, ok := pages.At(i)
		place, content := "", []app.UI{app.Em().Text("…")}
		if ok {
			place, content = j.Place(clause.Line, clause.Added), jobs.ClauseLits(j, clause, nil)
		}
		if clause.Text != "" {
			content = []app.UI{app.Span().Text(clause.Text)}
		} else if clause.Implication != "" {
			numbers := strings.Trim(fmt.Sprint(clause.Lits), "[]")
			content = []app.UI{app.Span().Text(clause.Implication + " "), app.Em().Class("solve-origin").Text(numbers)}
		}
		return app.Div().Class("solve-clause").Body(
			app.Span().Class("solve-clause-number solve-place").Text(place+" "), app.Span().Class("solve-lits").TabIndex(0).Body(content...))
	}
	return app.Div().Class("stack").Attr("style", ui.StyleNumber("--rows", float64(size), "")).Body(
		pages.RenderFailure(),
		&ui.WindowedList{
			Label: j.Host.Tr(msg.SolveCore), Count: size, RowHeight: jobs.RowHeight, Row: row, Class: "solve-list", TestID: "core-list",
			Wraps: size <= mostWrapped,
		},
		app.Div().Class("row").Body(
			j.Button(ui.IconEye, msg.SolveCoreWatch, "core-watch", c.watch),
			j.Button(ui.IconDownload, msg.SolveCoreDownload, "core-download", c.download),
		),
	)
}
