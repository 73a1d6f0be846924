//go:build !wasm

package e2e

import (
	"math/rand/v2"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// careless is someone who edits a page and is interrupted between the edits.
type careless struct {
	// edits each make one change, and note in the test's own model what the page should now hold.
	edits []func(random *rand.Rand)
	// finds waits until a tab shows all that the model holds.
	finds func(tab *browser.Page)
}

// run makes each edit twice in a seeded order, and has each interruption come at least once.
func (c careless) run(t *testing.T, p *browser.Page, seed uint64) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 0))
	route := browser.Eval[string](p, "location.pathname")
	const elsewhere = `nav a:not([aria-current="page"])`
	back := func() {
		p.Run("history.back()")
		p.WaitFor("location.pathname === " + browser.Quote(route))
		p.Settle()
	}
	interruptions := []struct {
		name   string
		happen func()
	}{
		{"a reload", p.Reload},
		{"another page and Back", func() { p.Click(elsewhere); back() }},
		{"a double click on a link and Back", func() { p.DoubleTap(elsewhere); back() }},
		{"a reload on another page and Back", func() { p.Click(elsewhere); p.Reload(); back() }},
		{"a second tab", func() {
			tab := p.NewTab(route)
			c.finds(tab)
			tab.Close()
		}},
	}
	steps := max(2*len(c.edits), len(interruptions))
	edits, breaks := random.Perm(steps), random.Perm(steps)
	for step := range steps {
		c.edits[edits[step]%len(c.edits)](random)
		c.finds(p)
		if breaks[step] < len(interruptions) {
			t.Logf("after edit %d, %s", edits[step]%len(c.edits), interruptions[breaks[step]].name)
			interruptions[breaks[step]].happen()
			c.finds(p)
		}
	}
	p.Reload()
	c.finds(p)
}
