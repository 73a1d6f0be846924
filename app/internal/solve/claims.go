package solve

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/checks"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/solve/pairing"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// mostAsked is how many results and proofs ask for their formula at a time.
const mostAsked = 3

// claims pairs the results and proofs that the user brings with the batch's formulas, and asks where that is not certain.
type claims struct {
	host      shell.Host
	batch     *batch
	onFormula func(...shell.File) // for a file that the user says is a formula after all

	arrived []shell.File // with formulas that are still on trial
	waiting []shell.File // for their formula, or for the user to say which it is
}

func namesOf(jobs []*entry) *pairing.Formulas {
	names := make([]string, len(jobs))
	for i, j := range jobs {
		names[i] = j.File.Name
	}
	return pairing.Among(names)
}

// receive takes results and proofs. If they came alone, the formula of the last is shown.
func (e *claims) receive(files []shell.File) {
	if e.batch.onTrial {
		e.arrived = append(e.arrived, files...)
	} else if j := e.pair(files, e.batch.jobs); j != nil {
		e.batch.choose(j)
		e.host.AfterRender(scrollToCheck)
	} else if len(files) > 0 {
		e.host.AfterRender(func() { ui.ScrollTo(".solve-waiting") })
	}
	e.batch.onChange()
}

// settle pairs newly dropped formulas with what came with them, and with the earlier files that may be theirs.
func (e *claims) settle(dropped, replaced []*entry) {
	files, names := slices.Concat(e.waiting, e.arrived), namesOf(dropped)
	for _, j := range replaced {
		for _, c := range j.checks {
			if c.Assumed && names.Owner(c.File.Name) >= 0 {
				files = append(files, c.File)
			}
		}
	}
	e.waiting, e.arrived = nil, nil
	if e.pair(files, dropped) != nil && len(dropped) == 1 {
		e.host.AfterRender(scrollToCheck)
	}
}

// scrollToCheck brings the latest check into view, since on a phone it lies below the verdict's card.
func scrollToCheck() { ui.ScrollTo(".solve-check:not(:has(~ .solve-check))") }

// pair has each file checked against the formula that it is named after or, if its name points to none, against the
// only one. It returns the last job that got a file.
func (e *claims) pair(files []shell.File, jobs []*entry) (last *entry) {
	names := namesOf(jobs)
	for _, file := range files {
		e.waiting = slices.DeleteFunc(e.waiting, func(old shell.File) bool { return old.Blob.IsZero() && old.Name == file.Name })
		if i := names.Owner(file.Name); i >= 0 {
			last = jobs[i]
			e.batch.attach(last, checks.Attachment{File: file})
		} else if len(jobs) == 1 && !jobs[0].Unreadable() && pairing.Neutral(file.Name) {
			last = jobs[0]
			e.batch.attach(last, checks.Attachment{File: file, Assumed: true})
		} else {
			e.waiting = append(e.waiting, file)
		}
	}
	if len(e.waiting) > 0 {
		ui.Announce(e.question(e.waiting[0]))
	}
	return last
}

// take removes a waiting file, unless an earlier click has.
func (e *claims) take(i int, use func(shell.File)) {
	if i < len(e.waiting) {
		file := e.waiting[i]
		e.waiting = slices.Delete(e.waiting, i, i+1)
		use(file)
		e.batch.onChange()
	}
}

func (e *claims) offerBack(file shell.File) {
	e.host.OfferUndo(e.host.Tr(msg.SolveRemoved, file.Name), func() {
		e.waiting = slices.Insert(e.waiting, 0, file)
		e.batch.onChange()
	})
}

func (e *claims) question(file shell.File) string {
	switch {
	case file.Blob.IsZero():
		return jobs.NotKept(e.host, file)
	case len(e.batch.jobs) == 0:
		return e.host.Tr(msg.SolveNeedsFormula, file.Name)
	}
	return e.host.Tr(msg.SolveWhichFormula, file.Name)
}

func (e *claims) render() []app.UI {
	var notes []app.UI
	for i, file := range e.waiting[:min(len(e.waiting), mostAsked)] {
		button := func(b app.HTMLButton, id string, use func(shell.File)) app.UI {
			return b.DataSet("testid", id).OnClick(func(app.Context, app.Event) { e.take(i, use) }, app.EventScope(id, i))
		}
		var answers []app.UI
		if shown := e.batch.shown; !file.Blob.IsZero() {
			if shown != nil && !shown.Unreadable() {
				against := ui.Button(e.host.Tr(msg.SolveCheckAgainst, shown.File.Name)).Class("small primary")
				answers = append(answers, button(against, "waiting-check", func(file shell.File) {
					e.batch.stay()
					e.batch.attach(e.batch.shown, checks.Attachment{File: file})
					e.host.AfterRender(scrollToCheck)
				}))
			}
			asFormula := ui.Button(e.host.Tr(msg.SolveAsFormula)).Class("small")
			answers = append(answers, button(asFormula, "waiting-solve", func(file shell.File) { e.onFormula(file) }))
		}
		dismiss := ui.IconButton(ui.IconClose, e.host.Tr(msg.FrameDismiss)).Class("small quiet")
		notes = append(notes, ui.Callout(ui.Info, app.Div().Class("row solve-asking").Body(
			app.Div().Class("row solve-grow").Body(
				app.Span().Class("solve-grow solve-wrap").Text(e.question(file)), app.Div().Class("row").Body(answers...),
			),
			button(dismiss, "waiting-dismiss", e.offerBack),
		)).Class("solve-waiting").DataSet("testid", "solve-waiting"))
	}
	if more := len(e.waiting) - mostAsked; more > 0 {
		notes = append(notes, app.P().Class("muted small").Text(e.host.Tr(msg.SolveMoreWaiting, msg.Count(more))))
	}
	return notes
}
