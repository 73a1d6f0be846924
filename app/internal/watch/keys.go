package watch

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// keys are the page's keyboard shortcuts.
type keys struct {
	run.Part
	showOptions func()

	pointed bool // the focus is where a click left it, not where Tab took it
}

func (k *keys) listen() (releases []func()) {
	return []func(){
		ui.Listen(ui.Document(), "keydown", k.press),
		ui.Listen(ui.Document(), "pointerdown", func(app.Event) { k.pointed = true }),
		// The grid takes the arrow keys while it has the focus, so it keeps the focus only if Tab gave it.
		ui.Listen(ui.Document(), "focusin", func(e app.Event) {
			if k.pointed && ui.Closest(e.Get("target"), ".watch-board").Truthy() {
				e.Get("target").Call("blur")
			}
		}),
	}
}

// typing is ui.TypingIn, except that the page's own menus leave the shortcuts alone. Up and Down still change them.
func typing(e app.Event) bool {
	return ui.TypingIn(e) && !ui.Closest(e.Get("target"), "select:not(dialog *)").Truthy()
}

func (k *keys) press(e app.Event) {
	key := e.Get("key").String()
	k.pointed = k.pointed && key != "Tab"
	modified := e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("altKey").Truthy()
	if k.Run.Frame == nil || modified || typing(e) || e.Get("defaultPrevented").Truthy() {
		return
	}
	if key == " " && !k.pointed && ui.Closest(e.Get("target"), "button, summary, select, [type=checkbox]").Truthy() {
		return
	}
	action := k.shortcut(strings.ToLower(key), e.Get("shiftKey").Truthy())
	if action == nil {
		return
	}
	e.PreventDefault()
	held := e.Get("repeat").Truthy()
	k.Dispatch(func(ctx app.Context) {
		// A held key must not pile up steps that go on after it is let go.
		if !held || !k.Run.Waiting() {
			k.Run.Playback.Act(ctx, action)
		}
	})
}

func (k *keys) shortcut(key string, shift bool) func() {
	direction, arrowUnit := protocol.WatchForward, k.Run.View.Unit
	if shift {
		direction, arrowUnit = protocol.WatchBack, protocol.WatchByEvent
	}
	if arrow, turnsSlide := map[string]string{"pagedown": "arrowright", "pageup": "arrowleft"}[key]; turnsSlide && k.Run.View.Presenting {
		key = arrow // as a presenter's remote sends them
	}
	return map[string]func(){
		" ":          k.Run.Playback.Toggle,
		"arrowright": func() { k.Run.Step(protocol.WatchForward, arrowUnit) },
		"arrowleft":  func() { k.Run.Step(protocol.WatchBack, arrowUnit) },
		"d":          func() { k.Run.Step(direction, protocol.WatchByDecision) },
		"c":          func() { k.Run.Step(direction, protocol.WatchByConflict) },
		"home":       func() { k.Run.GoTo(0) },
		"end":        func() { k.Run.Step(protocol.WatchToEnd, arrowUnit) },
		"-":          func() { k.Run.Playback.ChangeSpeed(-1) },
		"+":          func() { k.Run.Playback.ChangeSpeed(1) },
		"=":          func() { k.Run.Playback.ChangeSpeed(1) },
		"b":          func() { k.Run.ToggleBreakpoint(k.Run.View.Selection) },
		"?":          k.showOptions,
		"escape": func() {
			k.Run.Halt()
			k.Run.SelectTarget(protocol.WatchTarget{})
		},
	}[key]
}

func keysTable(screen ui.Screen) app.UI {
	row := func(does msg.Text, keys ...string) app.UI {
		var caps []app.UI
		for _, key := range keys {
			caps = append(caps, app.Kbd().Text(key))
		}
		return app.Div().Body(app.Dt().Body(caps...), app.Dd().Text(screen.Tr(does)))
	}
	return app.Dl().Class("watch-keys").Body(
		row(msg.WatchKeyPlay, screen.Tr(msg.WatchKeySpace)),
		row(msg.WatchKeyStep, "←", "→"),
		row(msg.WatchKeyEvent, "Shift ←", "Shift →"),
		row(msg.WatchKeyDecision, "D"),
		row(msg.WatchKeyConflict, "C"),
		row(msg.WatchKeyEnds, "Home", "End"),
		row(msg.WatchKeySpeed, "-", "+"),
		row(msg.WatchKeyBreak, "B"),
		row(msg.WatchKeyEscape, "Esc"),
	)
}
