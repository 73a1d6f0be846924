//go:build !wasm

package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku"
)

const watchSmallPuzzle = "1..4..1..1..4.2."

func TestWatchViewsAreLinked(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.lesson("learning", "A learned clause")
	w.keys("c")
	w.WaitText(".watch-node.uip", "x3")
	w.count(".watch-node.cut", 2)
	w.press("watch-next")
	w.says("Resolve with clause")
	w.WaitText(id("watch-evidence"), "So far")
	w.WaitText(".watch-node.cut", "x5")

	w.count(`.watch-clause[data-state="conflicting"]`, 1)
	w.choose("watch-filter", "conflicting")
	w.count(".watch-clause", 1)
	w.WaitText(".watch-clause", "0 true, 2 false")
	w.choose("watch-filter", "all")

	w.Click(`.watch-node[data-watch="variable:3"]`)
	w.count(`.watch-clause .watch-lit[aria-pressed="true"]`, 3)
	w.WaitText(id("watch-details"), "¬x3 is in 2 clauses")
	w.view("trail")
	w.WaitText(`.watch-trail li:has([aria-pressed="true"])`, "clause 1")
	w.count(".watch-trail .opens", 2)
	w.Click(`.watch-trail [data-watch="clause:3"]`)
	w.WaitText(".watch-clause.selected", "#3")
	w.Press("Escape")
	w.WaitGone(id("watch-details"))

	w.keys("End")
	w.WaitText(id("watch-learned"), "#9")
	w.view("statistics")
	w.WaitText(id("watch-statistics"), "Conflicts1")
	w.WaitText(".watch-bars", "11")
	w.view("variables")
	w.count(".watch-node.gone", 7)
	w.keys("Home")
	if live := w.Attr(".edge.thin", "d"); strings.Count(live, "M") != 10 {
		t.Errorf("the variable graph starts with the edges %q", live)
	}
}

func TestWatchMovesAWatch(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.lesson("learning", "A learned clause")
	const watched = `.watch-clause:nth-child(3) .watched`
	w.count(".watch-clause .watched", 16)
	w.Select(id("watch-unit"), "move")
	w.press("step-forward")
	w.Click(id("step-forward"))
	w.says("Clause 3 stops watching ¬x1, which is false, and watches x5.")
	w.WaitText(watched, "x5")
	w.Click(id("step-back"))
	w.WaitText(watched, "¬x1")
	w.choose("watch-engine", "dpll")
	w.count(".watched", 0)
	w.WaitFor(`document.querySelector('[data-testid="watch-unit"]').value === "event"`)
}

func TestWatchTreeAndEngines(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.lesson("pigeonhole", "Pigeonhole")
	w.press("watch-next")
	w.count(".watch-node", 2)
	w.keys("End")
	w.count(".watch-node.conflict", 6)
	w.moved(func() { w.Click(".watch-node.flip") })
	w.says("That guess failed")
	w.count(".watch-node.conflict", 1)

	w.choose("watch-engine", "cdcl")
	w.waitStep(0)
	w.keys("End")
	w.Wait(id("watch-learned"))
	w.view("compare")
	w.WaitText(id("watch-engines")+" tbody tr:first-child", "UnsatisfiableUnsatisfiable")
	w.WaitText(id("watch-engines")+" tbody tr:nth-child(2)", "Decisions5")
	w.WaitText(id("watch-engines")+" tbody tr:nth-child(3)", "Conflicts6")
	w.Click(id("watch-next-lesson"))
	w.WaitText(id("watch-title"), "The same mistake again")
}

func TestWatchLinkEncodingsAndRecognition(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "#v=classic&p="+watchSmallPuzzle)
	w.count(`[role="gridcell"]`, 16)
	w.Click(`[data-cell="r1c2"]`)
	w.view("clauses")
	w.WaitText(`.watch-lit[aria-pressed="true"]`, "r1c2=")
	w.WaitText(".watch-rule", "r1c2")

	w.view("compare")
	w.count(id("watch-encodings")+" td.num", 16)
	w.choose("watch-encodings", "binary")
	w.WaitText(".watch-title", "32 variables")
	w.press("step-end")
	w.count(`[role="gridcell"][data-value=""]`, 0)

	puzzle, err := sudoku.ParseLine(sudoku.Diagonals, "123456789"+strings.Repeat(".", 72))
	if err != nil {
		t.Fatal(err)
	}
	w.openFile("grid.cnf", sudoku.Encode(puzzle, sudoku.Minimal).Formula)
	w.Wait(`[data-cell="r1c9"][data-value="9"]`)
	w.Wait(".board-diagonal")
	w.Click(id("watch-on-grid"))
	w.WaitGone(id("board"))
	w.Wait(".watch-clause")

	w.Go("/watch#v=classic&p=123")
	w.Wait(id("notice"))
	w.press("step-forward")
}

func TestWatchIsAccessible(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "#v=classic&p="+strings.Repeat(".", 16))
	w.Axe()
	w.lesson("learning", "A learned clause")
	w.keys("c", "ArrowRight")
	w.Click(`.watch-node[data-watch="variable:3"]`)
	for i, view := range []string{"implications", "trail", "tree", "variables", "statistics", "compare"} {
		w.SetDark(i%2 == 1)
		w.view(view)
		w.Axe()
	}
	for _, opener := range []string{"watch-examples", "watch-options"} {
		w.Click(id(opener))
		w.Wait("dialog")
		w.Axe()
		w.Click(id("dialog-close"))
	}
	w.WaitText(`[aria-live="polite"]`, "Resolve with clause")
}

func TestWatchOnAPhoneInChinese(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "", browser.Phone, browser.Chinese)
	w.moved(func() { w.Tap(id("step-forward")) })
	w.says("已知数")
	bottoms := browser.Eval[[]float64](w.Page,
		`[...document.querySelectorAll(".board, .watch-story, .watch-controls")].map(e => e.getBoundingClientRect().bottom)`)
	if slices.Max(bottoms) > 640 || browser.Eval[bool](w.Page, "document.documentElement.scrollWidth > innerWidth") {
		t.Errorf("the first screen does not fit: its parts end at %v", bottoms)
	}
}

func TestWatchTakesADroppedFormula(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.Drop(browser.File{Name: "tiny.cnf", Data: []byte("p cnf 2 1\n1 0\n-1 2 0\n")})
	w.Wait(id("verdict") + `[data-status="sat"]`)
	w.Click(id("watch"))
	w.WaitText(id("watch-title"), "tiny.cnf")
	w.Wait(".watch-notes .callout.warning")
	w.keys("ArrowRight", "ArrowRight")
	w.says("Clause 2 has one literal left, so x2 is true.")
	w.count(".watch-trail li", 2)

	w.ClickText("nav a", "Solve")
	w.ClickText("nav a", "Watch")
	w.waitStep(2)
	w.WaitFor(`document.querySelector('[data-testid="watch-scrubber"]').value === "2"`)
}

func TestWatchStartsFromAGame(t *testing.T) {
	t.Parallel()
	w := watchTab{open(t, "/#v=classic&p="+watchSmallPuzzle), t}
	w.Wait(`[data-cell="r1c4"][data-value="4"]`)
	w.Click(`[data-cell="r1c2"]`)
	w.Press("2")
	w.Wait(`[data-cell="r1c2"][data-value="2"]`)
	w.Click(id("watch"))
	w.WaitText(id("watch-title"), "Your game")
	w.Wait(`[data-cell="r1c2"][data-value="2"]:not(.given)`)
	w.press("step-end")
	w.Wait(id("verdict") + `[data-status="sat"]`)
}
