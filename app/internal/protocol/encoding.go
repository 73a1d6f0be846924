package protocol

import (
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

// EncodingCheck compares a formula with the rules of a sudoku. Its progress is the share that is done.
var EncodingCheck = Call[EncodingRequest, float64, EncodingReport]{Name: "encoding.check"}

// EncodingRequest asks for a formula to be checked.
type EncodingRequest struct {
	File   SolveSource
	Choice int    // among the report's Choices, which are the same each time
	Meant  string // the puzzle to compare the givens with, as the user pasted it; may be empty
}

// EncodingReport is what a check found. It has no Choices if the formula's variables could not be read.
type EncodingReport struct {
	check.Report
	Choices   []sudoku.Puzzle // the givens under each variant, the nearest first
	Numbering string
	BadMeant  *text.Error // why the givens could not be compared
	Close     bool        // as in [check.Reading]
	Lines     map[int]int // by index, the file line of the first clause of each finding, and of each clash's clauses
}

// EncodingAnswer is a solver's result for a sudoku, in the puzzle's terms.
type EncodingAnswer struct {
	Grid   check.Grid
	Broken [][]check.Fact // for each of SolveCheck.Examples; nil for one that is long or has a helper variable
}
