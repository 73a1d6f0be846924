package views

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course"
	"github.com/satdoku/satdoku/app/internal/watch/course/glossary"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// RenderExplanation tells what the step did and why.
func (v *Views) RenderExplanation() app.UI {
	f := v.Run.Frame
	label, kind := badge{msg.WatchKinds[f.Kind], kindTones[f.Kind]}, app.Span().DataSet("testid", "watch-kind").DataSet("kind", f.Kind.String())
	if f.Move > 0 {
		label = badge{msg.WatchKindMove, "accent"}
	}
	if f.Finished() {
		label, kind = badge{msg.WatchStatuses[f.Status], statusTones[f.Status]}, app.Span().DataSet("testid", "verdict").DataSet("status", f.Status.String())
		if name, decided := relaxedVerdicts[f.Status]; decided && slices.ContainsFunc(v.Run.Opened.Warnings, (*dimacs.Problem).Relaxable) {
			label.name = name
		}
	}
	card := app.Section().Class("card watch-story", label.tone).TabIndex(0)
	if f.Busy {
		return card.Body(ui.BusyState(v.Tr(msg.WatchRunning, msg.Count(f.Step))).Attr("aria-live", "off"))
	}
	var marker glossary.Marker
	return card.Body(
		app.Div().Class("row").Body(
			kind.Class("badge", label.tone).Text(v.Tr(label.name)),
			app.Span().Class("watch-level").Hidden(f.Step == 0).Text(v.Tr(msg.WatchLevel, f.Level)),
			app.Span().Class("spacer"),
			app.Range(f.Breakpoints).Slice(v.renderBreakpoint),
		),
		app.P().Class("watch-sentence").DataSet("testid", "watch-sentence").Body(v.spell(&marker, f.Sentence)...),
		app.P().Class("watch-idea").DataSet("testid", "watch-idea").Body(v.spell(&marker, f.Idea)...),
		v.renderEvidence(),
		v.renderChoice(),
	)
}

// spell marks the terms of a sentence that stays long enough for one to be pressed.
func (v *Views) spell(marker *glossary.Marker, text string) []app.UI {
	if v.Run.Playback.Playing {
		return []app.UI{app.Text(text)}
	}
	return course.WithTerms(marker, text)
}

func (v *Views) renderEvidence() app.UI {
	if v.Run.Playback.Hurries() {
		return nil
	}
	evidence := v.Run.Frame.Evidence
	parts := []app.UI{app.Span().Text(evidence.Label)}
	for i, l := range evidence.Lits {
		parts = append(parts, litChip(v, l).DataSet("note", evidence.Notes[i]))
	}
	if evidence.More > 0 {
		parts = append(parts, app.Span().Text(v.Tr(msg.WatchMore, evidence.More)))
	}
	return app.Div().Class("watch-evidence", "as-"+evidence.Role.String()).DataSet("testid", "watch-evidence").Hidden(len(evidence.Lits) == 0).Body(parts...)
}

func (v *Views) renderBreakpoint(i int) app.UI {
	name := v.Run.Frame.Breakpoints[i]
	chip, text := app.Button().Type("button").Class("watch-breakpoint"), name
	if name == v.Run.Frame.Break {
		chip, text = chip.Class("hit"), v.Tr(msg.WatchBreakpointHit, name)
	}
	return chip.Title("%s", v.Tr(msg.WatchBreakpointRemove, name)).Body(app.Span().Text(text), ui.Icon(ui.IconClose)).
		OnClick(func(app.Context, app.Event) {
			if i < len(v.Run.View.Breakpoints) {
				v.Run.ToggleBreakpoint(v.Run.View.Breakpoints[i])
			}
		}, app.EventScope(i))
}

func (v *Views) renderChoice() app.UI {
	turn := v.Run.Frame.Choice
	if turn == nil {
		return nil
	}
	option := func(l protocol.WatchLit) app.UI { return actionButton(chooseAction, l.Lit).Text(l.Name) }
	return app.Div().Class("watch-choice").DataSet("testid", "watch-choice").Body(
		app.P().Text(v.Tr(msg.WatchYourTurn)),
		app.Div().Class("watch-options").Body(
			app.Range(turn.Options).Slice(func(i int) app.UI {
				return app.Span().Class("watch-pair").Body(option(turn.Options[i]), option(turn.Negations[i]))
			}),
			actionButton(chooseAction, turn.Suggested.Lit).Class("btn small").DataSet("repeats", true).
				Text(v.Tr(msg.WatchSolversPick, turn.Suggested.Name)),
		),
		app.Span().Class("muted small").Hidden(!turn.Partial).Text(v.Tr(msg.WatchMoreChoices)),
	)
}
