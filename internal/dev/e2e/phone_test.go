//go:build !wasm

package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/input"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

func boxOf(selector string) string {
	return "document.querySelector(" + browser.Quote(selector) + ").getBoundingClientRect()"
}

func waitInView(p *browser.Page, selector string) {
	p.Wait(selector)
	p.WaitFor(fmt.Sprintf(`(b => b.top >= 0 && b.left >= 0 && b.bottom <= innerHeight + 1 && b.right <= innerWidth)(%s)`, boxOf(selector)))
}

// slide moves fingers, given as x and y in turn, from some points to others.
func slide(p *browser.Page, from, to []float64) {
	const moves = 8
	for move := range moves + 1 {
		event := input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchMove}
		if move == 0 {
			event.Type = input.DispatchTouchEventTypeTouchStart
		}
		along := func(i int) float64 { return from[i] + (to[i]-from[i])*float64(move)/moves }
		for i := 0; i < len(from); i += 2 {
			event.TouchPoints = append(event.TouchPoints, &input.TouchPoint{X: along(i), Y: along(i + 1), ID: new(float64(i))})
		}
		browser.Send(p, input.DispatchTouchEvent, event)
	}
	p.Settle()
	browser.Send(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}})
}

func TestALargeBoardZoomsAndPans(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "samurai"), browser.Phone)
	cellWidth, scrolled := boxOf(".board-cell")+".width", `document.querySelector(".play-stage").scrollLeft`
	p.Tap(id("zoom"))
	p.WaitFor(cellWidth + " > 32")
	p.fitsScreen()
	p.Axe()
	p.Screenshot("play-phone-zoomed")

	p.Run(`window.before = ` + scrolled)
	slide(p.Page, []float64{250, 250}, []float64{150, 250})
	p.WaitFor(scrolled + " > before + 40")

	// The keyboard's cursor is followed.
	p.Press("ArrowRight")
	waitInView(p.Page, ".board-cell.selected")

	slide(p.Page, []float64{40, 250, 320, 250}, []float64{160, 250, 200, 250})
	p.WaitFor(cellWidth + " < 18")
	slide(p.Page, []float64{130, 250, 230, 250}, []float64{60, 250, 300, 250})
	p.WaitFor(cellWidth + " > 25")
	if selected := p.Count(".board-cell.selected"); selected != 1 {
		t.Errorf("after a pinch, %d cells are selected", selected)
	}
}

func TestANoticeOnAPhoneLeavesTheGameClearAndEnds(t *testing.T) {
	t.Parallel()
	p := open(t, "/#v=classic&p=12", browser.Phone)
	p.Wait(id("notice"))
	p.Wait(playableBoard)
	p.WaitFor(boxOf(id("notice")) + ".bottom <= " + boxOf(id("picker")) + ".top + 1")
	p.Screenshot("play-phone-notice")
	p.Tap(id("new-game"))
	p.WaitGone(id("notice"))
}

func TestANarrowPhoneWithLargeText(t *testing.T) {
	t.Parallel()
	p := open(t, "/", browser.Size(320, 568))
	p.Click(id("picker"))
	waitInView(p, ".play-picker-foot .primary")
	p.Press("Escape")
	p.Run(`document.documentElement.style.fontSize = "200%"`)
	waitInView(p, id("language"))
}

func TestSolveOnAPhoneShowsWhatWasAskedFor(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve", browser.Phone)
	var files []browser.File
	for i := range 12 {
		files = append(files, browser.File{Name: fmt.Sprintf("f%d.cnf", i), Data: []byte("p cnf 1 2\n1 0\n-1 0\n")})
	}
	p.Drop(files...)
	p.WaitText(id("batch-tally"), "12 unsatisfiable")
	p.ClickText(id("batch")+" tbody button", "f10.cnf")
	waitInView(p, id("verdict"))
	p.Run("scrollTo(0, 0)")
	p.Drop(browser.File{Name: "f3.drat", Data: []byte("0\n")})
	waitInView(p, id("solve-check")+" h2")
}
