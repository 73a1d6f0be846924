package frames

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// boardIndex relates a puzzle's variables to its board. It is empty for a run that is not on a grid.
type boardIndex struct {
	cellVars [][]int        // the variables that speak of each cell
	spots    []drawing.Spot // by variable: the candidate that it is, if its Digit is not 0
	excludes [][]int        // by variable: the candidates that a digit rules out
	start    position       // before the first step
}

func (s *Session) indexCells() {
	if s.Encoded == nil {
		return
	}
	s.cellVars, s.spots = make([][]int, len(s.Posed.Givens)), make([]drawing.Spot, s.Formula.NumVars()+1)
	for v := 1; v <= s.Formula.NumVars(); v++ {
		if cell, ok := s.cellOf(v); ok {
			s.cellVars[cell] = append(s.cellVars[cell], v)
		}
		if m := s.Encoded.Var(v); m.Kind == encode.DigitVar {
			s.spots[v] = drawing.Spot{Cell: m.Cell, Digit: m.Digit}
		}
	}
	s.start = s.readPosition(func(cnf.Lit) bool { return false })
	s.indexExclusions()
}

func (s *Session) isCandidate(l cnf.Lit) bool { return s.spots[l.Var()].Digit != 0 }

func (s *Session) cellOf(variable int) (cell int, ok bool) {
	m := s.Encoded.Var(variable)
	return m.Cell, m.Kind == encode.DigitVar || m.Kind == encode.BitVar
}

// indexExclusions finds the pairs of digits that a clause of two forbids together.
func (s *Session) indexExclusions() {
	s.excludes = make([][]int, s.Formula.NumVars()+1)
	if s.Options.Rules.NoPropagation {
		return // the solver will draw no such conclusion, so the board must not
	}
	notDigit := func(l cnf.Lit) bool { return l < 0 && s.isCandidate(l) }
	for _, clause := range s.Formula.Clauses() {
		if len(clause) != 2 || !notDigit(clause[0]) || !notDigit(clause[1]) {
			continue
		}
		if a, b := clause[0].Var(), clause[1].Var(); a != b && !slices.Contains(s.excludes[a], b) {
			s.excludes[a], s.excludes[b] = append(s.excludes[a], b), append(s.excludes[b], a)
		}
	}
}
