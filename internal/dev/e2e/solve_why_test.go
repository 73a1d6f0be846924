//go:build !wasm

package e2e

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

func TestSolveWhyNotUnderPinsAndRules(t *testing.T) {
	t.Parallel()
	solveInBothLanguages(t, func(t *testing.T, p *browser.Page, say func(en, zh string) string) {
		p.Drop(solveText("phone.cnf", solvePhone))
		solveAwait(p, "phone.cnf", "sat")
		p.Fill(id("solve-search"), "camrea")
		p.WaitText("main", say("The nearest name is camera", "最接近的名字是 camera"))
		p.Fill(id("solve-search"), "a")
		p.Click(id("what-if"))
		battery := id("solve-model") + ` [data-var="4"]`
		p.Click(battery + ".forced")
		p.WaitText(id("why-not"), "-battery")

		// A mistake in a rule costs no answer. A right one keeps the pin.
		p.Click(id("rules-fold") + " summary")
		p.Fill(id("solve-rules"), "battery -> mpas")
		p.Click(id("rules-apply"))
		p.WaitText(id("rules-fold"), say("The nearest name is maps", "最接近的名字是 maps"))
		solveLook(p, say("solve-locked", "solve-locked-phone"))
		p.Fill(id("solve-rules"), "battery -> (maps & camera) | (maps & !camera)")
		p.Click(id("rules-apply"))
		p.WaitText(id("rules-note"), "battery -> (maps")
		p.WaitText(id("pins"), "battery")
		p.Fill(id("solve-search"), "wifi")
		wifi := id("solve-model") + ` [data-var="1"]`
		p.Click(wifi + ".forced")
		p.Click(wifi + `[aria-pressed="true"]`)
		p.WaitText(id("pins-note"), say("No solution has -wifi", "没有任何解满足 -wifi"))
		p.Click(id("why-not"))
		for range 2 {
			p.WaitText(solveIn("core", "done"), say("They rule out: -wifi", "它们排除了：-wifi"))
			p.WaitText(id("core-list"), "maps -> gps")
			p.WaitText(id("core-list"), say("rule 1 battery ->", "规则 1 battery ->"))
			p.Reload()
		}
		p.WaitText(id("core-list"), "gps -> wifi")
		solveLook(p, say("solve-reason", "solve-reason-phone"))
		solveWantDownload(t, p, "core-download", "phone.core.cnf", `c conflicting assumptions: -wifi\n`)
		p.Click(id("rules-remove"))
		p.WaitGone(id("rules-note"))
		p.Wait(wifi + `[aria-pressed="true"][data-true="false"]`)
		p.Click(id("how-many"))
		p.WaitText(solveIn("count", "done"), say("2 solutions", "共 2 个解"))
	})
}

func TestSolveComparesGivensAndSaysSoInTheCSV(t *testing.T) {
	t.Parallel()
	solveInBothLanguages(t, func(t *testing.T, p *browser.Page, say func(en, zh string) string) {
		p.Drop(solveText("10.cnf", solveOneModel), studentSudoku("2.cnf", 22, 66), solveText("1.cnf", solveOneModel))
		p.WaitText(id("batch-tally"), say("3 satisfiable", "3"))
		p.ClickText(id("batch")+" button", "2.cnf")
		p.Wait(".encoding-right") // the report moves what is below it
		p.Click(id("meant-fold") + " summary")
		p.Fill(id("meant-puzzle"), "2...3...4"+strings.Repeat(".", 31)+"5"+strings.Repeat(".", 40))
		p.Click(id("meant-compare"))
		for range 2 {
			p.WaitText(id("meant-outcome"), say("one too small", "小了 1"))
			p.Reload()
		}
		p.Wait(solveIn("encoding-note", "givens"))
		solveLook(p, say("solve-meant", "solve-meant-phone"))
		solveWantDownload(t, p, "batch-csv", "satdoku-results.csv", `\n1\.cnf,.*\n2\.cnf,.*Satisfiable; Wrong givens\r?\n10\.cnf,`)
	})
}

func TestSolveWithdrawsTheVerdictOfEditedText(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve")
	p.Click(id("solve-typing") + " summary")
	p.Fill(id("solve-formula"), "rain & !sun")
	p.Click(id("solve-typed"))
	solveAwait(p, "typed.txt", "sat")
	result := solveWantDownload(t, p, "download-res", "typed.res", `c varname 1 rain\nc varname 2 sun\n$`)
	p.Fill(id("solve-formula"), "rain & (")
	p.Click(id("solve-typed"))
	p.WaitGone(id("verdict"))

	p.Drop(solveText("rain.txt", "!sun & rain"), solveText("rain.res", string(result)), solveText("rain.out", "s SATISFIABLE\nv -sun rain 0\n"))
	p.WaitFor(`document.querySelectorAll('` + solveIn("solve-check", "holds") + `').length === 2`)
}
