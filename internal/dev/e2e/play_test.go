//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku/generate"
)

func TestPlayWholeGameByKeyboard(t *testing.T) {
	t.Parallel()
	p := playing{Page: open(t, "/"), t: t}
	p.Wait(`[data-state="playing"]`)
	p.WaitText(id("picker"), "Percent")
	p = p.shown("percent")
	p.waitBoard(p.Puzzle.Givens)
	p.Axe()

	var keys []string
	for cell, given := range p.Puzzle.Givens {
		keys = append(keys, "ArrowRight") // which wraps round, and at first selects r1c1
		if cell > 0 && cell%9 == 0 {
			keys = append(keys, "ArrowDown")
		}
		if given == 0 {
			keys = append(keys, []string{"Digit", "Numpad"}[cell%2]+p.right(cell))
		}
	}
	p.Press(keys...)
	p.waitBoard(p.Solution)
	p.WaitText(id("finish-panel"), "Solved in")
	p.Screenshot("play-finish")
	p.Axe()

	p.Press("Control+z", "Control+y") // a second finish of the same game does not count
	p.Click(id("finish-times"))
	p.WaitText(id("times-dialog")+" tbody", "Percent")
	if finished := p.Text(id("times-dialog") + " td:nth-child(4)"); finished != "1" {
		t.Errorf("%s games are counted", finished)
	}
	p.Screenshot("play-times")
	p.Axe()
	p.DoubleTap(id("clear-percent-easy"))
	p.WaitText(id("times-dialog"), "No best times")
	p.Click(id("undo-delete"))
	p.WaitText(id("times-dialog")+" tbody", "Percent")
	p.Press("Escape")
	p.WaitGone("dialog")
	p.Click(id("restart"))
	p.waitBoard(p.Puzzle.Givens)
	p.Press("n")
	p.Wait(`[data-state="playing"]`)
	if next := p.shown("percent"); next.Puzzle.Line() == p.Puzzle.Line() {
		t.Error("New game gave the same puzzle")
	}
}

func TestPlayWholeGameByTouch(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playPuzzle(t, generate.Options{Kind: "percent", Holes: 16, Seed: 1}), browser.Phone, browser.Chinese)
	p.fitsScreen()
	p.Screenshot("play-phone-zh")
	blanks := p.blanks()
	for _, cell := range blanks[:8] {
		p.Tap(p.cell(cell))
		p.Tap(id("key-" + p.right(cell)))
	}
	p.waitBoard(p.with(blanks[:8]...))
	p.fitsScreen()

	p.setting("digit-first")
	for _, cell := range blanks[8:] {
		if key := id("key-" + p.right(cell)); p.Attr(key, "aria-pressed") != "true" {
			p.Tap(key)
		}
		p.Tap(p.cell(cell))
		p.waitValue(cell, p.right(cell))
	}
	p.WaitText(id("finish-panel"), "完成")
	p.fitsScreen()
	p.Screenshot("play-phone-finish")
}

func TestPlayMarksColoursAndSelection(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "percent"))
	blanks := p.blanks()
	first, second := p.cell(blanks[0]), p.cell(blanks[1])
	p.Drag(p.cell(0), p.cell(2), p.cell(20))
	p.Press("Shift+ArrowRight")
	p.WaitFor(`[...document.querySelectorAll("[role=gridcell][aria-selected=true]")].map(c => c.dataset.cell).join() ===
		"r1c1,r1c2,r1c3,r2c3,r3c3,r3c4"`)
	p.Press("v", "4", "z")
	p.WaitFor(`document.querySelectorAll(".board-cell.paint-4").length === 6`)

	p.write(blanks[0], "Shift+Digit3")
	p.Press("Shift+Digit1", "Control+Digit7", "Space", "Space", "2", "z")
	p.WaitText(first+" .board-corner", "1 3")
	p.WaitText(first+" .board-centre", "2 7")
	if label := p.Attr(first, "aria-label"); !strings.Contains(label, "marks 1 3 2 7") || !strings.Contains(label, "box") {
		t.Errorf("the cell is called %q", label)
	}

	p.Click(id("candidates"))
	digit := p.right(blanks[1])
	left, marks := p.Attr(id("key-"+digit), "data-left"), p.Count(".board-centre .d"+digit)
	p.write(blanks[1], digit)
	p.Wait(".board.same-" + digit + " " + second + ".d" + digit)
	if p.Count(".board-centre .d"+digit) >= marks-1 || p.Attr(id("key-"+digit), "data-left")[0] != left[0]-1 {
		t.Error("the digit left neither its peers' marks nor the keypad's count")
	}
	p.Screenshot("play-marks")
	p.SetDark(true)
	p.Screenshot("play-marks-dark")
	p.Axe()

	p.Click(id("restart"))
	p.WaitGone(".board-marks, .board-cell.paint-4")
	p.waitBoard(p.Puzzle.Givens)
	p.Click(id("undo"))
	p.waitValue(blanks[1], digit)
	p.Click(id("erase"))
	p.waitValue(blanks[1], "")

	p.Press("?")
	p.WaitText(id("shortcuts-dialog"), "Corner mark")
	p.Screenshot("play-shortcuts")
	p.Axe()
}

func TestPlayHelp(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "classic"))
	blanks := p.blanks()
	p.write(blanks[0], p.right(blanks[0]))
	p.write(blanks[1], p.wrong(blanks[1]))
	p.write(blanks[20], p.right(blanks[20]))
	p.WaitGone(".tint-conflict")
	p.Click(id("check"))
	p.WaitText(id("note-panel"), "One digit is wrong")
	p.Wait(p.cell(blanks[1]) + ".tint-conflict")
	p.Screenshot("play-check")
	p.Click(id("back-to-mistake"))
	p.waitBoard(p.with(blanks[0]))

	p.setting("show-mistakes")
	p.write(blanks[2], p.wrong(blanks[2]))
	p.Wait(p.cell(blanks[2]) + ".tint-conflict")
	p.menu("reveal")
	p.waitBoard(p.with(blanks[0], blanks[2]))

	given := p.Puzzle.Rules.Peers(blanks[3])[0]
	for _, peer := range p.Puzzle.Rules.Peers(blanks[3]) {
		if p.Puzzle.Givens[peer] != 0 {
			given = peer
		}
	}
	p.write(blanks[3], p.right(given))
	p.Wait(p.cell(given) + `[aria-invalid="true"]`)

	p.DoubleTap(id("solve"))
	p.Screenshot("play-solve-asks")
	p.Axe()
	p.Click(id("solve-confirm"))
	p.waitBoard(p.Solution)
	p.Reload()
	p.WaitText(id("finish-panel"), "Here is the solution")
	p.Click(id("finish-undo"))
	p.Press("Control+z")
	p.Click(id("watch"))
	p.WaitText(id("watch-title"), "Your game")
	p.ClickText("nav a", "Play")
	p.waitBoard(p.with(blanks[0], blanks[2]))
}

func TestPlayClockStandsWhileHiddenOrPaused(t *testing.T) {
	t.Parallel()
	const fakeClock = `window.skipped = 0;
		const now = performance.now.bind(performance);
		performance.now = () => now() + skipped;
		window.hide = hidden => {
			Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
			document.dispatchEvent(new Event("visibilitychange"));
		};`
	const hour = "skipped += 3600e3"
	p := openPlay(t, playEasy(t, "4x4"), browser.Script(fakeClock))
	p.Run("hide(true);" + hour + ";hide(false)")
	p.Click(id("pause"))
	p.WaitFor(`!document.querySelector(".board-digit").checkVisibility({ visibilityProperty: true })`)
	p.Run(hour)
	p.Click(id("resume"))
	p.Run(hour)
	p.WaitFor(`/^1:\d\d:\d\d$/.test(document.querySelector("[data-testid=timer]").textContent)`)
	p.Reload()
	p.WaitFor(`/^1:\d\d:\d\d$/.test(document.querySelector("[data-testid=timer]").textContent)`)
}

func TestPlaySpaceAfterAClickChangesTheMode(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "classic"))
	cell := p.blanks()[0]
	p.Click(p.cell(cell))
	p.Click(id("key-" + p.right(cell)))
	p.waitValue(cell, p.right(cell))
	p.Press("Space")
	p.Wait(`.play-keypad[data-mode="1"]`)
	p.waitValue(cell, p.right(cell))
}

func TestPlayClearsTheErrorsOfEarlierFiles(t *testing.T) {
	t.Parallel()
	made := playEasy(t, "classic")
	p := open(t, "/")
	p.Drop(browser.File{Name: "link.sdk", Data: []byte("https://sudokupad.app/abcdefghij")})
	p.WaitText(id("notice"), "only refers to")
	p.Drop(browser.File{Name: "whole.sdk", Data: []byte(made.Puzzle.Line())})
	p.WaitGone(id("notice"))
}
