package store

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/sudoku"
)

const (
	gamePrefix = "satdoku.game."
	currentKey = "satdoku.current" // in the tab's storage: its game's id. In the shared one: the last id opened or played in

	// keptUntouched is how many generated puzzles stay in the list without a single move.
	keptUntouched = 20
)

// Begin makes a game the tab's own and saves it. The one before stays in the list.
func (s *Store) Begin(g game.Game) {
	s.pruneUntouched()
	s.write(newID(), recordOf(g))
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

// ID names the tab's game.
func (s *Store) ID() string { return s.current.id }

// write dates a game by its last move, so that a clock left running does not reorder the list.
func (s *Store) write(id string, r record) {
	next := s.current
	if id != next.id {
		next = opened{id: id}
	}
	r.Saved, r.Seen = next.record.Saved, next.seen
	if !r.sameMoves(next.record) || r.Savepoint != next.record.Savepoint {
		r.Saved = max(s.now().UnixMilli(), r.Saved+1, next.moved+1)
		next.moved = r.Saved
	}
	next.text, next.record = r.encode(), r
	s.set(gamePrefix+id, next.text)
	s.adopt(next)
}

func (s *Store) adopt(game opened) {
	if game.id != s.current.id || game.moved != s.current.moved {
		// Without these a reload opens the game saved last, so a failure is not worth a notice.
		_ = s.tab.Set(currentKey, game.id)
		_ = s.shared.Set(currentKey, game.id)
	}
	s.current = game
}

// Open makes a saved game the tab's own.
func (s *Store) Open(id string) (game.Game, bool) {
	text := s.get(gamePrefix + id)
	if text == "" {
		return game.Game{}, false
	}
	r, readable := decodeRecord(text)
	g, err := r.game()
	if !readable || err != nil {
		s.tell(Unreadable)
		return game.Game{}, false
	}
	s.adopt(opened{id: id, text: text, record: r, seen: r.Saved})
	return g, true
}

// Resume opens the game that this tab had before a reload, or else the one last opened in any tab.
func (s *Store) Resume() (game.Game, bool) {
	if g, ok := s.Open(s.tabsGame()); ok {
		return g, true
	}
	if g, ok := s.Open(s.get(currentKey)); ok {
		return g, true
	}
	return s.openFirst(s.Games())
}

func (s *Store) tabsGame() string {
	id, _ := s.tab.Get(currentKey) // a blocked tab storage is as an empty one
	return cmp.Or(s.current.id, id)
}

// Find opens the player's own game of the puzzle.
func (s *Store) Find(puzzle sudoku.Puzzle) (game.Game, bool) { return s.openFirst(s.GamesOf(puzzle)) }

// FindShared opens the game that the same link to a position has begun, unless it has been played in since.
func (s *Store) FindShared(g game.Game) (game.Game, bool) {
	wanted := recordOf(g)
	for _, saved := range s.summaries(`"shared":true`) {
		if r, _ := decodeRecord(s.get(gamePrefix + saved.ID)); r.samePuzzle(wanted) && r.sameMoves(wanted) && r.Savepoint == "" {
			return s.Open(saved.ID)
		}
	}
	return game.Game{}, false
}

// GamesOf lists the player's own games of the puzzle: the tab's first if it is one, and then the latest.
func (s *Store) GamesOf(puzzle sudoku.Puzzle) []Summary {
	line := puzzle.Line()
	found := slices.DeleteFunc(s.summaries(puzzle.Rules.FormatGrid(puzzle.Givens)), func(saved Summary) bool {
		return saved.Draft || saved.Shared || saved.Variant != puzzle.Rules.Variant || saved.Line != line
	})
	own := s.tabsGame()
	if i := slices.IndexFunc(found, func(saved Summary) bool { return saved.ID == own }); i > 0 {
		found[0], found[i] = found[i], found[0]
	}
	return found
}

// Spoiled reports whether another saved game of the tab's puzzle, such as a copy, has had help or a finish.
func (s *Store) Spoiled(puzzle sudoku.Puzzle) bool {
	return slices.ContainsFunc(s.GamesOf(puzzle), func(saved Summary) bool { return !saved.Current && saved.spoiled })
}

func (s *Store) openFirst(games []Summary) (game.Game, bool) {
	for _, saved := range games {
		if g, ok := s.Open(saved.ID); ok {
			return g, true
		}
	}
	return game.Game{}, false
}

// Summary is a line in the list of games.
type Summary struct {
	ID             string
	Current        bool
	Variant        sudoku.Variant
	Line           string
	Level, Daily   string
	Own, Draft     bool
	Shared         bool
	Filled, Blanks int
	Finished       bool
	Elapsed        time.Duration
	Saved          time.Time

	spoiled bool
}

// Games lists the saved games, the latest first.
func (s *Store) Games() []Summary { return s.summaries("") }

// summaries lists the games whose stored text holds a string, which spares decoding the others.
func (s *Store) summaries(holding string) []Summary {
	var games []Summary
	for _, key := range s.keys(gamePrefix) {
		text := s.get(key)
		if !strings.Contains(text, holding) {
			continue
		}
		r, readable := decodeRecord(text)
		if !readable {
			s.tell(Unreadable)
			continue
		}
		id := strings.TrimPrefix(key, gamePrefix)
		games = append(games, Summary{
			ID: id, Current: id == s.current.id, Variant: r.Variant, Line: cmp.Or(r.Edited, r.Puzzle),
			Level: r.Level, Daily: r.Daily, Own: r.Own, Draft: r.Draft, Shared: r.Shared,
			Filled: r.Filled, Blanks: r.Blanks, Finished: r.Finished, spoiled: r.Helps > 0 || r.Timed,
			Elapsed: time.Duration(r.Millis) * time.Millisecond, Saved: time.UnixMilli(r.Saved),
		})
	}
	slices.SortStableFunc(games, func(a, b Summary) int { return b.Saved.Compare(a.Saved) })
	return games
}

// Delete removes a game, and uses the room for whatever is unsaved. restore puts it back.
func (s *Store) Delete(id string) (restore func()) {
	key := gamePrefix + id
	text := s.get(key)
	s.remove(key)
	s.flush()
	return func() {
		if text != "" && s.get(key) == "" {
			s.set(key, text)
		}
	}
}

// Discard removes the tab's game, which another is about to replace, unless another tab has just changed it.
func (s *Store) Discard() {
	if key := gamePrefix + s.current.id; s.get(key) == s.current.text {
		s.remove(key)
	}
}

func (s *Store) pruneUntouched() {
	untouched := slices.DeleteFunc(s.summaries(`"moves":"","undone":""`), func(saved Summary) bool { return saved.Own })
	for _, saved := range untouched[min(len(untouched), keptUntouched):] {
		s.remove(gamePrefix + saved.ID)
	}
}
