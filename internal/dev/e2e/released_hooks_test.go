//go:build !wasm

package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// releasedPage holds the selectors that the released_* tests need. They may follow the page's markup.
// What those tests expect, and testdata/released, are never edited to make a change pass.
type releasedPage struct {
	*browser.Page
	t testing.TB
}

func readReleased[Record any](t testing.TB, name string) (record Record) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", "released", name))
	mustSucceed(t, err)
	mustSucceed(t, json.Unmarshal(data, &record))
	return record
}

// withStorage fills localStorage before the first load.
func withStorage(storage map[string]string) browser.Option {
	script := `if (location.protocol === "http:" && !sessionStorage.restored) { sessionStorage.restored = true;`
	for key, value := range storage {
		script += "localStorage.setItem(" + browser.Quote(key) + "," + browser.Quote(value) + ");"
	}
	return browser.Script(script + "}")
}

// releasedBoard writes a word a cell: "." if it is blank, else its digit, in brackets if given,
// then "^" and the corner marks, "~" and the centre marks, "#" and the colour.
const releasedBoard = `[...document.querySelectorAll("[data-testid=board] [data-cell]")].map(cell => {
	const part = (sign, text) => text ? sign + text.replace(/\s/g, "") : "";
	const digit = cell.getAttribute("data-value") || ".";
	return (cell.matches(".given") ? "[" + digit + "]" : digit) +
		part("^", cell.querySelector(".board-corner")?.textContent) +
		part("~", cell.querySelector(".board-centre, .board-candidates")?.textContent) +
		part("#", cell.className.match(/\bpaint-(\d)/)?.[1]);
}).join(" ")`

// shows waits for an expression to give a text, and else reports both.
func (p releasedPage) shows(what, expression, want string) {
	p.t.Helper()
	const patience = 30 * time.Second
	for deadline := time.Now().Add(patience); ; p.Settle() {
		got := browser.Eval[string](p.Page, "String("+expression+")")
		if got == want {
			return
		}
		if time.Now().After(deadline) {
			p.t.Fatalf("%s:\n got %s\nwant %s", what, got, want)
		}
	}
}

func releasedProperty(hook, property string) string {
	return "document.querySelector(" + browser.Quote(id(hook)) + ")?." + property
}

func (p releasedPage) inDialog(item string, look func()) {
	p.t.Helper()
	p.Click(id("more"))
	p.Click(id(item))
	look()
	p.Click(id("dialog-close"))
}

// openSaved scrolls down the list of games, which holds only the rows in view, and opens one.
func (p releasedPage) openSaved(game string) {
	p.t.Helper()
	p.Click(id("more"))
	p.Click(id("games"))
	p.WaitFor(`(row => row ? (row.click(), true) :
		void [...document.querySelectorAll('dialog [data-testid^="open-"]')].at(-1).scrollIntoView()
	)(document.querySelector(` + browser.Quote(id("open-"+game)) + `))`)
	p.WaitGone(id("games-dialog"))
}

func (p releasedPage) write(cell string, keys ...string) {
	p.t.Helper()
	p.Click(`[data-cell="` + cell + `"]`)
	p.Press(keys...)
}

func (p releasedPage) clockSeconds() (seconds int) {
	p.t.Helper()
	for field := range strings.SplitSeq(p.Text(id("timer")), ":") {
		var n int
		_, err := fmt.Sscanf(field, "%d", &n)
		mustSucceed(p.t, err)
		seconds = 60*seconds + n
	}
	return seconds
}

// releasedTimes writes the rows of the table of times: kind, level, best time and games finished.
const releasedTimes = `[...document.querySelectorAll("[data-testid=times-dialog] tbody tr")]
	.map(row => [...row.cells].slice(0, 4).map(cell => cell.textContent).join(" ")).sort().join("; ")`
