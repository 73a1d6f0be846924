package solve

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// renderFigures shows what solving a job took.
func renderFigures(j *jobs.Job) app.UI {
	stats := j.Progress.Stats
	counters := app.Div().Class("stats solve-stats").DataSet("testid", "solve-stats").Body(
		ui.Stat(j.Host.Tr(msg.SolveVariables), msg.Count(j.Formula.Vars)),
		ui.Stat(j.Host.Tr(msg.SolveClauses), msg.Count(j.Formula.Clauses)),
		ui.Stat(j.Host.Tr(msg.SolveDecisions), msg.Count(stats.Decisions)).DataSet("testid", "solve-decisions"),
		ui.Stat(j.Host.Tr(msg.SolveConflicts), msg.Count(stats.Conflicts)),
		ui.Stat(j.Host.Tr(msg.SolvePropagations), msg.Count(stats.Propagations)),
		ui.Stat(j.Host.Tr(msg.SolveLearned), msg.Count(stats.Learned)),
	)
	return app.Div().Class("card stack solve-figures").Body(counters, app.If(j.Task.Succeeded(), func() app.UI { return renderTimes(j) }))
}

func renderTimes(j *jobs.Job) app.UI {
	var bar, legend []app.UI
	for _, phase := range []struct {
		name msg.Text
		time time.Duration
	}{
		{msg.SolveReading, j.Formula.Reading},
		{msg.SolvePreprocessing, j.Result.Preprocess},
		{msg.SolveSearch, j.Result.Search},
	} {
		share := float64(phase.time) / float64(max(1, j.Formula.Reading+j.Solving()))
		bar = append(bar, app.Span().Attr("style", ui.StyleNumber("flex-grow", 100*share, "")))
		legend = append(legend, app.Div().Body(app.Dt().Text(j.Host.Tr(phase.name)), app.Dd().Text(msg.Millis(phase.time))))
	}
	return app.Div().Class("solve-times").DataSet("testid", "solve-times").Body(
		app.Div().Class("solve-times-bar").Body(bar...),
		app.Dl().Body(legend...),
	)
}
