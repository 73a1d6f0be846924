package watch

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/glossary"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// story tells what the step did and why.
type story struct {
	part
	playback *playback
}

func (s *story) render() app.UI {
	f := s.run.frame
	look, kind := kindLooks[f.Kind], app.Span().DataSet("testid", "watch-kind").DataSet("kind", f.Kind.String())
	if f.Move > 0 {
		look = moveLook
	}
	if f.Finished() {
		look, kind = statusLooks[f.Status], app.Span().DataSet("testid", "verdict").DataSet("status", f.Status.String())
		if name, decided := relaxedVerdicts[f.Status]; decided && slices.ContainsFunc(s.run.opened.Warnings, (*dimacs.Problem).Relaxable) {
			look.name = name
		}
	}
	card := app.Section().Class("card watch-story", look.tone)
	if f.Busy {
		return card.Body(ui.BusyState(s.Tr(msg.WatchRunning, msg.Count(f.Step))).Attr("aria-live", "off"))
	}
	var marker glossary.Marker
	return card.Body(
		app.Div().Class("row").Body(
			kind.Class("badge", look.tone).Text(s.Tr(look.name)),
			app.Span().Class("watch-level").Hidden(f.Step == 0).Text(s.Tr(msg.WatchLevel, f.Level)),
			app.Span().Class("spacer"),
			app.Range(f.Breakpoints).Slice(s.renderBreakpoint),
		),
		app.P().Class("watch-sentence").DataSet("testid", "watch-sentence").Body(s.spell(&marker, f.Sentence)...),
		app.P().Class("watch-idea").DataSet("testid", "watch-idea").Body(s.spell(&marker, f.Idea)...),
		s.renderEvidence(),
		s.renderChoice(),
	)
}

// spell marks the terms of a sentence that stays long enough for one to be pressed.
func (s *story) spell(marker *glossary.Marker, text string) []app.UI {
	if s.playback.playing {
		return []app.UI{app.Text(text)}
	}
	return withTerms(marker, text)
}

func (s *story) renderEvidence() app.UI {
	if s.playback.hurries() {
		return nil
	}
	evidence := s.run.frame.Evidence
	parts := []app.UI{app.Span().Text(evidence.Label)}
	for i, l := range evidence.Lits {
		parts = append(parts, litChip(s, l).DataSet("note", evidence.Notes[i]))
	}
	if evidence.More > 0 {
		parts = append(parts, app.Span().Text(s.Tr(msg.WatchMore, evidence.More)))
	}
	return app.Div().Class("watch-evidence", "as-"+evidence.Role.String()).DataSet("testid", "watch-evidence").Hidden(len(evidence.Lits) == 0).Body(parts...)
}

func (s *story) renderBreakpoint(i int) app.UI {
	name := s.run.frame.Breakpoints[i]
	chip, text := app.Button().Type("button").Class("watch-breakpoint"), name
	if name == s.run.frame.Break {
		chip, text = chip.Class("hit"), s.Tr(msg.WatchBreakpointHit, name)
	}
	return chip.Title("%s", s.Tr(msg.WatchBreakpointRemove, name)).Body(app.Span().Text(text), ui.Icon(ui.IconClose)).
		OnClick(func(app.Context, app.Event) {
			if i < len(s.run.view.Breakpoints) {
				s.run.toggleBreakpoint(s.run.view.Breakpoints[i])
			}
		}, app.EventScope(i))
}

func (s *story) renderChoice() app.UI {
	turn := s.run.frame.Choice
	if turn == nil {
		return nil
	}
	option := func(l protocol.WatchLit) app.UI { return verbButton(chooseVerb, l.Lit).Text(l.Name) }
	return app.Div().Class("watch-choice").DataSet("testid", "watch-choice").Body(
		app.P().Text(s.Tr(msg.WatchYourTurn)),
		app.Div().Class("watch-options").Body(
			app.Range(turn.Options).Slice(func(i int) app.UI {
				return app.Span().Class("watch-pair").Body(option(turn.Options[i]), option(turn.Negations[i]))
			}),
			verbButton(chooseVerb, turn.Suggested.Lit).Class("btn small").DataSet("repeats", true).
				Text(s.Tr(msg.WatchSolversPick, turn.Suggested.Name)),
		),
		app.Span().Class("muted small").Hidden(!turn.Partial).Text(s.Tr(msg.WatchMoreChoices)),
	)
}
