package solve

import (
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/solve/search"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// forcedFilter picks the variables that are the same in every solution.
const forcedFilter search.Filter = "forced"

// model lists a job's values, and searches them.
type model struct {
	job  *job
	pins *pins

	query  string
	filter search.Filter

	searched question // what found answers
	found    []int32
	valid    bool // whether the query is one
	widest   int  // label, in characters; 0 until it is measured
}

type question struct {
	query         string
	filter        search.Filter
	model, forced int // their versions
}

func newModel(j *job, p *pins) *model { return &model{job: j, pins: p, filter: search.All} }

func (m *model) available() bool { return len(m.job.result.Model) > 0 }

func (m *model) putAway() { m.searched, m.found = question{}, nil }

// matches returns how many variables match, and a way to get each. A whole model needs no list of its own.
func (m *model) matches() (count int, variable func(i int) int) {
	values := m.job.result.Model
	if m.filter == forcedFilter && !m.pins.asked {
		m.filter = search.All
	}
	if m.query == "" && m.filter == search.All {
		m.searched, m.found, m.valid = question{}, nil, true
		return len(values), func(i int) int { return i + 1 }
	}
	if asked := (question{m.query, m.filter, m.job.modelVersion, m.pins.forced.version}); asked != m.searched {
		m.searched = asked
		m.found, m.valid = search.Variables(values, m.job.formula.Names, m.query, m.filter)
		if m.filter == forcedFilter {
			m.found = slices.DeleteFunc(m.found, func(v int32) bool { return !m.pins.forced.has(int(v)) })
		}
	}
	found := m.found
	return len(found), func(i int) int { return int(found[i]) }
}

// columns is how many values fit in a row, in a number that is easy to count by.
func (m *model) columns() int {
	const letterWidth, padding, iconWidth, margins, sideBySide, widestPanel = 8, 24, 14, 72, 900, 620
	if m.widest == 0 {
		m.widest = len(strconv.Itoa(m.job.formula.Vars))
		for _, name := range m.job.formula.Names {
			// A letter of three bytes is mostly a Chinese one, which is twice as wide.
			m.widest = max(m.widest, (len(name)+utf8.RuneCountInString(name))/2)
		}
	}
	width, cell := app.Window().Get("innerWidth").Int(), letterWidth*m.widest+padding
	if width > sideBySide {
		width -= 420
	}
	if m.pins.asked {
		cell += iconWidth
	}
	fit := min(width-margins, widestPanel) / cell
	if fit >= 10 {
		return 10
	}
	return max(1, min(fit, 5))
}

func (m *model) renderValue(v int) app.UI {
	switch j := m.job; {
	case m.pins.asked:
		return m.pins.renderValue(v)
	case j.lit(v) > 0:
		return app.Mark().Title("%s", j.title(v)).Text(j.label(j.lit(v)) + " ")
	default:
		return app.Span().Title("%s", j.title(v)).Text(j.label(j.lit(v)) + " ")
	}
}

func (m *model) render() app.UI {
	j, host := m.job, m.job.host
	count, variable := m.matches()
	columns := m.columns()
	rows := (count + columns - 1) / columns
	row := func(r int) app.UI {
		var values []app.UI
		for i := r * columns; i < min(count, (r+1)*columns) && j.formula != nil; i++ {
			values = append(values, m.renderValue(variable(i)))
		}
		return app.Div().Class("solve-values").Body(values...)
	}
	note := host.Tr(msg.SolveModelText, msg.Count(j.trueValues), msg.Count(len(j.result.Model)))
	if m.pins.asked {
		note = host.Tr(msg.SolvePinHelp)
	}
	if m.valid && count == 0 {
		note = host.Tr(msg.SolveNoMatch)
	}
	class := "solve-list"
	if len(j.formula.Names) > 0 {
		class += " named"
	}
	if m.pins.asked {
		class += " pinning"
	}
	if !m.pins.solutions.exist() {
		class += " outdated"
	}
	return app.Div().Class("stack").Attr("style", fmt.Sprintf("--rows:%d;--columns:%d", rows, columns)).Body(
		m.renderSearch(),
		&ui.WindowedList{Label: host.Tr(msg.SolveModel), Count: rows, RowHeight: rowHeight, Row: row, Class: class, TestID: "solve-model"},
		app.P().Class("muted small").Role("status").Text(note),
		app.If(m.pins.asked, m.pins.render),
	)
}

func (m *model) renderSearch() app.UI {
	host, problem, example := m.job.host, "", "7, 12, 20-30"
	if !m.valid {
		problem = host.Tr(msg.SolveBadQuery)
	}
	if len(m.job.formula.Names) > 0 {
		example = host.Tr(msg.SolveFindByName)
	}
	filters := []ui.Choice{
		{Value: string(search.All), Label: host.Tr(msg.SolveAll)},
		{Value: string(search.True), Label: host.Tr(msg.SolveTrue)},
		{Value: string(search.False), Label: host.Tr(msg.SolveFalse)},
	}
	if m.pins.asked {
		filters = append(filters, ui.Choice{Value: string(forcedFilter), Label: host.Tr(msg.SolveForced)})
	}
	return app.Div().Class("solve-controls").Body(
		&ui.TextField{
			Label: host.Tr(msg.SolveFind), Value: m.query, Type: "search", Placeholder: example, Problem: problem,
			TestID: "solve-search", OnInput: func(query string) { m.query = query },
		},
		&ui.Segmented{
			Label: host.Tr(msg.SolveValue), Options: filters, Value: string(m.filter), TestID: "solve-filter",
			OnChange: func(filter string) { m.filter = search.Filter(filter) },
		},
	)
}
