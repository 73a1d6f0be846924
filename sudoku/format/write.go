package format

import (
	"fmt"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/fpuzzles"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// FPuzzles returns the puzzle as the JSON of f-puzzles, on one line. Signs become thermometers of two cells, and
// windows extra regions. It fails for what f-puzzles cannot hold, such as a board that is not one square grid.
func FPuzzles(p rules.Puzzle) (string, error) {
	if len(p.Rules.Squares) != 1 {
		return "", fmt.Errorf("f-puzzles cannot hold a %s: it has one square grid", p.Rules.Variant)
	}
	s, err := published.PartsOf(p)
	if err != nil {
		return "", err
	}
	text, err := fpuzzles.Write(s)
	if err != nil {
		return "", fmt.Errorf("f-puzzles cannot hold this puzzle: %w", err)
	}
	return text, nil
}

// SudokuPadLink returns a link that opens the puzzle in SudokuPad. It fails where [FPuzzles] does.
func SudokuPadLink(p rules.Puzzle) (string, error) {
	text, err := FPuzzles(p)
	if err != nil {
		return "", err
	}
	// Servers and chat programs fold two slashes into one.
	return "https://sudokupad.app/fpuzzles" + strings.ReplaceAll(lzstring.Pack(text), "/", "%2F"), nil
}
