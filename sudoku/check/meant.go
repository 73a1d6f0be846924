package check

import (
	"io"
	"slices"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/sudoku"
)

// Comparison is how a formula's givens differ from those of the puzzle that it is meant to encode.
type Comparison struct {
	Differences []Difference // in the order of the cells
	// Shift is a slip that explains nearly all of them, or the zero value.
	Shift Shift
	// Mirrored says that the givens agree if the formula numbers by columns, as it may. There are then no Differences.
	Mirrored bool
}

// Difference is a cell with another given than was meant. A digit is 0 if there is none.
type Difference struct {
	Cell         int
	Found, Meant uint8
}

// Shift is how far the formula's givens lie from the puzzle's.
type Shift struct{ Rows, Cols, Digits int }

// ReadMeant reads the one puzzle of a file or a link, as of the rules' variant unless it names another.
func ReadMeant(r io.Reader, rules *sudoku.Rules) (meant sudoku.Puzzle, _ error) {
	for record, err := range sudoku.Records(r, rules.Variant) {
		switch {
		case err != nil:
			return meant, err
		case record.Fault != nil:
			return meant, record.Fault
		case meant.Rules != nil:
			return meant, text.MeantNotOne.Err()
		}
		meant = record.Puzzle
	}
	if meant.Rules == nil {
		return meant, text.MeantNotOne.Err()
	}
	return meant, nil
}

// Compare sets the formula's givens beside a puzzle's. It fails if that is on another board.
func (r *Reading) Compare(meant sudoku.Puzzle) (*Comparison, error) {
	rules := r.Rules[0]
	if meant.Rules.Digits != rules.Digits || !slices.Equal(meant.Rules.Cells, rules.Cells) || len(r.Givens) != len(meant.Givens) {
		return nil, text.MeantBoard.Err(len(meant.Rules.Cells), meant.Rules.Digits, len(rules.Cells), rules.Digits)
	}
	c, mirrored := &Comparison{}, r.Mirrorable
	for cell, pos := range rules.Cells {
		if r.Givens[cell] != meant.Givens[cell] {
			c.Differences = append(c.Differences, Difference{cell, r.Givens[cell], meant.Givens[cell]})
		}
		image, ok := rules.CellAt(sudoku.Pos{Row: pos.Col, Col: pos.Row})
		mirrored = mirrored && ok && r.Givens[image] == meant.Givens[cell]
	}
	if len(c.Differences) == 0 || mirrored {
		return &Comparison{Mirrored: len(c.Differences) > 0}, nil
	}
	best := max(r.explained(meant, Shift{}), 2) // fewer would be chance
	for i := range 27 {
		shift := Shift{i/9 - 1, i/3%3 - 1, i%3 - 1}
		// Some givens fall off the board, or run over into the next cell.
		if n := r.explained(meant, shift); n > best && 3*n >= 2*meant.Givens.Filled() {
			c.Shift, best = shift, n
		}
	}
	return c, nil
}

// explained counts the puzzle's givens that the formula has at a distance.
func (r *Reading) explained(meant sudoku.Puzzle, by Shift) (count int) {
	for cell, pos := range meant.Rules.Cells {
		to, ok := meant.Rules.CellAt(sudoku.Pos{Row: pos.Row + by.Rows, Col: pos.Col + by.Cols})
		if digit := int(meant.Givens[cell]); ok && digit != 0 && r.Givens[to] != 0 && int(r.Givens[to]) == digit+by.Digits {
			count++
		}
	}
	return count
}

// Differs reports whether there was a comparison, and it found other givens than were meant.
func (c *Comparison) Differs() bool { return c != nil && len(c.Differences) > 0 }
