package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// followOtherTabs also catches up when the tab is shown again, since one that the browser has frozen gets no events.
func (p *page) followOtherTabs() ui.Releases {
	return ui.Releases{
		shell.OnStorage(func(key string) {
			if store.Owns(key) {
				p.Host.Update(p.catchUp)
			}
		}),
		ui.Listen(ui.Document(), "visibilitychange", func(app.Event) { p.Host.Update(p.catchUp) }),
	}
}

// catchUp shows the game, the settings and any open list as they are now stored.
func (p *page) catchUp() {
	p.Preferences.Reload()
	p.Session.CatchUp()
	p.games.Refresh()
	p.times.Refresh()
}

func (p *page) storageTrouble(trouble store.Trouble) {
	switch trouble {
	case store.Full:
		p.storageFreed = p.Host.Warn(p.Host.Tr(msg.PlayStorageFull), p.Host.Tr(msg.PlayGames), func() {
			p.Host.Navigate(shell.Play)
			p.games.Show()
		})
	case store.Freed:
		p.storageFreed()
	case store.Blocked:
		p.Host.Warn(p.Host.Tr(msg.PlayStorageBlocked), "", nil)
	case store.Unreadable:
		p.Host.Warn(p.Host.Tr(msg.PlayStorageUnreadable), "", nil)
	case store.Forked:
		p.Host.Notify(ui.Info, p.Host.Tr(msg.PlayStorageForked))
	}
}
