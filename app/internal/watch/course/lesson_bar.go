// Package course is what Watch teaches with: the choice of lessons, their questions, and the definitions of terms.
package course

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/glossary"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// LessonBar introduces the lesson on show, and leads on to the next.
type LessonBar struct {
	run.Part
	Progress     *lesson.Progress
	ShowExamples func()
}

// place returns the index of the lesson on show, or -1.
func (c *LessonBar) place() int {
	if c.Run.Frame == nil || c.Run.Input.Lesson == nil {
		return -1
	}
	return lesson.Index(c.Run.Input.Lesson.ID)
}

// taught reports whether the user has seen something of a lesson, in a run that shows its idea.
func (c *LessonBar) taught() bool {
	r := c.Run
	if c.place() < 0 || r.Opening() || !r.Input.Lesson.ShownBy(r.Input.Source) {
		return false
	}
	l := r.Input.Lesson
	explored := l.Rules != nil && r.View.Selection != l.Selection()
	return r.Frame.Step > l.Start || r.Frame.Move > 0 || explored
}

func (c *LessonBar) NoteProgress() {
	if c.taught() && c.Run.Frame.Finished() {
		c.Progress.Finish(c.Run.Input.Lesson.ID)
	}
}

func (c *LessonBar) goOn() {
	at := c.place()
	if at < 0 || c.Run.Opening() {
		return
	}
	if c.taught() {
		c.Progress.Finish(lesson.All[at].ID)
	}
	if at+1 < len(lesson.All) {
		c.Run.Open(run.LessonInput(&lesson.All[at+1]))
	} else {
		c.ShowExamples()
	}
}

func (c *LessonBar) Render() app.UI {
	at, bar := c.place(), app.Section().Class("watch-course").DataSet("testid", "watch-course")
	if at < 0 {
		return bar.Hidden(true)
	}
	next := ui.Button(c.Tr(msg.WatchCourseEnd))
	if at+1 < len(lesson.All) {
		next = ui.Button(c.Tr(msg.WatchLessonNext)).Title("%s", c.Tr(lesson.All[at+1].Title))
	}
	return bar.Class(ui.ClassIf("begun", c.Run.Frame.Step > lesson.All[at].Start)).Body(
		app.Strong().Text(c.Tr(msg.WatchLessonOf, at+1, len(lesson.All))),
		app.P().Body(WithTerms(&glossary.Marker{}, c.Tr(lesson.All[at].Intro))...),
		ui.Action(next.Class("small", ui.ClassIf("primary", c.Run.Frame.Finished())), "watch-next-lesson", c.goOn),
	)
}
