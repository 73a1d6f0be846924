package course

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Quiz asks a lesson's questions before their steps are shown. Stepping on skips one.
type Quiz struct {
	run.Part

	answered *lesson.Question
	option   int
}

// question returns what is asked at a step, provided that the run is still the lesson's own.
func (q *Quiz) question(step int64) *lesson.Question {
	in, f := q.Run.Input, q.Run.Frame
	if in.Lesson == nil || f.Move > 0 || len(f.Plan.Choices)+len(f.Plan.Pinned) > 0 || f.Choice != nil {
		return nil
	}
	at := slices.IndexFunc(in.Lesson.Questions, func(asked lesson.Question) bool { return asked.After == step })
	if at < 0 || !in.Lesson.Runs(in.Source) {
		return nil
	}
	return &in.Lesson.Questions[at]
}

func (q *Quiz) Asking() bool { return q.question(q.Run.Frame.Step) != nil }

// Spoken returns what a screen reader adds to the step's sentence.
func (q *Quiz) Spoken() string {
	if asked := q.question(q.Run.Frame.Step); asked != nil {
		return " " + q.Tr(asked.Ask)
	}
	return ""
}

func (q *Quiz) Reveal() { ui.ScrollTo(".watch-quiz") }

func (q *Quiz) answer(option int) {
	if q.Run.Frame == nil || !q.Asking() {
		return
	}
	q.answered, q.option = q.question(q.Run.Frame.Step), option
	if option == q.answered.Answer {
		q.Run.Step(protocol.WatchForward, protocol.WatchByEvent)
		ui.FocusOn(`[data-testid="step-forward"]`) // the pressed button is about to go
	}
	q.AfterRender(q.Reveal)
}

func (q *Quiz) Render() app.UI {
	step, box := q.Run.Frame.Step, app.Div().Class("watch-quiz").DataSet("testid", "watch-quiz")
	asked, verdict := q.question(step), app.P().Role("status")
	if before := q.question(step - 1); before != nil && before == q.answered && q.option == before.Answer {
		return box.Class("good").Body(verdict.Text(q.Tr(msg.WatchAnswerRight, before.Options[q.option])))
	}
	if asked == nil {
		q.answered = nil
		return nil
	}
	if asked == q.answered && q.option != asked.Answer {
		verdict.Text(q.Tr(msg.WatchAnswerWrong, asked.Options[q.option], q.Tr(asked.Hint)))
	}
	parts := []app.UI{app.Strong().Text(q.Tr(asked.Ask))}
	for i, option := range asked.Options {
		parts = append(parts, ui.Button(option).Class("small").OnClick(func(app.Context, app.Event) { q.answer(i) }, app.EventScope(i)))
	}
	return box.Class("accent").Body(append(parts, verdict)...)
}
