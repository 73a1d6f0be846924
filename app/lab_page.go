package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/lab"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/sniff"
)

func init() {
	registerPage(routeLab, &labPage{
		tab: labTabExperiment, experiment: newLabExperiment(), random: newLabRandom(), classics: newLabClassics(),
	})
}

const (
	labTabExperiment = "experiment"
	labTabRandom     = "random"
	labTabClassics   = "classics"
)

type labPage struct {
	tab        string
	experiment *labExperiment
	random     *labRandom
	classics   *labClassics
}

func (p *labPage) enter(string) {}

func (p *labPage) leave() {}

func (p *labPage) show(tab string) {
	p.tab = tab
	switch {
	case tab == labTabRandom && !p.random.begun:
		p.random.generate()
	case tab == labTabClassics && !p.classics.begun:
		p.classics.solve()
	}
}

func (p *labPage) receiveFiles(files []userFile) {
	file := files[0]
	if len(files) > 1 {
		notify(noticeInfo, tr(msg.LabOneFile, file.Name))
	}
	if file.Kind == sniff.Graph {
		p.tab = labTabClassics
		p.classics.open(file)
		return
	}
	p.tab = labTabExperiment
	p.experiment.open(file)
}

func (p *labPage) render() app.UI {
	panels := map[string]func() app.UI{
		labTabExperiment: p.experiment.render, labTabRandom: p.random.render, labTabClassics: p.classics.render,
	}
	return app.Div().Class("page stack lab").Body(
		app.Div().Body(app.H1().Text(tr(msg.LabTitle)), app.P().Class("lead").Text(tr(msg.LabLead))),
		&tabs{
			ID: "lab-panel", Label: tr(msg.LabTitle), TestID: "lab-tabs", Value: p.tab, OnChange: p.show, Panel: panels[p.tab],
			Options: []choice{
				{labTabExperiment, tr(msg.LabExperiment)}, {labTabRandom, tr(msg.LabRandom)}, {labTabClassics, tr(msg.LabClassics)},
			},
		},
	)
}

// labField is an input of a form. changed, which may be nil, follows each edit.
func labField(form *lab.Form, field lab.Field, label msg.Text, changed func()) *textField {
	return &textField{
		Label: tr(label), Type: "number", TestID: "lab-" + string(field),
		Value: form.Texts[field], Problem: form.Fault(field, lang),
		OnInput: func(text string) {
			form.Texts[field] = text
			if changed != nil {
				changed()
			}
		},
	}
}

// labAction gives a button its test id and its job. The id is also the handler's scope: the panels' buttons take
// each other's places, and go-app would otherwise keep the first job.
func labAction(b app.HTMLButton, testID string, act func()) app.HTMLButton {
	return b.DataSet("testid", testID).OnClick(func(app.Context, app.Event) { act() }, app.EventScope(testID))
}

// labRefusal says why a file is refused, naming its line if there is one.
func labRefusal(name string, line int, text, cause string) string {
	if line == 0 {
		return tr(msg.LabInFile, name, cause)
	}
	return tr(msg.LabAtLine, name, line, text, cause)
}

func labError(say func() string) app.UI {
	if say == nil {
		return app.Div().Hidden(true)
	}
	return callout(noticeError, app.P().Text(say())).Hidden(false).Role("alert").DataSet("testid", "lab-error")
}
