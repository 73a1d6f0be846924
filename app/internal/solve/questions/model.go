package questions

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/solve/search"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/source"
)

// forcedFilter picks the variables that are the same in every solution.
const forcedFilter search.Filter = "forced"

// Model lists a job's values, and searches them.
type Model struct {
	job  *jobs.Job
	pins *pins

	Query  string
	Filter search.Filter

	searched modelQuery // what found answers
	found    []int32
	valid    bool   // whether the query is one
	nearest  string // name, if the query finds none
	widest   int    // label, in characters; 0 until it is measured
}

type modelQuery struct {
	query         string
	filter        search.Filter
	model, forced int // their versions
	forcedSoFar   int
}

func newModel(j *jobs.Job, p *pins) *Model { return &Model{job: j, pins: p, Filter: search.All} }

func (m *Model) Available() bool { return len(m.job.Result.Model) > 0 }

func (m *Model) PutAway() { m.searched, m.found = modelQuery{}, nil }

// matches returns how many variables match, and a way to get each. A whole model needs no list of its own.
func (m *Model) matches() (count int, variable func(i int) int) {
	values := m.job.Result.Model
	if m.Filter == forcedFilter && !m.pins.asked {
		m.Filter = search.All
	}
	if m.Query == "" && m.Filter == search.All {
		m.searched, m.found, m.valid = modelQuery{}, nil, true
		return len(values), func(i int) int { return i + 1 }
	}
	if asked := (modelQuery{m.Query, m.Filter, m.job.ModelVersion, m.pins.forced.searches, len(m.pins.forced.found.Lits)}); asked != m.searched {
		m.searched = asked
		m.found, m.valid = search.Variables(values, m.job.Formula.Names, m.Query, m.Filter)
		if m.nearest = ""; len(m.found) == 0 && m.Filter == search.All {
			m.nearest = source.Nearest(strings.TrimSpace(m.Query), maps.Values(m.job.Formula.Names))
		}
		if m.Filter == forcedFilter {
			m.found = slices.DeleteFunc(m.found, func(v int32) bool { return !m.pins.forced.has(int(v)) })
		}
	}
	found := m.found
	return len(found), func(i int) int { return int(found[i]) }
}

// columns is how many values fit in a row, in a number that is easy to count by.
func (m *Model) columns() int {
	const letterWidth, padding, iconWidth, margins, sideBySide, widestPanel = 8, 24, 14, 72, 900, 620
	if m.widest == 0 {
		m.widest = len(strconv.Itoa(m.job.Formula.Vars))
		for _, name := range m.job.Formula.Names {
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

func (m *Model) renderValue(v int) app.UI {
	switch j := m.job; {
	case m.pins.asked:
		return m.pins.renderValue(v)
	case j.Lit(v) > 0:
		return app.Mark().Title("%s", j.Title(v)).Text(j.Label(j.Lit(v)) + " ")
	default:
		return app.Span().Title("%s", j.Title(v)).Text(j.Label(j.Lit(v)) + " ")
	}
}

func (m *Model) Render() app.UI {
	j, host := m.job, m.job.Host
	count, variable := m.matches()
	columns := m.columns()
	rows := (count + columns - 1) / columns
	row := func(r int) app.UI {
		var values []app.UI
		for i := r * columns; i < min(count, (r+1)*columns) && j.Formula != nil; i++ {
			values = append(values, m.renderValue(variable(i)))
		}
		return app.Div().Class("solve-values").Body(values...)
	}
	note := host.Tr(msg.SolveModelText, msg.Count(bytes.Count(j.Result.Model, []byte{1})), msg.Count(len(j.Result.Model)))
	if m.pins.asked {
		note = host.Tr(msg.SolvePinHelp)
	}
	if count == 0 && m.nearest != "" {
		note = host.Tr(msg.SolveNearestName, m.nearest)
	} else if m.valid && count == 0 {
		note = host.Tr(msg.SolveNoMatch)
	}
	class := "solve-list"
	if len(j.Formula.Names) > 0 {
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
		&ui.WindowedList{Label: host.Tr(msg.SolveModel), Count: rows, RowHeight: jobs.RowHeight, Row: row, Class: class, TestID: "solve-model"},
		app.P().Class("muted small").Role("status").Text(note),
		app.If(m.pins.asked, m.pins.render),
	)
}

func (m *Model) renderSearch() app.UI {
	host, problem, example := m.job.Host, "", "7, 12, 20-30"
	if !m.valid {
		problem = host.Tr(msg.SolveBadQuery)
	}
	if len(m.job.Formula.Names) > 0 {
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
			Label: host.Tr(msg.SolveFind), Value: m.Query, Type: "search", Placeholder: example, Problem: problem,
			TestID: "solve-search", OnInput: func(query string) { m.Query = query },
		},
		&ui.Segmented{
			Label: host.Tr(msg.SolveValue), Options: filters, Value: string(m.Filter), TestID: "solve-filter",
			OnChange: func(filter string) { m.Filter = search.Filter(filter) },
		},
	)
}
