//go:build !wasm

package e2e

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
)

func (p playing) paste(text string) {
	p.t.Helper()
	p.Run(`{
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", ` + browser.Quote(text) + `);
		document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
	}`)
}

func TestPlayOwnPuzzles(t *testing.T) {
	t.Parallel()
	p := playing{open(t, "/solve"), playEasy(t, "classic"), t}
	fromWindows := "\ufeff" + strings.ReplaceAll(p.Puzzle.Text(sudoku.SDKFormat), "\n", "\r\n")
	p.Drop(browser.File{Name: "mine.sdk", Data: []byte(fromWindows)})
	p.waitBoard(p.Puzzle.Givens)
	p.WaitText(`[data-count="unique"]`, "Rating 1.")

	p.menu("own")
	p.Fill(id("own-text"), p.Puzzle.Line()[1:])
	p.Click(id("own-open"))
	p.WaitText(".field-problem", "Found 80 cells")
	p.Screenshot("play-own")
	p.Axe()
	p.Fill(id("own-text"), "55"+strings.Repeat(".", 79))
	p.Click(id("own-open"))
	p.WaitText(`[data-count="none"]`, "5 is repeated in row 1, at r1c1, r1c2")
	p.Wait(p.cell(1) + `[aria-invalid="true"]`)

	percent := playPuzzle(t, generate.Options{Kind: "percent", Holes: 60, Seed: 1})
	p.paste(percent.Puzzle.Line())
	p.WaitText(`[data-count="multiple"]`, "can be")
	p.Wait(".ring-extra")
	p.Screenshot("play-offer")
	p.Click(id("play-as-percent"))
	p.Wait(`[data-count="unique"]`)
	p.WaitText(id("picker"), "Percent")

	p.Drop(browser.File{Name: "<b>two.sdm", Data: []byte(percent.Puzzle.Line() + "\n" + p.Puzzle.Line() + "\n")})
	p.Wait(id("listed-2"))
	p.Screenshot("play-list")
	p.Axe()
	p.Click(id("listed-2"))
	p.waitBoard(p.Puzzle.Givens)
	p.Drop(browser.File{Name: "<b>short.sdk", Data: []byte(p.Puzzle.Line()[2:])})
	p.WaitText(".field-problem", "<b>short.sdk")
	p.waitBoard(p.Puzzle.Givens)
}

func TestPlayKeepsAListAndMendsItsFaultyRow(t *testing.T) {
	t.Parallel()
	p := playing{open(t, "/"), playEasy(t, "classic"), t}
	line := p.Puzzle.Line()
	p.Drop(browser.File{Name: "three.txt", Data: []byte(line + "\n" + line[:80] + "\n" + line + "\n")})
	p.WaitText(id("list-dialog"), "Faulty: 1")
	p.Screenshot("play-list-faulty")
	p.Reload()
	p.menu("list-again")
	p.Click(id("listed-2"))
	p.WaitText(".field-problem", "Line 2")
	p.Resize(360, 640)
	p.SetDark(true)
	p.Screenshot("play-mend")
	p.Click(id("type-in"))
	p.Wait(`[data-state="draft"]`)
	p.waitBoard(append(slices.Clone(p.Puzzle.Givens[:80]), 0))

	p.menu("own")
	p.Fill(id("own-text"), "half typed")
	p.Reload()
	p.menu("own")
	p.WaitFor(`document.querySelector('[data-testid="own-text"]').value === "half typed"`)
}

func TestPlayTakesAnImportedGamesMarksAndColours(t *testing.T) {
	t.Parallel()
	p := playing{Page: open(t, "/"), t: t}
	p.paste(`{"size": 4, "grid": [
		[{"value": 1, "given": true}, {"centerPencilMarks": [2, 4]}, {"cornerPencilMarks": [3]}, {"highlight": "#FFA0A0"}],
		[{}, {}, {"value": 2, "given": true}, {}], [{}, {"value": 3, "given": true}, {}, {}], [{}, {}, {}, {"value": 4, "given": true}]]}`)
	releasedPage{p.Page, t}.shows("the board", releasedBoard, "[1] .~24 .^3 .#1 . . [2] . . [3] . . . . . [4]")
}

func TestPlaySharesALineThatComesBackAsItsVariant(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "percent"))
	p.menu("share")
	line := browser.Eval[string](p.Page, `document.querySelector("[data-testid=export-line]").value`)
	friend := playing{open(t, "/#p="+smallPuzzle), p.Result, t}
	friend.paste(line)
	friend.waitBoard(p.Puzzle.Givens)
	friend.WaitText(id("picker"), "Percent")
}

func TestPlayTypingAPuzzleIn(t *testing.T) {
	t.Parallel()
	p := playing{open(t, "/", browser.Phone), playEasy(t, "6x6"), t}
	p.menu("own")
	p.Select(id("own-kind"), "6x6")
	p.Click(id("type-in"))
	p.Wait(`[data-state="draft"]`)
	keys := strings.Split(p.Puzzle.Line(), "")
	p.Press(keys[:12]...)
	p.Tap(id("skip-cell"))
	p.Press("6")
	p.waitValue(13, "6")
	p.Press("Backspace")
	p.waitValue(13, "")
	p.Wait(`[data-count="multiple"]`)
	p.fitsScreen()
	p.Screenshot("play-phone-draft")
	p.Reload()
	p.Tap(p.cell(12))
	p.Press(keys[12:]...)
	p.Wait(`[data-count="unique"]`)
	p.Tap(id("play-draft"))
	p.Wait(`[data-state="playing"]`)
	p.waitBoard(p.Puzzle.Givens)
	if givens := p.Count(".board-cell.given"); givens != p.Puzzle.Givens.Filled() {
		t.Errorf("%d cells are given", givens)
	}
}

func TestPlayExportsAndPrints(t *testing.T) {
	t.Parallel()
	p := openPlay(t, playEasy(t, "jigsaw-percent"))
	cell := p.blanks()[0]
	p.write(cell, p.right(cell))
	p.menu("share")
	p.Screenshot("play-share")
	p.Axe()
	link := browser.Eval[string](p.Page, `document.querySelector("[data-testid=export-link]").value`)
	if !strings.HasSuffix(strings.Replace(link, "%2E", ".", 1), playLink(p.Puzzle)) {
		t.Errorf("the link is %s", link)
	}
	grid := p.Download(func() { p.Click(id("export-sdk")) })
	if read, err := sudoku.Read(bytes.NewReader(grid.Data), ""); err != nil || playLink(read[0]) != playLink(p.Puzzle) {
		t.Errorf("%s holds %s: %v", grid.Name, grid.Data, err)
	}

	p.Select(id("export-encoding"), "reduced")
	formula := p.Download(func() { p.Click(id("export-cnf")) })
	file, err := dimacs.Read(bytes.NewReader(formula.Data), dimacs.Options{Strict: true})
	if err != nil {
		t.Fatal(err)
	}
	result, err := solver.Solve(t.Context(), file.Formula, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if decoded, err := sudoku.Encode(p.Puzzle, sudoku.Reduced).Decode(result.Model); !slices.Equal(decoded, p.Solution) {
		t.Errorf("the formula's model is %v: %v", decoded, err)
	}

	p.Run("window.print = () => { window.printed = !document.querySelector('dialog') }")
	p.Click(id("print"))
	p.WaitFor("window.printed")
	browser.Send(p.Page, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	p.Screenshot("play-print")
	printed := browser.Eval[[]bool](p.Page, `[".board-window", ".board-diagonal", ".given > *", ".play-rule", ".play-keypad",
		".selected > *"].map(selector => document.querySelector(selector).checkVisibility())`)
	if !slices.Equal(printed, []bool{true, true, true, true, false, false}) {
		t.Errorf("printed: %v", printed)
	}
}
