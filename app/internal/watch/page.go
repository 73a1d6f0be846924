// Package watch is the page that shows a solver's run. The run itself lives in a worker, which answers each move with
// a frame. The page's parts share the run, and each draws its share of the frame.
package watch

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/lesson"
)

type page struct {
	host shell.Host
	run  *run

	head       *head
	story      *story
	quiz       *quiz
	controls   *controls
	pace       *pace
	side       *side
	examples   *examplesDialog
	options    *optionsDialog
	share      *shareDialog
	presenter  *presenter
	keeper     *keeper
	course     *course
	definition *definition
	keys       *keys
	verbs      *verbs

	held ui.Releases
}

// New returns the Watch page.
func New(host shell.Host) shell.Page {
	r := &run{host: host, worker: host.NewWorker()}
	base := part{Screen: host, run: r}
	player := &playback{part: base}
	progress := &lesson.Progress{Storage: shell.LocalStorage}
	examples := &examplesDialog{part: base, pickFiles: host.PickFiles, progress: progress, kept: shell.Keep[string](host, "watch-typing", 1)}
	options := &optionsDialog{part: base, rules: &rulesForm{part: base}, export: &export{part: base, host: host, worker: host.NewWorker()}}
	original := &rowList{part: base, id: "original", scroll: &r.view.Original}
	learned := &rowList{part: base, id: "learned", scroll: &r.view.Learned}
	trail := &rowList{part: base, id: "trail", scroll: &r.view.Trail}
	clauses, guide := &clausesView{base, original, learned}, &guide{part: base, progress: progress}
	comparison := &comparison{part: base, failureText: host.FailureText, worker: host.NewWorker()}
	follower := &follower{part: base, lists: []*rowList{original, learned, trail}}
	quiz := &quiz{part: base}
	keeper := &keeper{
		part: base, host: host, kept: shell.Keep[keptRun](host, "watch", 1), playback: player, rules: options.rules, progress: progress,
	}
	stage := &stage{part: base, clauses: clauses.render, playback: player}
	presenter := &presenter{part: base, stage: stage.render}
	share := &shareDialog{part: base, host: host, keeper: keeper, present: presenter.start}
	p := &page{
		host: host, run: r, examples: examples, options: options, share: share, presenter: presenter, keeper: keeper, quiz: quiz,
		course:     &course{part: base, progress: progress, showExamples: examples.show},
		definition: &definition{Screen: host},
		head:       &head{part: base, examplesButton: examples.button, showOptions: options.show, showShare: share.show, presenting: presenter.renderControls},
		story:      &story{part: base, playback: player},
		controls:   &controls{part: base, playback: player},
		pace:       &pace{part: base, playback: player},
		keys:       &keys{part: base, playback: player, showOptions: options.show},
		verbs:      &verbs{part: base, choose: player.choose},
		side: &side{part: base, details: &details{base}, views: []view{
			{protocol.WatchGuideTab, msg.WatchTabGuide, guide.render},
			{protocol.WatchClausesTab, msg.WatchTabClauses, clauses.render},
			{protocol.WatchTrailTab, msg.WatchTabTrail, (&trailView{base, trail}).render},
			{protocol.WatchTreeTab, msg.WatchTabTree, (&searchTreeView{base}).render},
			{protocol.WatchImplicationsTab, msg.WatchTabImplications, (&implicationGraphView{base}).render},
			{protocol.WatchVariablesTab, msg.WatchTabVariables, (&variableGraphView{base}).render},
			{protocol.WatchStatisticsTab, msg.WatchTabStatistics, (&statisticsView{base}).render},
			{protocol.WatchCompareTab, msg.WatchTabCompare, comparison.render},
		}},
	}
	r.on = runEvents{
		interrupted: player.interrupt,
		restaged: func() {
			player.resetSpeed()
			options.rules.reset()
			share.close() // its link is of the old input
		},
		begun: func() {
			comparison.reset()
			keeper.begin()
		},
		failed: p.closeDialogs,
		shown: func(moved bool) {
			comparison.startIfShown()
			if moved && quiz.asking() {
				player.pause()
				host.AfterRender(quiz.reveal)
			}
			player.keepPlaying()
			keeper.follow()
			p.course.noteProgress()
			if moved && !r.frame.Busy && !player.playing && host.Route() == shell.Watch {
				ui.Announce(r.frame.Sentence + quiz.spoken())
			}
			follower.hold()
			host.Defer(func() {
				p.controls.syncScrubber()
				follower.follow(moved)
			})
		},
	}
	examples.load()
	progress.Merge()
	shell.OnStorage(func(key string) {
		if key == lesson.ProgressKey {
			host.Update(progress.Merge)
		}
	})
	return p
}

func (p *page) Enter(fragment string) {
	p.held.Run()
	p.held.Add(p.definition.listen()...) // before the keys, which leave alone what it has handled
	p.held.Add(p.keys.listen()...)
	p.held.Add(
		ui.Listen(ui.Document(), "click", p.verbs.press),
		ui.Listen(ui.Document(), "submit", func(e app.Event) { e.PreventDefault() }), // go-app's handler would be too late
	)
	p.held.Add(p.presenter.listen()...)
	p.keeper.enter(fragment)
	p.run.refresh()
}

func (p *page) Leave() {
	p.held.Run()
	p.run.halt()
	p.definition.close()
	p.closeDialogs()
}

func (p *page) closeDialogs() { p.examples.shown, p.options.shown, p.share.shown = false, false, false }

func (p *page) ReceiveFormula(handover shell.FormulaHandover) { p.run.openFile(handover) }

func (p *page) ReceivePuzzle(handover shell.PuzzleHandover) {
	in, err := puzzleInput(handover)
	if err != nil {
		p.host.Notify(ui.Error, msg.LinkProblem(p.host.Lang(), err))
		return
	}
	p.run.open(in)
}

func (p *page) Render() app.UI {
	p.run.followLanguage()
	return app.Div().Class("page watch", classIf("presenting", p.presenter.on())).Body(
		p.head.render(),
		app.Div().Class("watch-notes").Body(append(p.head.renderNotes(), p.keeper.renderNotes()...)...),
		p.renderBody(),
		p.definition.render(),
		p.renderDialog(),
	)
}

func (p *page) renderBody() app.UI {
	r, tr := p.run, p.host.Tr
	switch {
	case r.frame != nil:
		return app.Div().Class("watch-body").Body(
			app.Div().Class("watch-scene").Body(
				app.Div().Class("watch-subject").Body(p.course.render(), p.presenter.renderStage()), p.story.render(), p.quiz.render(),
			),
			p.controls.render(), p.pace.render(), p.side.render(),
		)
	case r.problem == nil:
		return app.Section().Class("card").Body(ui.BusyState(tr(msg.WatchOpening)))
	}
	retry := ui.Action(ui.Button(tr(msg.WatchRetry)), "watch-retry", func() { r.open(r.input) }).Hidden(r.input.source.Engine == "")
	if r.awaited != nil {
		retry = p.examples.pickButton()
	}
	return app.Section().Class("card").DataSet("testid", "watch-problem").Body(
		ui.EmptyState(ui.IconWarning, tr(msg.WatchCannotOpen), r.problem(), retry, p.head.relaxButton(), p.examples.button().Class("primary")),
	)
}

func (p *page) renderDialog() app.UI {
	switch {
	case p.examples.shown:
		return p.examples.render()
	case p.share.shown:
		return p.share.render()
	case p.options.shown:
		return p.options.render()
	}
	return nil
}
