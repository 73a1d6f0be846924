//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
)

func openPublished(t *testing.T, line string, options ...browser.Option) playing {
	t.Helper()
	puzzle, err := sudoku.ParseLine(sudoku.Classic, line)
	mustSucceed(t, err)
	return playing{open(t, playLink(puzzle), options...), generate.Result{Puzzle: puzzle, Solution: puzzle.Rules.About.Solution}, t}
}

func TestPlayUnderFog(t *testing.T) {
	t.Parallel()
	p := openPublished(t, "12.4.4.22..3.3.1 thermometer=r1c2-r1c4 cage=r4c1r4c2:7 fog=r1c1r1c2r2c1r2c2 "+
		"drawings=text:r3c4::0.3:::::secret stored-solution=1234341221434321")
	waitShown := func(digits string) {
		t.Helper()
		grid, err := p.Puzzle.Rules.ParseGrid(digits)
		mustSucceed(t, err)
		p.waitBoard(grid)
	}
	leaksNothing := func() {
		t.Helper()
		page := strings.ToLower(browser.Eval[string](p.Page, `document.querySelector("main").innerHTML`))
		for _, word := range []string{"secret", "cage of", "board-sum", "thermometer"} {
			if strings.Contains(page, word) {
				t.Errorf("the page holds %q", word)
			}
		}
	}
	waitShown("12...4..........")
	p.WaitFor(`document.querySelectorAll("[data-fog]").length === 12`)
	p.Wait(p.cell(12) + `[aria-label*="under fog"]`)
	p.Wait(`[data-testid="key-3"][data-left="4"]`)
	p.Click(id("candidates"))
	p.WaitText(p.cell(15), "1 2 3 4")
	p.write(14, "1") // the fog hides a 1 beside it
	p.Wait(p.cell(14) + `[data-fog][data-value="1"][aria-invalid="false"]`)
	p.Click(id("undo"))
	p.Click(id("hint"))
	p.Wait(id("hint-panel") + `[aria-busy="false"]`)
	leaksNothing()
	p.Axe()
	p.Screenshot("fog")
	p.Click(id("watch"))
	p.Wait(id("step-forward"))
	leaksNothing()

	p.Go(playLink(p.Puzzle))
	p.write(4, "3")
	waitShown("12..34..2.......")
	p.write(15, "1") // a given
	p.Wait(p.cell(15) + ".given:not([data-fog])")
	p.Press("2") // a given in sight is fixed
	p.write(10, "4")
	p.WaitText(".free-text", "secret")
	p.Reload()
	waitShown("12..34.22.43.3.1")
	for _, cell := range []int{2, 6, 9, 12, 14} {
		p.write(cell, p.right(cell))
	}
	p.Wait(id("finish-panel"))
	p.WaitGone("[data-fog]")
}

func TestPlayAnOddBoard(t *testing.T) {
	t.Parallel()
	p := openPublished(t, "1...x..... width=5 digit-count=4 groups=row:r1c1r1c2r1c3r1c4,box:r2c1r2c2 "+
		"prose=on shown-as=1230 may-stay-blank=on stored-solution=1423x4...2", browser.Phone)
	p.write(1, "0")
	p.waitValue(1, "0")
	p.Click(p.cell(4))
	p.Click(id("key-0"))
	p.Press("4") // it is no digit here
	p.waitValue(4, "0")
	p.fitsScreen()
	p.Screenshot("odd-board")
	for _, cell := range []int{2, 3, 8} {
		p.write(cell, p.right(cell))
	}
	p.Wait(id("finish-panel"))
}
