package store

import (
	"cmp"
	"strings"

	"github.com/satdoku/satdoku/app/internal/play/game"
)

// opened is what a tab last read or wrote of its game. It tells another tab's writing from its own.
type opened struct {
	id     string
	text   string
	record record

	// The dates of the last move that this tab made, and of the last that it took in from elsewhere.
	moved, seen int64
}

// Owns reports whether a change to a key of the shared storage, or to all if it is "", concerns a Store.
func Owns(key string) bool {
	return key == "" || key == settingsKey || key == timesKey || strings.HasPrefix(key, gamePrefix)
}

// Save saves the tab's game, and returns it with all that other tabs or a restore have done to it meanwhile.
// If their moves clash with this tab's, the tab goes on in a copy.
func (s *Store) Save(g game.Game) game.Game { return s.sync(g, true) }

// CatchUp is Save, but writes nothing for the clock's sake. Else two tabs would answer each other's writing for ever.
func (s *Store) CatchUp(g game.Game) game.Game { return s.sync(g, false) }

func (s *Store) sync(g game.Game, saveClock bool) game.Game {
	mine, base := recordOf(g), s.current.record
	text := s.get(gamePrefix + s.current.id)
	if text == "" && mine.sameMoves(base) {
		return g // another tab has deleted it, and only a move brings it back
	}
	merged := mine
	if text != "" && text != s.current.text {
		var ok bool
		if merged, ok = s.takeIn(text, mine); !ok {
			s.report(Forked)
			s.write(newID(), merged)
		}
	}
	stored := s.current.record
	stored.Saved, stored.Seen = 0, 0
	if !saveClock {
		stored.Millis = merged.Millis
	}
	if merged != mine {
		g = merged.inPlaceOf(g)
	}
	if merged != stored {
		s.write(s.current.id, recordOf(g))
	} else if saveClock {
		s.flush()
	}
	return g
}

// takeIn merges what another has stored with this tab's form of the game. If they clash, the moves stay this tab's.
func (s *Store) takeIn(text string, mine record) (merged record, ok bool) {
	theirs, readable := decodeRecord(text)
	if _, err := theirs.game(); !readable || err != nil {
		return mine, false
	}
	base := s.current.record
	// A write takes a moment to reach other tabs, and waits while the storage is full. So the other's may be older
	// than what this tab has, or made without sight of its last move.
	late, blind := theirs.Saved < base.Saved, theirs.Seen < s.current.moved
	switch {
	case late || theirs.sameMoves(base):
		merged, ok = mine, true
	case mine.sameMoves(base) && !blind:
		merged, ok = theirs, true
	default:
		merged, ok = mine.joined(theirs)
	}
	merged.Paused, merged.Savepoint = mine.Paused, mine.Savepoint
	if !late && mine.Paused == base.Paused {
		merged.Paused = theirs.Paused
	}
	if !late && ok && mine.Savepoint == base.Savepoint {
		merged.Savepoint = theirs.Savepoint
	}
	merged = merged.knowing(mine).knowing(theirs)
	merged.Saved, merged.Seen = 0, 0
	if ok {
		s.current.text, s.current.record = text, theirs
		if !late {
			s.current.seen = theirs.Saved
		}
	}
	return merged, ok
}

// joined returns a record with the moves of both, or else r.
func (r record) joined(other record) (record, bool) {
	switch moves, apart := game.Join(other.Moves, r.Moves); {
	case !apart || !r.samePuzzle(other):
		return r, false
	case r.continues(other):
	case other.continues(r):
		r = other
	default:
		r.Moves, r.Undone, r.Solved = moves, "", false
	}
	return r, true
}

// knowing adds what holds of a game however it was played: no form of it may forget a hint, a finish or time spent.
func (r record) knowing(other record) record {
	r.Millis, r.Helps, r.Timed = max(r.Millis, other.Millis), max(r.Helps, other.Helps), r.Timed || other.Timed
	r.Solution, r.Level = cmp.Or(r.Solution, other.Solution), cmp.Or(r.Level, other.Level)
	r.Daily, r.Own = cmp.Or(r.Daily, other.Daily), r.Own && other.Own
	r.Confirmed = r.Confirmed || other.Confirmed
	return r
}

// inPlaceOf returns the record's game. Rules that are unchanged stay the same value, which spares drawing them again.
func (r record) inPlaceOf(g game.Game) game.Game {
	next, err := r.game()
	if err != nil {
		return g
	}
	if next.Puzzle.Line() == g.Puzzle.Line() {
		next.Puzzle = g.Puzzle
	}
	return next
}
