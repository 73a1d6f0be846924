//go:build unix

package e2e

import (
	"fmt"
	"os"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

// WebDriver has no console, so the page keeps its own errors, through every load.
// The "ResizeObserver loop" error is none: it says that a resize is handled in the next frame.
const keepErrors = `if (self.document) {
	const keep = (error) => sessionStorage.errors = (sessionStorage.errors ?? "") + error + "; ";
	addEventListener("error", (event) => event.message.startsWith("ResizeObserver loop") || keep(event.message));
	addEventListener("unhandledrejection", (event) => keep(event.reason));
	addEventListener("securitypolicyviolation", (event) => keep(event.violatedDirective));
	console.error = keep;
}`

// TestTheFourRoutesInWebKit does each page's main job in Safari's engine, with the worker and the service worker.
func TestTheFourRoutesInWebKit(t *testing.T) {
	t.Parallel()
	path, err := browser.FindWebKit()
	if err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	mustSucceed(t, err)
	server := serveForTest(t, siteWithScript(t, "/", keepErrors))
	w := browser.StartWebKit(t, path)

	w.Go(server.URL + "/#v=classic&p=" + smallPuzzle)
	w.Click(`[data-cell="r1c1"]`)
	w.Press("1")
	const move = `[data-cell="r1c1"][data-value="1"]`
	w.Wait(move)
	w.Click(id("more"))
	w.Click(id("share"))
	w.Click(id("copy-link"))
	w.WaitFor(`document.querySelector('[data-testid="notice"]')?.textContent.includes("Copied")`)
	w.WaitFor(storedForOffline)

	w.Go(server.URL + "/solve")
	w.Wait(id("file-input"))
	w.Run(fmt.Sprintf(`const input = document.querySelector('%s'), chosen = new DataTransfer();
		chosen.items.add(new File([%q], %q));
		input.files = chosen.files;
		input.dispatchEvent(new Event("change", {bubbles: true}))`, id("file-input"), smallFormula.Data, smallFormula.Name))
	w.Wait(id("verdict") + `[data-status="sat"]`)

	w.Run(`history.pushState(null, "", "/watch#v=classic&p=` + smallPuzzle + `"); dispatchEvent(new PopStateEvent("popstate"))`)
	w.Wait(playableBoard)
	w.Click(id("step-end"))
	w.Wait(move)

	w.Click(`nav a[href="/lab"]`)
	w.Click(id("lab-tabs") + ` [data-value="random"]`)
	w.Click(id("lab-random-solve"))
	w.Wait(id("verdict") + `:is([data-status="sat"], [data-status="unsat"])`)

	w.Click(`nav a[href="/"]`)
	w.Wait(move)
	w.Run(`if (sessionStorage.errors) throw new Error(sessionStorage.errors)`)
}
