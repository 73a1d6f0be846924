package hints

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Reasoning is a step's reasoning as the player goes through it, a frame at a time.
type Reasoning struct {
	screen  ui.Screen
	Pointer *CellPointer

	rules  *sudoku.Rules
	step   *technique.Step // nil while none is being read
	at     int
	around stepList // what lies around the step, if anything does

	lang  msg.Lang
	words hinttext.Explanation // in that language
}

// stepList is steps that are read one after another.
type stepList interface {
	has(by int) bool
	turn(by int)
}

func (r *Reasoning) open(rules *sudoku.Rules, step *technique.Step, around stepList) {
	r.close()
	r.rules, r.step, r.around = rules, step, around
	r.screen.AfterRender(revealFrame)
}

func (r *Reasoning) close() {
	*r = Reasoning{screen: r.screen, Pointer: r.Pointer}
	r.Pointer.forget()
}

func (r *Reasoning) explanation() hinttext.Explanation {
	if lang := r.screen.Lang(); r.lang != lang {
		r.lang, r.words = lang, hinttext.Explain(lang, r.rules, *r.step)
		r.at = min(r.at, len(r.words.Frames)-1) // another language may need fewer
	}
	return r.words
}

func (r *Reasoning) frames() []hinttext.Frame { return r.explanation().Frames }

// drawn reports whether the board changes from frame to frame. If not, frames only serve a small screen.
func (r *Reasoning) drawn() bool {
	return slices.ContainsFunc(r.frames(), func(frame hinttext.Frame) bool { return frame.Picture != nil })
}

func (r *Reasoning) Picture() *hinttext.Picture {
	if r.step == nil {
		return nil
	}
	frames := r.frames()
	return frames[r.at].Picture
}

func (r *Reasoning) has(by int) bool {
	frames := r.frames()
	return r.at+by >= 0 && r.at+by < len(frames)
}

// turn goes a frame forward or back, and from the step's ends on into its book.
func (r *Reasoning) turn(by int) {
	switch {
	case r.step == nil:
	case r.has(by) && (r.drawn() || showsOneFrame()):
		r.Pointer.forget()
		r.goTo(r.at + by)
	case r.around != nil:
		r.around.turn(by)
	}
}

func (r *Reasoning) goTo(frame int) {
	if r.step == nil || !r.has(frame-r.at) {
		return
	}
	r.at = frame
	ui.Announce(r.spoken())
	r.screen.AfterRender(revealFrame)
}

// showsOneFrame reports whether the style sheet hides the other frames.
func showsOneFrame() bool {
	other := ui.Document().Call("querySelector", ".play-frames > :not([aria-current])")
	return other.Truthy() && !other.Get("offsetParent").Truthy()
}

func revealFrame() {
	frame := ui.Document().Call("querySelector", ".play-frames > [aria-current]")
	if !frame.Truthy() || !frame.Get("offsetParent").Truthy() {
		return
	}
	body := frame.Get("offsetParent")
	spare := max(0, body.Get("clientHeight").Int()-frame.Get("offsetHeight").Int())
	body.Set("scrollTop", frame.Get("offsetTop").Int()-spare/2)
}

// spoken returns what a screen reader says of the frame on show.
func (r *Reasoning) spoken() string {
	frames := r.frames()
	if !r.drawn() && r.at == 0 {
		return strings.Join(r.words.Reasoning, "\n")
	}
	place := r.screen.Tr(msg.PlayHintStage, r.at+1, len(frames))
	return strings.Join(append([]string{place, frames[r.at].Label}, frames[r.at].Sentences...), "\n")
}

var frameKeys = map[string]int{"[": -1, "]": 1, "PageUp": -1, "PageDown": 1}

func (r *Reasoning) Listen() ui.Releases {
	return append(r.Pointer.listen(),
		ui.Listen(app.Window(), "keydown", func(e app.Event) {
			key := ui.KeyOf(e)
			if by := frameKeys[key.Name()]; by != 0 && r.step != nil && !key.Control && !ui.TypingIn(e) {
				e.PreventDefault()
				r.screen.Update(func() { r.turn(by) })
			}
		}),
		ui.Listen(app.Window(), "click", func(e app.Event) {
			if frame := ui.Closest(e.Get("target"), `[data-drawn="true"] > [data-frame]:not([aria-current])`); frame.Truthy() {
				number, _ := strconv.Atoi(frame.Get("dataset").Get("frame").String())
				r.screen.Update(func() { r.goTo(number) })
			} else if ui.Closest(e.Get("target"), ".play-details > summary").Truthy() {
				r.screen.Update(func() { r.screen.AfterRender(revealFrame) })
			}
		}),
	)
}

// fill gives a panel the frames, and the buttons that turn them.
func (r *Reasoning) fill(shown *widget.Panel) {
	frames, drawn := r.frames(), r.drawn()
	items := make([]app.UI, len(frames))
	for i, frame := range frames {
		item := app.Li().DataSet("frame", i).DataSet("depth", min(frame.Depth, 3))
		if i == r.at {
			item.Aria("current", "step")
		}
		body := []app.UI{prose(frame.Label, frame.Sentences, i == r.at || !drawn)}
		if frame.Details != nil {
			body = append(body, app.Details().Class("play-details").Body(
				app.Summary().DataSet("testid", "frame-details").Text(r.screen.Tr(msg.HintDetails)), prose("", frame.Details, false)))
		}
		items[i] = item.Body(body...)
	}
	shown.Body = []app.UI{app.Ol().Class("play-frames").DataSet("drawn", drawn).Body(items...)}
	if len(frames) > 1 || r.around != nil {
		shown.Actions = append(shown.Actions, r.renderTurner())
	}
}

func (r *Reasoning) renderTurner() app.UI {
	tr, count := r.screen.Tr, len(r.frames())
	stuck := func(by int) bool { return !r.has(by) && (r.around == nil || !r.around.has(by)) }
	next := app.Button().Type("button").Class("btn").Body(app.Span().Text(tr(msg.HintNext)), ui.Icon(ui.IconStepForward))
	if !stuck(1) {
		next.Class("primary")
	}
	return app.Div().Class("play-turner").DataSet("repeats", true).DataSet("drawn", r.drawn()).Body(
		ui.Action(ui.IconButton(ui.IconStepBack, tr(msg.HintBack)), "frame-back", func() { r.turn(-1) }).Aria("disabled", stuck(-1)),
		ui.Action(next, "frame-next", func() { r.turn(1) }).Aria("disabled", stuck(1)),
		app.Span().DataSet("testid", "frame-index").Hidden(count == 1).Text(strconv.Itoa(r.at+1)+"/"+strconv.Itoa(count)),
	)
}
