//go:build !wasm

package e2e

import (
	"strings"
	"testing"
)

// releasedLink is a link that the page of commit 2c24b3c shared, with its puzzle line and its board.
type releasedLink struct{ Kind, Link, Line, Board string }

func TestReleasedLinksOpenTheirPuzzles(t *testing.T) {
	links := readReleased[[]releasedLink](t, "links.json")
	p := releasedPage{open(t, links[0].Link), t}
	opens := func(address string, want releasedLink) {
		p.Go(address)
		p.shows(address, releasedBoard, want.Board)
		p.inDialog("share", func() {
			// A line now ends with its variant, and a link's last dot is written %2E.
			p.shows(want.Kind+", its line", releasedProperty("export-line", `value.replace(/ variant=\w+$/, "")`), want.Line)
			p.shows(want.Kind+", its link", releasedProperty("export-link", `value.replace(/%2E$/, ".")`), chromium(t).URL()+want.Link)
		})
	}
	byKind := map[string]releasedLink{}
	for _, link := range links {
		opens(link.Link, link)
		byKind[link.Kind] = link
	}

	// The forms that people and other programs write.
	opens("/#p="+strings.ReplaceAll(byKind["classic"].Line, ".", "0"), byKind["classic"])
	opens("/#p="+byKind["diagonal"].Line+"&v=x", byKind["diagonal"])
	opens("/#p="+strings.NewReplacer(" ", "%20", "=", "%3D", ",", "%2C").Replace(byKind["killer"].Line), byKind["killer"])

	p.Go("/watch" + strings.TrimPrefix(byKind["4x4"].Link, "/"))
	p.WaitText(id("watch-title"), "Your puzzle")
}

func TestReleasedRoutes(t *testing.T) {
	p := releasedPage{open(t, "/"), t}
	for _, route := range [][2]string{{"/", "Play"}, {"/solve", "Solve"}, {"/watch", "Watch"}, {"/lab", "Lab"}} {
		if route[0] != "/" {
			p.Go(route[0])
		}
		p.shows(route[0], `document.querySelector('nav [aria-current="page"]')?.textContent`, route[1])
	}
}
