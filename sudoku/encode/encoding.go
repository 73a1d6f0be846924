// Package encode writes puzzles as CNF, and reads models as grids.
package encode

import (
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// Encoding names a way of writing a puzzle as clauses. Each has exactly one model for each solution.
type Encoding string

// The encodings. In Minimal and Extended, "cell i holds d" is variable i*Digits + d, with i from 0.
const (
	Minimal  Encoding = "minimal"  // a digit in every cell, and no digit twice in a region
	Extended Encoding = "extended" // exactly one, for cells and for regions
	Reduced  Encoding = "reduced"  // Extended, without the variables and clauses that the givens settle
	Binary   Encoding = "binary"   // each cell's digit in bits, with range and all-different clauses
)

// Encodings lists every encoding.
func Encodings() []Encoding { return []Encoding{Minimal, Extended, Reduced, Binary} }

// ParseEncoding reads an encoding's name, in any case. The empty name is [Extended].
func ParseEncoding(name string) (Encoding, error) {
	if name == "" {
		return Extended, nil
	}
	if encoding := Encoding(strings.ToLower(name)); slices.Contains(Encodings(), encoding) {
		return encoding, nil
	}
	return "", fmt.Errorf("unknown encoding %.40q: want minimal, extended, reduced or binary", name)
}

// VarKind says what sort of fact a variable stands for.
type VarKind uint8

// The kinds of variable, with the fields of [Meaning] that each one sets.
const (
	UnusedVar      VarKind = iota // a gap in someone else's numbering
	DigitVar                      // Cell holds Digit
	BitVar                        // bit number Bit, from 0, is set in Cell's digit less one
	CombinationVar                // the cage Clues[Clue] holds exactly Digits
	HelperVar                     // bookkeeping, such as a step of a sequential at-most-one
	ClueVar                       // a state or a step, at Cell, of the automaton that reads the digits of Clues[Clue]
)

// Meaning is what a variable says when it is true.
type Meaning struct {
	Kind   VarKind
	Digit  uint8
	Digits rules.DigitSet
	Cell   int // or -1
	Bit    int
	Clue   int
}

// ClauseKind says which sort of rule a clause comes from.
type ClauseKind uint8

// The kinds of clause, with the fields of [Origin] that each one sets.
const (
	Unexplained           ClauseKind = iota // in someone else's formula, no rule that is known here
	GivenClause                             // Cell is given as Digit
	CellHasDigit                            // Cell holds some digit
	CellHasOneDigit                         // Cell does not hold two digits
	RegionHasDigit                          // Digit is somewhere in Regions[Index]
	RegionNoRepeat                          // Cell and Other, in Regions[Index], are not both Digit
	CageNoRepeat                            // Cell and Other, in Clues[Index], are not both Digit
	CageHasCombination                      // Clues[Index] holds some combination that makes its sum
	CageHasOneCombination                   // Clues[Index] does not hold two combinations
	CageHasDigit                            // a combination with Digit needs it somewhere in Clues[Index]
	CageAllowsDigit                         // Digit in Cell needs a combination of Clues[Index] that has it
	InequalityClause                        // Digit in Cell needs a digit in Other that keeps the sign Clues[Index]
	DigitRange                              // Cell's bits spell no number above Rules.Digits
	DigitBits                               // a variable for Digit in Cell agrees with the cell's bits
	ClueNoRepeat                            // by Clues[Index], Cell and Other are not both Digit
	ClueAllowsDigit                         // by Clues[Index], Digit in Cell needs a digit in Other, or else a step of the automaton
	ClueStep                                // the automaton of Clues[Index] gets past Cell
)

// Origin is the rule that a clause comes from. Index, Cell and Other are -1 where they do not apply.
type Origin struct {
	Kind        ClauseKind
	Digit       uint8
	Index       int
	Cell, Other int
}

// NoOrigin is the origin of a clause that is [Unexplained].
var NoOrigin = Origin{Index: -1, Cell: -1, Other: -1}

func cellOrigin(kind ClauseKind, cell int, digit uint8) Origin {
	return Origin{Kind: kind, Digit: digit, Index: -1, Cell: cell, Other: -1}
}

func groupOrigin(kind ClauseKind, index int, digit uint8) Origin {
	return Origin{Kind: kind, Digit: digit, Index: index, Cell: -1, Other: -1}
}
