//go:build !wasm

package e2e

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// playTimeHint asks for a hint, times it until its first stage shows, and applies it.
const playTimeHint = `(async () => {
	const panel = state => document.querySelector("[data-testid=hint-panel]" + state);
	const press = reached => new Promise(resolve => {
		new MutationObserver((_, observer) => reached() && (observer.disconnect(), resolve()))
			.observe(document.body, { subtree: true, attributes: true, childList: true });
		document.querySelector("[data-testid=board]")
			.dispatchEvent(new KeyboardEvent("keydown", { key: "h", code: "KeyH", bubbles: true, cancelable: true }));
	});
	const start = performance.now();
	await Promise.race([press(() => panel("[aria-busy=false][data-stage='1']")), new Promise(late => setTimeout(late, 10_001))]);
	const took = performance.now() - start;
	if (took >= 10_000) return took;
	await press(() => panel("[data-stage='2']"));
	await press(() => panel("[data-stage='3']"));
	await press(() => !panel(""));
	return took;
})()`

// timeHints plays a puzzle by hints, to the end, up to a number of them, or until one takes ten seconds.
func timeHints(p *browser.Page, most int) (times []float64) {
	for p.Count(id("finish-panel")) == 0 && len(times) < most && !slices.ContainsFunc(times, func(ms float64) bool { return ms >= 10_000 }) {
		times = append(times, browser.Eval[float64](p, playTimeHint))
	}
	p.Run(`location.replace("about:blank")`)
	return times
}

func reportHints(b *testing.B, times []float64) {
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(len(times)), "hints")
	b.ReportMetric(times[len(times)/2], "median-ms")
	b.ReportMetric(times[len(times)*95/100], "p95-ms")
	b.ReportMetric(times[len(times)-1], "max-ms")
}

// BenchmarkPlayHints plays evil puzzles to the end by hints.
func BenchmarkPlayHints(b *testing.B) {
	for _, kind := range []string{"classic", "killer", "thermo", "arrow", "kropki"} {
		b.Run(kind, func(b *testing.B) {
			made := playPuzzle(b, generate.Options{Kind: kind, Level: technique.Evil, Seed: 1})
			reportHints(b, timeHints(openPlay(b, made).Page, math.MaxInt))
		})
	}
}

// BenchmarkPublishedHints takes the first hints, which are the hardest, of the first understood puzzles among the odd rows.
func BenchmarkPublishedHints(b *testing.B) {
	const puzzles, hints = 16, 20
	var times []float64
	rows := corpus.Rows(b, "sudokupad/puzzles.tsv.xz")[1:]
	for i, played := 1, 0; played < puzzles; i += 2 {
		// Read refuses a puzzle whose rules would have to be confirmed.
		if read, err := sudoku.Read(strings.NewReader(rows[i][4]), sudoku.Classic); err == nil && !read[0].Rules.HasFog() {
			p := open(b, playLink(read[0]))
			p.Wait(".board-cell")
			times, played = append(times, timeHints(p, hints)...), played+1
		}
	}
	reportHints(b, times)
}
