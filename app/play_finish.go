package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/store"
	"github.com/satdoku/satdoku/sudoku/generate"
)

// playFinish is what is known of a finish that has just happened.
type playFinish struct {
	fresh    bool
	bySolver bool
	ranked   bool
	earlier  store.Times
}

func (p *playPage) finished() {
	p.playSitting = playSitting{finish: playFinish{fresh: true}, verdict: p.verdict}
	if kind, ok := generate.KindOf(p.rules()); ok && p.game.Ranked() {
		p.finish.ranked = true
		p.finish.earlier = p.store.RecordTime(kind.Name, p.game.Level, p.game.Elapsed)
	}
	p.game.Timed = true
	announce(tr(msg.PlaySolvedIn, msg.Clock(p.game.Elapsed)) + "\n" + p.finishRemark())
}

func (p *playPage) finishRemark() string {
	switch earlier := p.finish.earlier; {
	case p.finish.bySolver:
		return tr(msg.PlayUndoSolve)
	case p.game.Helps > 0:
		return tr(msg.PlayWithHelp)
	case !p.finish.ranked:
		return tr(msg.PlayWellDone)
	case earlier.Finished == 0:
		return tr(msg.PlayFirstTime)
	case p.game.Elapsed < earlier.Best():
		return tr(msg.PlayNewBest, msg.Clock(earlier.Best()))
	default:
		return tr(msg.PlayBestIs, msg.Clock(earlier.Best()))
	}
}

func (p *playPage) renderFinish() app.UI {
	title := tr(msg.PlaySolvedIn, msg.Clock(p.game.Elapsed))
	second := playButton(button(tr(msg.PlayTimes)), "finish-times", p.showTimes)
	if p.finish.bySolver {
		title = tr(msg.PlaySolvedForYou)
		second = playButton(button(tr(msg.PlayUndo)), "finish-undo", playLeavingPanel(p.undo))
	}
	remark := p.finishRemark()
	if p.game.Puzzle.Givens.Filled() == len(p.game.Puzzle.Givens) {
		title, remark = tr(msg.PlayFinished), tr(msg.PlayAlreadyFull)
	}
	return playPanel{
		id: "finish", tone: playGood, icon: iconCheck, title: title,
		body: []app.UI{app.P().Text(remark)},
		actions: []app.UI{
			playButton(button(tr(msg.PlayAgain)).Class("primary"), "play-again", playLeavingPanel(p.newGame)), second,
		},
	}.render()
}
