package app

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/store"
)

// playStorage is one of the browser's storages, by its name in window.
type playStorage string

// try turns the exceptions of a full or blocked storage into errors.
func (s playStorage) try(use func(storage app.Value)) (err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			err = fmt.Errorf("%s: %v", s, thrown)
		}
	}()
	// Even reading the property may throw, and Go can only catch what a call throws.
	use(app.Window().Get("Reflect").Call("get", app.Window().Get("window"), string(s)))
	return nil
}

func (s playStorage) Get(key string) (value string, err error) {
	err = s.try(func(storage app.Value) {
		if item := storage.Call("getItem", key); item.Truthy() {
			value = item.String()
		}
	})
	return value, err
}

func (s playStorage) Set(key, value string) error {
	if err := s.try(func(storage app.Value) { storage.Call("setItem", key, value) }); err == nil {
		return nil
	}
	// Browsers name a lack of room differently, but only a blocked storage refuses to be read too.
	if _, err := s.Get(key); err != nil {
		return err
	}
	return store.ErrFull
}

func (s playStorage) Delete(key string) error {
	return s.try(func(storage app.Value) { storage.Call("removeItem", key) })
}

func (s playStorage) Keys() (keys []string, err error) {
	err = s.try(func(storage app.Value) {
		for i := range storage.Length() {
			keys = append(keys, storage.Call("key", i).String())
		}
	})
	return keys, err
}

func (p *playPage) storageTrouble(trouble store.Trouble) {
	switch trouble {
	case store.Full:
		notifyWith(noticeWarning, tr(msg.PlayStorageFull), tr(msg.PlayGames), func() {
			navigate(routePlay)
			p.showGames()
		})
	case store.Blocked:
		notify(noticeWarning, tr(msg.PlayStorageBlocked))
	case store.Unreadable:
		notify(noticeWarning, tr(msg.PlayStorageUnreadable))
	case store.Forked:
		notify(noticeInfo, tr(msg.PlayStorageForked))
	}
}
