package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// details shows one of a job's tabs.
type details struct {
	job      *jobs.Job
	tabs     []tab
	onChange func()

	chosen string // the first available tab stands in if this one is not
}

type tab struct {
	id    string
	label msg.Text
	panel panel
}

// A browser is a panel that holds a search or a cache, which is not worth keeping while another job is shown.
type cachingPanel interface{ PutAway() }

func (d *details) putAway() {
	for _, t := range d.tabs {
		if b, browses := t.panel.(cachingPanel); browses {
			b.PutAway()
		}
	}
}

// open shows a tab, and brings it into view where the details lie below the verdict.
func (d *details) open(id string) {
	d.chosen = id
	d.job.Host.AfterRender(func() {
		ui.FocusOn(`.solve-details [aria-selected="true"]`)
		section := ui.Document().Call("querySelector", ".solve-details")
		if !section.Truthy() {
			return
		}
		if top := section.Call("getBoundingClientRect").Get("top").Float(); top > app.Window().Get("innerHeight").Float()/2 {
			section.Call("scrollIntoView")
		}
	})
}

func (d *details) render() app.UI {
	var options []ui.Choice
	var shown tab
	for _, t := range d.tabs {
		if !t.panel.Available() {
			continue
		}
		if len(options) == 0 || t.id == d.chosen {
			shown = t
		}
		options = append(options, ui.Choice{Value: t.id, Label: d.job.Host.Tr(t.label)})
	}
	label := d.job.Host.Tr(msg.SolveDetails)
	return app.Section().Class("card solve-details").Aria("label", label).Body(&ui.Tabs{
		ID: "solve-panel", Label: label, Options: options, Value: shown.id, TestID: "solve-tabs",
		OnChange: func(id string) {
			d.chosen = id
			d.onChange()
		},
		Panel: func() app.UI {
			// A tab may render by itself after its formula has gone.
			return app.Div().Body(app.If(d.job.Formula != nil && shown.panel.Available(), shown.panel.Render))
		},
	})
}
