//go:build !wasm

package e2e

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/browser"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

type workerGeneration struct {
	Line   string
	Millis float64
}

// generateInWorker makes a puzzle in a worker that is started for it, and times both.
func generateInWorker(t testing.TB, p *browser.Page, options generate.Options) workerGeneration {
	t.Helper()
	body, err := json.Marshal(options)
	if err != nil {
		t.Fatal(err)
	}
	return browser.Eval[workerGeneration](p, fmt.Sprintf(`new Promise((resolve, reject) => {
		const start = performance.now(), worker = satdoku.startWorker();
		worker.onmessage = ({data}) => {
			if (data.kind === "progress") return;
			worker.terminate();
			if (data.kind !== "result") return reject(new Error(data.body));
			resolve({Line: JSON.parse(data.body).Puzzle.Line, Millis: performance.now() - start});
		};
		worker.postMessage({kind: "request", call: "play.generate", body: %s, bytes: [], blobs: []});
	})`, browser.Quote(string(body))))
}

// The daily puzzle depends on this.
func TestGenerateIsTheSameInTheWorker(t *testing.T) {
	p := open(t, "/solve")
	for _, kind := range generate.Kinds() {
		options := generate.Options{Kind: kind.Name, Level: kind.Nearest(technique.Hard), Seed: 1<<63 + 1}
		native, err := generate.Generate(t.Context(), options)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := generateInWorker(t, p, options).Line, native.Puzzle.Line(); got != want {
			t.Errorf("%s: the worker made\n%s\nand the native build\n%s", kind.Name, got, want)
		}
	}
}

// BenchmarkGenerateInWorker gives each level of the three front kinds together, and then each other kind at all its
// levels together. The Solve page is open because Play would generate puzzles of its own meanwhile.
func BenchmarkGenerateInWorker(b *testing.B) {
	measure := func(name string, samples int, options func(sample int) generate.Options) {
		b.Run(name, func(b *testing.B) {
			p := open(b, "/solve")
			generateInWorker(b, p, generate.Options{Kind: "4x4"}) // the worker's code is fetched once a visit
			var millis []float64
			for b.Loop() {
				for sample := range samples {
					o := options(sample)
					o.Seed = uint64(len(millis))
					millis = append(millis, generateInWorker(b, p, o).Millis)
				}
			}
			slices.Sort(millis)
			b.ReportMetric(millis[len(millis)/2], "median-ms")
			b.ReportMetric(millis[len(millis)*95/100], "p95-ms")
		})
	}
	kinds := generate.Kinds()
	front := slices.DeleteFunc(slices.Clone(kinds), func(kind generate.Kind) bool { return !kind.Front })
	for _, level := range technique.Levels() {
		measure("9x9-"+string(level), 24, func(sample int) generate.Options {
			return generate.Options{Kind: front[sample%len(front)].Name, Level: level}
		})
	}
	for _, kind := range kinds[len(front):] {
		measure(kind.Name, 10, func(sample int) generate.Options {
			return generate.Options{Kind: kind.Name, Level: kind.Levels[sample%len(kind.Levels)]}
		})
	}
}
