package sums

import "github.com/satdoku/satdoku/sudoku/constraint"

// Choice is some digits of a cell.
type Choice struct {
	Cell   int
	Digits constraint.DigitSet
}

// maxFitted is as many blanks as a person can try every way to fill.
const maxFitted = 4

// Blanks counts the open cells.
func (s Sum) Blanks() int { return len(s.terms) }

// Bounds returns the sum solved for each cell whose victims that explains.
func (s Sum) Bounds(victims []Choice) (bounds []Equation) {
	for _, victim := range victims {
		if solved, removed := s.Bound(victim.Cell); victim.Digits&^removed == 0 {
			bounds = append(bounds, *solved)
		}
	}
	return bounds
}

// Victims returns the candidates that the sum rules out.
// It tries every way to fill a few blanks, and goes by bounds where there are more.
func (s Sum) Victims() (victims []Choice) {
	used := make([]set, len(s.terms))
	if len(s.terms) <= maxFitted {
		s.fill(make([]set, 0, len(s.terms)), s.total, used)
	} else if !s.isTight() {
		return nil
	}
	for i, term := range s.terms {
		removed := s.candidates[term.Cell] &^ used[i]
		if len(s.terms) > maxFitted {
			_, removed = s.Bound(term.Cell)
		}
		if removed != 0 {
			victims = append(victims, Choice{term.Cell, removed})
		}
	}
	return victims
}

// isTight reports whether the total is so near an end of its range that one cell could overshoot it.
func (s Sum) isTight() bool {
	all, reach := s.side(s.terms, 0), 0
	for _, term := range s.terms {
		least, most := Span(term.Weight, s.candidates[term.Cell])
		reach = max(reach, most-least)
	}
	return s.total-all.Least < reach || all.Most-s.total < reach
}

// fill notes in used each way to go on from the chosen digits so that the other terms make rest.
func (s Sum) fill(chosen []set, rest int, used []set) {
	if len(chosen) == len(s.terms) {
		for i := 0; i < len(chosen) && rest == 0; i++ {
			used[i] |= chosen[i]
		}
		return
	}
	term := s.terms[len(chosen)]
	free := s.candidates[term.Cell]
	if len(chosen) == len(s.terms)-1 {
		if digit := rest / term.Weight; digit < 1 || digit > constraint.MaxDigits || free&constraint.Only(uint8(digit)) == 0 {
			return
		}
		free = constraint.Only(uint8(rest / term.Weight))
	}
	for i, digit := range chosen {
		if free&digit != 0 && s.sees(term.Cell, s.terms[i].Cell) {
			free &^= digit
		}
	}
	for ; free != 0; free &= free - 1 {
		s.fill(append(chosen, free&-free), rest-term.Weight*int(free.Min()), used)
	}
}
