package questions

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// pins answers "What if?": the user holds values fast in the model view, and the formula is solved around them.
type pins struct {
	job       *jobs.Job
	solutions *solutions
	forced    *forced
	whyNot    func(assume []cnf.Lit)

	asked  bool
	turned map[int]bool // the variables whose pin has been pressed twice
	locked cnf.Lit      // the last pin, if the others had forced it
}

func newPins(j *jobs.Job, s *solutions, whyNot func([]cnf.Lit)) *pins {
	p := &pins{job: j, whyNot: whyNot, solutions: s, forced: &forced{job: j, solutions: s}, turned: map[int]bool{}}
	j.OnRestart(func() {
		p.asked, p.locked = false, 0
		p.update()
	})
	s.onNarrow(p.update)
	return p
}

func (p *pins) ask() {
	if !p.asked {
		p.asked = true
		p.update()
	}
}

func (p *pins) update() {
	if p.forced.forget(); p.asked && p.solutions.exist() {
		p.forced.start()
	}
}

// of returns the pin on a variable, or 0.
func (p *pins) of(v int) cnf.Lit {
	if i := slices.IndexFunc(p.solutions.pins, func(l cnf.Lit) bool { return l.Var() == v }); i >= 0 {
		return p.solutions.pins[i]
	}
	return 0
}

// press pins a variable as it is, then the other way, and then lets it go.
func (p *pins) press(v int) {
	all := slices.Clone(p.solutions.pins)
	if p.locked = 0; p.of(v) == 0 && p.forced.has(v) {
		p.locked = p.job.Lit(v)
	}
	switch pin := p.of(v); {
	case pin == 0:
		all, p.turned[v] = append(all, p.job.Lit(v)), false
	case !p.turned[v]:
		all[slices.Index(all, pin)], p.turned[v] = -pin, true
	default:
		p.unpin(pin)
		return
	}
	p.solutions.narrow(all)
}

func (p *pins) unpin(pin cnf.Lit) {
	p.locked = 0
	p.solutions.narrow(slices.DeleteFunc(slices.Clone(p.solutions.pins), func(l cnf.Lit) bool { return l == pin }))
}

func (p *pins) unpinAll() {
	j, pins := p.job, p.solutions.pins
	p.solutions.narrow(nil)
	j.Host.OfferUndo(j.Host.Tr(msg.SolveRemoved, j.Labels(pins)), func() {
		if len(j.Result.Model) > 0 { // unless it is being solved again
			p.solutions.narrow(pins)
		}
	})
}

// renderValue draws a variable of the model as a button.
func (p *pins) renderValue(v int) app.UI {
	j, pin := p.job, p.of(v)
	l := cmp.Or(pin, j.Lit(v))
	button := app.Button().Type("button").Class("solve-value").Aria("pressed", pin != 0).DataSet("var", v).DataSet("repeats", true).
		DataSet("true", l > 0).Title("%s", j.Title(v)).OnClick(func(app.Context, app.Event) { p.press(v) }, app.EventScope(j.ID, v))
	icon, label := ui.IconPath(""), j.Label(l)
	switch {
	case slices.Contains(p.solutions.conflict, pin):
		icon = ui.IconWarning
		button.Class("blamed")
	case pin != 0:
		icon = iconPin
	case p.forced.has(v):
		icon, label = iconLock, j.Host.Tr(msg.SolveForcedValue, label)
		button.Class("forced")
	}
	return button.Aria("label", label).Body(ui.Icon(icon), app.Span().Text(j.Label(l)+" "))
}

const (
	iconPin  ui.IconPath = "M8 3h8M9.5 3v6L6 14h12l-3.5-5V3M12 14v7"
	iconLock ui.IconPath = "M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3"
)

// render goes below the values, so that they do not move under the pointer.
func (p *pins) render() app.UI {
	j, s := p.job, p.solutions
	var chips []app.UI
	for _, pin := range s.pins {
		chip := app.Button().Type("button").Class("solve-pin").Aria("label", j.Host.Tr(msg.SolveUnpin, j.Label(pin))).
			OnClick(func(app.Context, app.Event) { p.unpin(pin) }, app.EventScope(j.ID, pin))
		if slices.Contains(s.conflict, pin) {
			chip.Class("blamed")
		}
		chips = append(chips, chip.Body(app.Span().Text(j.Label(pin)), ui.Icon(ui.IconClose)))
	}
	if len(chips) > 1 {
		chips = append(chips, j.Action(ui.Button(j.Host.Tr(msg.SolveUnpinAll)).Class("small quiet"), "unpin-all", p.unpinAll))
	}
	return app.Div().Class("stack solve-tight").Body(
		app.Div().Class("solve-pins solve-slot").Role("group").Aria("label", j.Host.Tr(msg.SolvePins)).DataSet("testid", "pins").Body(chips...),
		app.Div().Role("status").DataSet("testid", "pins-note").Body(app.If(len(s.pins) > 0, func() app.UI { return renderPinned(s) })),
		app.Div().Class("row solve-slot").Body(p.renderWhyNot()...),
		app.If(s.exist(), p.forced.render),
	)
}

// renderWhyNot offers the reason for a conflict of pins, or for the locked value that was just pressed.
func (p *pins) renderWhyNot() []app.UI {
	j, s := p.job, p.solutions
	button := func(label string, assume []cnf.Lit) app.UI {
		return ui.Button(label).Class("small solve-wrap solve-why").DataSet("testid", "why-not").
			OnClick(func(app.Context, app.Event) { p.whyNot(assume) }, app.EventScope(j.ID, fmt.Sprint(assume)))
	}
	switch last := len(s.pins) - 1; {
	case j.Missing():
	case len(s.conflict) > 0:
		return []app.UI{button(j.Host.Tr(msg.SolveWhyNot), s.conflict)}
	case last >= 0 && s.pins[last] == p.locked:
		return []app.UI{
			app.Span().Class("small solve-wrap").Text(j.Host.Tr(msg.SolveWasForced, j.Label(p.locked))),
			button(j.Host.Tr(msg.SolveWhyNotValue, j.Label(-p.locked)), append(s.pins[:last:last], -p.locked)),
		}
	}
	return nil
}

// renderPinned says what has come of the pins.
func renderPinned(s *solutions) app.UI {
	j := s.job
	switch {
	case s.exist() && len(s.changed) > 0:
		return app.P().Class("small solve-wrap").Text(j.Host.Tr(msg.SolvePinsChanged, j.Labels(s.changed)))
	case s.exist():
		return app.P().Class("small solve-wrap").Text(j.Host.Tr(msg.SolvePinsHold))
	case s.task.Busy():
		return jobs.RenderWork(j, &s.task, j.Host.Tr(msg.SolveSeeking), -1, "stop-pins")
	case len(s.conflict) == 1:
		return ui.Callout(ui.Error, app.Text(j.Host.Tr(msg.SolvePinFails, j.Labels(s.conflict)))).Class("solve-wrap")
	case len(s.conflict) > 1:
		return ui.Callout(ui.Error, app.Text(j.Host.Tr(msg.SolvePinsConflict, j.Labels(s.conflict)))).Class("solve-wrap")
	}
	return jobs.RenderUnfinished(j, &s.task, j.Host.Tr(msg.SolvePinsStopped), "pins-again", func() { s.narrow(s.pins) })
}
