//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/generate"
)

// The line gives the cage another meaning, and leaves several grids that break no rule of ours.
const proseJSON = `{"size":4,"title":"<b>Products</b>","author":"<i>A setter","ruleset":"<img src=x>Cages hold products.\nThe line is odd.",
"grid":[[{"c":"#ffd0d0"},{},{"value":3,"given":true},{"value":4,"given":true}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{}]],
"killercage":[{"cells":["R2C1","R2C2"],"value":"12"}],"line":[{"lines":[["R1C1","R2C1"]],"outlineC":"#2ecbff"}],
"text":[{"cells":["R0C1"],"value":"<u>"}],"solution":"1234341221434321"}`

func TestPlayASettersPuzzle(t *testing.T) {
	t.Parallel()
	read, err := sudoku.ReadRecords(strings.NewReader(proseJSON), sudoku.Classic)
	mustSucceed(t, err)
	p := playing{open(t, "/solve"), generate.Result{Puzzle: read[0].Puzzle, Solution: read[0].Puzzle.Rules.About.Solution}, t}
	p.Drop(browser.File{Name: "products.json", Data: []byte(proseJSON)})
	p.waitBoard(p.Puzzle.Givens)
	p.WaitText(id("picker"), "<b>Products</b>by <i>A setter")
	p.WaitText(id("setter-words"), "<img src=x>Cages hold products.")
	p.WaitText(".free-text", "<u>")
	p.WaitText(id("note-panel"), "cannot check all")
	p.Axe()
	p.Click(id("hint"))
	p.WaitText(id("note-panel"), "no hints")

	for cell, digit := range "2134341212434321" { // it keeps every rule that can be checked
		if p.Puzzle.Givens[cell] == 0 {
			p.write(cell, string(digit))
		}
	}
	p.Reload()
	p.Click(id("check"))
	p.WaitText(id("note-panel"), "4 ")
	for _, cell := range []int{0, 1, 8, 9} {
		p.write(cell, p.right(cell))
	}
	p.Wait(id("finish-panel"))

	p.menu("share")
	p.Click(id("elsewhere") + " summary")
	p.Wait(":not([inert]) > " + id("export-fpuzzles"))
	p.Axe()
	link := browser.Eval[string](p.Page, `document.querySelector("[data-testid=export-sudokupad]").value`)
	file := p.Download(func() { p.Click(id("export-fpuzzles")) })
	for _, text := range []string{link, string(file.Data)} {
		if again, err := sudoku.ReadRecords(strings.NewReader(text), sudoku.Classic); err != nil || again[0].Puzzle.Line() != p.Puzzle.Line() {
			t.Errorf("%s holds another puzzle: %v", text, err)
		}
	}
	p.Press("Escape")

	thermo, err := sudoku.ParseLine(sudoku.Classic, "....3........... thermometer=r1c1-r1c4 titled=Warm_up")
	mustSucceed(t, err)
	link, err = format.SudokuPadLink(thermo)
	mustSucceed(t, err)
	p.paste(link)
	p.WaitText(id("picker"), "Warm up")
	p.Wait(`[data-count="multiple"]`)
	p.menu("games")
	p.WaitText(".play-row-name", "<b>Products</b>")
	p.Go(playLink(p.Puzzle))
	p.Wait(id("finish-panel"))
}

func TestPlayWaitsForTheRulesToBeConfirmed(t *testing.T) {
	t.Parallel()
	made := playEasy(t, "4x4")
	p := playing{open(t, playLink(made.Puzzle)+"&assumed=on&rules-text=Normal_rules._Mind_the_corners."), made, t}
	p.Wait(`.play[data-level] [data-count="assumed"]`)
	p.Reload()
	p.Wait(`[data-count="assumed"] ` + id("compare-rules"))
	blank := p.blanks()[0]
	p.write(blank, p.wrong(blank))
	for _, help := range []string{"hint", "solve", "check"} {
		p.Click(id(help))
		p.WaitText(id("confirm-dialog"), "Mind the corners.")
		p.WaitText(id("confirm-dialog"), "Each row, column and box")
		p.Click(id("confirm-no"))
		p.WaitGone(id("confirm-dialog"))
	}
	p.Click(id("hint"))
	p.Wait(id("confirm-dialog"))
	p.Axe()
	p.Screenshot("confirm")
	p.Click(id("confirm-rules"))
	p.Wait(id("hint-panel") + `[aria-busy="false"]`)
	p.Reload()
	p.Click(id("check"))
	p.Wait(id("back-to-mistake"))
}

func TestPlayACopyClaimsNothingOfDrawnRules(t *testing.T) {
	t.Parallel()
	made := playEasy(t, "4x4")
	p := playing{open(t, playLink(made.Puzzle)+"&prose=on&drawings=line:r1c1r2c2:0.2::::ff0000"), made, t}
	p.menu("edit-copy")
	p.WaitText(`[data-count="unchecked"]`, "cannot tell how many")
}
