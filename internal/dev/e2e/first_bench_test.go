//go:build !wasm

package e2e

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/web"
)

// baselineSetting names another build's satdoku binary, whose page is then measured beside this one.
const baselineSetting = "SATDOKU_BASELINE"

// samples holds readings by their unit.
type samples map[string][]float64

func (s samples) add(unit string, value float64) { s[unit] = append(s[unit], value) }

func (s samples) reportMedians(b *testing.B) {
	for unit, values := range s {
		slices.Sort(values)
		b.ReportMetric(values[len(values)/2], unit)
	}
}

// serveThisBuild answers as `satdoku serve` does: a visitor on the same machine, or with precompress a remote one.
func serveThisBuild(b *testing.B, precompress bool) string {
	site, err := web.New(chromium(b).Programs, "/")
	mustSucceed(b, err)
	if site.Warm(); precompress {
		site.Precompress()
	}
	return serveForTest(b, site).URL + "/"
}

func serveBaseline(b *testing.B) string {
	binary := os.Getenv(baselineSetting)
	if binary == "" {
		b.Skip(baselineSetting + " is not set")
	}
	server := exec.CommandContext(b.Context(), binary, "serve", "--addr", "127.0.0.1:0")
	stdout, err := server.StdoutPipe()
	mustSucceed(b, err)
	mustSucceed(b, server.Start())
	b.Cleanup(func() { _ = server.Wait() }) // the context has killed it
	address, err := bufio.NewReader(stdout).ReadString('\n')
	mustSucceed(b, err)
	address = strings.TrimSpace(address)
	p := open(b, address) // so that it has compressed its files
	p.Wait(playableBoard)
	p.Run(`location.replace("about:blank")`)
	return address
}

// stopwatch makes window[name] a promise of the time at which a selector's first match has been painted.
func stopwatch(name, selector string) browser.Option {
	return browser.Script(fmt.Sprintf(`window.%s = new Promise(done => new MutationObserver((_, observer) => {
		if (!document.querySelector(%s)) return;
		observer.disconnect();
		requestAnimationFrame(() => setTimeout(() => done(performance.now())));
	}).observe(document, {subtree: true, childList: true, attributes: true}))`, name, browser.Quote(selector)))
}

// BenchmarkFirstVisit times a new player's wait on a slow phone: for a puzzle, for the whole of Play and for a hint.
// Each iteration is a visit.
func BenchmarkFirstVisit(b *testing.B) {
	measure := func(b *testing.B, address string) {
		times := samples{}
		for b.Loop() {
			p := open(b, address, browser.Phone, browser.Slow, browser.MayNotStart,
				stopwatch("shown", "#first-board:not([hidden]) .given, "+playableBoard),
				stopwatch("playable", `[data-state="ready"] `+playableBoard),
				stopwatch("hinted", id("hint-panel")+`[aria-busy="false"]`))
			times.add("puzzle-s", browser.Eval[float64](p, "shown")/1000)
			times.add("playable-s", browser.Eval[float64](p, "playable")/1000)
			p.Click(id("hint"))
			times.add("hint-s", browser.Eval[float64](p, "hinted")/1000)
			p.Run(`location.replace("about:blank")`)
		}
		times.reportMedians(b)
	}
	b.Run("baseline", func(b *testing.B) { measure(b, serveBaseline(b)) })
	b.Run("quick-brotli", func(b *testing.B) { measure(b, serveThisBuild(b, false)) })
	b.Run("best-brotli", func(b *testing.B) { measure(b, serveThisBuild(b, true)) })
}

// BenchmarkFirstSolve gives the page's own time for a visit's first three solves of a file, and for one after a Stop.
// Each iteration is a visit.
func BenchmarkFirstSolve(b *testing.B) {
	const findingTheFile, readingTheAnswer = 3 * time.Second, time.Second
	endless := solveEndless(b)
	measure := func(b *testing.B, address, name string) {
		data, times := corpus.Read(b, name), samples{}
		for b.Loop() {
			p := open(b, address+"solve")
			solve := func(after time.Duration, unit string) {
				time.Sleep(after)
				p.Drop(browser.File{Name: unit + ".cnf.xz", Data: data})
				p.WaitText(id("solve-name"), unit)
				p.Wait(solveIn("verdict", "sat") + "," + solveIn("verdict", "unsat"))
				millis, err := strconv.ParseFloat(p.Attr(id("verdict"), "data-ms"), 64)
				mustSucceed(b, err)
				times.add(unit, millis)
			}
			solve(findingTheFile, "1st-ms")
			solve(readingTheAnswer, "2nd-ms")
			solve(readingTheAnswer, "3rd-ms")
			p.Drop(endless)
			p.Click(id("stop"))
			solve(readingTheAnswer, "after-stop-ms")
			p.Run(`location.replace("about:blank")`)
		}
		times.reportMedians(b)
	}
	measureAll := func(b *testing.B, address string) {
		for _, name := range []string{
			"cnf/course/4-unsatisfied.cnf.xz", "cnf/course/11-unsatisfied.cnf.xz", "cnf/course/7.cnf.xz",
			"cnf/course/ec-iso-ukn009.shuffled-as.sat05-3632-1584.cnf.xz",
		} {
			stem, _, _ := strings.Cut(path.Base(name), ".")
			b.Run(stem, func(b *testing.B) { measure(b, address, name) })
		}
	}
	b.Run("baseline", func(b *testing.B) { measureAll(b, serveBaseline(b)) })
	b.Run("this", func(b *testing.B) { measureAll(b, serveThisBuild(b, false)) })
}
