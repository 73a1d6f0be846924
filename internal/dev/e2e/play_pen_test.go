//go:build !wasm

package e2e

import (
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

func TestPlayThePenDrawsAndColoursMarks(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "classic"), browser.Phone)
	says := func(name, words string) string { return cellNamed(name) + `[aria-label*="` + words + `"]` }
	if p.Count(id("pen")) != 0 {
		t.Error("the pen is unfolded before it is asked for")
	}
	p.menu("menu-pen")
	p.Wait(id("pen"))
	p.Touch(cellNamed("r2c2"), cellNamed("r2c5"), cellNamed("r4c5"), cellNamed("r5c4"))()
	p.Wait(says("r5c4", "green line (top right)"))
	p.Click(id("undo"))
	p.WaitGone(".board-pen path")
	p.Click(id("redo"))
	p.Drag(cellNamed("r2c2"), cellNamed("r2c3"))
	p.WaitGone(says("r2c2", "green line"))
	p.Click(cellNamed("r7c7"))
	p.Wait(says("r7c7", "green circle"))

	p.Press("o", "ArrowDown", "Shift+ArrowDown", "Control+ArrowRight", "l", "Shift+ArrowDown")
	p.Wait(says("r1c1", "red line (bottom)"))
	p.Wait(says("r2c2", "red cross (left)"))
	p.Wait(says("r3c1", "red border (top)"))
	p.Run(`for (const [name, left, top] of [["from", 0, 100], ["to", 200, 100]]) {
		document.querySelector("[data-cell=r9c1]").insertAdjacentHTML("beforeend",
			"<i id=" + name + " style='position:absolute;width:2px;height:2px;left:" + left + "%;top:" + top + "%'></i>");
	}`)
	p.Drag("#from", "#to") // just outside the board
	p.Run(`document.querySelectorAll("#from, #to").forEach(spot => spot.remove())`)
	p.Wait(says("r9c2", "red border (bottom)"))

	blank := p.blanks()[10]
	coloured := says(p.Puzzle.Rules.CellName(blank), "mark "+p.right(blank)+" is purple") + " .pen-3"
	p.Click(id("candidates"))
	p.Click(id("pen-tool") + ` [data-value="6"]`)
	p.Click(id("pen-colour-3"))
	p.Click(p.cell(blank))
	p.Click(id("key-" + p.right(blank)))
	p.Wait(coloured)
	p.fitsScreen()
	p.Screenshot("pen-phone")
	p.Resize(640, 360)
	p.SetDark(true)
	p.Screenshot("pen-sideways")
	p.fitsScreen()
	p.Resize(1280, 800)
	p.Screenshot("pen-desktop")

	other := p.NewTab("/")
	other.Wait(coloured)
	other.Click(id("restart"))
	other.WaitGone(".board-pen path")
	other.Click(id("undo"))
	other.Reload()
	other.Wait(coloured)
	other.Wait(says("r5c4", "green line"))
}
