//go:build !wasm

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
)

var everyRoute = []string{"/", "/solve", "/watch", "/lab"}

func visitRoute(p *browser.Page, route string) {
	p.Click(`nav a[href="` + route + `"]`)
	p.Wait(`nav a[aria-current][href="` + route + `"]`)
	if route == "/" || route == "/watch" {
		p.Wait(playableBoard)
	}
	p.WaitGone(".arriving") // the header comes first when the page is of the other program
}

func TestEveryRoutePassesAxe(t *testing.T) {
	t.Parallel()
	p := open(t, "/")
	for _, route := range everyRoute {
		visitRoute(p, route)
		for _, dark := range []bool{false, true} {
			p.SetDark(dark)
			p.Axe()
		}
		if headings := p.Count("main h1"); headings != 1 {
			t.Errorf("%s has %d main headings", route, headings)
		}
	}
}

func TestEveryRouteFitsEveryWidth(t *testing.T) {
	t.Parallel()
	p := open(t, "/")
	for _, language := range []string{"en", "zh"} {
		p.SetDark(language == "zh")
		for _, route := range everyRoute {
			visitRoute(p, route)
			for _, size := range [][2]int{{360, 640}, {768, 1024}, {1440, 900}} {
				p.Resize(size[0], size[1])
				p.Settle()
				name := fmt.Sprintf("route-%s-%d-%s", strings.TrimPrefix(route, "/"), size[0], language)
				if browser.Eval[bool](p, "document.documentElement.scrollWidth > document.documentElement.clientWidth") {
					t.Errorf("%s scrolls sideways", name)
				}
				p.Screenshot(name)
			}
		}
		p.Click(id("language"))
	}
}

// unmarkedFocus names the focused element if nothing shows that it has the focus.
const unmarkedFocus = `(() => {
	const focused = document.activeElement;
	const marked = (element, pseudo) => {
		const style = getComputedStyle(element, pseudo);
		return style.outlineStyle !== "none" || style.boxShadow.includes("inset");
	};
	const shown = marked(focused) || marked(focused, "::after") || marked(focused, "::before");
	return focused === document.body || shown && focused.checkVisibility() ? "" : focused.outerHTML.slice(0, 200);
})()`

func TestTabCrossesEveryRouteWithVisibleFocus(t *testing.T) {
	t.Parallel()
	const mostStops = 80
	p := open(t, "/")
	for _, route := range everyRoute {
		visitRoute(p, route)
		p.Focus(id("language"))
		stops := 0
		for p.Press("Tab"); browser.Eval[bool](p, "!!document.activeElement.closest('main')"); p.Press("Tab") {
			if element := browser.Eval[string](p, unmarkedFocus); element != "" {
				t.Errorf("%s: the focus does not show on %s", route, element)
			}
			if stops++; stops > mostStops {
				t.Fatalf("%s: Tab never leaves the page", route)
			}
		}
		if stops == 0 {
			t.Errorf("%s: Tab reaches nothing", route)
		}
	}
}
