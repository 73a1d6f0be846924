//go:build !wasm

package web

import (
	"bytes"
	"compress/gzip"
	"io"
	"math/bits"
	"path"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/andybalholm/brotli"
)

const (
	// quickQuality takes about twice the time of gzip. The best quality takes some fifty times more.
	quickQuality = 6

	// The bounds of Brotli's window, in bits. The wasm repeats itself over megabytes, so it needs the largest.
	smallestWindow, largestWindow = 10, 24
)

// A coding is a form of a file: its name in HTTP, and the suffix under which static servers look for it.
type coding struct {
	name, suffix string
	of           func(*file) []byte
}

// codings are in order of preference.
var codings = []coding{{"br", ".br", (*file).brotli}, {"gzip", ".gz", (*file).gzip}}

type file struct {
	data         []byte
	compressible bool
	gzipped      func() []byte
	quick        func() []byte
	best         atomic.Pointer[[]byte]
}

func newFile(name string, data []byte) *file {
	return &file{
		data:         data,
		compressible: path.Ext(name) != ".png",
		gzipped:      sync.OnceValue(func() []byte { return gzipOf(data) }),
		quick:        sync.OnceValue(func() []byte { return brotliOf(data, quickQuality) }),
	}
}

func (f *file) gzip() []byte { return f.gzipped() }

func (f *file) brotli() []byte {
	if best := f.best.Load(); best != nil {
		return *best
	}
	return f.quick()
}

// Warm does the quick compression that a browser's first requests would otherwise wait for.
func (s *Site) Warm() { s.eachCompressible(func(f *file) { f.quick() }) }

// Precompress makes the files as small as Brotli can, which takes a minute or more. The site may be served
// meanwhile. From then on it answers with these, and Export writes a .br and a .gz beside each file.
func (s *Site) Precompress() {
	s.eachCompressible(func(f *file) {
		if f.best.Load() == nil {
			f.best.Store(new(brotliOf(f.data, brotli.BestCompression)))
		}
	})
}

func (s *Site) eachCompressible(compress func(*file)) {
	var all sync.WaitGroup
	for _, f := range s.files {
		if f.compressible {
			all.Go(func() { compress(f) })
		}
	}
	all.Wait()
}

func gzipOf(data []byte) []byte {
	var out bytes.Buffer
	writeAll(gzip.NewWriter(&out), data)
	return out.Bytes()
}

func brotliOf(data []byte, quality int) []byte {
	var out bytes.Buffer
	window := min(max(bits.Len(uint(len(data))), smallestWindow), largestWindow)
	writeAll(brotli.NewWriterOptions(&out, brotli.WriterOptions{Quality: quality, LGWin: window}), data)
	return out.Bytes()
}

// writeAll is for writers over a bytes.Buffer, which does not fail.
func writeAll(writer io.WriteCloser, data []byte) {
	_, _ = writer.Write(data)
	_ = writer.Close()
}

// negotiate returns the coding that an Accept-Encoding header weighs highest, if it accepts any.
func negotiate(accepted string) (chosen coding, ok bool) {
	weights := map[string]float64{}
	for offer := range strings.SplitSeq(strings.ToLower(strings.Join(strings.Fields(accepted), "")), ",") {
		name, weight, weighted := strings.Cut(offer, ";q=")
		if weights[name] = 1; weighted {
			weights[name], _ = strconv.ParseFloat(weight, 64) // nonsense counts as 0
		}
	}
	highest := 0.0
	for _, c := range codings {
		weight, named := weights[c.name]
		if !named {
			weight = weights["*"]
		}
		if weight > highest {
			chosen, highest = c, weight
		}
	}
	return chosen, highest > 0
}
