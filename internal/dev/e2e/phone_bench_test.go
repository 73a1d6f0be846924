//go:build !wasm

package e2e

import (
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/performance"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// mainThreadMillis presses keys on a quarter of the processor, and returns what one costs the page's main thread:
// script, style, layout and paint, until the pause after it is over.
func mainThreadMillis(p *browser.Page, pause time.Duration, keys []string) float64 {
	busy := func() (seconds float64) {
		for _, metric := range browser.Send(p, performance.GetMetrics, cdp.Empty{}).Metrics {
			if metric.Name == "TaskDuration" {
				seconds = metric.Value
			}
		}
		return seconds
	}
	browser.Send(p, performance.Enable, performance.EnableParams{})
	browser.Send(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4})
	defer browser.Send(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 1})
	before := busy()
	for _, key := range keys {
		p.Press(key)
		time.Sleep(pause)
	}
	return 1000 * (busy() - before) / float64(len(keys))
}

// BenchmarkSlowPhone gives the cost of a key in a fully marked killer and of a step of Watch on its grid, and the
// frames a second of playback at full processor speed. The builds take turns, since the machine's speed drifts.
func BenchmarkSlowPhone(b *testing.B) {
	const pause = 50 * time.Millisecond
	killer := playPuzzle(b, generate.Options{Kind: "killer", Level: technique.Hard, Seed: 1})
	builds, costs := [][2]string{{"baseline", serveBaseline(b)}, {"this", serveThisBuild(b, false)}}, samples{}
	for b.Loop() {
		for _, build := range builds {
			name, address := build[0], build[1]
			p := playing{open(b, address+playLink(killer.Puzzle)[1:], browser.Phone), killer, b}
			p.Wait(".play[data-level]")
			const middle = 40
			p.write(middle, "m")
			costs.add(name+"-key-ms", mainThreadMillis(p.Page, pause, strings.Fields(strings.Repeat(p.right(middle)+" ArrowDown Control+z ArrowUp ", 10))))

			p.Go(address + "watch")
			p.Wait(playableBoard)
			costs.add(name+"-step-ms", mainThreadMillis(p.Page, pause, strings.Fields(strings.Repeat("ArrowRight ", 24))))
			p.Click(id("step-start"))
			p.Resize(1280, 800)
			p.Select(id("watch-speed"), "60")
			costs.add(name+"-frames/s", browser.Eval[float64](p.Page, watchPaintRate))
			p.Run(`location.replace("about:blank")`)
		}
	}
	costs.reportMedians(b)
}
