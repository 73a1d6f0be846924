package watch

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/glossary"
	"github.com/satdoku/satdoku/app/internal/watch/lesson"
)

// course introduces the lesson on show, and leads on to the next.
type course struct {
	part
	progress     *lesson.Progress
	showExamples func()
}

// place returns the index of the lesson on show, or -1.
func (c *course) place() int {
	if c.run.frame == nil || c.run.input.lesson == nil {
		return -1
	}
	return lesson.Index(c.run.input.lesson.ID)
}

// taught reports whether the user has seen something of a lesson, in a run that shows its idea.
func (c *course) taught() bool {
	r := c.run
	if c.place() < 0 || r.opening > 0 || !r.input.lesson.ShownBy(r.input.source) {
		return false
	}
	l := r.input.lesson
	explored := l.Rules != nil && r.view.Selection != l.Selection()
	return r.frame.Step > l.Start || r.frame.Move > 0 || explored
}

func (c *course) noteProgress() {
	if c.taught() && c.run.frame.Finished() {
		c.progress.Finish(c.run.input.lesson.ID)
	}
}

func (c *course) goOn() {
	at := c.place()
	if at < 0 || c.run.opening > 0 {
		return
	}
	if c.taught() {
		c.progress.Finish(lesson.All[at].ID)
	}
	if at+1 < len(lesson.All) {
		c.run.open(lessonInput(&lesson.All[at+1]))
	} else {
		c.showExamples()
	}
}

func (c *course) render() app.UI {
	at, bar := c.place(), app.Section().Class("watch-course").DataSet("testid", "watch-course")
	if at < 0 {
		return bar.Hidden(true)
	}
	next := ui.Button(c.Tr(msg.WatchCourseEnd))
	if at+1 < len(lesson.All) {
		next = ui.Button(c.Tr(msg.WatchLessonNext)).Title("%s", c.Tr(lesson.All[at+1].Title))
	}
	return bar.Class(classIf("begun", c.run.frame.Step > lesson.All[at].Start)).Body(
		app.Strong().Text(c.Tr(msg.WatchLessonOf, at+1, len(lesson.All))),
		app.P().Body(withTerms(&glossary.Marker{}, c.Tr(lesson.All[at].Intro))...),
		ui.Action(next.Class("small", classIf("primary", c.run.frame.Finished())), "watch-next-lesson", c.goOn),
	)
}
