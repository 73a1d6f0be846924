package views

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course"
	"github.com/satdoku/satdoku/app/internal/watch/course/glossary"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
)

// guide explains the kinds of step, and leads into the lessons.
type guide struct {
	run.Part
	progress     *lesson.Progress
	glossaryOpen bool
}

func (g *guide) render() app.UI {
	return panel("watch-guide", scroller(g, msg.WatchTabGuide,
		g.renderCourseButton(),
		g.renderRules(),
		&kindsOfStep{Screen: g.Screen, Now: kindTones[g.Run.Frame.Kind]},
		app.Div().Class("watch-guide-foot").Body(
			app.P().Class("muted small").Text(g.Tr(msg.WatchGuideSelect)),
			g.renderGlossary(),
		),
	))
}

// kindsOfStep is a component so that its long texts are drawn again only when another kind of step comes.
type kindsOfStep struct {
	app.Compo
	Screen ui.Screen
	Now    string // the tone of the step on show
}

func (k *kindsOfStep) Render() app.UI {
	var marker glossary.Marker
	entry := func(kind trace.Kind, text msg.Text) app.UI {
		return app.Div().Class(ui.ClassIf("now", kindTones[kind] == k.Now)).Body(
			app.Dt().Body(app.Span().Class("badge", kindTones[kind]).Text(k.Screen.Tr(msg.WatchKinds[kind]))),
			app.Dd().Body(course.WithTerms(&marker, k.Screen.Tr(text))...),
		)
	}
	return app.Dl().Class("watch-guide").Body(
		entry(trace.Propagate, msg.WatchGuidePropagation),
		entry(trace.Decide, msg.WatchGuideDecision),
		entry(trace.Conflict, msg.WatchGuideConflict),
		entry(trace.Learn, msg.WatchGuideLearned),
	)
}

// renderRules lists the kinds of clause, for the lesson on them. Each selects its example.
func (g *guide) renderRules() app.UI {
	l := g.Run.Input.Lesson
	if l == nil || l.Rules == nil || g.Run.Input.Source.Encoding != sudoku.Extended {
		return nil
	}
	rows := make([]app.UI, len(l.Rules))
	for i, rule := range l.Rules {
		selected := g.Run.View.Selection == protocol.WatchTarget{Kind: protocol.WatchClause, Index: rule.Example}
		rows[i] = actionButton(protocol.WatchClause, rule.Example).Class("watch-clause-kind").Aria("pressed", selected).
			Body(app.Span().Text(g.Tr(rule.Says)), app.Strong().Text(g.Tr(msg.WatchRuleClauseCount, rule.Clauses)))
	}
	return app.Div().Class("watch-clause-kinds").DataSet("testid", "watch-encoding-rules").Body(rows...)
}

func (g *guide) renderCourseButton() app.UI {
	next, text := g.progress.Next(), msg.WatchCourseGoOn
	if shown := g.Run.Input.Lesson; next == nil || shown != nil && lesson.Index(shown.ID) >= 0 {
		return nil
	}
	if next == &lesson.All[0] {
		text = msg.WatchFirstLesson
	}
	return ui.Button(g.Tr(text, g.Tr(next.Title))).Class("small watch-start-course").DataSet("testid", "watch-start-course").
		OnClick(func(app.Context, app.Event) { g.Run.Open(run.LessonInput(next)) }, app.EventScope(next.ID))
}

// renderGlossary is filled only while it is open, since every frame draws it again.
func (g *guide) renderGlossary() app.UI {
	var terms []app.UI
	if g.glossaryOpen {
		for _, term := range glossary.Terms {
			terms = append(terms, app.Li().Text(g.Tr(term.Means)))
		}
	}
	return ui.Fold(g.Tr(msg.WatchGlossary), app.Ul().Class("watch-glossary").Body(terms...)).
		OnToggle(func(ctx app.Context, _ app.Event) { g.glossaryOpen = ctx.JSSrc().Get("open").Bool() })
}
