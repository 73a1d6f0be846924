package encode

import (
	"fmt"
	"strings"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// The comments that let an exported formula be read back. They promise no numbering: a reader believes them only
// if the clauses match. The number is the version of the comments themselves.
const (
	formatComment   = "satdoku sudoku 1"
	variantComment  = "variant "
	encodingComment = "encoding "
	puzzleComment   = "puzzle "
)

// Comments returns DIMACS comments that say what the formula stands for, to people and to [Exports].
func (e *Encoded) Comments() []string {
	if e.Encoding == "" {
		return nil
	}
	comments := []string{
		formatComment,
		variantComment + string(e.rules.Variant),
		encodingComment + string(e.Encoding),
		puzzleComment + e.Puzzle.WithoutWords().Line(),
		e.numberingComment(),
	}
	for i, m := range e.meanings {
		switch {
		case m.Kind == DigitVar && e.Encoding == Reduced:
			comments = append(comments, fmt.Sprintf("var %d: %s=%s", i+1, e.rules.CellName(m.Cell), rules.Symbol(m.Digit)))
		case m.Kind == CombinationVar:
			cage := e.rules.ClueName(e.rules.Clues[m.Clue])
			comments = append(comments, fmt.Sprintf("var %d: %s holds the digits %s", i+1, cage, m.Digits))
		}
	}
	return comments
}

func (e *Encoded) numberingComment() string {
	const cells = "with the cells numbered in reading order from 0"
	switch n := e.rules.Digits; {
	case e.Encoding == Reduced:
		return "there is a variable for each digit that the givens leave open in a blank cell"
	case e.Encoding == Binary:
		return fmt.Sprintf("variable i*%d + b + 1 is bit b of cell i's digit less one, %s", e.bits, cells)
	case len(e.rules.Squares) == 1:
		return fmt.Sprintf("variable (r-1)*%d + (c-1)*%d + d is true when row r, column c holds d", n*n, n)
	default:
		return fmt.Sprintf("variable i*%d + d is true when cell i holds d, %s", n, cells)
	}
}

// parseComments reads what Comments writes.
func parseComments(comments []string) (rules.Puzzle, Encoding, bool) {
	find := func(prefix string) (string, bool) {
		for _, comment := range comments {
			if value, ok := strings.CutPrefix(strings.TrimSpace(comment), prefix); ok {
				return value, true
			}
		}
		return "", false
	}
	if rest, ok := find(formatComment); !ok || rest != "" {
		return rules.Puzzle{}, "", false
	}
	variant, _ := find(variantComment)
	name, _ := find(encodingComment)
	line, _ := find(puzzleComment)
	encoding, err := ParseEncoding(name)
	if err != nil {
		return rules.Puzzle{}, "", false
	}
	p, err := rules.ParseLine(rules.Variant(variant), line)
	return p, encoding, err == nil
}
