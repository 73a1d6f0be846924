//go:build !wasm

package e2e

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

type workerGeneration struct {
	Line   string
	Millis float64
}

// generateInWorker makes a puzzle in a worker that is started for it, and times both. Package protocol is internal
// to app, so its form is spelled out here: the fields in order, with a length before each text.
func generateInWorker(t testing.TB, p *browser.Page, options generate.Options) workerGeneration {
	t.Helper()
	var request []byte
	for _, text := range []string{options.Kind, string(options.Level)} {
		request = append(binary.AppendUvarint(request, uint64(len(text))), text...)
	}
	const symmetric = 0
	request = append(binary.AppendUvarint(binary.AppendVarint(request, int64(options.Holes)), options.Seed), symmetric)
	reply := browser.Eval[struct {
		Body   []byte
		Millis float64
	}](p, fmt.Sprintf(`new Promise((resolve, reject) => {
		const start = performance.now(), worker = satdoku.startWorker("play-worker.wasm");
		worker.onmessage = ({data}) => {
			if (data.kind === "progress") return;
			worker.terminate();
			if (data.kind !== "result") return reject(new Error(data.problem));
			resolve({Millis: performance.now() - start, Body: btoa(String.fromCharCode(...data.body))});
		};
		const body = Uint8Array.from(%q.match(/../g), byte => parseInt(byte, 16));
		worker.postMessage({kind: "request", call: "play.generate", problem: "", body, blobs: []});
	})`, hex.EncodeToString(request)))
	_, afterVariant := cutText(reply.Body)
	line, _ := cutText(afterVariant)
	return workerGeneration{line, reply.Millis}
}

func cutText(body []byte) (text string, rest []byte) {
	length, width := binary.Uvarint(body)
	end := width + int(length)
	return string(body[width:end]), body[end:]
}

// The daily puzzle depends on this.
func TestGenerateIsTheSameInTheWorker(t *testing.T) {
	t.Parallel()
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

// BenchmarkGenerateInWorker gives each level of the three front kinds together, likewise of the kinds from thermo on,
// and then each other kind at its hardest level.
// The Solve page is open because Play would generate puzzles of its own meanwhile.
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
			b.ReportMetric(millis[len(millis)-1], "slowest-ms")
		})
	}
	kinds := generate.Kinds()
	front := slices.DeleteFunc(slices.Clone(kinds), func(kind generate.Kind) bool { return !kind.Front })
	variants := kinds[slices.IndexFunc(kinds, func(kind generate.Kind) bool { return kind.Name == "thermo" }):]
	for _, level := range technique.Levels() {
		measure("variants-"+string(level), 2*len(variants), func(sample int) generate.Options {
			return generate.Options{Kind: variants[sample%len(variants)].Name, Level: level}
		})
		measure("9x9-"+string(level), 24, func(sample int) generate.Options {
			return generate.Options{Kind: front[sample%len(front)].Name, Level: level}
		})
	}
	for _, kind := range kinds[len(front):] {
		measure(kind.Name, 10, func(int) generate.Options {
			return generate.Options{Kind: kind.Name, Level: kind.Nearest(technique.Evil)}
		})
	}
}
