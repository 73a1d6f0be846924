package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/diagnosis"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/hints"
	"github.com/satdoku/satdoku/app/internal/play/importer"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/setter"
	"github.com/satdoku/satdoku/app/internal/play/widget"
)

// panels are the messages that may stand beside the board, of which only the most pressing is shown.
type panels struct {
	session.Env
	finish    *finish
	hint      *hints.Hint
	path      *hints.Path
	note      *session.Note
	warnings  *importer.Warnings
	diagnosis *diagnosis.Panel
	draft     setter.DraftPanel
	cages     cages
}

// reset forgets all that was said of another game.
func (p *panels) reset() {
	p.finish.clear()
	p.hint.Clear()
	p.path.Clear()
	p.note.Clear()
	p.warnings.Follow()
	p.diagnosis.Clear()
	p.draft.Analysis.Clear()
}

// moved drops what a move has outdated.
func (p *panels) moved(before game.Game) {
	g := p.Session.Game
	if g.SameBoard(before) {
		return
	}
	p.hint.Clear()
	p.finish.clear()
	p.note.Moved(before, g)
	if g.Draft {
		p.draft.Analysis.Clear()
		p.diagnosis.Examine()
	}
}

func (p *panels) finished() {
	p.hint.Clear()
	p.note.Clear()
	p.finish.record()
}

// say shows a remark in place of the hint.
func (p *panels) say(said session.Remark) {
	p.hint.Clear()
	p.note.Say(said)
}

func (p *panels) closable() bool { return p.hint.Shown() || p.note.Shown() || p.path.Shown() }

func (p *panels) close() {
	p.hint.Clear()
	p.path.Close()
	p.note.Hide()
	p.Host.AfterRender(widget.RescueFocus)
}

// render returns the most pressing message and its name, or an empty place for one.
func (p *panels) render() (shown app.UI, name string) {
	switch g, cages := p.Session.Game, p.cages.render(); {
	case p.path.Shown() && !p.Session.Generating:
		return p.path.Render(), "path"
	case !p.Session.TakesInput():
	case g.Finished():
		return p.finish.render(), "finish"
	case p.hint.Explains():
		return p.hint.Render(), "reasoning"
	case p.hint.Shown():
		return p.hint.Render(), "hint"
	case p.note.Shown():
		return p.note.Render(), "note"
	case p.warnings.Shown():
		return p.warnings.Render(), "unread"
	case g.Draft:
		return p.draft.Render(), "verdict"
	case cages != nil && (g.Solution != nil || !p.diagnosis.Shown()):
		return cages, "cages"
	case p.diagnosis.Shown() && g.Solution != nil && !p.Session.Unconfirmed():
		return p.diagnosis.Render(), "aside"
	case p.diagnosis.Shown():
		return p.diagnosis.Render(), "verdict"
	}
	return app.Span().Hidden(true), ""
}
