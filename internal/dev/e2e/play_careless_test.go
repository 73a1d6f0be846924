//go:build !wasm

package e2e

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// playShows is every cell's name and content as a screen reader has them, the clues' drawing, and the title.
const playShows = `JSON.stringify([[...document.querySelectorAll("[data-testid=board] [data-cell]")].map(cell => cell.ariaLabel),
	document.querySelectorAll(".play-stage [data-clue]").length, document.querySelector(".play-kind-name").textContent])`

// playHistory is what the page showed after each move, and so what it must show after any interruption, and on Undo.
type playHistory struct {
	playing
	shown []string
}

func newPlayHistory(p playing) *playHistory {
	return &playHistory{p, []string{browser.Eval[string](p.Page, playShows)}}
}

// move notes what an edit has made of the page, which must be something new.
func (h *playHistory) move(edit func(random *rand.Rand)) func(*rand.Rand) {
	return func(random *rand.Rand) {
		edit(random)
		h.WaitFor(playShows + " !== " + browser.Quote(h.shown[len(h.shown)-1]))
		h.shown = append(h.shown, browser.Eval[string](h.Page, playShows))
	}
}

func (h *playHistory) finds(tab *browser.Page) {
	tab.WaitFor(playShows + " === " + browser.Quote(h.shown[len(h.shown)-1]))
}

func (h *playHistory) undoesAll() {
	for _, shown := range slices.Backward(h.shown) {
		h.WaitFor(playShows + " === " + browser.Quote(shown))
		h.Click(id("undo"))
	}
	h.WaitFor(playShows + " === " + browser.Quote(h.shown[0]))
}

func TestPlayKeepsACarelessPlayersGame(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "6x6"))
	other := playing{p.NewTab("/"), p.Result, t}
	h, blanks := newPlayHistory(p), p.blanks()
	enter := func(tab playing, modifiers string) func(*rand.Rand) {
		return h.move(func(random *rand.Rand) {
			i := random.IntN(len(blanks))
			h.finds(tab.Page)
			tab.DoubleTap(p.cell(blanks[i]))
			tab.Press(modifiers + "Digit" + p.right(blanks[i]))
			blanks = slices.Delete(blanks, i, i+1)
		})
	}
	careless{
		edits: []func(*rand.Rand){enter(p, ""), enter(p, "Shift+"), enter(other, "Control+"), enter(p, "Control+Shift+")},
		finds: h.finds,
	}.run(t, p.Page, 1)
	h.undoesAll()
	p.WaitFor(playSavedGames + " === 1")
}

func TestPlayKeepsACarelessSettersDraft(t *testing.T) {
	t.Parallel()
	p := setting{openPlay(t, playEasy(t, "6x6"))}
	p.menu("edit-copy")
	p.Wait(`[data-state="draft"]`)
	h, blanks, lines, regions := newPlayHistory(p.playing), p.blanks(), 0, 0
	given := func(random *rand.Rand) {
		i := random.IntN(len(blanks))
		p.take("givens")
		p.write(blanks[i], p.right(blanks[i]))
		blanks = slices.Delete(blanks, i, i+1)
	}
	line := func(random *rand.Rand) {
		lines++
		p.take("thermometer")
		p.Drag(at(fmt.Sprintf("r%dc1", lines)), at(fmt.Sprintf("r%dc%d", lines, 2+random.IntN(4))))
	}
	region := func(*rand.Rand) {
		regions++
		p.take("regions")
		row := 3 * regions
		p.Drag(at(fmt.Sprintf("r%dc1", row)), at(fmt.Sprintf("r%dc6", row)))
	}
	title := func(random *rand.Rand) {
		p.DoubleTap(id("setter-tool"))
		p.Click(id("setter-caption"))
		p.Fill(id("caption-title"), fmt.Sprintf("温度 %d", random.Int32()))
		p.Press("x", "y", "Escape")
		p.WaitGone("dialog")
	}
	careless{edits: []func(*rand.Rand){h.move(given), h.move(line), h.move(region), h.move(title)}, finds: h.finds}.run(t, p.Page, 1)
	h.undoesAll()
	p.WaitFor(playSavedGames + " === 2")
}
