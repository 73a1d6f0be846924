//go:build !wasm

package e2e

import (
	"bytes"
	"encoding/json"
	"strconv"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
)

// watchTab is a tab on the Watch page.
type watchTab struct {
	*browser.Page
	t testing.TB
}

func openWatch(t testing.TB, fragment string, options ...browser.Option) watchTab {
	t.Helper()
	w := watchTab{open(t, "/watch"+fragment, append(options, browser.Script(watchPastTheCourse))...), t}
	w.Wait(id("step-index"))
	return w
}

const watchStepText = `document.querySelector('[data-testid="step-index"]')?.textContent`

func (w watchTab) step() int {
	w.t.Helper()
	step, err := strconv.Atoi(w.Text(id("step-index")))
	if err != nil {
		w.t.Fatal(err)
	}
	return step
}

func (w watchTab) waitStep(step int) {
	w.t.Helper()
	w.WaitFor(watchStepText + ` === "` + strconv.Itoa(step) + `"`)
}

// moved does something that must change the step, and returns the new step.
func (w watchTab) moved(do func()) int {
	w.t.Helper()
	before := w.step()
	do()
	w.WaitFor(watchStepText + ` !== "` + strconv.Itoa(before) + `" && !document.querySelector('[data-testid="stop"]')`)
	return w.step()
}

func (w watchTab) press(control string) int {
	w.t.Helper()
	return w.moved(func() { w.Click(id(control)) })
}

// keys presses shortcuts that each move, with the focus on no control.
func (w watchTab) keys(keys ...string) (step int) {
	w.t.Helper()
	w.Run("document.activeElement.blur()")
	for _, key := range keys {
		step = w.moved(func() { w.Press(key) })
	}
	return step
}

func (w watchTab) says(text string) {
	w.t.Helper()
	w.WaitText(id("watch-sentence"), text)
}

func (w watchTab) count(selector string, want int) {
	w.t.Helper()
	w.WaitFor("document.querySelectorAll(" + browser.Quote(selector) + ").length === " + strconv.Itoa(want))
}

func (w watchTab) choose(group, value string) {
	w.t.Helper()
	w.Click(id(group) + ` [data-value="` + value + `"]`)
}

func (w watchTab) view(name string) {
	w.t.Helper()
	w.choose("watch-tabs", name)
	w.Wait(id("watch-" + name))
}

func (w watchTab) lesson(name, title string) {
	w.t.Helper()
	w.Click(id("watch-examples"))
	w.Click(`[data-lesson="` + name + `"]`)
	w.WaitText(id("watch-title"), title)
}

func (w watchTab) option(field, text string) {
	w.t.Helper()
	w.Click(id("watch-options"))
	w.Fill(id(field), text)
	w.Press("Enter")
	w.WaitGone("dialog")
}

func (w watchTab) openFile(name string, f *cnf.Formula) {
	w.t.Helper()
	var text bytes.Buffer
	if err := dimacs.Write(&text, f); err != nil {
		w.t.Fatal(err)
	}
	w.pick(browser.File{Name: name, Data: text.Bytes()})
	w.WaitText(id("watch-title"), name)
}

func (w watchTab) pick(file browser.File) {
	w.t.Helper()
	w.Click(id("watch-examples"))
	// A headless browser would cancel its file chooser at once.
	w.Run(`document.querySelector('[data-testid="file-input"]').click = () => {}`)
	w.Click(id("watch-pick"))
	w.Pick(file)
}

// watchHardFormula is random 3-SAT of 10,000 clauses at the threshold: its run does not end.
func watchHardFormula(t testing.TB) *cnf.Formula {
	t.Helper()
	f, err := problems.KSAT(3, 2340, 10_000, 1)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestWatchControlsOnAGrid(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	const blank = `[role="gridcell"][data-value=""]`
	w.Wait(blank)
	blanks, candidates := w.Count(blank), len(w.Text(id("board")))

	w.press("step-forward")
	w.says("ruled out by the givens")
	w.count(".board-cell.pulses", w.Count(".board-cell.given"))
	first := w.press("step-forward")
	w.count(blank, blanks-1)
	if left := len(w.Text(id("board"))); first < 100 || left > candidates-100 {
		t.Errorf("the first digit took %d events and left %d of %d candidates", first, left, candidates)
	}
	w.WaitText(id("watch-idea"), "rules out "+strconv.Itoa(w.Count(".board-head"))+" candidates")
	w.Select(id("watch-speed"), "8")
	w.WaitFor(`getComputedStyle(document.querySelector(".arrives .board-digit")).animationDuration === "0.0225s"`)
	w.press("step-forward")
	if back := w.press("step-back"); back != first {
		t.Errorf("back went to %d, want %d", back, first)
	}
	if next := w.keys("Shift+ArrowRight"); next != first+1 {
		t.Errorf("one event on from %d is %d", first, next)
	}

	guess := w.keys("d")
	w.says("Guess that")
	w.WaitText(".tint-decision .board-badge", "1")
	w.Select(id("watch-unit"), "conflict")
	conflict := w.press("step-forward")
	w.says("Conflict")
	w.Wait(".tint-conflict")
	w.Select(id("watch-unit"), "digit")
	w.press("step-forward")
	w.says("Learn clause")
	w.press("step-forward")
	w.says("Jump back")
	w.Wait(".tint-undone")
	if back := w.keys("Shift+c"); back != conflict {
		t.Errorf("the previous conflict is at %d, want %d", back, conflict)
	}

	if marks := w.Attr(".watch-marks path", "d"); strings.Count(marks, "M") < 2 {
		t.Errorf("the scrubber's marks are %q", marks)
	}
	if middle := w.press("watch-scrubber"); middle < guess/2 {
		t.Errorf("the middle of the scrubber is step %d", middle)
	}
	w.press("step-end")
	w.Wait(id("verdict") + `[data-status="sat"]`)
	w.count(blank, 0)
	w.press("step-start")
	w.count(blank, blanks)
}

func TestWatchPlaysPausesAndBreaks(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.Select(id("watch-speed"), "1")
	w.press("play")
	w.WaitText(id("play"), "Pause")
	w.Run("document.activeElement.blur()")
	w.Press("Space")
	w.WaitText(id("play"), "Play")

	w.Click(`[data-cell="r9c9"]`)
	w.Click(id("watch-break"))
	w.Select(id("watch-speed"), "6000")
	w.Click(id("play"))
	w.WaitText(".watch-breakpoint.hit", "r9c9")
	w.says("r9c9")
	w.WaitText(id("play"), "Play")
	w.Click(".watch-breakpoint")
	w.WaitGone(".watch-breakpoint")
	w.Click(id("play"))
	w.Wait(id("verdict"))
	w.WaitText(id("play"), "Play")
}

func TestWatchYouDecideAndDownload(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.lesson("backtracking", "Backtracking")
	w.Click(id("watch-deciding"))
	w.Click(id("watch-choice") + ` [data-watch="choose:-1"]`)
	w.says("You decide that x1 is false.")
	w.press("step-end")
	w.WaitText(id("watch-idea"), "Conflicts: 0")

	w.Click(id("watch-options"))
	file := w.Download(func() { w.Click(id("watch-download")) })
	lines := bytes.Split(bytes.TrimSpace(file.Data), []byte("\n"))
	var first struct {
		Event string
		Lit   int
	}
	if err := json.Unmarshal(lines[0], &first); err != nil || first.Event != "decide" || first.Lit != -1 {
		t.Errorf("the trace starts with %s (%v)", lines[0], err)
	}
	if file.Name != "trace.jsonl" || len(lines) != w.step() {
		t.Errorf("%s has %d lines for %d steps", file.Name, len(lines), w.step())
	}
	w.Select(id("watch-heuristic"), "dlis")
	w.waitStep(0)
	w.Click(id("dialog-close"))
	w.view("compare")
	w.WaitText(id("watch-engines"), "DPLL (dlis)")
}

func TestWatchTypedFormula(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.Click(id("watch-examples"))
	w.Fill(id("watch-formula"), "1 2\n<b>3</b>")
	w.Click(id("watch-typed"))
	w.WaitText(".field-problem", "Line 2, column 1: “<”")
	w.Fill(id("watch-formula"), "(x1 ∨ x2)\n-1\n-2")
	w.Click(id("watch-typed"))
	w.WaitGone("dialog")
	w.count(".watch-clause", 3)
	w.count(".watch-notes .callout", 0)
	w.press("step-end")
	w.Wait(id("verdict") + `[data-status="unsat"]`)

	w.pick(browser.File{Name: "<i>notes.cnf", Data: []byte("p cnf 1 1\nhello\n")})
	w.WaitText(id("watch-problem"), "<i>notes.cnf")
	w.press("step-back")
	w.says("Conflict")
}

func TestWatchStopsALongRunAndGoesOn(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "")
	w.openFile("hard.cnf", watchHardFormula(t))
	w.Click(id("step-end"))
	w.WaitText(".watch-story", "Running the solver")
	w.Click(id("stop"))
	w.Wait(id("play"))
	if stopped := w.step(); w.press("step-back") != stopped-1 {
		t.Errorf("back from %d went to %d", stopped, w.step())
	}
	w.option("watch-goto", "12,345")
	w.waitStep(12345)
	if rows := w.Count(".watch-clause, .watch-trail li"); rows > 40 {
		t.Errorf("%d rows are in the page", rows)
	}
	w.Run(`document.querySelector('[data-list="original"]').scrollTop = 1e9`)
	w.WaitText(id("watch-original"), "#10000")
	w.Run(`document.querySelector('[data-list="original"]').scrollTop = 0`)
	w.Wait(id("watch-original") + ` [data-watch="clause:2"]`)
	w.option("watch-find", "#77")
	w.WaitText(".watch-clause.selected", "#77")
	w.view("variables")
	w.WaitText(id("watch-variables"), "neighbourhood")
}

// watchKeepWorkers lets a test reach the workers that the page starts.
const watchKeepWorkers = `window.workers = [];
window.Worker = class extends Worker { constructor(...args) { super(...args); workers.push(this) } };`

func TestWatchRecoversFromADeadWorker(t *testing.T) {
	t.Parallel()
	w := openWatch(t, "", browser.Script(watchKeepWorkers))
	w.lesson("pure", "A pure literal")
	w.Run(`for (const worker of workers) {
		worker.postMessage = () => worker.dispatchEvent(new ErrorEvent("error", {message: "gone"}));
	}`)
	w.Click(id("step-forward"))
	w.Wait(id("watch-problem"))
	w.Click(id("watch-retry"))
	w.press("step-forward")
	w.says("No open clause holds ¬x1")
}
