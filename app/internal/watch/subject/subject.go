// Package subject turns what the user asks to watch into a formula and the engine's options, in the worker. It also
// makes the runs that need no frames: a comparison, and a trace.
package subject

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// maxFileBytes refuses a file unread: it is five times the text of the largest formula that can be watched.
const maxFileBytes = 128 << 20

var errTooLarge = msg.WatchTooLarge.Err(text.Number(protocol.WatchMaxVars), text.Number(protocol.WatchMaxLits))

// errOrder marks a fault of the decision order, without which the source would open.
var errOrder = errors.New("the decision order")

// Subject is a formula with what it means.
type Subject struct {
	Formula    *cnf.Formula
	File       *source.File // nil for a puzzle
	warnings   []*dimacs.Problem
	Posed      sudoku.Puzzle   // the puzzle without the player's digits; its Rules are nil if there is none
	Encoded    *encode.Encoded // nil unless it is watched on a grid
	extra      int             // clauses of a recognised formula that are no rule of the puzzle
	Classic    protocol.WatchClassic
	Entered    sudoku.Grid
	Assumption cnf.Lit
	Options    solver.Options
}

func readSubject(from protocol.WatchSource) (Subject, error) {
	if from.Formula.IsZero() {
		return loadPuzzle(from)
	}
	if from.Formula.Size() > maxFileBytes {
		return Subject{}, errTooLarge
	}
	file, err := source.Read(from.Formula.Reader(), dimacs.Options{Name: from.Formula.Name(), Relaxed: from.Relaxed})
	if err != nil {
		return Subject{}, err
	}
	f := file.Formula
	if f.NumVars() > protocol.WatchMaxVars || max(f.NumLits(), f.NumClauses()) > protocol.WatchMaxLits {
		return Subject{}, errTooLarge
	}
	s := Subject{Formula: f, File: file, warnings: file.Warnings, Classic: from.Classic}
	if encoded, recognised := check.Recognise(f, file.Comments); recognised {
		s.Posed, s.extra = encoded.Puzzle, encoded.ExtraClauses()
		if from.OnGrid {
			s.Encoded = encoded
		}
	}
	return s, nil
}

func loadPuzzle(from protocol.WatchSource) (Subject, error) {
	shown := from.Puzzle
	if shown.Rules == nil {
		return Subject{}, errors.New("there is nothing to watch")
	}
	position := sudoku.Puzzle{Rules: shown.Rules, Givens: slices.Clone(shown.Givens)}
	s := Subject{Posed: shown, Entered: shown.Rules.NewGrid()}
	for cell, digit := range from.Entries {
		if cell < len(shown.Givens) && shown.Givens[cell] == 0 && int(digit) <= shown.Rules.Digits {
			position.Givens[cell], s.Entered[cell] = digit, digit
		}
	}
	s.Encoded = sudoku.Encode(position, from.Encoding)
	s.Formula = s.Encoded.Formula
	if claim := from.Assume; claim != nil {
		if lit, expressed := s.Encoded.Lit(claim.Cell, claim.Digit); expressed && claim.Holds {
			s.Assumption = lit
		} else if expressed {
			s.Assumption = -lit
		}
	}
	return s, nil
}

func (s Subject) Describe() protocol.WatchOpened {
	opened := protocol.WatchOpened{
		Warnings: s.warnings, Vars: s.Formula.NumVars(), Clauses: s.Formula.NumClauses(), Assumed: s.Assumption != 0,
		ExtraClauses: s.extra, Puzzle: s.Posed,
	}
	if s.File != nil && (s.File.HasNames() || s.File.NumVars() < opened.Vars) {
		for v := 1; v <= opened.Vars; v++ {
			opened.Names = append(opened.Names, s.File.Name(v))
		}
	}
	return opened
}

// Refusal turns a fault in the user's input into a value that the page can translate.
func Refusal(err error) (protocol.WatchOpened, error) {
	opened := protocol.WatchOpened{Refusal: text.Known(err), BadOrder: errors.Is(err, errOrder)}
	if opened.Refused() {
		return opened, nil
	}
	return opened, err
}

// Load reads a source, and looks up the names in its decision order.
func Load(from protocol.WatchSource) (Subject, error) {
	s, err := readSubject(from)
	if err != nil {
		return s, err
	}
	file := s.File
	if file == nil {
		file = &source.File{Formula: s.Formula}
	}
	s.Options = solver.Options{Engine: solver.CDCL, Rules: from.Rules.For(from.Engine)}
	if from.Engine == solver.DPLL {
		s.Options.Engine, s.Options.Heuristic = solver.DPLL, cmp.Or(from.Heuristic, solver.MOMS)
	}
	if s.Options.Rules.Order, err = order.Of(file, from.Rules.Order, from.Rules.Alphabetical); err != nil {
		return s, fmt.Errorf("%w: %w", errOrder, err)
	}
	return s, nil
}
