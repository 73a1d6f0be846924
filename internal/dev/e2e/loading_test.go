//go:build !wasm

package e2e

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/web"
)

// The budgets are tripwires, in the quick Brotli that a server starts with. Each 200 kB of the page is a second more
// for a new player on a slow phone.
func TestWasmBudgets(t *testing.T) {
	t.Parallel()
	site, err := web.New(chromium(t).Programs, "/")
	mustSucceed(t, err)
	for path, budget := range map[string]int{
		"/play.wasm": 2_800_000, "/play-worker.wasm": 1_900_000, "/app.wasm": 3_200_000, "/worker.wasm": 3_500_000,
	} {
		request, answer := httptest.NewRequest(http.MethodGet, path, nil), httptest.NewRecorder()
		request.Header.Set("Accept-Encoding", "br")
		site.ServeHTTP(answer, request)
		t.Logf("%s is %d bytes, of %d", path, answer.Body.Len(), budget)
		if answer.Code != http.StatusOK || answer.Body.Len() > budget {
			t.Errorf("%s (status %d) is over its budget: has a large package got into it?", path, answer.Code)
		}
	}
}

func TestFirstPaintShowsRealProgress(t *testing.T) {
	t.Parallel()
	wasm, err := fs.ReadFile(chromium(t).Programs, "app.wasm")
	mustSucceed(t, err)
	rest := make(chan struct{})
	sendRest := sync.OnceFunc(func() { close(rest) })
	defer sendRest()
	stall := func(w http.ResponseWriter, _ *http.Request) {
		part := len(wasm) * 405 / 1000
		w.Header().Set("Content-Type", "text/plain") // as some static servers have it
		_, _ = w.Write(wasm[:part])
		_ = http.NewResponseController(w).Flush()
		<-rest
		_, _ = w.Write(wasm[part:])
	}
	server := serveForTest(t, intercept(siteWithScript(t, "/", ""), "/app.wasm", stall))

	p := open(t, server.URL+"/solve", browser.MayNotStart, browser.Chinese)
	p.Wait(`[role="progressbar"][aria-valuenow="40"]`)
	p.WaitText("header nav", "求解")
	p.Axe()
	p.Screenshot("loading")
	sendRest()
	frameAt(p, "求解")
}

func TestAFailedLoadIsExplained(t *testing.T) {
	t.Parallel()
	site := siteWithScript(t, "/", "")
	var mended atomic.Bool
	server := serveForTest(t, intercept(site, "/app.wasm", func(w http.ResponseWriter, r *http.Request) {
		if mended.Load() {
			site.ServeHTTP(w, r)
		} else {
			http.NotFound(w, r)
		}
	}))
	p := open(t, server.URL+"/solve", browser.MayNotStart, browser.AllowError("404"))
	p.WaitText(id("load-error")+" > :not([hidden])", "did not load")
	p.Screenshot("load-error")
	mended.Store(true)
	p.ClickText("button", "Reload")
	frameAt(p, "Solve")

	p = open(t, "/", browser.MayNotStart, browser.Script("delete window.WebAssembly"))
	p.WaitText(id("load-error")+" > :not([hidden])", "WebAssembly is missing")
}

func TestInlineScriptIsRefused(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve", browser.AllowError("Content Security Policy"))
	p.Run(`const script = document.createElement("script");
		script.textContent = "window.ran = true";
		document.head.append(script);`)
	if browser.Eval[bool](p, "'ran' in window") {
		t.Error("an inline script ran")
	}
}

func TestABadLinkGivesAMessageAndAWorkingPage(t *testing.T) {
	t.Parallel()
	const message = `:is([data-testid="notice"], .callout)`
	for _, route := range []string{"/", "/watch"} {
		p := open(t, route+"#v=%zz&p=100%")
		p.Wait(message)
		p.Go("/solve")
		p.Go(route + "#v=classic&p=" + strings.Repeat("1", 100_000))
		p.Wait(message)
		p.Go(route + "#p=%")
		p.Go(route + "#v=classic&p=" + smallPuzzle)
		p.WaitFor(`document.querySelectorAll('[role="gridcell"]').length === 16`)
	}
}

func TestThePageRunsWhereStorageIsBlocked(t *testing.T) {
	t.Parallel()
	p := open(t, "/solve", browser.Script(`Object.defineProperty(window, "localStorage", {
		configurable: true, get() { throw new DOMException("denied", "SecurityError"); } })`))
	p.Click(id("language"))
	frameAt(p, "求解")
	solvesInWorker(p)
}

func TestOtherAppsKeepTheirStorage(t *testing.T) {
	t.Parallel()
	const expired = `{"value":"theirs","expiresAt":"2001-01-01T00:00:00Z"}`
	p := open(t, "/solve")
	p.Run(`localStorage.setItem("another app", ` + browser.Quote(expired) + `)`)
	p.Reload()
	if got := browser.Eval[string](p, `localStorage.getItem("another app") ?? "nothing"`); got != expired {
		t.Errorf("after a start, another app's key holds %s", got)
	}
	p.Run(`localStorage.removeItem("another app")`)
	p.WaitFor(`localStorage.getItem("another app") === null`)
}
