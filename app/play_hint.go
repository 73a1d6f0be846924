package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/game"
	"github.com/satdoku/satdoku/app/internal/hinttext"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/sudoku/technique"
)

type playHintStage int

const (
	playNoHint playHintStage = iota
	playHintWhere
	playHintTechnique
	playHintReasoning
)

type playHint struct {
	stage   playHintStage
	request int             // tells this hint's answer from that to an earlier one
	step    *technique.Step // nil while the worker looks for it
}

// advanceHint asks for a hint, shows its next stage, or at the last one applies it.
func (p *playPage) advanceHint() {
	switch {
	case !p.open() || p.game.Draft:
	case p.hint.stage == playNoHint:
		p.askForHint()
	case p.hint.step == nil:
	case p.hint.stage == playHintReasoning:
		step := *p.hint.step
		p.play(func(g game.Game) game.Game { return g.Apply(step, p.settings.AutoClean) })
		p.closePanel()
	default:
		p.hint.stage++
		p.announceHint()
	}
}

func (p *playPage) askForHint() {
	if !p.needSolution(p.advanceHint) {
		return
	}
	request := nextRevision()
	p.hint, p.note = playHint{stage: playHintWhere, request: request}, playNote{}
	afterRender(playRescueFocus)
	call(&p.solver, protocol.PlayHint, p.position(), nil, func(step technique.Step, err error) {
		switch {
		case p.hint.request != request:
		case p.failed(err):
			p.hint = playHint{}
		default:
			p.hint.step = &step
			p.game.Helps++
			p.save()
			p.announceHint()
		}
	})
}

// hintWords returns the heading and the sentences of the hint's present stage.
func (p *playPage) hintWords() (title string, sentences []string) {
	if p.hint.step == nil {
		return tr(msg.PlayHint), []string{tr(msg.PlayHintPending)}
	}
	words := hinttext.Explain(lang, p.rules(), *p.hint.step)
	switch p.hint.stage {
	case playHintTechnique:
		return words.Name, []string{words.Idea}
	case playHintReasoning:
		return words.Name, words.Reasoning
	default:
		return tr(msg.PlayHintWhere), []string{words.Where}
	}
}

func (p *playPage) announceHint() {
	title, sentences := p.hintWords()
	for _, sentence := range sentences {
		title += "\n" + sentence
	}
	announce(title)
}

var playHintButtons = map[playHintStage]msg.Text{
	playHintWhere: msg.PlayHintWhich, playHintTechnique: msg.PlayHintWhy, playHintReasoning: msg.PlayHintApply,
}

func (p *playPage) renderHint() app.UI {
	title, sentences := p.hintWords()
	panel := playPanel{id: "hint", tone: playAccent, icon: iconBulb, title: title, close: p.closePanel}
	panel.aside = tr(msg.PlayHintStage, int(p.hint.stage), int(playHintReasoning))
	for _, sentence := range sentences {
		panel.body = append(panel.body, app.P().Text(sentence))
	}
	next := button(tr(playHintButtons[p.hint.stage])).Class("primary").Aria("disabled", p.hint.step == nil)
	panel.actions = []app.UI{playButton(next, "hint-next", p.advanceHint)}
	if p.hint.stage == playHintReasoning && p.hint.step.Assume != nil {
		proof := labelledButton(iconEye, tr(msg.PlayHintWatch))
		panel.actions = append(panel.actions, playButton(proof, "hint-watch", p.watchHint))
	}
	return panel.render().DataSet("stage", int(p.hint.stage)).Aria("busy", p.hint.step == nil)
}

func (p *playPage) watchHint() {
	if step := p.hint.step; step != nil && step.Assume != nil {
		p.watch(&cellClaim{Cell: step.Assume.Cell, Digit: uint8(step.Assume.Digit), Holds: true})
	}
}
