//go:build !wasm

package e2e

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/solver/proof"
)

// solveOneModel is true only of 1 -2 3.
const solveOneModel = "p cnf 3 3\n1 0\n-1 -2 0\n2 3 0\n"

func solveText(name, text string) browser.File { return browser.File{Name: name, Data: []byte(text)} }

func solveFormulaFile(t testing.TB, name string, f *cnf.Formula) browser.File {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if err := dimacs.Write(w, f); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return browser.File{Name: name, Data: packed.Bytes()}
}

func solvePigeons(t *testing.T, holes int) (*cnf.Formula, browser.File) {
	t.Helper()
	f, err := problems.Pigeonhole(holes)
	if err != nil {
		t.Fatal(err)
	}
	return f, solveFormulaFile(t, fmt.Sprintf("pigeons-%d.cnf.gz", holes), f)
}

// solveEndless is far beyond any solver.
func solveEndless(t testing.TB) browser.File {
	t.Helper()
	f, err := problems.KSAT(3, 2000, 10000, 1)
	if err != nil {
		t.Fatal(err)
	}
	return solveFormulaFile(t, "endless.cnf", f)
}

func solveIn(hook, status string) string { return id(hook) + `[data-status="` + status + `"]` }

func solveAwait(p *browser.Page, name, status string) {
	p.WaitText(id("solve-name"), name)
	p.Wait(solveIn("verdict", status))
}

func solveTab(p *browser.Page, tab string) {
	p.Click(id("solve-tabs") + ` [role="tab"][data-value="` + tab + `"]`)
}

func solveWantDownload(t *testing.T, p *browser.Page, hook, name, pattern string) []byte {
	t.Helper()
	file := p.Download(func() { p.Click(id(hook)) })
	if file.Name != name || !regexp.MustCompile(pattern).Match(file.Data) {
		t.Errorf("downloaded %s: %.200q, want %s: %s", file.Name, file.Data, name, pattern)
	}
	return file.Data
}

func TestSolveCompressedFileDroppedOnAnotherPage(t *testing.T) {
	t.Parallel()
	chain := new(cnf.Formula) // makes exactly the odd variables true
	chain.Add(1)
	for v := cnf.Lit(1); v < 999; v++ {
		chain.Add(v, v+1)
		chain.Add(-v, -v-1)
	}
	p := open(t, "/")
	p.Drop(solveFormulaFile(t, "chain.cnf.gz", chain))
	solveAwait(p, "chain.cnf.gz", "sat")
	if ms, err := strconv.ParseFloat(p.Attr(id("verdict"), "data-ms"), 64); err != nil || ms < 0 {
		t.Errorf("data-ms is %v, %v", ms, err)
	}
	p.WaitText(id("solve-times"), "Preprocessing")
	p.WaitText(id("solve-model"), "-10")
	p.Axe()
	p.Screenshot("solve-model")
	solveWantDownload(t, p, "download-res", "chain.res", `^s 1\nv 1 -2 3 .* -998 999\nt \d+\n$`)
	solveWantDownload(t, p, "download-out", "chain.out", `(?s)^s SATISFIABLE\nv 1 -2 .* 999 0\n$`)

	p.Fill(id("solve-search"), "x990-992")
	p.Click(id("solve-filter") + ` [data-value="false"]`)
	p.WaitFor(`document.querySelector('` + id("solve-model") + `').textContent.trim() === "-990 -992"`)

	solveTab(p, "clauses")
	p.WaitText(id("solve-size"), "3,993")
	p.Run(`document.querySelector('` + id("solve-clauses") + `').scrollTop = 1e9`)
	p.WaitFor(`document.querySelector('` + id("solve-clauses") + `').textContent.includes("1997 -998 -999")`)
	p.Screenshot("solve-clauses")
	solveWantDownload(t, p, "download-cnf", "chain.clean.cnf", `^p cnf 999 1997\n1 0\n1 2 0\n`)

	p.Click(id("watch"))
	frameAt(p, "Watch")
	p.ClickText("nav a", "Solve")
	solveAwait(p, "chain.cnf.gz", "sat")
}

func TestSolveWarningsAndErrors(t *testing.T) {
	t.Parallel()
	const markup = `<img src=x onerror="window.injected=1">`
	p := open(t, "/solve")
	p.Pick(solveText(markup+".cnf", "c "+markup+"\np cnf 1 1\n1 0\n-1 0\n"))
	solveAwait(p, markup, "unsat")
	p.WaitText(id("solve-warning"), "Line 4: the header’s clause count is 1, but the file has 2.")
	p.Click(id("solve-comments") + " summary")
	p.WaitText(id("solve-comments"), markup)
	p.WaitFor(`!window.injected && !document.querySelector("main img")`)

	p.Click(id("solve-options") + " summary")
	p.Click(id("solve-strict"))
	p.Screenshot("solve-warning")
	p.Click(id("solve-again"))
	p.WaitText(solveIn("verdict", "error"), "Line 4: the header’s clause count")

	p.Drop(solveText("letter.cnf", "\nDear reader"))
	p.WaitText(solveIn("verdict", "error"), "Line 2: “Dear” is not a literal")
	p.Axe()
	p.Screenshot("solve-error")

	_, cut := solvePigeons(t, 9)
	cut.Data = cut.Data[:len(cut.Data)/2]
	p.Drop(cut)
	p.WaitText(solveIn("verdict", "error"), "the gzip archive is cut off")
}

func TestSolveStopsAndTimesOut(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve")
	p.Drop(solveEndless(t))
	p.WaitFor(`/[1-9]/.test(document.querySelector('` + id("solve-decisions") + `')?.textContent ?? "")`)
	p.Wait(solveIn("verdict", "running"))
	p.Screenshot("solve-running")
	p.Click(id("stop"))
	p.WaitText(solveIn("verdict", "unknown"), "Stopped")
	solveWantDownload(t, p, "download-res", "endless.res", `^s -1\nt \d+\n$`)

	p.Click(id("solve-again"))
	p.Wait(solveIn("verdict", "running"))
	p.Click(id("solve-options") + " summary")
	p.Select(id("solve-engine"), "dpll")
	p.Select(id("solve-heuristic"), "jw")
	p.Drop(solveText("small.cnf", solveOneModel))
	p.WaitText(solveIn("verdict", "sat"), "DPLL")

	p.Fill(id("solve-limit"), "0.2")
	p.WaitText(id("solve-options")+" summary", "DPLL jw · 0.2 s limit")
	p.Drop(solveEndless(t))
	p.WaitText(solveIn("verdict", "unknown"), "Out of time")
}

func TestSolveGoesOnAfterItsWorkerRunsOutOfMemory(t *testing.T) {
	t.Parallel()
	const keepWorker = `window.Worker = class extends Worker { postMessage(...a) { window.lastWorker = this; super.postMessage(...a) } }`
	p := open(t, "/solve", browser.Script(keepWorker), browser.Cores(1))
	p.Drop(solveEndless(t), solveText("small.cnf", solveOneModel))
	p.WaitText(id("solve-stats"), "10,000")
	p.Run(`lastWorker.dispatchEvent(new MessageEvent("message",
		{ data: { kind: "out-of-memory", call: "", body: "", bytes: [], blobs: [] } }))`)
	solveAwait(p, "small.cnf", "sat")
	p.ClickText(id("batch")+" button", "endless")
	p.WaitText(solveIn("verdict", "error"), "memory")
}

func TestSolveBatch(t *testing.T) {
	t.Parallel()
	_, pigeons := solvePigeons(t, 3)
	p := open(t, "/solve")
	p.Drop(solveText("=1+1.cnf", solveOneModel), solveEndless(t), pigeons, solveText("broken.cnf", "p cnf 1 1\nx"),
		solveText("数独.cnf", "1 2 0"), solveText("数独.res", "s 1\nv -1 2\n"))
	solveAwait(p, "endless.cnf", "running")
	p.Click(id("batch-skip"))
	p.WaitText(id("batch-tally"), "2 satisfiable, 1 unsatisfiable, 2 unanswered")
	p.WaitText(id("batch"), "Verified")
	p.ClickText(id("batch")+" button", "pigeons")
	solveAwait(p, pigeons.Name, "unsat")
	p.Axe()
	p.Screenshot("solve-batch")

	data := solveWantDownload(t, p, "batch-csv", "satdoku-results.csv", `^\x{feff}file,status,`)
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, row := range rows[1:] {
		got = append(got, row[0]+" "+row[1]+" "+row[len(row)-1])
	}
	const want = "'=1+1.cnf sat Satisfiable, broken.cnf error Cannot be read, endless.cnf unknown Stopped, " +
		"pigeons-3.cnf.gz unsat Unsatisfiable, 数独.cnf sat Satisfiable; Warning"
	if strings.Join(got, ", ") != want {
		t.Errorf("the CSV has %q", got)
	}
}

func TestSolveProofs(t *testing.T) {
	t.Parallel()
	f, pigeons := solvePigeons(t, 5)
	p := open(t, "/solve")
	p.Drop(pigeons)
	solveAwait(p, pigeons.Name, "unsat")
	p.Click(id("check-proof"))
	p.WaitText(solveIn("solve-proof", "holds"), "The proof holds")
	steps := solveWantDownload(t, p, "download-proof", "pigeons-5.drat", ` 0\n`)
	if _, err := proof.Check(t.Context(), f, bytes.NewReader(steps), proof.Options{}); err != nil {
		t.Errorf("the downloaded proof: %v", err)
	}

	p.Drop(browser.File{Name: "mine.drat", Data: steps}, solveText("false.drat", "1 2 3 4 5 0\n0\n"),
		solveText("claim.res", "s 0\nt 1\n"))
	p.WaitText(solveIn("solve-check", "holds"), "mine.drat")
	p.WaitText(solveIn("solve-check", "refused"), "Step 2 (line 2)")
	p.WaitText(solveIn("solve-check", "unchecked"), "Without a proof that claim is unchecked")
	p.Screenshot("solve-proof")
}

func TestSolveTellsFormulasFromTheirLookalikes(t *testing.T) {
	t.Parallel()
	const lrat = "5 1 0 1 2 0\n6 0 5 3 4 0\n"
	p := open(t, "/")
	p.Drop(solveText("steps", lrat))
	p.WaitText(id("solve-waiting"), "steps looks like a result or a proof")
	p.Drop(solveText("four.cnf", "p cnf 2 4\n1 2 0 1 -2 0 -1 2 0 -1 -2 0\n"))
	p.WaitText(solveIn("solve-check", "holds"), "steps")
	p.Drop(solveText("false.lrat", "5 1 0 1 2 0\n6 0 3 4 0\n"), solveText("drup", "1 0\n0\n"))
	p.WaitText(solveIn("solve-check", "refused"), "Step 2 (line 2): hint 3")
	p.WaitText(solveIn("solve-check", "holds"), "drup")
	p.Screenshot("solve-lrat")

	packed := func(name, text string) browser.File {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		if _, err := w.Write([]byte(text)); err != nil || w.Close() != nil {
			t.Fatal("cannot pack", name)
		}
		return browser.File{Name: name, Data: append(packed.Bytes(), 0, 0, 0)}
	}
	p.Drop(packed("packed.gz", lrat))
	p.WaitText(solveIn("solve-check", "holds"), "packed.gz")
	p.Drop(packed("soft.wcnf.gz", "2 1 0\n1 -2 0\n"))
	solveAwait(p, "soft.wcnf.gz", "error")
	p.WaitText(".solve-verdict", "this is a .wcnf file")
	p.Screenshot("solve-lookalike")
}

func TestSolveResultBeforeItsFormula(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve")
	p.Drop(solveText("wrong.res", "s 1\nv 1 2 3\nt 1\n"))
	p.WaitText(id("solve-waiting"), "Drop its formula")
	p.Screenshot("solve-empty")
	p.Drop(solveText("small.cnf", solveOneModel), solveText("small.res", "s 1\nv 1 -2 3 0\n"))
	solveAwait(p, "small.cnf", "sat")
	p.WaitText(solveIn("solve-check", "holds"), "small.res")
	p.WaitText(solveIn("solve-check", "refused"), "falsifies 1 of the clauses")
	p.WaitFor(`document.querySelector('` + solveIn("solve-check", "refused") + `').textContent.includes("2 -1 -2")`)
	p.WaitGone(id("solve-waiting"))
	p.Screenshot("solve-result")
}

func TestSolveComparison(t *testing.T) {
	t.Parallel()
	_, pigeons := solvePigeons(t, 5)
	p := open(t, "/solve", browser.Dark)
	p.Drop(pigeons)
	solveAwait(p, pigeons.Name, "unsat")
	solveTab(p, "compare")
	p.Fill(id("compare-runs"), "2")
	p.Click(id("compare"))
	p.WaitText(id("compare-table"), "auto")
	rows, bars := p.Count(id("compare-table")+" tbody tr"), p.Count(id("compare-chart")+" .solve-bar")
	if rows != 8 || bars != 8 {
		t.Errorf("got %d rows and %d bars", rows, bars)
	}
	p.Axe()
	p.Screenshot("solve-compare")
	solveWantDownload(t, p, "compare-csv", "pigeons-5.compare.csv", `\nfirst,unsat,[\d.]+(,[1-9]\d*){3},0\.0\n`)

	p.Drop(solveEndless(t))
	p.WaitText(id("solve-stats"), "10,000")
	p.Click(id("stop"))
	solveTab(p, "compare")
	p.Fill(id("compare-limit"), "0.02")
	p.Click(id("compare"))
	p.WaitText(id("compare-table"), "> 20.0 ms")
}

func TestSolveSudokuSampleOnAPhoneInChinese(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve", browser.Phone, browser.Chinese)
	p.Axe()
	p.Screenshot("solve-phone-empty")
	p.Focus(`[data-sample="percent-sudoku"]`)
	p.Press("Enter")
	p.WaitText(solveIn("verdict", "sat"), "可满足")
	p.Wait(id("board"))
	p.WaitFor(`[...document.querySelectorAll('[role="gridcell"]')].filter(cell => cell.dataset.value).length === 81`)
	p.WaitFor(`document.documentElement.scrollWidth <= innerWidth`)
	p.Screenshot("solve-phone-sudoku")

	p.Tap(id("solve-clear"))
	p.Tap(`[data-sample="pigeonhole"]`)
	p.WaitText(solveIn("verdict", "unsat"), "不可满足")
}
