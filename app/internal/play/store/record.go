package store

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/sudoku"
)

// record is a game as it is stored. docs/formats.md has the form of a move.
type record struct {
	Variant   sudoku.Variant `json:"variant"`
	Puzzle    string         `json:"puzzle"`             // the line before the first move
	Solution  string         `json:"solution,omitempty"` // only if it is the one solution
	Level     string         `json:"level,omitempty"`
	Daily     string         `json:"daily,omitempty"`  // its date
	Own       bool           `json:"own,omitempty"`    // brought in by the player
	Draft     bool           `json:"draft,omitempty"`  // still being set
	Shared    bool           `json:"shared,omitempty"` // begun from a link to a position
	Moves     string         `json:"moves"`
	Undone    string         `json:"undone"`              // the moves that Redo would make
	Savepoint string         `json:"savepoint,omitempty"` // its board, as one move from the start
	Millis    int64          `json:"ms"`
	Paused    bool           `json:"paused,omitempty"`
	Helps     int            `json:"helps,omitempty"`     // how often help was used
	Timed     bool           `json:"timed,omitempty"`     // its time cannot count, as after an earlier finish
	Solved    bool           `json:"solved,omitempty"`    // the last move is Solve
	Confirmed bool           `json:"confirmed,omitempty"` // the player has confirmed the rules that were read
	Saved     int64          `json:"saved"`               // the last move's time, in milliseconds since 1970
	Seen      int64          `json:"seen,omitempty"`      // the Saved of the last move from elsewhere that the writing tab had taken in

	// These follow from the moves. They spare the list a replay of every game.
	Filled   int    `json:"filled"`
	Blanks   int    `json:"blanks"`
	Finished bool   `json:"finished,omitempty"`
	Edited   string `json:"edited,omitempty"` // a draft's present line
}

func (r record) encode() string { return encode(gameVersion, r) }

// decodeRecord reads a stored game of any version. Each only adds to the one before: the one colour of version 1 is a
// set of one, and a draft of version 2 is one that began with its present rules.
func decodeRecord(text string) (record, bool) {
	var value envelope[record]
	err := json.Unmarshal([]byte(text), &value)
	r := value.Data
	if err != nil || value.Version < 1 || value.Version > gameVersion || r.Puzzle == "" {
		return record{}, false
	}
	if value.Version < 3 && r.Finished && r.Helps > 0 {
		r.Solved = r.endsInSolve()
	}
	return r, true
}

// endsInSolve tells, for the versions that did not note it, whether the last move wrote several digits at once.
func (r record) endsInSolve() bool {
	g, err := r.game()
	return err == nil && g.Grid().Filled()-g.Undo().Grid().Filled() > 1
}

func recordOf(g game.Game) record {
	r := record{
		Variant: g.Puzzle.Rules.Variant, Puzzle: g.Start(), Level: g.Level, Daily: g.Daily, Own: g.Own,
		Draft: g.Draft, Millis: g.Elapsed.Milliseconds(), Paused: g.Paused, Helps: g.Helps, Timed: g.Timed,
		Finished: g.Finished(), Shared: g.Shared, Savepoint: g.Savepoint(), Solved: g.Solved, Confirmed: g.Confirmed,
	}
	if g.Draft {
		r.Edited = g.Posed().Line()
	}
	if g.Solution != nil && !g.Prose() { // a setter's is in the line
		r.Solution = g.Puzzle.Rules.FormatGrid(g.Solution)
	}
	r.Moves, r.Undone = g.History()
	r.Filled, r.Blanks = g.Progress()
	return r
}

func (r record) game() (game.Game, error) {
	puzzle, err := sudoku.ParseLine(r.Variant, r.Puzzle)
	if err != nil {
		return game.Game{}, err
	}
	g := game.New(puzzle)
	if r.Draft {
		g = game.DraftFrom(puzzle, r.Puzzle)
	}
	g.Level, g.Daily, g.Own, g.Helps, g.Timed, g.Solved = r.Level, r.Daily, r.Own, r.Helps, r.Timed, r.Solved
	g.Elapsed = time.Duration(max(r.Millis, 0)) * time.Millisecond
	g.Paused, g.Shared, g.Confirmed = r.Paused, r.Shared, r.Confirmed
	if g, err = g.WithSavepoint(r.Savepoint); err != nil {
		return game.Game{}, err
	}
	if r.Solution != "" {
		if g.Solution, err = puzzle.Rules.ParseGrid(r.Solution); err != nil {
			return game.Game{}, err
		}
		keepsGivens := slices.EqualFunc(puzzle.Givens, g.Solution, func(given, digit uint8) bool {
			return given == 0 || given == digit
		})
		if !keepsGivens || !puzzle.Rules.Solved(g.Solution) {
			return game.Game{}, errors.New("the solution does not fit the puzzle")
		}
	}
	return g.WithHistory(r.Moves, r.Undone)
}

func (r record) sameMoves(other record) bool {
	return r.Puzzle == other.Puzzle && r.Moves == other.Moves && r.Undone == other.Undone
}

// continues reports whether undoing some of r's moves gives the other's position.
func (r record) continues(other record) bool {
	return r.Puzzle == other.Puzzle && (other.Moves == "" || strings.HasPrefix(r.Moves+" ", other.Moves+" "))
}

// history is every move, made or undone.
func (r record) history() string { return strings.TrimSpace(r.Moves + " " + r.Undone) }

func (r record) samePuzzle(other record) bool {
	return r.Variant == other.Variant && r.Puzzle == other.Puzzle && r.Draft == other.Draft
}

// holds reports whether Undo and Redo reach in r every position that they reach in the other.
func (r record) holds(other record) bool {
	return r.samePuzzle(other) && (other.history() == "" || strings.HasPrefix(r.history()+" ", other.history()+" "))
}

// outdates reports whether r is a later state of the other, at most with its undone moves played over.
func (r record) outdates(other record) bool {
	return r.samePuzzle(other) && r.Saved >= other.Saved && r.continues(other)
}
