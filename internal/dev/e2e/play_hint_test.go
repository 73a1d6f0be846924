//go:build !wasm

package e2e

import (
	"strconv"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func (p playing) waitHint(stage int) {
	p.t.Helper()
	p.Wait(id("hint-panel") + `[aria-busy="false"][data-stage="` + strconv.Itoa(stage) + `"]`)
}

// showHint goes through a hint's three stages.
func (p playing) showHint() {
	p.t.Helper()
	p.Press("h")
	p.waitHint(1)
	p.Press("h", "h")
	p.waitHint(3)
}

func TestPlayWholeGameByHints(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playPuzzle(t, generate.Options{Kind: "6x6", Level: technique.Evil, Seed: 1}))
	first := p.blanks()[0]
	p.write(first, p.wrong(first))
	p.Click(id("hint"))
	p.waitHint(1)
	p.Wait(p.cell(first) + ".tint-area")
	p.Click(id("hint-next"))
	p.Click(id("hint-next"))
	p.Wait(p.cell(first) + ".ring-conflict")
	p.Click(id("hint-next"))
	p.waitBoard(p.Puzzle.Givens)

	chains := 0
	for hints := 0; p.Count(id("finish-panel")) == 0; hints++ {
		if hints > 6*6*6 {
			t.Fatal("there have been more hints than candidates")
		}
		p.showHint()
		if p.Count(".board-link") > 0 && p.Count(".role-removed, .role-on") > 0 {
			if chains++; chains == 1 {
				p.Axe()
			}
		}
		p.Press("h")
		p.WaitGone(id("hint-panel"))
	}
	p.waitBoard(p.Solution)
	p.WaitText(id("finish-panel"), "With help")
	if chains == 0 {
		t.Error("no hint of an evil puzzle drew a chain")
	}
}

func TestPlayHintFitsAPhone(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "percent"), browser.Phone, browser.Dark)
	p.Tap(id("hint"))
	for stage := 1; stage <= 3; stage++ {
		p.waitHint(stage)
		p.fitsScreen()
		p.Screenshot("play-phone-hint-" + strconv.Itoa(stage))
		p.Click(id("hint-next")) // taps this quick would be a double tap
	}
	p.Wait(`.board-cell:not(.given):not([data-value=""])`)
	p.Screenshot("play-phone-dark")
}

func TestPlaySATHintOpensInWatch(t *testing.T) {
	t.Parallel()
	// A generated puzzle, played as far as the techniques place digits.
	const stuck = ".8.....76..6....5.....6....41....6.7..9..61.....1..........136..31...729....3..14"
	p := playing{Page: open(t, "/#v=percent&p="+stuck), t: t}
	p.Wait(id("board"))
	for p.showHint(); p.Count(id("hint-watch")) == 0; p.showHint() {
		p.Press("h")
		p.WaitGone(id("hint-panel"))
	}
	p.Screenshot("play-sat-hint")
	supposed := p.Attr(".board-cell:has(.role-removed)", "data-cell")
	p.Click(id("hint-watch"))
	p.WaitText(id("watch-title"), "Your hint")
	p.WaitText(id("watch-sentence"), supposed)
	p.ClickText("nav a", "Play")
	p.Click(id("hint-next"))
	p.Wait(`[data-cell="` + supposed + `"] .board-centre`)
}
