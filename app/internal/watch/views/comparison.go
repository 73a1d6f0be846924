package views

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// comparison runs the input under each engine and encoding, in a worker of its own so that stepping goes on.
type comparison struct {
	run.Part
	worker      *shell.Worker
	failureText func(error) string

	started bool
	runs    []protocol.WatchRun
	err     error
}

func (c *comparison) reset() {
	c.worker.Stop()
	c.started, c.runs, c.err = false, nil, nil
}

// startIfShown runs the comparison when it is first looked at.
func (c *comparison) startIfShown() {
	if c.started || c.Run.View.Tab != protocol.WatchCompareTab {
		return
	}
	c.started = true
	shell.Call(c.worker, protocol.WatchCompare, c.Run.Input.Source,
		func(run protocol.WatchRun) { c.runs = append(c.runs, run) },
		func(_ protocol.None, err error) {
			c.err = err
			c.worker.Stop() // gives its memory back
		})
}

// measure is something that runs are compared by.
type measure struct {
	name  msg.Text
	value func(msg.Lang, protocol.WatchRun) string
}

// work marks the work of an unfinished run as a bound.
func work(name msg.Text, value func(protocol.WatchRun) string) measure {
	return measure{name, func(_ msg.Lang, run protocol.WatchRun) string {
		if run.Status == cnf.Unknown {
			return "≥ " + value(run)
		}
		return value(run)
	}}
}

var (
	decisionsMeasure = work(msg.WatchDecisions, func(r protocol.WatchRun) string { return msg.Count(r.Decisions) })
	timeMeasure      = work(msg.WatchTime, func(r protocol.WatchRun) string { return msg.Millis(r.Time) })

	engineMeasures = []measure{
		{msg.WatchAnswer, func(lang msg.Lang, r protocol.WatchRun) string { return msg.WatchStatuses[r.Status].In(lang) }},
		decisionsMeasure,
		work(msg.WatchConflicts, func(r protocol.WatchRun) string { return msg.Count(r.Conflicts) }),
		work(msg.WatchPropagations, func(r protocol.WatchRun) string { return msg.Count(r.Propagations) }),
		work(msg.WatchLearnedList, func(r protocol.WatchRun) string { return msg.Count(r.Learned) }),
		timeMeasure,
	}
	encodingMeasures = []measure{
		{msg.WatchVariables, func(_ msg.Lang, r protocol.WatchRun) string { return msg.Count(r.Vars) }},
		{msg.WatchTabClauses, func(_ msg.Lang, r protocol.WatchRun) string { return msg.Count(r.Clauses) }},
		decisionsMeasure,
		timeMeasure,
	}
)

func (c *comparison) render() app.UI {
	source := c.Run.Input.Source
	var encodings []app.UI
	parts := []app.UI{c.renderEngines()}
	if source.Formula.IsZero() {
		for _, encoding := range encode.Encodings() {
			name := ui.Button(string(encoding)).Class("small").Aria("pressed", encoding == source.Encoding).
				Title("%s", c.Tr(EncodingNames[encoding])).DataSet("value", string(encoding)).
				OnClick(func(app.Context, app.Event) { c.Run.SetEncoding(string(encoding)) }, app.EventScope(encoding))
			cells := []app.UI{app.Th().Scope("row").Body(name)}
			for _, measure := range encodingMeasures {
				cells = append(cells, c.cell(source.Engine, encoding, measure))
			}
			encodings = append(encodings, app.Tr().Body(cells...))
		}
		title := c.Tr(msg.WatchEncodings, strings.ToUpper(string(source.Engine)))
		var heads []string
		for _, measure := range encodingMeasures {
			heads = append(heads, c.Tr(measure.name))
		}
		parts = append(parts, c.table("watch-encodings", title, msg.WatchEncoding, heads, encodings))
	}
	note := c.Tr(msg.WatchCompareNote)
	if c.err != nil {
		note = c.failureText(c.err)
	} else if c.worker.Busy() {
		note = c.Tr(msg.WatchComparing)
	}
	parts = append(parts, app.P().Class("muted small").Text(note))
	return panel("watch-compare", scroller(c, msg.WatchTabCompare, parts...))
}

func (c *comparison) table(id, title string, first msg.Text, names []string, rows []app.UI) app.UI {
	heads := []app.UI{app.Th().Scope("col").Text(c.Tr(first))}
	for _, name := range names {
		heads = append(heads, app.Th().Scope("col").Class("num").Text(name))
	}
	return app.Table().Class("table watch-table").DataSet("testid", id).Body(
		app.Caption().Text(title), app.THead().Body(app.Tr().Body(heads...)), app.TBody().Body(rows...),
	)
}

// renderEngines has a column for each engine, which fits even a phone.
func (c *comparison) renderEngines() app.UI {
	source := c.Run.Input.Source
	var rows []app.UI
	for _, measure := range engineMeasures {
		rows = append(rows, app.Tr().Body(
			app.Th().Scope("row").Text(c.Tr(measure.name)),
			c.cell(solver.DPLL, source.Encoding, measure),
			c.cell(solver.CDCL, source.Encoding, measure),
		))
	}
	heads := []string{"DPLL (" + string(source.Heuristic) + ")", "CDCL"}
	return c.table("watch-engines", c.Tr(msg.WatchEngines), msg.WatchEngine, heads, rows)
}

func (c *comparison) cell(engine solver.Engine, encoding encode.Encoding, by measure) app.UI {
	at := slices.IndexFunc(c.runs, func(r protocol.WatchRun) bool { return r.Engine == engine && r.Encoding == encoding })
	if at < 0 {
		return app.Td().Class("num muted").Text("…")
	}
	return app.Td().Class("num").Text(by.value(c.Lang(), c.runs[at]))
}
