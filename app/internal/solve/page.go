// Package solve is the Solve page: a batch of formulas, and the panels for the one shown.
package solve

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// page shows the formulas of the latest drop in a table, and one of them in full.
type page struct {
	host     shell.Host
	settings *settings
	batch    *batch
	claims   *claims
	table    *batchTable
	empty    *emptyPage
	typing   *formulaBox
	archives *archives
	timing   *timingSettings
	keeper   *keeper

	held ui.Releases
}

// New returns the Solve page.
func New(host shell.Host) shell.Page {
	p := &page{host: host, settings: newSettings(host), timing: newTimingSettings(), archives: &archives{host: host, worker: newBriefWorker(host)}}
	p.keeper = newKeeper(host)
	p.batch = &batch{host: host, settings: p.settings, workers: jobs.NewWorkers(host), onShow: p.show, onChange: p.keeper.changed, onSettle: p.settle}
	p.batch.worker = host.NewWorker()
	p.batch.worker.OnIdle = p.batch.rest
	p.claims = &claims{host: host, batch: p.batch, onFormula: p.open}
	p.table = &batchTable{screen: host, batch: p.batch}
	p.empty = &emptyPage{host: host, worker: p.batch.worker, onFormula: p.openFirst}
	p.typing = &formulaBox{screen: host, onFormula: p.openTyped, onMistake: p.withdrawTyped}
	p.keeper.batch, p.keeper.claims = p.batch, p.claims
	p.keeper.load(p.form(), func(kept form) { p.settings.options, p.typing.typed, *p.timing = kept.Options, kept.Typed, kept.Timing })
	return p
}

func (p *page) form() form { return form{p.settings.options, p.typing.typed, *p.timing} }

func (p *page) Enter(string) {
	p.held.Run()
	p.held.Add(ui.Listen(app.Window(), "resize", func(app.Event) { p.host.Update(nil) })) // the model's rows follow the width
	p.held.Add(p.batch.worker.KeepWarm())
}

func (p *page) Leave() { p.held.Run() }

func (p *page) ReceiveFiles(files []shell.File) {
	p.keeper.whenLoaded(func() { p.archives.unpack(files, p.receive) })
}

func (p *page) receive(files []shell.File) {
	var formulas, claims []shell.File
	for _, file := range files {
		if file.Kind == identify.Result || file.Kind == identify.Proof {
			claims = append(claims, file)
		} else {
			formulas = append(formulas, file)
		}
	}
	if len(formulas) > 0 && !p.batch.bringBack(formulas) {
		p.open(formulas...)
	}
	p.claims.receive(claims)
}

func (p *page) open(formulas ...shell.File) { p.batch.drop(formulas) }

// openFirst opens a formula from the empty page, unless the user has brought another meanwhile.
func (p *page) openFirst(formula shell.File) {
	if p.batch.shown == nil {
		p.open(formula)
		p.host.AfterRender(func() { ui.FocusOn(".solve-verdict") })
	}
}

func (p *page) openTyped(formula shell.File) {
	p.keeper.whenLoaded(func() {
		p.archives.clear()
		p.open(formula)
		p.host.AfterRender(scrollToVerdict)
	})
}

// withdrawTyped takes away the verdict on the box's earlier text, which would pass for that on the faulty one.
func (p *page) withdrawTyped() {
	switch j := p.batch.shown; {
	case j == nil || j.File.Name != typedName:
	case len(p.batch.jobs) > 1:
		p.batch.remove(j)
	case j.onlyTyped() && len(p.batch.earlier) == 0:
		p.batch.set(nil, nil)
	default:
		p.replace(msg.SolveCleared, nil, nil, nil)
	}
}

func (p *page) settle(dropped, replaced []*entry) {
	if len(replaced) > 0 {
		stopJobs(replaced)
		p.batch.workers.Stop()
		// To solve the box's text again is only to go on editing it.
		if old := replaced[0]; len(replaced) > 1 || old.File.Name != typedName || dropped[0].File.Name != typedName || old.workedOn() {
			p.offerUndo(msg.SolveReplaced, replaced, old, slices.Clone(p.claims.waiting))
		}
	}
	p.claims.settle(dropped, replaced)
}

// replace puts other work in place of all that the page holds, and offers that back in the words of notice.
func (p *page) replace(notice msg.Text, jobs []*entry, shown *entry, waiting []shell.File) {
	if before := p.batch.all(); len(before) > 0 {
		p.offerUndo(notice, before, p.batch.shown, slices.Concat(p.claims.waiting, p.claims.arrived))
	} else {
		waiting = slices.Concat(waiting, p.claims.waiting)
	}
	p.archives.clear()
	p.batch.workers.Stop()
	p.claims.waiting, p.claims.arrived = waiting, nil
	p.batch.set(jobs, shown)
}

func (p *page) offerUndo(notice msg.Text, jobs []*entry, shown *entry, waiting []shell.File) {
	what := jobs[0].File.Name
	if len(jobs) > 1 {
		what = p.host.Tr(msg.SolveAndMore, what, msg.Count(len(jobs)-1))
	}
	p.host.OfferUndo(p.host.Tr(notice, what), func() {
		p.replace(msg.SolveReplaced, jobs, shown, waiting)
		p.host.Navigate(shell.Solve)
	})
}

func (p *page) show(j *entry) {
	if j.full == nil {
		j.full = newJobView(j, p.batch, p.timing)
	}
	p.table.reveal(j)
}

func (p *page) onClear() {
	p.replace(msg.SolveCleared, nil, nil, nil)
	p.host.AfterRender(func() { ui.FocusOn(".solve-drop .primary") })
}

// keepInput saves what the user has typed or chosen. Every event ends in a render, so no control has to ask for it.
func (p *page) keepInput() {
	p.keeper.saveForm(p.form())
	if j := p.batch.shown; j != nil && !j.Missing() && j.full.view() != j.view {
		j.view = j.full.view()
		p.keeper.changed()
	}
}

func (p *page) Render() app.UI {
	p.keepInput()
	shown := p.batch.shown
	return app.Div().Class("page stack solve").Aria("busy", !p.keeper.loaded).Body(
		app.Div().Class("solve-head").Body(
			app.Div().Body(app.H1().Text(p.host.Tr(msg.FrameSolve)), app.P().Class("lead").Text(p.host.Tr(msg.SolveLead))),
			app.If(shown != nil, func() app.UI {
				return ui.Action(ui.LabelledButton(ui.IconClose, p.host.Tr(msg.SolveClear)).Class("quiet"), "solve-clear", p.onClear)
			}),
		),
		app.Div().Class("solve-folds").Body(p.settings.render(), p.typing.render()),
		app.Div().Class("stack solve-slot").Body(p.archives.render()...),
		app.Div().Class("stack solve-slot").Body(p.claims.render()...),
		app.Div().Class("solve-slot").Body(app.If(len(p.batch.jobs) > 1, p.table.render)),
		app.If(shown != nil, func() app.UI { return shown.full.render() }).ElseIf(p.keeper.loaded, p.empty.render),
	)
}
