//go:build !wasm

package e2e

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/systeminfo"
	"github.com/chromedp/chromedp"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// watchTimings runs an action again and again. Each time ends once the page has painted a new step and is at rest.
const watchTimings = `(async () => {
	const hook = name => document.querySelector('[data-testid="' + name + '"]');
	const seek = step => {
		hook("watch-scrubber").value = step;
		hook("watch-scrubber").dispatchEvent(new Event("input", {bubbles: true}));
	};
	const times = [];
	for (let i = 0; i < %d; i++) {
		const before = hook("step-index").textContent, start = performance.now();
		%s;
		do await new Promise(requestAnimationFrame);
		while (hook("step-index").textContent === before || hook("stop"));
		await new Promise(painted => setTimeout(painted));
		times.push(performance.now() - start);
	}
	return times;
})()`

func (w watchTab) timings(count int, action string) []float64 {
	return browser.Eval[[]float64](w.Page, fmt.Sprintf(watchTimings, count, action))
}

func watchReport(b *testing.B, name string, times []float64) {
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2], name+"-median-ms")
	b.ReportMetric(times[len(times)*95/100], name+"-p95-ms")
}

// BenchmarkWatchDeepRun steps and seeks a million events into a formula of 10,000 clauses, in every view.
func BenchmarkWatchDeepRun(b *testing.B) {
	for b.Loop() {
		w := openWatch(b, "")
		w.openFile("hard.cnf", watchHardFormula(b))
		w.option("watch-goto", "1000000")
		w.waitStep(1_000_000)
		var forward, back []float64
		for _, view := range []string{"trail", "tree", "implications", "variables", "statistics"} {
			w.view(view)
			back = append(back, w.timings(20, `hook("step-back").click()`)...)
			forward = append(forward, w.timings(20, `hook("step-forward").click()`)...)
		}
		w.view("trail")
		watchReport(b, "forward", forward)
		watchReport(b, "back", back)
		watchReport(b, "seek", w.timings(40, `seek((i + 1) * 618034 % 1000000)`))
		b.ReportMetric(w.privateMegabytes(), "tab-MB")
	}
}

// privateMegabytes returns the memory of the largest renderer, which holds the page and its workers. Linux only.
func (w watchTab) privateMegabytes() (largest float64) {
	processes, err := chromedp.CallBrowser(w.Context(), systeminfo.GetProcessInfo, cdp.Empty{})
	if err != nil {
		w.t.Fatal(err)
	}
	for _, process := range processes.ProcessInfo {
		status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.ID))
		_, line, _ := strings.Cut(string(status), "RssAnon:")
		var kilobytes float64
		if _, scanErr := fmt.Sscan(line, &kilobytes); err == nil && scanErr == nil && process.Type == "renderer" {
			largest = max(largest, kilobytes*1024/1e6)
		}
	}
	return largest
}

// watchPaintRate plays to the end, and counts the browser's frames that showed a new step.
const watchPaintRate = `(async () => {
	const hook = name => document.querySelector('[data-testid="' + name + '"]');
	let frames = 0, shown = hook("step-index").textContent;
	const start = performance.now();
	hook("play").click();
	while (!hook("verdict")) {
		await new Promise(requestAnimationFrame);
		frames += hook("step-index").textContent !== shown;
		shown = hook("step-index").textContent;
	}
	return 1000 * frames / (performance.now() - start);
})()`
