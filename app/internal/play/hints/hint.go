// Package hints shows the next step of a game, or all the steps of its puzzle.
package hints

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/diagnosis"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/technique"
)

type hintStage int

const (
	noHint hintStage = iota
	hintWhere
	hintTechnique
	hintReasoning
)

// Hint is the panel that gives the next step away, a stage at a time.
type Hint struct {
	session.Env
	solver    *shell.Worker
	diagnosis *diagnosis.Panel
	note      *session.Note
	Reasoning *Reasoning
	deselect  func()
	close     func()
	watch     func(*protocol.WatchClaim)

	stage    hintStage
	Step     *technique.Step     // nil while the worker looks for it
	progress *technique.Progress // of a long search for it
	outdated int                 // counts the hints put away, so that a late answer is not taken for the next one's
}

// New makes the two views of steps, which take turns at one reasoning.
func New(e session.Env, solutions *diagnosis.Panel, deselect, closePanels func(), watch func(*protocol.WatchClaim)) (*Hint, *Path) {
	read := &Reasoning{screen: e.Host, Pointer: &CellPointer{screen: e.Host}}
	h := &Hint{Env: e, diagnosis: solutions, Reasoning: read, deselect: deselect, close: closePanels, watch: watch}
	h.solver, h.note = solutions.Solver, solutions.Note
	return h, &Path{Env: e, worker: e.Host.NewWorker(), diagnosis: solutions, reasoning: read, begin: h.Clear}
}

func (h *Hint) Explains() bool { return h.stage == hintReasoning }

func (h *Hint) Shown() bool { return h.stage != noHint }

func (h *Hint) pending() bool { return h.Shown() && h.Step == nil }

// Clear puts the hint away, and ends the search for it, which would keep the next one waiting.
func (h *Hint) Clear() {
	if !h.Shown() {
		return
	}
	searching := h.pending()
	h.stage, h.Step, h.progress, h.outdated = noHint, nil, nil, h.outdated+1
	h.Reasoning.close()
	if searching {
		h.solver.Stop()
	}
}

// Advance asks for a hint, shows its next stage, or at the last one applies it.
func (h *Hint) Advance() {
	switch {
	case !h.Session.Solving():
	case h.stage == noHint:
		h.ask()
	case h.Step == nil:
	case h.stage == hintReasoning:
		step := *h.Step
		h.Session.Play(func(g game.Game) game.Game { return g.Apply(step, h.Preferences.AutoClean) })
		h.close()
	case h.stage == hintTechnique:
		h.showReasoning()
	default:
		h.stage++
		h.Reasoning.Pointer.forget()
		h.announce()
	}
}

func (h *Hint) showReasoning() {
	h.stage = hintReasoning
	h.deselect() // an old selection would pass for a part of the argument
	h.Reasoning.open(h.Session.Rules(), h.Step, nil)
	ui.Announce(h.Reasoning.explanation().Name + "\n" + h.Reasoning.spoken())
	h.Host.AfterRender(func() {
		widget.KeepFocusOn(`[data-testid="frame-next"]`)
		widget.RescueFocus()
	})
}

func (h *Hint) ask() {
	if h.Session.Game.Prose() {
		h.note.Say(session.Remark{Text: msg.AboutNoHint})
		return
	}
	if !h.diagnosis.NeedSolution(h.Advance) {
		return
	}
	h.note.Clear()
	h.stage = hintWhere
	asked := h.outdated
	h.Host.AfterRender(widget.RescueFocus)
	report := func(progress technique.Progress) { h.progress = &progress }
	shell.Call(h.solver, protocol.PlayHint, h.Session.Position(), report, func(step technique.Step, err error) {
		switch {
		case h.outdated != asked:
		case h.Host.Failed(err):
			h.Clear()
		case step.Technique == "":
			h.Clear()
			h.note.Say(session.Remark{Text: msg.FogNoHint})
		default:
			h.Step = &step
			h.Session.CountHelp()
			h.announce()
		}
	})
}

// words returns the heading and the sentence of a stage before the reasoning.
func (h *Hint) words() (title, sentence string) {
	if h.Step == nil {
		return h.Host.Tr(msg.PlayHint), h.searchStatus()
	}
	words := hinttext.Explain(h.Host.Lang(), h.Session.Rules(), *h.Step)
	if h.stage == hintTechnique {
		return words.Name, words.Idea
	}
	return h.Host.Tr(msg.PlayHintWhere), words.Where
}

func (h *Hint) searchStatus() string {
	switch progress := h.progress; {
	case progress == nil:
		return h.Host.Tr(msg.PlayHintPending)
	case progress.Rules == 0:
		return h.Host.Tr(msg.HintTryingAny)
	case progress.Rules == 1:
		return h.Host.Tr(msg.HintTryingOne)
	default:
		return h.Host.Tr(msg.HintTrying, progress.Rules)
	}
}

func (h *Hint) announce() {
	title, sentence := h.words()
	ui.Announce(title + "\n" + sentence)
}

var hintButtons = map[hintStage]msg.Text{
	hintWhere: msg.PlayHintWhich, hintTechnique: msg.PlayHintWhy, hintReasoning: msg.PlayHintApply,
}

func (h *Hint) Render() app.UI {
	shown := widget.Panel{Id: "hint", Tone: widget.Accent, Icon: ui.IconBulb, Close: h.close}
	next := ui.Action(ui.Button(h.Host.Tr(hintButtons[h.stage])), "hint-next", h.Advance).Aria("disabled", h.Step == nil)
	if h.stage == hintReasoning {
		h.fillReasoning(&shown, next)
	} else {
		h.fillLead(&shown, next)
	}
	return shown.Render(h.Host).DataSet("stage", int(h.stage)).Aria("busy", h.Step == nil)
}

func (h *Hint) fillLead(shown *widget.Panel, next app.HTMLButton) {
	title, sentence := h.words()
	shown.Title, shown.Aside = title, h.Host.Tr(msg.PlayHintStage, int(h.stage), int(hintReasoning))
	shown.Body, shown.Actions = []app.UI{prose("", []string{sentence}, true)}, []app.UI{next.Class("primary")}
	if !h.pending() {
		return
	}
	done := -1.0
	if p := h.progress; p != nil && p.Total > 0 {
		done = float64(p.Done) / float64(p.Total)
	}
	shown.Body = append(shown.Body, ui.ProgressBar(sentence, done).Class("play-late"))
	shown.Actions = append(shown.Actions, ui.Action(ui.Button(h.Host.Tr(msg.Cancel)).Class("play-late"), "hint-cancel", h.close))
}

func (h *Hint) fillReasoning(shown *widget.Panel, apply app.HTMLButton) {
	shown.Title = h.Reasoning.explanation().Name
	h.Reasoning.fill(shown)
	if !h.Reasoning.has(1) || !h.Reasoning.drawn() {
		apply.Class("primary")
	}
	shown.Actions = append(shown.Actions, apply)
	if h.Step.Assume != nil {
		proof := ui.LabelledButton(ui.IconEye, h.Host.Tr(msg.PlayHintWatch))
		if len(h.Reasoning.frames()) > 1 { // the row is full
			proof = ui.IconButton(ui.IconEye, h.Host.Tr(msg.PlayHintWatch))
		}
		shown.Actions = append(shown.Actions, ui.Action(proof, "hint-watch", h.watchProof))
	}
}

func (h *Hint) watchProof() {
	if step := h.Step; step != nil && step.Assume != nil {
		h.watch(&protocol.WatchClaim{Cell: step.Assume.Cell, Digit: uint8(step.Assume.Digit), Holds: true})
	}
}
