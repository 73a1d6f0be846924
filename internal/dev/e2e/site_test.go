//go:build !wasm

package e2e

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"testing"
	"testing/fstest"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/internal/wasmbuild"
	"github.com/satdoku/satdoku/web"
)

// smallPuzzle is a 4x4 with one solution, whose first cell is blank and holds a 1.
const smallPuzzle = ".2343.1221.3432."

// playableBoard matches once a board shows a puzzle.
const playableBoard = `[role="gridcell"][data-value]:not([data-value=""])`

var smallFormula = browser.File{Name: "small.cnf", Data: []byte("p cnf 2 2\n1 2 0\n-1 0\n")}

func mustSucceed(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func solvesInWorker(p *browser.Page) {
	p.Drop(smallFormula)
	p.Wait(id("verdict") + `[data-status="sat"]`)
}

func serveForTest(t testing.TB, handler http.Handler) *httptest.Server {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server
}

// alteredSite is the site under a base, with one of its programs changed.
func alteredSite(t testing.TB, base, program string, alter func([]byte) []byte) http.Handler {
	t.Helper()
	programs := fstest.MapFS{}
	for _, name := range wasmbuild.Files() {
		data, err := fs.ReadFile(chromium(t).Programs, name)
		mustSucceed(t, err)
		if name == program {
			data = alter(data)
		}
		programs[name] = &fstest.MapFile{Data: data}
	}
	site, err := web.New(programs, base)
	mustSucceed(t, err)
	return browser.Uncompressed(site)
}

// siteWithScript is the site with some JavaScript that runs first in the page and in each worker.
func siteWithScript(t testing.TB, base, script string) http.Handler {
	t.Helper()
	return alteredSite(t, base, "wasm_exec.js", func(loader []byte) []byte { return append(loader, script...) })
}

// intercept answers one path itself, and leaves the rest to the site.
func intercept(site http.Handler, path string, answer http.HandlerFunc) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/", site)
	mux.Handle(path, answer)
	return mux
}
