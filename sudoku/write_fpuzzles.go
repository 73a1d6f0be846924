package sudoku

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/internal/fpuzzles"
	"github.com/satdoku/satdoku/sudoku/internal/lzstring"
	"github.com/satdoku/satdoku/sudoku/internal/sheet"
)

// FPuzzles returns the puzzle as the JSON of f-puzzles, on one line. Signs become thermometers of two cells, and
// windows extra regions. It fails for what f-puzzles cannot hold, such as a board that is not one square grid.
func FPuzzles(p Puzzle) (string, error) {
	if len(p.Rules.Squares) != 1 {
		return "", fmt.Errorf("f-puzzles cannot hold a %s: it has one square grid", p.Rules.Variant)
	}
	s, err := sheetOf(p)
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
func SudokuPadLink(p Puzzle) (string, error) {
	text, err := FPuzzles(p)
	if err != nil {
		return "", err
	}
	// Servers and chat programs fold two slashes into one.
	return "https://sudokupad.app/fpuzzles" + strings.ReplaceAll(lzstring.Pack(text), "/", "%2F"), nil
}

func sheetOf(p Puzzle) (*sheet.Sheet, error) {
	r := p.Rules
	s, err := sheet.New(r.Digits)
	if err != nil {
		return nil, err
	}
	s.About, s.Regions = r.About, slices.Repeat([]int{sheet.NoRegion}, len(r.Cells))
	if stored := Grid(r.About.Solution); r.About.Prose {
		s.About.Text = cmp.Or(s.About.Text, "This puzzle has further rules, which are not stated here.")
	} else if r.About.Assumed {
		s.About.Text = cmp.Or(s.About.Text, "This puzzle may have further rules, which are not stated here.")
	} else if stored != nil && (!stored.Keeps(p.Givens) || !r.Solved(stored)) { // the puzzle has been edited
		s.About.Solution = nil
	}
	for cell, given := range p.Givens {
		s.Givens[cell] = int(given)
	}
	for _, region := range r.OwnRegions() {
		switch region.Kind {
		case Row, Column:
		case Box, Jigsaw:
			for _, cell := range region.Cells {
				s.Regions[cell] = region.Index - 1
			}
		case Diagonal, AntiDiagonal:
			s.Add(region.Kind.String(), nil)
		default:
			s.Clues = append(s.Clues, Clue{Kind: "extra-region", Cells: region.Cells})
		}
	}
	for _, c := range r.Clues {
		s.Clues = append(s.Clues, c)
	}
	return s, nil
}
