//go:build !wasm

package e2e

import (
	"fmt"
	"net/http"
	"sync"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// holdBack keeps the site from answering a path until the function returned is called.
func holdBack(t *testing.T, site http.Handler, path string) (http.Handler, func()) {
	open := make(chan struct{})
	return intercept(site, path, func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-open:
			site.ServeHTTP(w, r)
		case <-r.Context().Done():
		case <-t.Context().Done():
		}
	}), sync.OnceFunc(func() { close(open) })
}

// playLooks is all that must stay as it is when Play takes the first board over.
func playLooks(p *browser.Page, root string) string {
	return browser.Eval[string](p, `JSON.stringify([...document.querySelectorAll(`+browser.Quote(root+" :is(.board-cell, "+
		".play-rule, .play-kind span)")+`)].map(e => [e.textContent, e.matches(".given"), e.matches(".selected"),
		e.matches(".board-cell") && e.getBoundingClientRect()]))`)
}

const noteFirstBoard = `new MutationObserver(() => {
	if (document.querySelector("#first-board:not([hidden])")) window.sawFirstBoard = true;
}).observe(document, {subtree: true, childList: true, attributes: true})`

func TestANewPlayerPlaysWhileThePageLoads(t *testing.T) {
	t.Parallel()
	for name, options := range map[string][]browser.Option{"desktop": nil, "phone": {browser.Phone, browser.Chinese, browser.Dark}} {
		site, sendPage := holdBack(t, siteWithScript(t, "/sub/", ""), "/sub/play.wasm")
		site, _ = holdBack(t, site, "/sub/play-worker.wasm")
		p := open(t, serveForTest(t, site).URL+"/sub/", append(options, browser.MayNotStart, browser.Script(noteFirstBoard))...)
		p.Wait("#first-board .given")
		blank := browser.Eval[int](p, `[...document.querySelectorAll(".board-cell")].findIndex(cell => !cell.textContent)`)
		cell := fmt.Sprintf(".board-row:nth-child(%d) > :nth-child(%d)", blank/9+1, blank%9+1)
		p.Click(cell)
		p.Press("7")
		p.WaitText(cell, "7")
		p.ClickText(".play-key", "4")
		before := playLooks(p, "#first-board")
		p.Run(`const now = performance.now.bind(performance); performance.now = () => now() + 3600e3`)
		p.Reload()
		p.Click(cell)
		p.Axe()
		p.Screenshot("first-board-" + name)

		sendPage()
		p.WaitGone("#first-board")
		p.Wait(cell + `[data-value="4"]`)
		p.Screenshot("first-board-taken-" + name)
		if after := playLooks(p, ".play"); after != before {
			t.Errorf("%s: the first board was\n%s\nand Play shows\n%s", name, before, after)
		}
		p.WaitFor(`/^1:\d\d:\d\d$/.test(document.querySelector("[data-testid=timer]").textContent)`)
		p.Press("5")
		p.Wait(cell + `[data-value="5"]`)
		if name == "phone" {
			continue
		}

		p.Reload()
		p.Wait(cell + `[data-value="5"]`)
		wantNoFirstBoard(t, p)
		game := playing{Page: p, t: t}.shown("percent")
		for _, cell := range game.blanks() {
			if p.Attr(game.cell(cell), "data-value") != game.right(cell) {
				game.write(cell, game.right(cell))
			}
		}
		p.WaitText(id("finish-panel"), "Your first at this level")
		p.Run("localStorage.clear(); Storage.prototype.setItem = () => {}")
		p.Go("/sub/index.html#v=classic&p=" + smallPuzzle)
		p.WaitFor(playBoardText + " === " + browser.Quote(smallPuzzle))
		wantNoFirstBoard(t, p)
	}
}

func wantNoFirstBoard(t *testing.T, p *browser.Page) {
	t.Helper()
	if address := browser.Eval[string](p, `window.sawFirstBoard ? location.href : ""`); address != "" {
		t.Errorf("another puzzle was shown at %s", address)
	}
}
