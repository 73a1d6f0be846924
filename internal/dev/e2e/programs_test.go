//go:build !wasm

package e2e

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

func programsFetched(p *browser.Page) []string {
	names := browser.Eval[[]string](p, `performance.getEntriesByType("resource").flatMap(e => e.name.match(/[\w-]+\.wasm/) ?? [])`)
	slices.Sort(names)
	return names
}

func TestAHintNeedsOnlyPlaysPrograms(t *testing.T) {
	t.Parallel()
	// The timer that fetches the rest for later must not come into it.
	p := open(t, "/", browser.Script(`{ const after = setTimeout; window.setTimeout = (...args) => args[1] === 20000 ? 0 : after(...args) }`))
	p.Click(id("hint"))
	p.Wait(id("hint-panel") + `[aria-busy="false"]`)
	if got := programsFetched(p); !slices.Equal(got, []string{"play-worker.wasm", "play.wasm"}) {
		t.Errorf("Play has fetched %v", got)
	}
}

func TestPlayGoesOnWhileTheOtherProgramLoads(t *testing.T) {
	t.Parallel()
	site, send := holdBack(t, siteWithScript(t, "/", ""), "/app.wasm")
	made := playEasy(t, "classic")
	p := playing{open(t, serveForTest(t, site).URL+playLink(made.Puzzle)), made, t}
	p.Wait(".play[data-level]")
	cell := p.blanks()[0]
	p.write(cell, p.right(cell))
	p.Click(id("watch"))
	p.WaitText(".arriving", "Loading")
	p.Run("history.back()")
	p.waitBoard(p.with(cell))
	p.Click(id("language"))

	// The position that waited is in Watch, which has kept out of sight and follows the language.
	send()
	p.WaitFor(`performance.getEntriesByType("resource").some(e => e.name.includes("/worker.wasm"))`)
	p.Click(id("undo"))
	p.waitBoard(made.Puzzle.Givens)
	p.ClickText("header nav a", "演示")
	p.WaitText(id("watch-title"), "从当前局面开始")
	if frames := p.Count(".frame"); frames != 1 {
		t.Errorf("the document has %d frames", frames)
	}
	p.Run("history.back()")
	p.Click(id("redo"))
	p.waitBoard(p.with(cell))
}
