package shell

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
)

// Storage is one of the browser's storages, by its name in window. When it is full or blocked, its methods fail.
type Storage string

// The storages: the one that tabs share, and the tab's own.
const (
	LocalStorage   Storage = "localStorage"
	SessionStorage Storage = "sessionStorage"
)

// try turns the exceptions of a full or blocked storage into errors.
func (s Storage) try(use func(storage app.Value)) (err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			err = fmt.Errorf("%s: %v", s, thrown)
		}
	}()
	// Even reading the property may throw, and Go can only catch what a call throws.
	use(app.Window().Get("Reflect").Call("get", app.Window().Get("window"), string(s)))
	return nil
}

// Get returns "" for a key that is not there.
func (s Storage) Get(key string) (value string, err error) {
	err = s.try(func(storage app.Value) {
		if item := storage.Call("getItem", key); item.Truthy() {
			value = item.String()
		}
	})
	return value, err
}

// Set stores a value.
func (s Storage) Set(key, value string) error {
	return s.try(func(storage app.Value) { storage.Call("setItem", key, value) })
}

// Delete removes a key.
func (s Storage) Delete(key string) error {
	return s.try(func(storage app.Value) { storage.Call("removeItem", key) })
}

// Keys lists every key, those of other apps on the origin too.
func (s Storage) Keys() (keys []string, err error) {
	err = s.try(func(storage app.Value) {
		for i := range storage.Length() {
			keys = append(keys, storage.Call("key", i).String())
		}
	})
	return keys, err
}

// OnStorage tells of each key of LocalStorage that another tab changes, and gives "" if it cleared them all.
// Like any listener, changed must go through a Screen to change state.
func OnStorage(changed func(key string)) (release func()) {
	return ui.Listen(app.Window(), "storage", func(e app.Event) {
		if key := e.Get("key"); key.Truthy() {
			changed(key.String())
		} else {
			changed("")
		}
	})
}
