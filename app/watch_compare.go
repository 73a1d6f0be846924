package app

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// watchComparison runs the input under each engine and encoding, in a worker of its own so that stepping goes on.
type watchComparison struct {
	worker  worker
	started bool
	runs    []protocol.WatchRun
	err     error
}

func (c *watchComparison) reset() {
	c.worker.stop()
	c.started, c.runs, c.err = false, nil, nil
}

func (p *watchPage) compare() {
	c := &p.comparison
	if c.started {
		return
	}
	c.started = true
	call(&c.worker, protocol.WatchCompare, p.input.source,
		func(run protocol.WatchRun) { c.runs = append(c.runs, run) },
		func(_ protocol.None, err error) {
			c.err = err
			c.worker.stop() // gives its memory back
		})
}

// watchColumn is a column of a comparison.
type watchColumn struct {
	name  msg.Text
	value func(protocol.WatchRun) string
}

// watchWork marks the work of an unfinished run as a bound.
func watchWork(name msg.Text, value func(protocol.WatchRun) string) watchColumn {
	return watchColumn{name, func(run protocol.WatchRun) string {
		if run.Status == cnf.Unknown {
			return "≥ " + value(run)
		}
		return value(run)
	}}
}

var (
	watchDecisionsColumn = watchWork(msg.WatchDecisions, func(r protocol.WatchRun) string { return msg.Count(r.Decisions) })
	watchTimeColumn      = watchWork(msg.WatchTime, func(r protocol.WatchRun) string { return msg.Millis(r.Time) })

	watchEngineColumns = []watchColumn{
		{msg.WatchAnswer, func(r protocol.WatchRun) string { return tr(watchStatusLooks[r.Status].name) }},
		watchDecisionsColumn,
		watchWork(msg.WatchConflicts, func(r protocol.WatchRun) string { return msg.Count(r.Conflicts) }),
		watchWork(msg.WatchPropagations, func(r protocol.WatchRun) string { return msg.Count(r.Propagations) }),
		watchWork(msg.WatchLearnedList, func(r protocol.WatchRun) string { return msg.Count(r.Learned) }),
		watchTimeColumn,
	}
	watchEncodingColumns = []watchColumn{
		{msg.WatchVariables, func(r protocol.WatchRun) string { return msg.Count(r.Vars) }},
		{msg.WatchTabClauses, func(r protocol.WatchRun) string { return msg.Count(r.Clauses) }},
		watchDecisionsColumn,
		watchTimeColumn,
	}
)

func (p *watchPage) renderComparison() app.UI {
	source := p.input.source
	var engines, encodings []app.UI
	for _, engine := range []solver.Engine{solver.DPLL, solver.CDCL} {
		name := watchEngineName(engine)
		if engine == solver.DPLL {
			name += " (" + string(source.Heuristic) + ")"
		}
		engines = append(engines, p.renderRun(app.Text(name), engine, source.Encoding, watchEngineColumns))
	}
	parts := []app.UI{watchRunTable("watch-engines", tr(msg.WatchEngines), msg.WatchEngine, watchEngineColumns, engines)}
	if source.Formula.IsZero() {
		for _, encoding := range sudoku.Encodings() {
			name := button(string(encoding)).Class("small").Aria("pressed", encoding == source.Encoding).
				Title("%s", tr(watchEncodingNames[encoding])).DataSet("value", string(encoding)).
				OnClick(func(app.Context, app.Event) { p.setEncoding(string(encoding)) }, app.EventScope(encoding))
			encodings = append(encodings, p.renderRun(name, source.Engine, encoding, watchEncodingColumns))
		}
		title := tr(msg.WatchEncodings, watchEngineName(source.Engine))
		parts = append(parts, watchRunTable("watch-encodings", title, msg.WatchEncoding, watchEncodingColumns, encodings))
	}
	parts = append(parts, app.P().Class("muted small").Text(tr(msg.WatchCompareNote)))
	return watchPanel("watch-compare", watchScroller(msg.WatchTabCompare, parts...))
}

func watchRunTable(id, title string, first msg.Text, columns []watchColumn, rows []app.UI) app.UI {
	heads := []app.UI{app.Th().Scope("col").Text(tr(first))}
	for _, column := range columns {
		heads = append(heads, app.Th().Scope("col").Class("num").Text(tr(column.name)))
	}
	return app.Table().Class("table watch-table").DataSet("testid", id).Body(
		app.Caption().Text(title), app.THead().Body(app.Tr().Body(heads...)), app.TBody().Body(rows...),
	)
}

func (p *watchPage) renderRun(name app.UI, engine solver.Engine, encoding sudoku.Encoding, columns []watchColumn) app.UI {
	c := &p.comparison
	cells := []app.UI{app.Th().Scope("row").Body(name)}
	at := slices.IndexFunc(c.runs, func(r protocol.WatchRun) bool { return r.Engine == engine && r.Encoding == encoding })
	if at < 0 {
		text := tr(msg.WatchComparing)
		if c.err != nil {
			text = failureText(c.err)
		}
		return app.Tr().Body(cells[0], app.Td().Class("muted").ColSpan(len(columns)).Text(text))
	}
	for _, column := range columns {
		cells = append(cells, app.Td().Class("num").Text(column.value(c.runs[at])))
	}
	return app.Tr().Body(cells...)
}
