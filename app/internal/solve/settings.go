package solve

import (
	"strconv"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
)

// settings are the choices of how to solve, with numbers as they were typed.
type settings struct {
	screen ui.Screen
	options
}

type options struct {
	Engine       solver.Engine
	Heuristic    solver.Heuristic
	TimeLimit    string
	Strict       bool
	SeveralCores bool
}

func newSettings(screen ui.Screen) *settings {
	return &settings{screen, options{Engine: solver.Auto, Heuristic: solver.MOMS, SeveralCores: true}}
}

func (s *settings) request(file protocol.SolveSource) protocol.SolveRequest {
	request := protocol.SolveRequest{File: file, Engine: s.Engine, Strict: s.Strict && !file.Relaxed}
	request.TimeLimit, _ = readSeconds(s.screen, s.TimeLimit) // the field says that a bad value sets no limit
	if s.Engine == solver.DPLL {
		request.Heuristic = s.Heuristic
	}
	return request
}

// readSeconds reads a time limit. Nothing, or 0, is no limit.
func readSeconds(screen ui.Screen, text string) (limit time.Duration, problem string) {
	if text = strings.TrimSpace(text); text == "" {
		return 0, ""
	}
	const year = 365 * 24 * 3600 // far from where a Duration overflows
	seconds, err := strconv.ParseFloat(text, 64)
	if err != nil || !(seconds >= 0) {
		return 0, screen.Tr(msg.SolveBadSeconds)
	}
	return time.Duration(min(seconds, year) * float64(time.Second)), ""
}

// summary names the fold, with whatever differs from the defaults, since that matters while it is closed too.
func (s *settings) summary() string {
	parts := []string{s.screen.Tr(msg.SolveOptions)}
	request := s.request(protocol.SolveSource{})
	if s.Engine != solver.Auto {
		parts = append(parts, strings.TrimSpace(strings.ToUpper(string(s.Engine))+" "+string(request.Heuristic)))
	}
	if request.TimeLimit > 0 {
		parts = append(parts, s.screen.Tr(msg.SolveLimitOf, strconv.FormatFloat(request.TimeLimit.Seconds(), 'f', -1, 64)))
	}
	if s.Strict {
		parts = append(parts, s.screen.Tr(msg.SolveStrictShort))
	}
	if !s.SeveralCores && s.Engine != solver.DPLL {
		parts = append(parts, s.screen.Tr(msg.SolveOneCoreShort))
	}
	return strings.Join(parts, " · ")
}

func (s *settings) render() app.UI {
	engines := []ui.Choice{
		{Value: string(solver.Auto), Label: s.screen.Tr(msg.SolveAuto)}, {Value: string(solver.CDCL), Label: "CDCL"}, {Value: string(solver.DPLL), Label: "DPLL"},
	}
	var heuristics []ui.Choice
	for _, heuristic := range solver.Heuristics() {
		heuristics = append(heuristics, ui.Choice{Value: string(heuristic), Label: string(heuristic)})
	}
	_, problem := readSeconds(s.screen, s.TimeLimit)
	return ui.Fold(s.summary(), app.Div().Class("card solve-settings").Body(
		&ui.SelectField{
			Label: s.screen.Tr(msg.SolveEngine), Options: engines, Value: string(s.Engine), TestID: "solve-engine",
			OnChange: func(value string) { s.Engine = solver.Engine(value) },
		},
		app.Div().Class("solve-slot").Body(app.If(s.Engine == solver.DPLL, func() app.UI {
			return &ui.SelectField{
				Label: s.screen.Tr(msg.SolveHeuristic), Options: heuristics, Value: string(s.Heuristic), TestID: "solve-heuristic",
				OnChange: func(value string) { s.Heuristic = solver.Heuristic(value) },
			}
		})),
		&ui.TextField{
			Label: s.screen.Tr(msg.SolveTimeLimit), Value: s.TimeLimit, Type: "number", Placeholder: s.screen.Tr(msg.SolveNoLimit),
			Problem: problem, TestID: "solve-limit", OnInput: func(value string) { s.TimeLimit = value },
		},
		&ui.Toggle{
			Label: s.screen.Tr(msg.SolveStrict), Checked: s.Strict, TestID: "solve-strict",
			OnChange: func(checked bool) { s.Strict = checked },
		},
		app.If(s.Engine != solver.DPLL, func() app.UI {
			return &ui.Toggle{
				Label: s.screen.Tr(msg.SolveSeveralCores), Checked: s.SeveralCores, TestID: "solve-cores",
				OnChange: func(checked bool) { s.SeveralCores = checked },
			}
		}),
	)).DataSet("testid", "solve-options")
}
