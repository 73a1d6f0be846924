// Package session is the worker's half of the Watch page: it holds a run, moves through it, and makes frames that hold
// just what the page has on show.
package session

import (
	"errors"
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/textfile"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// maxFileBytes refuses a file unread: it is five times the text of the largest formula that can be watched.
const maxFileBytes = 128 << 20

var errTooLarge = errors.New("the formula is too large to watch")

// subject is a formula with what it means.
type subject struct {
	formula    *cnf.Formula
	file       *source.File // nil for a puzzle
	warnings   []*dimacs.Problem
	shown      sudoku.Puzzle   // the puzzle without the player's digits; its Rules are nil if there is none
	puzzle     *encode.Encoded // nil unless it is watched on a grid
	extra      int             // clauses of a recognised formula that are no rule of the puzzle
	classic    protocol.WatchClassic
	entered    sudoku.Grid
	assumption cnf.Lit
	order      []cnf.Lit
}

func readSubject(from protocol.WatchSource) (subject, error) {
	if from.Formula.IsZero() {
		return loadPuzzle(from)
	}
	if from.Formula.Size() > maxFileBytes {
		return subject{}, errTooLarge
	}
	file, err := source.Read(from.Formula.Reader(), dimacs.Options{Name: from.Formula.Name(), Relaxed: from.Relaxed})
	if err != nil {
		return subject{}, err
	}
	f := file.Formula
	if f.NumVars() > protocol.WatchMaxVars || max(f.NumLits(), f.NumClauses()) > protocol.WatchMaxLits {
		return subject{}, errTooLarge
	}
	s := subject{formula: f, file: file, warnings: file.Warnings, classic: from.Classic}
	if encoded, recognised := encode.Recognise(f, file.Comments); recognised {
		s.shown, s.extra = encoded.Puzzle, encoded.ExtraClauses()
		if from.OnGrid {
			s.puzzle = encoded
		}
	}
	return s, nil
}

func loadPuzzle(from protocol.WatchSource) (subject, error) {
	shown, err := sudoku.ParseLine(from.Variant, from.Line)
	if err != nil {
		return subject{}, err
	}
	position := sudoku.Puzzle{Rules: shown.Rules, Givens: slices.Clone(shown.Givens)}
	s := subject{shown: shown, entered: shown.Rules.NewGrid()}
	for cell, digit := range from.Entries {
		if cell < len(shown.Givens) && shown.Givens[cell] == 0 && int(digit) <= shown.Rules.Digits {
			position.Givens[cell], s.entered[cell] = digit, digit
		}
	}
	s.puzzle = sudoku.Encode(position, from.Encoding)
	s.formula = s.puzzle.Formula
	if claim := from.Assume; claim != nil {
		if lit, expressed := s.puzzle.Lit(claim.Cell, claim.Digit); expressed && claim.Holds {
			s.assumption = lit
		} else if expressed {
			s.assumption = -lit
		}
	}
	return s, nil
}

func (s subject) describe() protocol.WatchOpened {
	opened := protocol.WatchOpened{
		Warnings: s.warnings, Vars: s.formula.NumVars(), Clauses: s.formula.NumClauses(), Assumed: s.assumption != 0,
		ExtraClauses: s.extra,
	}
	if s.file != nil && (s.file.HasNames() || s.file.NumVars() < opened.Vars) {
		for v := 1; v <= opened.Vars; v++ {
			opened.Names = append(opened.Names, s.file.Name(v))
		}
	}
	if s.shown.Rules != nil {
		opened.Variant, opened.Line = s.shown.Rules.Variant, s.shown.Line()
	}
	return opened
}

// refusal turns a fault in the user's input into a value that the page can translate.
func refusal(err error) (protocol.WatchOpened, error) {
	opened := protocol.WatchOpened{TooLarge: errors.Is(err, errTooLarge), Order: badOrder(err)}
	opened.Problem, _ = errors.AsType[*dimacs.Problem](err)
	opened.Syntax, _ = errors.AsType[*source.SyntaxError](err)
	opened.Fault, _ = errors.AsType[*textfile.Error](err)
	if opened.Refused() {
		return opened, nil
	}
	return opened, err
}
