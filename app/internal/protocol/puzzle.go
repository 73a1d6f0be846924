package protocol

import (
	"reflect"
	"slices"
	"sync"

	"github.com/satdoku/satdoku/sudoku"
)

// A sudoku.Puzzle travels as its variant and its line, and the zero puzzle as two empty strings.

var puzzleType = reflect.TypeFor[sudoku.Puzzle]()

type puzzleLine struct {
	Variant sudoku.Variant
	Line    string
}

func (m *Message) writePuzzle(value reflect.Value) error {
	var packed puzzleLine
	if puzzle, _ := reflect.TypeAssert[sudoku.Puzzle](value); puzzle.Rules != nil {
		packed = puzzleLine{puzzle.Rules.Variant, puzzle.Line()}
	}
	return m.write(reflect.ValueOf(packed))
}

// lastPuzzle saves parsing a puzzle again for each question about it. It also keeps its Rules the same pointer,
// by which the receiver can tell that it has met them.
var lastPuzzle struct {
	sync.Mutex
	packed puzzleLine
	puzzle sudoku.Puzzle
}

func (r *reader) readPuzzle(into reflect.Value) {
	var packed puzzleLine
	if r.read(reflect.ValueOf(&packed).Elem()); packed.Line == "" {
		return
	}
	lastPuzzle.Lock()
	defer lastPuzzle.Unlock()
	if packed != lastPuzzle.packed {
		puzzle, err := sudoku.ParseLine(packed.Variant, packed.Line)
		if err != nil {
			r.short = true
			return
		}
		lastPuzzle.packed, lastPuzzle.puzzle = packed, puzzle
	}
	into.Set(reflect.ValueOf(sudoku.Puzzle{Rules: lastPuzzle.puzzle.Rules, Givens: slices.Clone(lastPuzzle.puzzle.Givens)}))
}
