// Package watch is the page that shows a solver's run. The run itself lives in a worker, which answers each move with
// a frame. The page's parts share the run, and each draws its share of the frame.
package watch

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/app/internal/watch/share"
	"github.com/satdoku/satdoku/app/internal/watch/views"
	"github.com/satdoku/satdoku/internal/text/msg"
)

type page struct {
	host shell.Host
	run  *run.Run

	header      *header
	views       *views.Views
	controls    *controls
	stepOptions *stepOptions
	keys        *keys
	options     *optionsDialog
	presenter   *presenter
	keeper      *keeper
	share       *share.Dialog
	examples    *course.ExamplesDialog
	lessonBar   *course.LessonBar
	quiz        *course.Quiz
	definition  *course.Definition

	held ui.Releases
}

// New returns the Watch page.
func New(host shell.Host) shell.Page {
	base, progress := run.New(host), &lesson.Progress{Storage: shell.LocalStorage}
	p := &page{
		host: host, run: base.Run, views: views.New(base, host, progress), controls: &controls{base}, stepOptions: &stepOptions{base},
		options:   &optionsDialog{Part: base, rules: &rulesForm{Part: base}, export: &share.Export{Part: base, Host: host, Worker: host.NewWorker()}},
		presenter: &presenter{base}, quiz: &course.Quiz{Part: base}, definition: &course.Definition{Screen: host},
		examples: course.NewExamplesDialog(base, host, progress),
	}
	p.keys = &keys{Part: base, showOptions: p.options.show}
	p.keeper = &keeper{Part: base, host: host, kept: shell.Keep[keptRun](host, "watch", 1), rules: p.options.rules, progress: progress}
	p.share = &share.Dialog{Part: base, Host: host, Place: p.keeper.lastPlace, Present: p.presenter.start}
	p.keeper.sharing = func() bool { return p.share.Shown }
	p.lessonBar = &course.LessonBar{Part: base, Progress: progress, ShowExamples: p.examples.Show}
	p.header = &header{base, p.examples.Button, p.options.show, p.share.Show, p.presenter.renderControls}
	p.run.On = run.Events{
		Restaged: func() {
			p.options.rules.reset()
			p.share.Close() // its link is of the old input
			if p.run.Input.Lesson != nil && host.Route() == shell.Watch {
				host.AfterRender(func() { app.Window().Call("scrollTo", 0, 0) }) // to its introduction
			}
		},
		Begun: func() {
			p.views.Reset()
			p.keeper.begin()
		},
		Failed: p.closeDialogs,
		Shown:  p.frameArrived,
	}
	progress.Merge()
	shell.OnStorage(func(key string) {
		if key == lesson.ProgressKey {
			host.Update(progress.Merge)
		}
	})
	return p
}

func (p *page) frameArrived(moved bool) {
	playback, rendered := p.run.Playback, p.views.FrameArrived(moved)
	if moved && p.quiz.Asking() {
		playback.Pause()
		p.host.AfterRender(p.quiz.Reveal)
	}
	playback.KeepPlaying()
	p.keeper.follow()
	p.lessonBar.NoteProgress()
	if moved && !p.run.Frame.Busy && !playback.Playing && p.host.Route() == shell.Watch {
		ui.Announce(p.run.Frame.Sentence + p.quiz.Spoken())
	}
	p.host.Defer(func() {
		p.controls.syncScrubber()
		rendered()
	})
}

func (p *page) Enter(fragment string) {
	p.held.Run()
	p.held.Add(p.definition.Listen()...) // before the keys, which leave alone what it has handled
	p.held.Add(p.keys.listen()...)
	p.held.Add(
		ui.Listen(ui.Document(), "click", p.views.Press),
		ui.Listen(ui.Document(), "submit", func(e app.Event) { e.PreventDefault() }), // go-app's handler would be too late
	)
	p.held.Add(p.presenter.listen()...)
	p.keeper.enter(fragment)
	p.run.Refresh()
}

func (p *page) Leave() {
	p.held.Run()
	p.run.Halt()
	p.definition.Close()
	p.closeDialogs()
}

func (p *page) closeDialogs() {
	p.examples.Close()
	p.options.close()
	p.share.Close()
}

func (p *page) ReceiveFormula(handover shell.FormulaHandover) { p.run.OpenFile(handover) }

func (p *page) ReceivePuzzle(handover shell.PuzzleHandover) { p.run.Open(run.PuzzleInput(handover)) }

func (p *page) Render() app.UI {
	p.run.FollowLanguage()
	return app.Div().Class("page watch", ui.ClassIf("presenting", p.presenter.on()), ui.ClassIf("on-grid", p.run.Frame != nil && p.run.OnGrid())).Body(
		p.header.render(),
		app.Div().Class("watch-notes").Body(append(p.header.renderNotes(), p.keeper.renderNotes()...)...),
		p.renderBody(),
		p.definition.Render(),
		p.renderDialog(),
	)
}

func (p *page) renderBody() app.UI {
	r, tr := p.run, p.host.Tr
	switch {
	case r.Frame != nil:
		return app.Div().Class("watch-body").Body(
			app.Div().Class("watch-scene", ui.ClassIf("asking", p.quiz.Asking())).Body(
				app.Div().Class("watch-subject").Body(p.lessonBar.Render(), p.views.RenderStage()), p.views.RenderExplanation(), p.quiz.Render(),
			),
			p.controls.render(), p.stepOptions.render(), p.views.RenderTabs(),
		)
	case r.Problem == nil:
		return app.Section().Class("card").Body(ui.BusyState(tr(msg.WatchOpening)))
	}
	retry := ui.Action(ui.Button(tr(msg.WatchRetry)), "watch-retry", func() { r.Open(r.Input) }).Hidden(r.Input.Source.Engine == "")
	if r.Awaited != nil {
		retry = p.examples.PickButton()
	}
	return app.Section().Class("card").DataSet("testid", "watch-problem").Body(
		ui.EmptyState(ui.IconWarning, tr(msg.WatchCannotOpen), r.Problem(), retry, p.header.relaxButton(), p.examples.Button().Class("primary")),
	)
}

func (p *page) renderDialog() app.UI {
	switch {
	case p.examples.Shown:
		return p.examples.Render()
	case p.share.Shown:
		return p.share.Render()
	case p.options.shown:
		return p.options.render()
	}
	return nil
}
