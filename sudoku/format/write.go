package format

import (
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/fpuzzles"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
	"github.com/satdoku/satdoku/sudoku/format/internal/sudokupad"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Export is a puzzle on its way to another program. Each form also carries the puzzle line, which other programs
// ignore, so that it is read back here exactly.
type Export struct {
	Puzzle rules.Puzzle

	// Solution is the puzzle's one solution, by which SudokuPad checks the player. It may be nil.
	Solution rules.Grid
	// Describe states the rules of a puzzle that has no text of its own. It may be nil.
	Describe func(*rules.Rules) string
}

// FPuzzles is [Export.FPuzzles] with nothing added to the puzzle.
func FPuzzles(p rules.Puzzle) (string, error) { return Export{Puzzle: p}.FPuzzles() }

// SudokuPadLink is [Export.SudokuPadLink] with nothing added to the puzzle.
func SudokuPadLink(p rules.Puzzle) (string, error) { return Export{Puzzle: p}.SudokuPadLink() }

// FPuzzles returns the JSON of f-puzzles, on one line. Signs become thermometers of two cells, windows extra regions,
// and small extra regions cages. It fails for what f-puzzles cannot hold, such as a board that is not one square grid.
func (e Export) FPuzzles() (string, error) {
	r := e.Puzzle.Rules
	if len(r.Squares) != 1 {
		return "", fmt.Errorf("f-puzzles cannot hold a %s: it has one square grid", r.Variant)
	}
	clues := slices.Clone(r.Clues)
	for i, c := range clues {
		clues[i].Kind = fpuzzles.NearestKind(c, r.Digits)
	}
	r, err := r.WithClues(clues)
	if err != nil {
		return "", err
	}
	text, err := e.write(r, fpuzzles.Write)
	if err != nil {
		return "", fmt.Errorf("f-puzzles cannot hold this puzzle: %w", err)
	}
	return text, nil
}

// SudokuPadLink returns a link in the form of f-puzzles, which solvers read too, if SudokuPad shows that form of the
// puzzle as it is meant. Otherwise it returns [Export.SCLLink].
func (e Export) SudokuPadLink() (string, error) {
	if text, err := e.FPuzzles(); err == nil && fpuzzles.ShowsAsMeant(e.Puzzle.Rules) {
		return linkToSudokuPad("fpuzzles", text), nil
	}
	return e.SCLLink()
}

// SCLLink returns a link in SudokuPad's own form, which is a picture and so holds any puzzle.
func (e Export) SCLLink() (string, error) {
	text, err := e.write(e.Puzzle.Rules, sudokupad.Write)
	if err != nil {
		return "", err
	}
	return linkToSudokuPad("scl", text), nil
}

// linkToSudokuPad escapes slashes, since servers and chat programs fold two into one.
func linkToSudokuPad(form, text string) string {
	return "https://sudokupad.app/" + form + strings.ReplaceAll(lzstring.Pack(text), "/", "%2F")
}

// write adds the words and the solution to the rules as they are shown.
func (e Export) write(shown *rules.Rules, asJSON func(rules.Puzzle) (string, error)) (string, error) {
	about := shown.About
	if about.Text == "" { // our words speak of the usual colours
		plain := *shown
		plain.Clues = slices.Clone(shown.Clues)
		for i := range plain.Clues {
			plain.Clues[i].Colour = ""
		}
		shown, about.Text = &plain, e.words(shown)
	}
	if stored := about.Solution; !about.Prose && stored != nil && (!stored.Keeps(e.Puzzle.Givens) || !shown.Solved(stored)) {
		about.Solution = nil // the puzzle has been edited
	}
	if about.Solution == nil && !about.Prose && !about.Assumed { // a stored solution would confirm what is only assumed
		about.Solution = e.Solution
	}
	shown, err := shown.WithAbout(about)
	if err != nil {
		return "", err
	}
	text, err := asJSON(rules.Puzzle{Rules: shown, Givens: e.Puzzle.Givens})
	if err != nil {
		return "", err
	}
	return withOwnLine(text, e.Puzzle)
}

func (e Export) words(shown *rules.Rules) (text string) {
	if e.Describe != nil {
		text = e.Describe(shown)
	}
	if shown.About.Prose {
		text += " This puzzle has further rules, which are not stated here."
	} else if shown.About.Assumed {
		text += " This puzzle may have further rules, which are not stated here."
	}
	return strings.TrimSpace(text)
}
