package session

import (
	"cmp"

	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Preferences are the settings in force, and the way to change them.
type Preferences struct {
	store.Settings
	store *store.Store
}

func (p *Preferences) Reload() { p.Settings = p.store.Settings() }

func (p *Preferences) Change(edit func(*store.Settings)) {
	p.Reload() // another tab may have changed the rest
	edit(&p.Settings)
	p.store.SaveSettings(p.Settings)
}

func (p *Preferences) ChosenLevel() technique.Level {
	level, _ := technique.ParseLevel(p.Level)
	return cmp.Or(level, technique.Easy)
}
