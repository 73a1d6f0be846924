// Package lab is the Lab page: the phase transition, random formulas and classic problems, a tab each.
package lab

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// New returns the Lab page.
func New(host shell.Host) shell.Page {
	p := &page{
		host: host, kept: shell.Keep[string](host, "lab-tab", 1), tab: tabExperiment,
		random: newRandom(host), classics: newClassics(host),
	}
	p.experiment = newExperiment(host, func() {
		host.Navigate(shell.Lab)
		p.choose(tabExperiment)
	})
	p.kept.Load(func(tab string, _ []shell.File) {
		if p.panels()[tab] != nil {
			p.show(tab)
		}
	})
	return p
}

const (
	tabExperiment = "experiment"
	tabRandom     = "random"
	tabClassics   = "classics"
)

type page struct {
	host       shell.Host
	kept       *shell.Kept[string] // the tab. Each panel keeps its own state, so a file for one costs the others nothing
	tab        string
	experiment *experiment
	random     *random
	classics   *classics
}

func (p *page) Enter(string) {}

func (p *page) Leave() {}

func (p *page) choose(tab string) {
	p.kept.Save(tab)
	p.show(tab)
}

func (p *page) show(tab string) {
	p.tab = tab
	switch {
	case tab == tabRandom && !p.random.begun:
		p.random.generate()
	case tab == tabClassics && !p.classics.begun:
		p.classics.solve()
	}
}

func (p *page) ReceiveFiles(files []shell.File) {
	file := files[0]
	if len(files) > 1 {
		p.host.Notify(ui.Info, p.host.Tr(msg.LabOneFile, file.Name))
	}
	if file.Kind == identify.Graph {
		p.classics.open(file)
		p.choose(tabClassics)
		return
	}
	p.choose(tabExperiment)
	p.experiment.open(file)
}

func (p *page) panels() map[string]func() app.UI {
	return map[string]func() app.UI{
		tabExperiment: p.experiment.render, tabRandom: p.random.render, tabClassics: p.classics.render,
	}
}

func (p *page) Render() app.UI {
	return app.Div().Class("page stack lab").Body(
		app.Div().Body(app.H1().Text(p.host.Tr(msg.LabTitle)), app.P().Class("lead").Text(p.host.Tr(msg.LabLead))),
		&ui.Tabs{
			ID: "lab-panel", Label: p.host.Tr(msg.LabTitle), TestID: "lab-tabs", Value: p.tab, OnChange: p.choose, Panel: p.panels()[p.tab],
			Options: []ui.Choice{
				{Value: tabExperiment, Label: p.host.Tr(msg.LabExperiment)}, {Value: tabRandom, Label: p.host.Tr(msg.LabRandom)}, {Value: tabClassics, Label: p.host.Tr(msg.LabClassics)},
			},
		},
	)
}
