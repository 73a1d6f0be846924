// Package store keeps games, best times and settings in the browser's storage.
//
// Every tab has a Store of its own over the same storage. No failure stops play: what cannot be written is held in
// memory and tried again, and what cannot be read is never overwritten.
package store

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"
)

// The versions in which values are written. All earlier ones are read.
const (
	plainVersion = 1 // of the settings and the times
	gameVersion  = 3
)

// Storage is a map of strings that may fail, such as localStorage.
type Storage interface {
	Get(key string) (value string, err error) // "" if there is none
	Set(key, value string) error              // ErrFull if there is no room
	Delete(key string) error
	Keys() ([]string, error)
}

// ErrFull is what a Storage without room returns.
var ErrFull = errors.New("the storage is full")

// Trouble is something that the player should be told about.
type Trouble uint8

// The kinds of trouble.
const (
	Full       Trouble = iota + 1
	Blocked            // the browser refuses storage
	Unreadable         // a value is damaged or from a later version; it has been kept
	Forked             // another tab made moves that clash, so this tab goes on in a copy
	Freed              // there is room again
)

// Store is one tab's access to the saved data.
type Store struct {
	shared  Storage // common to all tabs
	tab     Storage // this tab's alone; it outlasts a reload
	now     func() time.Time
	report  func(Trouble)
	told    map[Trouble]bool
	unsaved map[string]string

	current opened
}

// New returns a store that tells report of each trouble, once while it lasts.
func New(shared, tab Storage, now func() time.Time, report func(Trouble)) *Store {
	return &Store{
		shared: shared, tab: tab, now: now, report: report,
		told: map[Trouble]bool{}, unsaved: map[string]string{},
	}
}

// Unsaved reports whether something is held only in memory.
func (s *Store) Unsaved() bool { return len(s.unsaved) > 0 }

func (s *Store) tell(trouble Trouble) {
	if !s.told[trouble] {
		s.told[trouble] = true
		s.report(trouble)
	}
}

func (s *Store) get(key string) string {
	if value, ok := s.unsaved[key]; ok {
		return value
	}
	value, err := s.shared.Get(key)
	if err != nil {
		s.tell(Blocked)
	}
	return value
}

func (s *Store) set(key, value string) {
	s.unsaved[key] = value
	s.flush()
}

// flush writes all that is held in memory, as far as it can.
func (s *Store) flush() {
	for key, value := range s.unsaved {
		switch err := s.shared.Set(key, value); {
		case err == nil:
			delete(s.unsaved, key)
		case errors.Is(err, ErrFull):
			s.tell(Full)
		default:
			s.tell(Blocked)
		}
	}
	if !s.Unsaved() && s.told[Full] {
		delete(s.told, Full)
		s.report(Freed)
	}
}

func (s *Store) remove(key string) {
	delete(s.unsaved, key)
	if err := s.shared.Delete(key); err != nil {
		s.tell(Blocked)
	}
}

func (s *Store) keys(prefix string) []string {
	keys, err := s.shared.Keys()
	if err != nil {
		s.tell(Blocked)
	}
	keys = slices.AppendSeq(keys, maps.Keys(s.unsaved))
	keys = slices.DeleteFunc(keys, func(key string) bool { return !strings.HasPrefix(key, prefix) })
	slices.Sort(keys)
	return slices.Compact(keys)
}

// envelope is the form of every stored value.
type envelope[T any] struct {
	Version int `json:"version"`
	Data    T   `json:"data"`
}

func encode[T any](version int, data T) string {
	text, _ := json.Marshal(envelope[T]{version, data}) // plain structs and maps cannot fail
	return string(text)
}

// decode reads settings or times over the defaults, which it returns if it cannot.
func decode[T any](text string, defaults T) (T, bool) {
	value := envelope[T]{Data: defaults}
	if err := json.Unmarshal([]byte(text), &value); err != nil || value.Version != plainVersion {
		return defaults, false
	}
	return value.Data, true
}

func load[T any](s *Store, key string, defaults T) T {
	text := s.get(key)
	value, ok := decode(text, defaults)
	if !ok && text != "" {
		s.tell(Unreadable)
	}
	return value
}

// replace writes a value. If the one in its place cannot be read, that is first set aside under another key.
func replace[T any](s *Store, key string, value T) {
	var probe T
	old := s.get(key)
	if _, ok := decode(old, probe); !ok && old != "" {
		aside := key + ".unreadable." + strconv.FormatInt(s.now().UnixMilli(), 10)
		if err := s.shared.Set(aside, old); err != nil {
			s.tell(Full)
			return
		}
	}
	s.set(key, encode(plainVersion, value))
}
