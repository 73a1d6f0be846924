//go:build !wasm

package e2e

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku/generate"
)

func TestPlayLosesNothing(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "percent"))
	blanks := p.blanks()
	p.write(blanks[1], "Shift+Digit4")
	p.write(blanks[0], p.right(blanks[0]))
	p.Press("Control+z")
	p.Reload()
	p.WaitFor(`location.hash.startsWith("#v=percent")`)
	p.WaitText(p.cell(blanks[1])+" .board-corner", "4")
	p.Press("Control+y")
	p.waitBoard(p.with(blanks[0]))

	for games := 2; games <= 3; games++ {
		p.Click(id("new-game"))
		p.WaitFor(fmt.Sprintf(`%s === %d`, playSavedGames, games))
	}
	p.WaitFor(`location.hash === ""`)
	p.menu("games")
	listed := func(games int) {
		p.WaitFor(fmt.Sprintf(`document.querySelectorAll(".play-saved").length === %d`, games))
	}
	listed(3)
	p.DoubleTap(`[data-testid^="delete-"]`)
	listed(2)
	p.Click(`[data-testid^="delete-"]`)
	listed(1)
	p.Screenshot("play-games")
	p.Axe()
	p.Click(id("dialog-close"))
	p.menu("games")
	p.Click(id("undo-delete"))
	p.Click(id("undo-delete"))
	listed(3)
	p.Click(`[aria-posinset="3"] .play-row`)
	p.waitBoard(p.with(blanks[0]))

	p.Press("s")
	p.menu("savepoint-drop")
	p.WaitGone(id("savepoint-back"))
	p.ClickText(id("notice")+" button", "Undo")
	p.Wait(id("savepoint-back"))
}

const playSavedGames = `Object.keys(localStorage).filter(key => key.startsWith("satdoku.game.")).length`

func TestPlayAnIdleTabFollows(t *testing.T) {
	t.Parallel()
	p := playing{Page: open(t, "/"), t: t}
	p.Click(id("picker"))
	p.Click(id("kind-4x4"))
	p.DoubleTap(id("start"))
	p.Wait(`[data-digits="4"][data-state="playing"]`)
	p = p.shown("classic")
	p.waitBoard(p.Puzzle.Givens)
	blanks := p.blanks()
	other := playing{p.NewTab("/"), p.Result, t}
	p.write(blanks[0], p.wrong(blanks[0]))
	other.waitValue(blanks[0], p.wrong(blanks[0]))
	p.Press("Control+z")
	other.menu("settings")
	p.setting("show-timer")
	other.WaitFor(`document.querySelector('[data-testid="timer"]').hidden && !document.querySelector('[data-testid="show-timer"]').checked`)
	other.Click(id("dialog-close"))
	for i, cell := range blanks[1:] {
		mover := []playing{p, other}[i%2]
		mover.waitBoard(p.with(blanks[1 : i+1]...))
		mover.write(cell, p.right(cell))
	}
	other.menu("times")
	p.waitBoard(p.with(blanks[1:]...))
	p.write(blanks[0], p.right(blanks[0]))
	other.WaitText(id("times-dialog")+" td:nth-child(4)", "1")
	other.Click(id("dialog-close"))
	other.waitBoard(p.Solution)
	other.Press("Control+z", "Control+y")
	other.Click(id("finish-times"))
	if finished := other.Text(id("times-dialog") + " td:nth-child(4)"); finished != "1" {
		t.Errorf("the finish is counted %s times", finished)
	}
	p.WaitFor(playSavedGames + " === 2") // with the first visit's
}

func TestPlayRecordsAreTrue(t *testing.T) {
	t.Parallel()
	const fixedDate = `Object.assign(Date.prototype, { getFullYear: () => 2031, getMonth: () => 1, getDate: () => 3 })`
	p := openPlay(t, playPuzzle(t, generate.Daily("4x4", 2031, time.February, 3)), browser.Script(fixedDate), browser.Phone, browser.Dark)
	blanks := p.blanks()
	p.write(blanks[0], p.right(blanks[0]))
	p.Click(id("picker"))
	p.Click(id("daily"))
	p.WaitText(id("picker"), "Daily")
	p.Reload()
	p.WaitText(id("picker"), "Daily")
	for _, cell := range blanks[1:] {
		p.write(cell, p.right(cell))
	}
	p.WaitText(id("finish-panel"), "Your first at this level")

	p.Click(id("picker"))
	p.Click(".play-picker summary")
	p.Fill(id("holes"), "1")
	p.Click(id("start"))
	p.Wait(`[data-state="playing"]`)
	p = p.shown("classic")
	p.Click(id("solve"))
	p.Screenshot("play-solve-asks-phone")
	p.Click(id("solve-cancel"))
	p.write(p.blanks()[0], p.right(p.blanks()[0]))
	p.WaitText(id("finish-panel"), "every cell is right")
	p.Click(id("finish-times"))
	p.Screenshot("play-times-phone")
	if rows, finished := p.Count(id("times-dialog")+" tbody tr"), p.Text(id("times-dialog")+" td:nth-child(4)"); rows != 1 || finished != "1" {
		t.Errorf("a puzzle with one hole is counted: %s", p.Text(id("times-dialog")))
	}
}

func TestPlayGoesOnWithoutStorage(t *testing.T) {
	t.Parallel()
	made := playEasy(t, "4x4")
	for notice, script := range map[string]string{
		"is full": `Storage.prototype.setItem = () => { throw new DOMException("no room", "QuotaExceededError") }`,
		"does not allow": `for (const name of ["localStorage", "sessionStorage"]) {
			const get = () => { throw new DOMException("no", "SecurityError") };
			Object.defineProperty(window, name, { configurable: true, get });
		}`,
		"could not be read": `localStorage["satdoku.settings"] = "{"`,
	} {
		t.Run(notice, func(t *testing.T) {
			p := openPlay(t, made, browser.Script(script))
			p.WaitText(id("notice"), notice)
			p.Click(id("notice") + " .icon-only")
			cell := p.blanks()[0]
			p.write(cell, p.right(cell))
			p.waitBoard(p.with(cell))
		})
	}
}

func TestPlayBadLinksLeaveAWorkingPage(t *testing.T) {
	t.Parallel()
	p := open(t, "/#v=percent&p=123")
	p.WaitText(id("notice"), "Found 3 cells")
	p.Wait(`[data-state="playing"]`)
	for fragment, message := range map[string]string{
		"p=%zz": "cut short", "p=" + strings.Repeat("1", 600_000): "longer than", "v=<i>&p=1": "“<i>” is not a variant",
	} {
		p.Go("/#" + fragment)
		p.WaitText(".notices", message)
		p.Wait(`[data-state="playing"]`)
	}
}
