//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

const keenKiller = "/#v=classic&p=................................................................................." +
	"&cages=AABBCCDDDEEFBGHHIIJKFFGLMMIJKFNNLOPIJQRRSTOPPUQVWSTTXXUYVWZZabXYYcWdeabbffccdeggg" +
	"&sums=16,14,9,13,13,15,13,3,25,18,5,13,12,5,9,18,11,11,10,14,3,15,20,10,15,9,6,13,11,13,11,9,23"

func cellNamed(name string) string { return `[data-cell="` + name + `"]` }

func (p playing) waitSelected(names string) {
	p.t.Helper()
	p.WaitFor(`[...document.querySelectorAll(".board-cell.selected")].map(c => c.dataset.cell).join(" ") === ` + browser.Quote(names))
}

func TestPlayAPositionGoesToAFriend(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "classic"))
	guess, marked, later := p.blanks()[0], p.blanks()[1], p.blanks()[2]
	p.Click(p.cell(marked))
	p.Press("Control+Digit"+p.right(marked), "Shift+Digit"+p.right(marked), "Control+Shift+Digit3", "Control+Shift+Digit6", "s")
	p.write(guess, p.wrong(guess))
	p.write(later, p.right(later))
	p.Reload()
	p.Wait(p.cell(later) + ".trial")
	p.Click(id("savepoint-back"))
	p.WaitText(id("note-panel"), p.wrong(guess)+" in "+p.Puzzle.Rules.CellName(guess))
	p.waitBoard(p.with())
	p.write(guess, p.right(guess))

	p.DoubleTap(p.cell(guess))
	var alike []string
	for cell, digit := range p.with(guess) {
		if digit == p.Solution[guess] {
			alike = append(alike, p.Puzzle.Rules.CellName(cell))
		}
	}
	p.waitSelected(strings.Join(alike, " "))

	p.menu("share")
	p.Wait(id("export-position"))
	link := browser.Eval[string](p.Page, `document.querySelector("[data-testid=export-position]").value`)
	p.Click(id("dialog-close"))
	p.write(later, p.right(later))

	p.Go(link[:len(link)-1])
	p.WaitText(id("notice"), "cut short")
	p.waitBoard(p.with(guess, later))
	p.Go(link)
	p.waitBoard(p.with(guess))
	p.Wait(p.cell(marked) + ".paint-3.paint-6:has(.board-centre):has(.board-corner)")
	p.WaitText(id("notice"), "Yours is kept")
	p.write(marked, p.right(marked))
	p.Reload()
	p.waitBoard(p.with(guess, marked))
	p.Go(playLink(p.Puzzle))
	p.waitBoard(p.with(guess, later))
}

func TestPlayCagesUnderAFinger(t *testing.T) {
	t.Parallel()
	p := playing{Page: open(t, keenKiller, browser.Phone), t: t}
	keypad := `document.querySelector(".play-keypad").getBoundingClientRect().top`
	p.Wait(cellNamed("r1c3"))
	top := browser.Eval[float64](p.Page, keypad)
	p.Tap(cellNamed("r1c3"))
	p.WaitText(id("cages"), "14 in 3 cells: 1+4+9, 1+5+8, 1+6+7, 2+3+9, 2+4+8, 2+5+7, 3+4+7, 3+5+6")
	p.Tap(id("key-9"))
	p.WaitFor(`document.querySelector("[data-testid=cages]").textContent === "14 in 3 cells: 1+4+9, 2+3+9"`)

	lift := p.Touch(cellNamed("r1c5"))
	p.waitSelected("r1c3 r1c5")
	lift()
	p.WaitText(id("cages"), "2 cages add up to 23")
	p.fitsScreen()
	p.Axe()
	if now := browser.Eval[float64](p.Page, keypad); now != top {
		t.Errorf("the keypad moved from %v to %v", top, now)
	}
	p.Touch(cellNamed("r5c1"), cellNamed("r5c3"))()
	p.waitSelected("r5c1 r5c2 r5c3")
}
