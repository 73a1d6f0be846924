package store

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"hash/fnv"
	"maps"
	"slices"
	"strconv"
	"strings"
)

const (
	backupFormat  = "satdoku backup"
	backupVersion = 1

	// MaxBackup is the size in bytes of the largest backup that is read. Browsers store less than half as much.
	MaxBackup = 25_000_000
)

// backup is the file of all that a player has saved. Its values are as they are stored, each with its own version,
// so that even one which this release cannot read is carried along.
type backup struct {
	Format   string                     `json:"format"`
	Version  int                        `json:"version"`
	Settings json.RawMessage            `json:"settings,omitempty"`
	Times    json.RawMessage            `json:"times,omitempty"`
	Games    map[string]json.RawMessage `json:"games"`
}

// Why a file cannot be restored.
var (
	ErrNotBackup   = errors.New("the file is not a backup")
	ErrLaterBackup = errors.New("the backup is from a later version")
)

// DamagedError says where a backup stops being JSON.
type DamagedError struct{ Line int }

func (e *DamagedError) Error() string { return "the backup is damaged at line " + strconv.Itoa(e.Line) }

// Backup returns the games, times and settings as one file.
func (s *Store) Backup() []byte {
	file := backup{
		Format: backupFormat, Version: backupVersion,
		Settings: asJSON(s.get(settingsKey)), Times: asJSON(s.get(timesKey)), Games: map[string]json.RawMessage{},
	}
	for _, key := range s.keys(gamePrefix) {
		file.Games[strings.TrimPrefix(key, gamePrefix)] = asJSON(s.get(key))
	}
	text, _ := json.MarshalIndent(file, "", " ") // every value is valid JSON
	return append(text, '\n')
}

// asJSON quotes a damaged value.
func asJSON(stored string) json.RawMessage {
	if stored == "" {
		return nil
	}
	if json.Valid([]byte(stored)) {
		return json.RawMessage(stored)
	}
	quoted, _ := json.Marshal(stored)
	return quoted
}

// Restored counts what became of a backup's games, and of its values that could not be read.
type Restored struct{ Added, Updated, Present, Unreadable int }

// Restore merges a backup, in UTF-8, into what is stored. Nothing here is lost, and a second time changes nothing.
func (s *Store) Restore(text []byte) (Restored, error) {
	file, err := parseBackup(text)
	if err != nil {
		return Restored{}, err
	}
	var count Restored
	for _, id := range slices.Sorted(maps.Keys(file.Games)) {
		theirs, readable := decodeRecord(string(file.Games[id]))
		if _, err := theirs.game(); !readable || err != nil {
			count.Unreadable++
			continue
		}
		s.mergeGame(id, theirs, &count)
	}
	if theirs, readable := decode(string(file.Settings), defaultSettings); readable {
		s.SaveSettings(s.Settings().merged(theirs))
	} else if file.Settings != nil {
		count.Unreadable++
	}
	if theirs, readable := decode[BestTimes](string(file.Times), nil); readable {
		replace(s, timesKey, s.BestTimes().merged(theirs))
	} else if file.Times != nil {
		count.Unreadable++
	}
	return count, nil
}

func parseBackup(text []byte) (file backup, err error) {
	var head struct {
		Format  string
		Version int
	}
	err = json.Unmarshal(text, &head)
	syntax, broken := errors.AsType[*json.SyntaxError](err)
	switch {
	case broken && bytes.Contains(text, []byte(backupFormat)):
		return file, &DamagedError{1 + bytes.Count(text[:syntax.Offset], []byte("\n"))}
	case err != nil || head.Format != backupFormat || head.Version < 1:
		return file, ErrNotBackup
	case head.Version > backupVersion:
		return file, ErrLaterBackup
	case json.Unmarshal(text, &file) != nil:
		return file, ErrNotBackup
	}
	return file, nil
}

// mergeGame keeps the further of two forms of a game, or both if they have parted. The copy's id follows from its
// moves, so that a second restore finds it.
func (s *Store) mergeGame(id string, theirs record, count *Restored) {
	for ; ; id = copyID(id, theirs) {
		text := s.get(gamePrefix + id)
		mine, readable := decodeRecord(text)
		switch {
		case text == "":
			count.Added++
		case readable && (mine.outdates(theirs) || mine.holds(theirs) && (mine.Saved >= theirs.Saved || !theirs.holds(mine))):
			count.Present++
			theirs = mine.knowing(theirs)
		case readable && (theirs.holds(mine) || theirs.outdates(mine)):
			count.Updated++
			theirs = theirs.knowing(mine)
			theirs.Savepoint, theirs.Saved = cmp.Or(theirs.Savepoint, mine.Savepoint), max(theirs.Saved, mine.Saved)
			theirs.Seen = theirs.Saved // so that a tab which shows the game follows
		default:
			continue
		}
		s.set(gamePrefix+id, theirs.encode())
		return
	}
}

func copyID(id string, r record) string {
	hash := fnv.New64a()
	hash.Write([]byte(id + " " + r.Puzzle + " " + r.history()))
	return strconv.FormatUint(hash.Sum64(), 36)
}
