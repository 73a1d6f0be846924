package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// browserStorage tells a full storage from a blocked one.
type browserStorage struct{ shell.Storage }

func (s browserStorage) Set(key, value string) error {
	if s.Storage.Set(key, value) == nil {
		return nil
	}
	// Browsers name a lack of room differently, but only a blocked storage refuses to be read too.
	if _, err := s.Get(key); err != nil {
		return err
	}
	return store.ErrFull
}

// followOtherTabs also catches up when the tab is shown again, since one that the browser has frozen gets no events.
func (p *page) followOtherTabs() ui.Releases {
	return ui.Releases{
		shell.OnStorage(func(key string) {
			if store.Owns(key) {
				p.host.Update(p.catchUp)
			}
		}),
		ui.Listen(ui.Document(), "visibilitychange", func(app.Event) { p.host.Update(p.catchUp) }),
	}
}

// catchUp shows the game, the settings and any open list as they are now stored.
func (p *page) catchUp() {
	p.preferences.reload()
	p.table.catchUp()
	p.games.refresh()
	p.times.refresh()
}

func (p *page) storageTrouble(trouble store.Trouble) {
	switch trouble {
	case store.Full:
		p.host.NotifyWith(ui.Warning, p.host.Tr(msg.PlayStorageFull), p.host.Tr(msg.PlayGames), func() {
			p.host.Navigate(shell.Play)
			p.games.show()
		})
	case store.Blocked:
		p.host.Notify(ui.Warning, p.host.Tr(msg.PlayStorageBlocked))
	case store.Unreadable:
		p.host.Notify(ui.Warning, p.host.Tr(msg.PlayStorageUnreadable))
	case store.Forked:
		p.host.Notify(ui.Info, p.host.Tr(msg.PlayStorageForked))
	}
}
