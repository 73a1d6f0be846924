package protocol

import (
	"encoding/json"
	"errors"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/sudoku"
)

// BenchmarkMessage sends two common messages there and back, beside encoding/json. The wasm is what counts:
//
//	GOOS=js GOARCH=wasm go test -exec "$(go env GOROOT)/lib/wasm/go_js_wasm_exec" -run - -bench Message
func BenchmarkMessage(b *testing.B) {
	lit := WatchLit{Lit: -417, Name: "r6c2≠3", Value: -1}
	clauses := WatchClauseList{Rows: slices.Repeat([]WatchClauseRow{
		{Number: 1234, Lits: slices.Repeat([]WatchLit{lit}, 4), Rule: "row 6 holds a 3", State: replay.Open, False: 2},
	}, 20)}
	digits := slices.Repeat(sudoku.Grid{0, 7, 0}, 27)
	roundTrips(b, "frame", WatchFrame{
		Step: 5678, Sentence: "Row 6 has no other place for a 3, so r6c2 holds it.",
		Grid:    &WatchGrid{Digits: digits, Candidates: slices.Repeat([]sudoku.DigitSet{0b110010}, len(digits))},
		Clauses: &WatchClauses{Original: clauses, Learned: clauses},
	})
	roundTrips(b, "puzzle", PlayGenerated{
		Puzzle: sudoku.Puzzle{Rules: sudoku.MustRules(sudoku.Classic, 9), Givens: digits}, Solution: digits, Level: "hard",
	})
}

func roundTrips[T any](b *testing.B, name string, value T) {
	b.Run(name+"/packed", func(b *testing.B) {
		for b.Loop() {
			message, packing := Encode(KindResult, name, value)
			if _, err := Decode[T](message); packing != nil || err != nil {
				b.Fatal(errors.Join(packing, err))
			}
		}
	})
	b.Run(name+"/json", func(b *testing.B) {
		for b.Loop() {
			text, packing := json.Marshal(value)
			if err := json.Unmarshal(text, new(T)); packing != nil || err != nil {
				b.Fatal(errors.Join(packing, err))
			}
		}
	})
}
