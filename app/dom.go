package app

import "github.com/maxence-charriere/go-app/v10/pkg/app"

func document() app.Value { return app.Window().Get("document") }

func documentRoot() app.Value { return document().Get("documentElement") }

// host is what web/static/boot.js offers the page.
func host() app.Value { return app.Window().Get("satdoku") }

// listen adds a listener that runs during the event, unlike go-app's handlers, and so can cancel it.
// It must not block, and changes state through update.
func listen(target app.Value, event string, handle func(app.Event)) (release func()) {
	listener := app.FuncOf(func(_ app.Value, args []app.Value) any {
		handle(app.Event{Value: args[0]})
		return nil
	})
	target.Call("addEventListener", event, listener, map[string]any{"passive": false})
	return func() {
		target.Call("removeEventListener", event, listener)
		listener.Release()
	}
}

// observeSize calls changed when the element is first laid out and whenever its size changes.
func observeSize(element app.Value, changed func()) (release func()) {
	callback := app.FuncOf(func(app.Value, []app.Value) any {
		changed()
		return nil
	})
	observer := app.Window().Get("ResizeObserver").New(callback)
	observer.Call("observe", element)
	return func() {
		observer.Call("disconnect")
		callback.Release()
	}
}

// releases collects what a component must let go of when it dismounts.
type releases []func()

func (r *releases) add(release ...func()) { *r = append(*r, release...) }

func (r *releases) run() {
	for _, release := range *r {
		release()
	}
	*r = nil
}

// closest returns the nearest element around an event's target that matches, or a falsy value.
func closest(target app.Value, selector string) app.Value {
	if !target.Truthy() || !target.Get("closest").Truthy() {
		return app.Null()
	}
	return target.Call("closest", selector)
}

// typingIn reports whether a key event belongs to a field or an open dialog, and so is no shortcut.
func typingIn(e app.Event) bool {
	const fields = "input:not([type=checkbox],[type=radio],[type=range],[type=file]), textarea, select, dialog"
	return closest(e.Get("target"), fields).Truthy()
}

// focusOn moves the focus to the first element that matches, if there is one.
func focusOn(selector string) {
	if element := document().Call("querySelector", selector); element.Truthy() {
		element.Call("focus", map[string]any{"preventScroll": selector == "main"})
	}
}
