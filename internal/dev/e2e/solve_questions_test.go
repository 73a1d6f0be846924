//go:build !wasm

package e2e

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/sudoku"
)

// solvePhone has 8 models: four of maps, gps and wifi, with or without a camera. All have a battery.
const solvePhone = "c 1 wifi\nc 2 gps\nc 3 maps\nc 4 battery\nc 5 camera\np cnf 5 3\n-3 2 0\n-2 1 0\n4 0\n"

// solveInBothLanguages runs a test in English on a desktop, and in Chinese on a dark phone. say picks the text to expect.
func solveInBothLanguages(t *testing.T, test func(t *testing.T, p *browser.Page, say func(en, zh string) string)) {
	t.Helper()
	t.Run("en", func(t *testing.T) { test(t, open(t, "/solve"), func(en, _ string) string { return en }) })
	t.Run("zh", func(t *testing.T) {
		test(t, open(t, "/solve", browser.Phone, browser.Chinese, browser.Dark), func(_, zh string) string { return zh })
	})
}

func solveLook(p *browser.Page, name string) {
	p.WaitFor(`document.documentElement.scrollWidth <= innerWidth`)
	p.Axe()
	p.Screenshot(name)
}

func TestSolveWhyNot(t *testing.T) {
	t.Parallel()
	solveInBothLanguages(t, func(t *testing.T, p *browser.Page, say func(en, zh string) string) {
		// The conflict lies beyond the first page of clauses.
		p.Drop(solveText("phone.cnf", "c 1 wifi\nc 2 gps\nc 3 maps\np cnf 9 303\n"+strings.Repeat("3 4 5 0\n", 300)+"2 0\n-2 9 0\n-9 0\n"))
		solveAwait(p, "phone.cnf", "unsat")
		p.Click(id("why-not"))
		p.WaitText(solveIn("core", "done"), say("Clauses that conflict: 3 of 303", "相互矛盾的子句：3 个，共 303 个"))
		p.WaitText(id("core-list"), say("line 306 gps -> x9", "第 306 行 gps -> x9"))
		solveLook(p, say("solve-core", "solve-core-phone"))
		solveWantDownload(t, p, "core-download", "phone.core.cnf", `p cnf 9 3\nc clause 301, line 305: gps\n2 0\n`)
		p.Click(id("core-watch"))
		p.WaitText("main", "phone.core")
		p.Wait(id("step-end"))
		p.Screenshot(say("solve-core-watch", "solve-core-watch-phone"))

		p.ClickText("nav a", say("Solve", "求解"))
		p.Drop(solveText("rain.txt", "rain -> (wet & cold) | (wet & dark)\ncold | dark\nrain\n!wet\n"))
		solveAwait(p, "rain.txt", "unsat")
		p.WaitText(id("solve-clauses"), say("line 2: cold | dark", "第 2 行：cold | dark"))
		p.Screenshot(say("solve-logic-clauses", "solve-logic-clauses-phone"))
		p.Click(id("why-not"))
		p.WaitText(solveIn("core", "done"), say("Lines that conflict: 3 of 4", "相互矛盾的行：3 行，共 4 行"))
		p.WaitText(id("core-list"), "rain -> (wet & cold) | (wet & dark)")
	})
}

func TestSolveKeepsWhatAStoppedQuestionFound(t *testing.T) {
	t.Parallel()
	unsat, unsatErr := problems.KSAT(3, 190, 900, 1)
	loose, looseErr := problems.KSAT(3, 400, 1000, 1)
	if unsatErr != nil || looseErr != nil {
		t.Fatal(unsatErr, looseErr)
	}
	p := open(t, "/solve")
	p.Drop(solveFormulaFile(t, "hard.cnf", unsat))
	solveAwait(p, "hard.cnf", "unsat")
	p.Click(id("why-not"))
	p.WaitText(solveIn("core", "running"), "of 900")
	p.Screenshot("solve-core-running")
	p.Click(id("stop-core"))
	p.WaitText(solveIn("core", "stopped"), "may not be minimal")
	solveWantDownload(t, p, "core-download", "hard.core.cnf", `^c an unsatisfiable subset, which may not be minimal`)

	p.Drop(solveFormulaFile(t, "loose.cnf", loose))
	solveAwait(p, "loose.cnf", "sat")
	p.Click(id("how-many"))
	p.WaitFor(`/at least (\d+,|.*×)/.test(document.querySelector('` + solveIn("count", "running") + `')?.textContent)`)
	p.Click(id("stop-count"))
	p.WaitText(solveIn("count", "stopped"), "at least")
	p.WaitText(id("solutions"), "as 1, but")
	p.Click(id("download-all"))
	p.Wait(id("stop-all"))
	p.Screenshot("solve-count-stopped")
	p.Click(id("stop-all"))
	p.Wait(id("download-all"))
}

func TestSolveHowMany(t *testing.T) {
	t.Parallel()
	solveInBothLanguages(t, func(t *testing.T, p *browser.Page, say func(en, zh string) string) {
		p.Drop(solveText("phone.cnf", solvePhone))
		solveAwait(p, "phone.cnf", "sat")
		p.Screenshot(say("solve-questions", "solve-questions-phone"))
		seen := map[string]bool{p.Text(id("solve-model")): true}
		for n := 2; n <= 8; n++ {
			p.Click(id("another"))
			p.WaitText(id("another-note"), fmt.Sprintf(say("Solution %d.", "第 %d 个解"), n))
			seen[p.Text(id("solve-model"))] = true
		}
		if len(seen) != 8 {
			t.Errorf("the solutions shown are %v", seen)
		}
		p.Click(id("another"))
		p.WaitText(id("another-note"), say("the last of 8", "8 个解已全部看完"))

		p.Click(id("how-many"))
		p.WaitText(solveIn("count", "done"), say("8 solutions", "共 8 个解"))
		solveLook(p, say("solve-count", "solve-count-phone"))
		all := solveWantDownload(t, p, "download-all", "phone.all.out", `^s SATISFIABLE\n(v -?wifi .* battery -?camera 0\n){8}c models: 8\n$`)
		if !bytes.Contains(all, []byte("v wifi gps maps battery -camera 0")) {
			t.Errorf("a solution is missing from %s", all)
		}
		p.ClickText(id("solutions")+" button", "wifi gps maps battery camera")
		p.WaitText(id("solve-model"), "battery")
		solveWantDownload(t, p, "download-res", "phone.res", `v 1 2 3 4 5\n`)

		p.Drop(solveText("free.cnf", "p cnf 200 0\n"))
		solveAwait(p, "free.cnf", "sat")
		p.Click(id("how-many"))
		p.WaitText(solveIn("count", "done"), "1.61 × 10⁶⁰")
		p.Click(id("count") + " summary")
		p.WaitText(id("count"), "1606938044258990275541962092341162602522202993782792835301376")
		p.Click(id("list-more"))
		p.Wait(id("solutions") + ` [aria-setsize="201"]`)
		p.Screenshot(say("solve-count-huge", "solve-count-huge-phone"))
	})
}

func TestSolveWhatIf(t *testing.T) {
	t.Parallel()
	solveInBothLanguages(t, func(t *testing.T, p *browser.Page, say func(en, zh string) string) {
		value := func(v int) string { return fmt.Sprintf(`%s [data-var="%d"]`, id("solve-model"), v) }
		pin := func(v int, to bool) {
			p.Click(value(v))
			p.Wait(value(v) + `[aria-pressed="true"]`)
			if p.Attr(value(v), "data-true") != fmt.Sprint(to) {
				p.Click(value(v))
			}
			p.Wait(fmt.Sprintf(`%s[data-true="%t"]`, value(v), to))
		}
		p.Drop(solveText("phone.cnf", solvePhone))
		solveAwait(p, "phone.cnf", "sat")
		p.Click(id("what-if"))
		p.WaitText(solveIn("forced", "done"), say("1 of 5", "1 个，共 5 个"))
		p.Wait(value(4) + ".forced")

		pin(5, false)
		pin(3, true)
		p.WaitText(solveIn("forced", "done"), say("5 of 5", "5 个，共 5 个"))
		p.Wait(value(1) + `.forced[data-true="true"]`)
		solveLook(p, say("solve-pins", "solve-pins-phone"))

		pin(1, false)
		p.WaitText(id("pins-note"), say("cannot hold together: maps, -wifi", "不能同时成立：maps, -wifi"))
		solveLook(p, say("solve-pins-conflict", "solve-pins-conflict-phone"))
		p.ClickText(id("pins")+" button", "maps")
		p.Wait(value(3) + `.forced[data-true="false"]`)
		p.Click(id("how-many"))
		p.WaitText(solveIn("count", "done"), say("Exactly one solution", "恰有一个解"))

		solveTab(p, "model")
		p.Click(id("unpin-all"))
		p.Fill(id("solve-search"), "A")
		p.Click(id("solve-filter") + ` [data-value="forced"]`)
		p.WaitFor(`document.querySelector('` + id("solve-model") + `').textContent.trim() === "battery"`)
	})
}

func TestSolveAnotherSolutionOfASudoku(t *testing.T) {
	t.Parallel()
	puzzle, err := sudoku.ParseLine(sudoku.Classic, strings.Repeat(".", 81))
	if err != nil {
		t.Fatal(err)
	}
	p := open(t, "/solve")
	p.Drop(solveFormulaFile(t, "empty.cnf", sudoku.Encode(puzzle, sudoku.Extended).Formula))
	solveAwait(p, "empty.cnf", "sat")
	const digits = `[...document.querySelectorAll('[role="gridcell"]')].map(cell => cell.dataset.value).join("")`
	p.WaitFor(digits + `.length === 81`)
	first := browser.Eval[string](p, digits)
	p.Click(id("another"))
	p.WaitFor(digits + `.length === 81 && ` + digits + ` !== ` + browser.Quote(first))
	p.Click(id("what-if"))
	p.WaitText(solveIn("forced", "done"), "0 of 729")
	p.Screenshot("solve-pins-numbers")
}
