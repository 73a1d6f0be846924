//go:build !wasm

package e2e

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// solveCounted has the page count the formulas that it sends to be solved.
var solveCounted = browser.Script(`window.solved = 0;
	window.Worker = class extends Worker {
		postMessage(message, ...rest) { if (message.call === "solve.file") solved++; super.postMessage(message, ...rest) }
	}`)

var solveStray = solveText("notes.pdf", "%PDF-1.7\n\x00\x01\x02\xff stream")

// solveOverKept is comments of more bytes than a page keeps.
func solveOverKept() string { return strings.Repeat("c "+strings.Repeat("x", 1<<16)+"\n", 1025) }

// solveWantRows waits for the table's rows, each as "name status".
func solveWantRows(p *browser.Page, rows ...string) {
	p.WaitFor(`[...document.querySelectorAll(".solve-batch tbody tr")].map(row => row.cells[0].textContent + " " + row.dataset.status).join() === ` +
		browser.Quote(strings.Join(rows, ",")))
}

func solveWantValue(p *browser.Page, hook, value string) {
	p.WaitFor(`document.querySelector('` + id(hook) + `')?.value === ` + browser.Quote(value))
}

func solveUndo(p *browser.Page, notice string) {
	p.WaitText(id("notice"), notice)
	p.ClickText(id("notice")+" button", "Undo")
}

func solveUnfold(p *browser.Page, hook string) {
	if p.Count(id(hook)+"[open]") == 0 {
		p.Click(id(hook) + " summary")
	}
}

func TestSolveKeepsEverythingForACarelessUser(t *testing.T) {
	t.Parallel()
	var (
		typed, limit, query, took string
		rows                      []string
		shown                     int
		pins                      map[int][]string // by row
		checked                   map[int]int
	)
	p := open(t, "/solve", solveCounted)
	name := func() string { return strings.Fields(rows[shown])[0] }
	choose := func(row int) {
		shown = row
		p.ClickText(id("batch")+" button", name())
		solveAwait(p, name(), "sat")
		took = p.Attr(id("verdict"), "data-ms")
	}
	drop := func(random *rand.Rand) {
		var files []browser.File
		rows, pins, checked, query = nil, map[int][]string{}, map[int]int{}, ""
		for i := range 2 + random.IntN(2) {
			files = append(files, solveText(fmt.Sprintf("phone-%d-%d.cnf", i, random.IntN(1000)), solvePhone))
			rows = append(rows, files[i].Name+" sat")
		}
		p.Drop(files...)
		solveWantRows(p, rows...)
		choose(0)
	}
	drop(rand.New(rand.NewPCG(0, 0)))
	careless{
		edits: []func(*rand.Rand){
			drop,
			func(random *rand.Rand) {
				typed, limit = fmt.Sprintf("下雨 -> wet%d\n!sun", random.IntN(100)), strconv.Itoa(100+random.IntN(100))
				solveUnfold(p, "solve-typing")
				p.Fill(id("solve-formula"), typed)
				solveUnfold(p, "solve-options")
				p.Fill(id("solve-limit"), limit)
			},
			func(*rand.Rand) {
				p.DoubleTap(id("what-if"))
				p.Fill(id("solve-search"), "")
				free := id("solve-model") + ` [aria-pressed="false"]`
				p.Wait(free)
				pins[shown] = append(pins[shown], strings.TrimSpace(p.Text(free)))
				p.Click(free)
				query = "a"
				p.Fill(id("solve-search"), query)
			},
			func(*rand.Rand) {
				choose((shown + 1) % len(rows))
				query = browser.Eval[string](p, `document.querySelector('`+id("solve-search")+`').value`)
				p.Drop(solveText(strings.TrimSuffix(name(), "cnf")+"res", "s 1\nv 1 2 3 4 5\n"))
				checked[shown]++
			},
			func(*rand.Rand) {
				p.DoubleTap(id("solve-clear"))
				solveUndo(p, "Cleared")
			},
			func(*rand.Rand) {
				p.Drop(solveStray)
				solveWantRows(p, append(slices.Clone(rows), "notes.pdf error")...)
				p.DoubleTap(id("solve-remove"))
				solveWantRows(p, rows...)
				choose(shown)
			},
		},
		finds: func(tab *browser.Page) {
			solveWantRows(tab, rows...)
			solveAwait(tab, name(), "sat")
			tab.Wait(id("verdict") + `[data-ms="` + took + `"]`)
			solveWantValue(tab, "solve-formula", typed)
			solveWantValue(tab, "solve-limit", limit)
			solveWantValue(tab, "solve-search", query)
			tab.WaitFor(`[...document.querySelectorAll(".solve-pin")].map(pin => pin.textContent).join() === ` + browser.Quote(strings.Join(pins[shown], ",")))
			tab.WaitFor(fmt.Sprintf(`document.querySelectorAll('%s').length === %d`, solveIn("solve-check", "holds"), checked[shown]))
		},
	}.run(t, p, 1)
	if solved := browser.Eval[int](p, "solved"); solved != 0 {
		t.Errorf("after a reload, %d formulas were solved again", solved)
	}
}

func TestSolveKeepsAnswersToQuestions(t *testing.T) {
	t.Parallel()
	_, pigeons := solvePigeons(t, 3)
	p := open(t, "/solve", solveCounted)
	p.Drop(pigeons, solveText("smartphone.cnf", solvePhone), solveText("7-7.res", "s 0"))
	solveAwait(p, "smartphone.cnf", "sat")
	p.Click(id("how-many"))
	p.WaitText(solveIn("count", "done"), "8 solutions")
	p.ClickText(id("batch")+" button", "pigeons")
	p.Click(id("check-proof"))
	p.Wait(solveIn("solve-proof", "holds"))
	p.Click(id("why-not"))
	p.Wait(solveIn("core", "done"))

	// A drop on another page must not get ahead of what is kept.
	p.Go("/")
	p.Drop(solveStray)
	solveWantRows(p, "pigeons-3.cnf.gz unsat", "smartphone.cnf sat", "notes.pdf error")
	p.WaitText(id("solve-waiting"), "7-7.res")
	p.Screenshot("solve-stray")
	p.ClickText(id("batch")+" button", "pigeons")
	p.WaitText(solveIn("core", "done"), "22 of 22")
	p.WaitText(id("core-list"), "1 2 3")
	p.WaitText(solveIn("solve-proof", "holds"), "The proof holds")
	solveWantDownload(t, p, "download-proof", "pigeons-3.drat", `0\n`)
	p.ClickText(id("batch")+" button", "phone")
	p.WaitText(solveIn("count", "done"), "8 solutions")
	p.WaitFor("solved === 1")

	p.Click(id("solve-again"))
	p.WaitGone(id("count"))
	solveUndo(p, "earlier answer for smartphone.cnf")
	p.WaitText(solveIn("count", "done"), "8 solutions")

	p.Drop(solveText("small.cnf", solveOneModel))
	solveAwait(p, "small.cnf", "sat")
	solveWantRows(p)
	solveUndo(p, "Replaced pigeons-3.cnf.gz")
	solveWantRows(p, "pigeons-3.cnf.gz unsat", "smartphone.cnf sat", "notes.pdf error")
	solveUndo(p, "Replaced small.cnf")
	solveAwait(p, "small.cnf", "sat")
}

func TestSolveStopsOneFileAndResumes(t *testing.T) {
	t.Parallel()
	first, second := solveEndless(t), solveEndless(t)
	second.Name = "second.cnf"
	p := open(t, "/solve", browser.Cores(1))
	p.Drop(first, second, solveText("small.cnf", solveOneModel))
	p.WaitText(id("solve-stats"), "10,000")
	p.DoubleTap(id("stop"))
	solveWantRows(p, "endless.cnf unknown", "second.cnf running", "small.cnf running")
	p.Drop(solveStray)
	solveWantRows(p, "endless.cnf unknown", "second.cnf running", "small.cnf running", "notes.pdf error")
	p.Screenshot("solve-batch-running")
	p.DoubleTap(id("batch-stop"))
	solveWantRows(p, "endless.cnf unknown", "second.cnf unknown", "small.cnf unknown", "notes.pdf error")
	p.Click(id("batch-resume"))
	solveWantRows(p, "endless.cnf running", "second.cnf running", "small.cnf sat", "notes.pdf error")
	p.Reload()
	solveWantRows(p, "endless.cnf unknown", "second.cnf unknown", "small.cnf sat", "notes.pdf error")
	p.Click(id("batch-resume"))
	solveWantRows(p, "endless.cnf running", "second.cnf running", "small.cnf sat", "notes.pdf error")
}

func TestSolveAsksAgainForAFileTooLargeToKeep(t *testing.T) {
	t.Parallel()
	large := func(clauses string) browser.File {
		return solveText("large.cnf", "p cnf 2 2\n"+clauses+solveOverKept())
	}
	p := open(t, "/solve", solveCounted)
	p.Drop(large("1 0\n 2 0\n"))
	solveAwait(p, "large.cnf", "sat")
	p.Reload()
	solveAwait(p, "large.cnf", "sat")
	p.WaitText(id("solve-missing"), "large.cnf was not kept")
	solveLook(p, "solve-missing")
	solveWantDownload(t, p, "download-res", "large.res", `^s 1\nv 1 2\n`)

	p.Drop(large("1 0\n 2 0\n"))
	p.Wait(id("how-many"))
	p.WaitFor("solved === 0")
	p.Reload()
	p.Wait(id("solve-missing"))
	p.Drop(large("1 0\n-1 0\n"))
	solveAwait(p, "large.cnf", "unsat")
	p.WaitText(id("notice"), "large.cnf has changed")
}

func TestSolveFileThatChangesOnDisk(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve")
	pickAndChange := func(name, padding string) {
		path := filepath.Join(t.TempDir(), name)
		err := os.WriteFile(path, []byte(solvePhone+padding), 0o644)
		err = errors.Join(err, chromedp.Do(p.Context(), chromedp.SetUploadFiles(chromedp.CSS(id("file-input")), []string{path})))
		if err != nil {
			t.Fatal(err)
		}
		solveAwait(p, name, "sat")
		later := time.Now().Add(time.Hour)
		if err := errors.Join(os.WriteFile(path, []byte(solveOneModel), 0o644), os.Chtimes(path, later, later)); err != nil {
			t.Fatal(err)
		}
		p.Click(id("how-many"))
	}
	pickAndChange("small.cnf", "")
	p.WaitText(solveIn("count", "done"), "8 solutions")
	pickAndChange("large.cnf", solveOverKept())
	p.WaitText(solveIn("count", "error"), "changed")
	p.Click(id("solve-again"))
	p.WaitText(solveIn("verdict", "error"), "changed")
	solveUndo(p, "earlier answer")
	solveAwait(p, "large.cnf", "sat")
}
