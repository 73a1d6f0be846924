package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// panels are the messages that may stand beside the board, of which only the most pressing is shown.
type panels struct {
	screen  ui.Screen
	table   *table
	finish  *finish
	hint    *hint
	path    *path
	note    *note
	unread  *unread
	verdict *verdict
	draft   draft
	cages   cages
}

// reset forgets all that was said of another game.
func (p panels) reset() {
	p.finish.clear()
	p.hint.clear()
	p.path.clear()
	p.note.clear()
	p.unread.follow()
	p.verdict.clear()
	p.draft.inspector.clear()
}

// moved drops what a move has outdated.
func (p panels) moved(before game.Game) {
	g := p.table.game
	if g.SameBoard(before) {
		return
	}
	p.hint.clear()
	p.finish.clear()
	p.note.moved(before, g)
	if g.Draft {
		p.draft.inspector.clear()
		p.verdict.examine()
	}
}

func (p panels) finished() {
	p.hint.clear()
	p.note.clear()
	p.finish.record()
}

// say shows a remark in place of the hint.
func (p panels) say(said remark) {
	p.hint.clear()
	p.note.say(said)
}

func (p panels) closable() bool { return p.hint.shown() || p.note.shown() || p.path.shown() }

func (p panels) close() {
	p.hint.clear()
	p.path.close()
	p.note.hide()
	p.screen.AfterRender(rescueFocus)
}

// render returns the most pressing message and its name, or an empty place for one.
func (p panels) render() (shown app.UI, name string) {
	switch g, cages := p.table.game, p.cages.render(); {
	case p.path.shown() && !p.table.covered:
		return p.path.render(), "path"
	case !p.table.attentive():
	case g.Finished():
		return p.finish.render(), "finish"
	case p.hint.stage == hintReasoning:
		return p.hint.render(), "reasoning"
	case p.hint.shown():
		return p.hint.render(), "hint"
	case p.note.shown():
		return p.note.render(), "note"
	case p.unread.shown():
		return p.unread.render(), "unread"
	case g.Draft:
		return p.draft.render(), "verdict"
	case cages != nil && (g.Solution != nil || !p.verdict.shown()):
		return cages, "cages"
	case p.verdict.shown() && g.Solution != nil:
		return p.verdict.render(), "aside"
	case p.verdict.shown():
		return p.verdict.render(), "verdict"
	}
	return app.Span().Hidden(true), ""
}
