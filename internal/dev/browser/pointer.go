//go:build !wasm

package browser

import (
	"fmt"
	"math"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

type point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// reachable gives the centre of the first element that a user could click: shown, enabled and not covered.
const reachable = `(candidates => {
	const element = candidates.find(e => e.checkVisibility() && !e.disabled);
	if (!element) return null;
	for (const block of ["nearest", "center"]) {
		element.scrollIntoView({ block, inline: "nearest", behavior: "instant" });
		const box = element.getBoundingClientRect();
		const x = box.left + box.width / 2, y = box.top + box.height / 2;
		const top = document.elementFromPoint(x, y);
		if (top && (element.contains(top) || top.contains(element) || top.closest("svg")?.contains(element))) return { x, y };
	}
	throw new Error("covered by another element");
})(%s)`

func (p *Page) locate(selector, text string) point {
	p.t.Helper()
	return poll[point](p, fmt.Sprintf("a clickable %s %s", selector, text),
		fmt.Sprintf(reachable, containing(selector, text)))
}

func (p *Page) mouse(kind input.DispatchMouseEventType, at point, buttons int64) {
	p.t.Helper()
	Send(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{
		Type: kind, X: at.X, Y: at.Y, Button: input.MouseButtonLeft, Buttons: buttons, ClickCount: 1,
	})
}

// Click clicks the first matching element with the mouse.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.ClickText(selector, "")
}

// ClickText clicks the first matching element that contains text.
func (p *Page) ClickText(selector, text string) {
	p.t.Helper()
	at := p.locate(selector, text)
	p.mouse(input.DispatchMouseEventTypeMousePressed, at, 1)
	p.mouse(input.DispatchMouseEventTypeMouseReleased, at, 0)
	p.Settle()
}

// Drag presses the mouse on one element, moves it over the others and lets go on the last.
func (p *Page) Drag(from string, over ...string) {
	p.t.Helper()
	at := p.locate(from, "")
	p.mouse(input.DispatchMouseEventTypeMousePressed, at, 1)
	for _, selector := range over {
		at = p.locate(selector, "")
		p.mouse(input.DispatchMouseEventTypeMouseMoved, at, 1)
	}
	p.mouse(input.DispatchMouseEventTypeMouseReleased, at, 0)
	p.Settle()
}

// Tap touches the first matching element, never as the second half of a double tap.
func (p *Page) Tap(selector string) {
	p.t.Helper()
	at := p.locate(selector, "")
	const doubleTapGap, doubleTapReach = 400 * time.Millisecond, 30 // each a little above the page's own
	if math.Hypot(at.X-p.tappedAt.X, at.Y-p.tappedAt.Y) < doubleTapReach {
		time.Sleep(doubleTapGap)
	}
	p.tappedAt = at
	p.check("tapping "+selector, chromedp.Do(p.ctx, chromedp.TapXY(at.X, at.Y)))
	p.Settle()
}

// DoubleTap clicks the first matching element, and at once clicks whatever has come to lie at that spot.
func (p *Page) DoubleTap(selector string) {
	p.t.Helper()
	at := p.locate(selector, "")
	for _, count := range []int64{1, 2} {
		for _, kind := range []input.DispatchMouseEventType{input.DispatchMouseEventTypeMousePressed, input.DispatchMouseEventTypeMouseReleased} {
			Send(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{
				Type: kind, X: at.X, Y: at.Y, Button: input.MouseButtonLeft, ClickCount: count,
			})
		}
		p.Settle()
	}
}

// Touch puts a finger on the first matching element and moves it over the others. It stays down until lift is called.
func (p *Page) Touch(from string, over ...string) (lift func()) {
	p.t.Helper()
	kind := input.DispatchTouchEventTypeTouchStart
	for _, selector := range append([]string{from}, over...) {
		at := p.locate(selector, "")
		Send(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{{X: at.X, Y: at.Y}}})
		kind = input.DispatchTouchEventTypeTouchMove
	}
	return func() {
		p.t.Helper()
		Send(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{
			Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{},
		})
		p.Settle()
	}
}
