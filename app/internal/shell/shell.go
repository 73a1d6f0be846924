package shell

import (
	"sync"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Run shows the page that the address names, and never returns. Each page is made at its first visit.
// Outside a browser Run does nothing.
func Run(pages map[Route]func(Host) Page) {
	s := newShell()
	for route, newPage := range pages {
		s.pages[route] = sync.OnceValue(func() Page { return newPage(s) })
	}
	// go-app looks for a route only as it starts. From then on the frame routes.
	app.Route(app.Window().URL().Path, func() app.Composer { return &frame{shell: s} })
	app.RunWhenOnBrowser()
}

// shell is the Host of every page.
type shell struct {
	*screen
	*notices
	*router
	*inbox
	warmer *warmer
}

func newShell() *shell {
	screen := &screen{lang: msg.English}
	notices := &notices{screen: screen}
	router := &router{screen: screen, notifier: notices, pages: map[Route]func() Page{}}
	s := &shell{screen: screen, notices: notices, router: router, warmer: &warmer{}}
	s.inbox = &inbox{screen: screen, notifier: notices, router: router, workers: s}
	return s
}

// boot is what web/static/boot.js offers the page.
func boot() app.Value { return app.Window().Get("satdoku") }

func documentRoot() app.Value { return ui.Document().Get("documentElement") }

func (s *shell) Version() string { return boot().Get("version").String() }

// copyIfAsked serves every ui.CopyButton. It runs within the click, as WebKit allows copying at no other time.
func (s *shell) copyIfAsked(e app.Event) {
	button := ui.Closest(e.Get("target"), "[data-copy]")
	if !button.Truthy() {
		return
	}
	boot().Call("copy", button.Call("getAttribute", "data-copy")).Then(func(copied app.Value) {
		if copied.Bool() {
			s.Notify(ui.Info, s.Tr(msg.FrameCopied))
		} else {
			s.Notify(ui.Warning, s.Tr(msg.FrameNoCopy))
		}
	})
}

func (s *shell) offerUpdate(app.Value, []app.Value) any {
	s.Update(func() {
		s.add(notice{
			severity: ui.Info, text: s.Tr(msg.FrameUpdate), lasting: true,
			actionLabel: s.Tr(msg.FrameReload), action: func() { boot().Call("applyUpdate") },
		})
	})
	return nil
}
