package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/hinttext"
	"github.com/satdoku/satdoku/sudoku/technique"
)

type hintStage int

const (
	noHint hintStage = iota
	hintWhere
	hintTechnique
	hintReasoning
)

// hint is the panel that gives the next step away, a stage at a time.
type hint struct {
	host        shell.Host
	table       *table
	preferences *preferences
	solver      *shell.Worker
	verdict     *verdict
	note        *note
	reading     *reading
	deselect    func()
	close       func()
	watch       func(*protocol.WatchClaim)

	stage    hintStage
	step     *technique.Step     // nil while the worker looks for it
	progress *technique.Progress // of a long search for it
	outdated int                 // counts the hints put away, so that a late answer is not taken for the next one's
}

func (h *hint) shown() bool { return h.stage != noHint }

func (h *hint) pending() bool { return h.shown() && h.step == nil }

// clear puts the hint away, and ends the search for it, which would keep the next one waiting.
func (h *hint) clear() {
	if !h.shown() {
		return
	}
	searching := h.pending()
	h.stage, h.step, h.progress, h.outdated = noHint, nil, nil, h.outdated+1
	h.reading.close()
	if searching {
		h.solver.Stop()
	}
}

// advance asks for a hint, shows its next stage, or at the last one applies it.
func (h *hint) advance() {
	switch {
	case !h.table.solving():
	case h.stage == noHint:
		h.ask()
	case h.step == nil:
	case h.stage == hintReasoning:
		step := *h.step
		h.table.play(func(g game.Game) game.Game { return g.Apply(step, h.preferences.AutoClean) })
		h.close()
	case h.stage == hintTechnique:
		h.showReasoning()
	default:
		h.stage++
		h.reading.pointing.forget()
		h.announce()
	}
}

func (h *hint) showReasoning() {
	h.stage = hintReasoning
	h.deselect() // an old selection would pass for a part of the argument
	h.reading.open(h.table.rules(), h.step, nil)
	ui.Announce(h.reading.explanation().Name + "\n" + h.reading.spoken())
	h.host.AfterRender(func() {
		keepFocusOn(`[data-testid="frame-next"]`)
		rescueFocus()
	})
}

func (h *hint) ask() {
	if h.table.game.Prose() {
		h.note.say(remark{text: msg.AboutNoHint})
		return
	}
	if !h.verdict.needSolution(h.advance) {
		return
	}
	h.note.clear()
	h.stage = hintWhere
	asked := h.outdated
	h.host.AfterRender(rescueFocus)
	report := func(progress technique.Progress) { h.progress = &progress }
	shell.Call(h.solver, protocol.PlayHint, h.table.position(), report, func(step technique.Step, err error) {
		switch {
		case h.outdated != asked:
		case h.host.Failed(err):
			h.clear()
		default:
			h.step = &step
			h.table.game.Helps++
			h.table.save()
			h.announce()
		}
	})
}

// words returns the heading and the sentence of a stage before the reasoning.
func (h *hint) words() (title, sentence string) {
	if h.step == nil {
		return h.host.Tr(msg.PlayHint), h.searchStatus()
	}
	words := hinttext.Explain(h.host.Lang(), h.table.rules(), *h.step)
	if h.stage == hintTechnique {
		return words.Name, words.Idea
	}
	return h.host.Tr(msg.PlayHintWhere), words.Where
}

func (h *hint) searchStatus() string {
	switch progress := h.progress; {
	case progress == nil:
		return h.host.Tr(msg.PlayHintPending)
	case progress.Rules == 0:
		return h.host.Tr(msg.HintTryingAny)
	case progress.Rules == 1:
		return h.host.Tr(msg.HintTryingOne)
	default:
		return h.host.Tr(msg.HintTrying, progress.Rules)
	}
}

func (h *hint) announce() {
	title, sentence := h.words()
	ui.Announce(title + "\n" + sentence)
}

var hintButtons = map[hintStage]msg.Text{
	hintWhere: msg.PlayHintWhich, hintTechnique: msg.PlayHintWhy, hintReasoning: msg.PlayHintApply,
}

func (h *hint) render() app.UI {
	shown := panel{id: "hint", tone: accent, icon: ui.IconBulb, close: h.close}
	next := ui.Action(ui.Button(h.host.Tr(hintButtons[h.stage])), "hint-next", h.advance).Aria("disabled", h.step == nil)
	if h.stage == hintReasoning {
		h.fillReasoning(&shown, next)
	} else {
		h.fillLead(&shown, next)
	}
	return shown.render(h.host).DataSet("stage", int(h.stage)).Aria("busy", h.step == nil)
}

func (h *hint) fillLead(shown *panel, next app.HTMLButton) {
	title, sentence := h.words()
	shown.title, shown.aside = title, h.host.Tr(msg.PlayHintStage, int(h.stage), int(hintReasoning))
	shown.body, shown.actions = []app.UI{prose("", []string{sentence}, true)}, []app.UI{next.Class("primary")}
	if !h.pending() {
		return
	}
	done := -1.0
	if p := h.progress; p != nil && p.Total > 0 {
		done = float64(p.Done) / float64(p.Total)
	}
	shown.body = append(shown.body, ui.ProgressBar(sentence, done).Class("play-late"))
	shown.actions = append(shown.actions, ui.Action(ui.Button(h.host.Tr(msg.Cancel)).Class("play-late"), "hint-cancel", h.close))
}

func (h *hint) fillReasoning(shown *panel, apply app.HTMLButton) {
	shown.title = h.reading.explanation().Name
	h.reading.fill(shown)
	if !h.reading.has(1) || !h.reading.drawn() {
		apply.Class("primary")
	}
	shown.actions = append(shown.actions, apply)
	if h.step.Assume != nil {
		proof := ui.LabelledButton(ui.IconEye, h.host.Tr(msg.PlayHintWatch))
		if len(h.reading.frames()) > 1 { // the row is full
			proof = ui.IconButton(ui.IconEye, h.host.Tr(msg.PlayHintWatch))
		}
		shown.actions = append(shown.actions, ui.Action(proof, "hint-watch", h.watchProof))
	}
}

func (h *hint) watchProof() {
	if step := h.step; step != nil && step.Assume != nil {
		h.watch(&protocol.WatchClaim{Cell: step.Assume.Cell, Digit: uint8(step.Assume.Digit), Holds: true})
	}
}
