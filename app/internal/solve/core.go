package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/shell/sniff"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// core answers "Why not?" with a minimal set of clauses or lines that conflict.
type core struct {
	job *job

	task  shell.Task
	found protocol.SolveCore // the best so far
	pages *clausePages       // of its members, once the search has ended
}

func newCore(j *job) *core {
	c := &core{job: j}
	j.onRestart(func() {
		c.task.Cancel()
		*c = core{job: j}
	})
	return c
}

func (c *core) available() bool { return !c.task.Idle() }

func (c *core) ask() {
	if !c.available() {
		c.start()
	}
}

func (c *core) start() {
	c.found = protocol.SolveCore{}
	progress := func(best protocol.SolveCore) { c.found = best }
	shell.Start(c.job.workers.general, &c.task, protocol.SolveWhyNot, c.job.source(), progress, func(found protocol.SolveCore) {
		if c.task.Succeeded() {
			c.found = found
			ui.Announce(c.headline())
		}
		c.listMembers()
		c.job.changed()
	})
	c.job.changed()
}

func (c *core) listMembers() {
	c.pages = newClausePages(c.job, c.found.Members)
}

func (c *core) write(forWatch bool, use func(protocol.Blob)) {
	request := protocol.SolveCoreRequest{File: c.job.source(), Core: c.found, ForWatch: forWatch}
	shell.Call(c.job.workers.viewer, protocol.SolveWriteCore, request, nil, func(blob protocol.Blob, err error) {
		if !c.job.host.Failed(err) {
			use(blob)
		}
	})
}

func (c *core) download() {
	c.write(false, func(blob protocol.Blob) { shell.DownloadBlob(c.job.downloadName(".core.cnf"), blob) })
}

func (c *core) watch() {
	c.write(true, func(blob protocol.Blob) {
		file := shell.File{Name: c.job.downloadName(".core"), Blob: blob, Kind: sniff.Formula}
		c.job.host.OpenFormulaInWatch(shell.FormulaHandover{File: file})
	})
}

func (c *core) headline() string {
	text := msg.SolveCoreClauses
	if c.job.formula.Converted {
		text = msg.SolveCoreLines
	}
	return c.job.host.Tr(text, msg.Count(len(c.found.Members)), msg.Count(c.found.Of))
}

func (c *core) render() app.UI {
	j, size := c.job, len(c.found.Members)
	parts := []app.UI{app.If(size > 0, func() app.UI { return app.H2().Class("solve-headline").Text(c.headline()) })}
	switch {
	case c.task.Busy() && size == 0:
		parts = append(parts, renderWork(j, &c.task, j.host.Tr(msg.SolveCoreSearching), -1, "stop-core"))
	case c.task.Busy():
		text, decided := j.host.Tr(msg.SolveCoreNarrowing, msg.Count(c.found.Needed)), c.found.Of-size+c.found.Needed
		parts = append(parts, renderWork(j, &c.task, text, float64(decided)/float64(c.found.Of), "stop-core"))
	case size == 0:
		parts = append(parts, renderUnfinished(j, &c.task, j.host.Tr(msg.SolveCoreNone), "core-again", c.start))
	case !c.task.Succeeded():
		parts = append(parts, renderUnfinished(j, &c.task, j.host.Tr(msg.SolveCoreStopped), "core-again", c.start), c.renderMembers())
	case size == 1:
		parts = append(parts, app.P().Class("muted small").Text(j.host.Tr(msg.SolveCoreAlone)), c.renderMembers())
	default:
		parts = append(parts, app.P().Class("muted small").Text(j.host.Tr(msg.SolveCoreMinimal)), c.renderMembers())
	}
	return app.Div().Class("stack solve-tight").DataSet("testid", "core").DataSet("status", taskStatus(&c.task)).Body(parts...)
}

func (c *core) renderMembers() app.UI {
	j, pages, size := c.job, c.pages, len(c.found.Members)
	row := func(i int) app.UI {
		clause, ok := pages.at(i)
		place, content := "", []app.UI{app.Em().Text("…")}
		if ok {
			place, content = j.host.Tr(msg.SolveLine, msg.Count(clause.Line)), clauseLits(j, clause, nil)
		}
		if clause.Text != "" {
			content = []app.UI{app.Span().Text(clause.Text)}
		}
		return app.Div().Class("solve-clause").Body(
			app.Span().Class("solve-clause-number solve-place").Text(place+" "), app.Span().Class("solve-lits").Body(content...))
	}
	return app.Div().Class("stack").Attr("style", ui.StyleNumber("--rows", float64(size), "")).Body(
		pages.renderFailure(),
		&ui.WindowedList{
			Label: j.host.Tr(msg.SolveCore), Count: size, RowHeight: rowHeight, Row: row, Class: "solve-list", TestID: "core-list",
		},
		app.Div().Class("row").Body(
			j.button(ui.IconEye, msg.SolveCoreWatch, "core-watch", c.watch),
			j.button(ui.IconDownload, msg.SolveCoreDownload, "core-download", c.download),
		),
	)
}
