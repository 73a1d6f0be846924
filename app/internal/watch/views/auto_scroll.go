package views

import (
	"github.com/satdoku/satdoku/app/internal/ui"
)

// follow keeps the step, or a new selection, in sight. It is called once a frame is rendered.
func (v *Views) follow(moved bool) {
	frame, selection := v.Run.Frame, v.Run.View.Selection
	switch {
	case frame == nil:
		return
	case moved || frame.Tab != v.followedTab:
		reveal(".current, .watch-graph:not(:has(.current)) .uip")
	case selection != v.followedSelection:
		reveal(`.selected:not(path), [aria-pressed="true"]`)
	}
	v.followedTab, v.followedSelection = frame.Tab, selection
	for _, list := range v.lists() {
		list.settle()
	}
}

// revealMargin is how many pixels of its surroundings a revealed element keeps in view.
const revealMargin = 70

// reveal scrolls each view, and never the page, until something that matches can be seen in it.
// A view does not move from under the pointer.
func reveal(selector string) {
	views := ui.Document().Call("querySelectorAll", ".watch-scroll")
	for i := range views.Length() {
		view := views.Index(i)
		target := view.Call("querySelector", selector)
		if !target.Truthy() || view.Call("querySelector", ":is("+selector+"):hover").Truthy() {
			continue
		}
		outer, inner := view.Call("getBoundingClientRect"), target.Call("getBoundingClientRect")
		overhang := func(start, end, size string) float64 {
			margin := min(revealMargin, (outer.Get(size).Float()-inner.Get(size).Float())/2)
			before := inner.Get(start).Float() - margin - outer.Get(start).Float()
			return min(before, max(0, inner.Get(end).Float()+margin-outer.Get(end).Float()))
		}
		view.Call("scrollBy", overhang("left", "right", "width"), overhang("top", "bottom", "height"))
	}
}
