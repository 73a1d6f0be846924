package lab

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/lab/chart"
	"github.com/satdoku/satdoku/app/internal/lab/study"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/csvsafe"
	"github.com/satdoku/satdoku/internal/sweep"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
)

func (e *experiment) render() app.UI {
	results := app.UI(app.Div().Class("card").Body(ui.EmptyState(ui.IconFlask, e.host.Tr(msg.LabEmptyTitle), e.host.Tr(msg.LabEmptyText))))
	if e.results.Rows != nil {
		results = app.Div().Class("stack").Body(e.renderStatus(), e.renderShares(), e.renderCosts())
	}
	return app.Div().Class("lab-layout").Body(
		e.renderForm(),
		app.Div().Class("stack").Body(
			renderFault(e.fault),
			results,
			app.Section().Class("lab-about").Body(
				app.H2().Text(e.host.Tr(msg.LabAboutTitle)),
				app.P().Text(e.host.Tr(msg.LabAboutShare)),
				app.P().Text(e.host.Tr(msg.LabAboutCost)),
			),
		),
	)
}

func (e *experiment) renderForm() app.UI {
	field := func(name study.Field, label msg.Text) *ui.TextField {
		return formField(e.host, &e.Form, name, label, e.edited)
	}
	sizes := field(study.Sizes, msg.LabSizes)
	sizes.Type, sizes.Hint = "text", e.host.Tr(msg.LabSizesHint)
	unit := "count"
	if e.ByRatio {
		unit = "ratio"
	}
	action := ui.Action(ui.LabelledButton(ui.IconPlay, e.host.Tr(msg.LabRun)).Class("primary"), "lab-run", e.runForm)
	if e.running() {
		action = ui.Action(ui.LabelledButton(ui.IconStop, e.host.Tr(msg.Stop)), "stop", e.stop)
	}
	return app.Div().Class("card stack lab-form").OnKeyDown(e.keyInForm).Body(
		app.Div().Class("lab-fields").Body(sizes, field(study.Instances, msg.LabInstances)),
		&ui.Segmented{
			Label: e.host.Tr(msg.LabUnit), TestID: "lab-unit", Value: unit, OnChange: e.setUnit,
			Options: []ui.Choice{{Value: "count", Label: e.host.Tr(msg.LabUnitCount)}, {Value: "ratio", Label: e.host.Tr(msg.LabUnitRatio)}},
		},
		app.Div().Class("lab-fields").Body(field(study.From, msg.LabFrom), field(study.To, msg.LabTo), field(study.Step, msg.LabStep)),
		ui.Fold(e.host.Tr(msg.LabMore),
			&ui.SelectField{
				Label: e.host.Tr(msg.LabEngine), TestID: "lab-engine", Value: string(e.Engine),
				OnChange: func(name string) {
					e.Engine = solver.Engine(name)
					e.edited()
				},
				Options: []ui.Choice{{Value: string(solver.Auto), Label: e.host.Tr(msg.LabAuto)}, {Value: string(solver.CDCL), Label: "CDCL"}, {Value: string(solver.DPLL), Label: "DPLL"}},
			},
			app.Div().Class("lab-fields").Body(field(study.Seed, msg.LabSeed), field(study.Timeout, msg.LabTimeout)),
		),
		action,
		ui.Action(ui.LabelledButton(ui.IconUpload, e.host.Tr(msg.LabOpenSweep)).Class("quiet"), "lab-open-sweep", func() {
			e.host.PickFiles(func(files []shell.File) { e.open(files[0]) })
		}),
	)
}

func (e *experiment) keyInForm(_ app.Context, event app.Event) {
	if event.Get("key").String() == "Enter" && event.Get("target").Get("tagName").String() == "INPUT" {
		e.runForm()
	}
}

func (e *experiment) setUnit(unit string) {
	if byRatio := unit == "ratio"; byRatio != e.ByRatio {
		e.ByRatio = byRatio
		e.Form.Rescale(byRatio)
		e.edited()
	}
}

func exportButton(screen ui.Screen, format, testID string, save func()) app.UI {
	return ui.Action(ui.LabelledButton(ui.IconDownload, format).Class("small"), testID, save).Aria("label", screen.Tr(msg.LabDownloadAs, format))
}

func (e *experiment) renderStatus() app.UI {
	sum, total := sweep.Sum(e.results.Tallies), sweep.Instances(e.results.Rows)
	state := "done"
	if e.running() {
		state = "running"
	} else if sum.Done() < total {
		state = "stopped"
	}
	return app.Div().Class("stack lab-status").DataSet("testid", "lab-status").DataSet("state", state).
		DataSet("ms", e.results.Elapsed.Milliseconds()).Body(
		app.Div().Class("row").Body(
			app.Strong().Text(e.statusText()),
			ui.Action(ui.LabelledButton(ui.IconPlay, e.host.Tr(msg.LabGoOn)), "lab-go-on", e.goOn).Class("small").Hidden(state != "stopped"),
			exportButton(e.host, ".dat", "lab-dat", func() {
				shell.Download(e.results.Name+".dat", "text/plain", sweep.Dat(e.results.Rows, e.results.Tallies))
			}),
			exportButton(e.host, "CSV", "lab-csv", func() {
				shell.Download(e.results.Name+".csv", "text/csv", csvsafe.Table(sweep.Table(e.results.Rows, e.results.Tallies)))
			}),
		),
		ui.ProgressBar(e.statusText(), float64(sum.Done())/float64(total)),
		app.If(sum.TimedOut > 0, func() app.UI {
			return ui.Callout(ui.Warning, app.P().Text(e.host.Tr(msg.LabTimedOut, msg.Count(sum.TimedOut))))
		}),
	)
}

func (e *experiment) shareChart() chart.Chart {
	c := e.results.Shares()
	c.XLabel, c.YLabel = e.host.Tr(msg.LabXAxis), e.host.Tr(msg.LabShareAxis)
	return c
}

func (e *experiment) costChart() chart.Chart {
	c := e.results.Costs(e.InTime)
	c.XLabel, c.YLabel, c.Logarithmic = e.host.Tr(msg.LabXAxis), e.host.Tr(msg.LabMeanSteps), e.Logarithmic
	if e.InTime {
		c.YLabel = e.host.Tr(msg.LabMeanTime)
	}
	return c
}

func (e *experiment) renderShares() app.UI {
	var crossings []app.UI
	for _, series := range e.results.Shares().Series {
		if series.Crossing > 0 {
			crossings = append(crossings, app.Span().Class("badge").Text(e.host.Tr(msg.LabCrossing, series.Name, series.Crossing)))
		}
	}
	return e.renderChart("share", e.host.Tr(msg.LabShareTitle), e.shareChart,
		app.Div().Class("row").DataSet("testid", "lab-crossings").Body(crossings...))
}

func (e *experiment) renderCosts() app.UI {
	measure := "decisions"
	if e.InTime {
		measure = "time"
	}
	return e.renderChart("cost", e.host.Tr(msg.LabCostTitle), e.costChart, app.Div().Class("row").Body(
		&ui.Segmented{
			Label: e.host.Tr(msg.LabCost), TestID: "lab-measure", Value: measure,
			Options: []ui.Choice{{Value: "decisions", Label: e.host.Tr(msg.LabDecisions)}, {Value: "time", Label: e.host.Tr(msg.LabTime)}},
			OnChange: func(value string) {
				e.InTime = value == "time"
				e.edited()
			},
		},
		&ui.Toggle{
			Label: e.host.Tr(msg.LabLogScale), TestID: "lab-log", Checked: e.Logarithmic,
			OnChange: func(on bool) {
				e.Logarithmic = on
				e.edited()
			},
		},
	))
}

func (e *experiment) renderChart(name, title string, build func() chart.Chart, below app.UI) app.UI {
	return app.Section().Class("card stack", "lab-"+name).Body(
		app.Div().Class("card-head").Body(
			app.H2().Text(title),
			exportButton(e.host, "SVG", "lab-svg-"+name, func() {
				shell.Download(e.results.Name+"-"+name+".svg", "image/svg+xml", build().Draw(720, 420, 0).SVG(title))
			}),
		),
		&chartView{
			Screen: e.host, Title: title, TestID: "lab-chart-" + name, Build: build, Revision: e.revision, Focus: e.focus,
			Describe: e.describe, OnOpen: e.watch,
			OnFocus: func(id int) { e.focus, e.revision = id, e.revision+1 },
		},
		below,
	)
}

// describe gives a point's values, a line each.
func (e *experiment) describe(id int) []string {
	row, t := e.results.Rows[id-1], e.results.Tallies[id-1]
	lines := []string{e.host.Tr(msg.LabPoint, msg.Count(row.Vars), msg.Count(row.Clauses), row.Ratio())}
	if t.Sat+t.Unsat > 0 {
		share, low, high := study.Share(t)
		lines = append(lines, e.host.Tr(msg.LabPointShare, msg.Percent(share), msg.Percent(low), msg.Percent(high)))
	}
	return append(lines,
		e.host.Tr(msg.LabPointCount, msg.Count(t.Sat), msg.Count(t.Unsat), msg.Count(t.TimedOut)),
		e.host.Tr(msg.LabPointCost, t.Mean(float64(t.Decisions)), msg.Millis(time.Duration(t.Mean(float64(t.Time))))),
	)
}
