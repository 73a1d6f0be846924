package sums

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Term is a cell's digit, so many times. A negative weight subtracts it.
type Term struct{ Cell, Weight int }

// Side is some terms and a constant, and the range of their total.
type Side struct {
	Terms       []Term `json:",omitempty"`
	Constant    int
	Least, Most int
	Differ      bool `json:",omitempty"` // the range is narrower because cells differ
}

// Equation says that two sums of blank cells are equal.
type Equation struct{ Left, Right Side }

// Sum is a Linear in one position.
type Sum struct {
	terms      []Term // of the blanks
	total      int
	candidates []set
	sees       func(a, b int) bool
}

// New takes for filled the cells that the position leaves one digit. It and the candidates are by cell.
func New(c *constraint.Constraint, candidates, position []set, sees func(a, b int) bool) Sum {
	s := Sum{total: c.Total, candidates: candidates, sees: sees}
	for i, cell := range c.Cells {
		if !position[cell].IsOpen() {
			s.total -= c.Weights[i] * int(position[cell].Min())
		} else if c.Weights[i] != 0 {
			s.terms = append(s.terms, Term{cell, c.Weights[i]})
		}
	}
	return s
}

// Sides writes the sum with nothing subtracted.
func (s Sum) Sides() *Equation {
	var added, taken []Term
	for _, term := range s.terms {
		if term.Weight > 0 {
			added = append(added, term)
		} else {
			taken = append(taken, Term{term.Cell, -term.Weight})
		}
	}
	if added == nil {
		return &Equation{s.side(taken, 0), s.side(nil, -s.total)}
	}
	return &Equation{s.side(added, max(-s.total, 0)), s.side(taken, max(s.total, 0))}
}

// Imbalance returns the sides if their ranges do not meet, or else nil.
func (s Sum) Imbalance() *Equation {
	if b := s.Sides(); b.Left.Most < b.Right.Least || b.Right.Most < b.Left.Least {
		return b
	}
	return nil
}

// Bound solves the sum for one cell, and returns its digits that are out of the other side's range.
func (s Sum) Bound(cell int) (b *Equation, removed set) {
	at := slices.IndexFunc(s.terms, func(term Term) bool { return term.Cell == cell })
	if at < 0 {
		return nil, 0
	}
	sign, others := max(-1, min(1, s.terms[at].Weight)), slices.Delete(slices.Clone(s.terms), at, at+1)
	for i := range others {
		others[i].Weight *= -sign
	}
	weight := sign * s.terms[at].Weight
	b = &Equation{s.side([]Term{{cell, weight}}, 0), s.side(others, sign*s.total)}
	for digit := range s.candidates[cell].All() {
		if weight*int(digit) < b.Right.Least || weight*int(digit) > b.Right.Most {
			removed |= constraint.Only(digit)
		}
	}
	return b, removed
}

func (s Sum) side(terms []Term, constant int) Side {
	side := Side{Terms: terms, Constant: constant, Least: constant, Most: constant}
	plain := side
	for _, term := range terms {
		least, most := Span(term.Weight, s.candidates[term.Cell])
		plain.Least, plain.Most = plain.Least+least, plain.Most+most
	}
	for rest := slices.Clone(terms); len(rest) > 0; {
		clique := s.largestClique(rest)
		a, b := clique[0].Weight*s.extreme(clique, set.Min), clique[0].Weight*s.extreme(clique, set.Max)
		side.Least, side.Most = side.Least+min(a, b), side.Most+max(a, b)
		rest = slices.DeleteFunc(rest, func(term Term) bool { return slices.Contains(clique, term) })
	}
	side.Differ = side.Least != plain.Least || side.Most != plain.Most
	return side
}

// largestClique returns as many terms as it easily can that have one weight and cells that all differ.
func (s Sum) largestClique(terms []Term) (largest []Term) {
	for i := 0; i+len(largest) < len(terms); i++ {
		clique := []Term{terms[i]}
		for _, term := range terms[i+1:] {
			if term.Weight == terms[i].Weight && !slices.ContainsFunc(clique, func(in Term) bool { return !s.sees(term.Cell, in.Cell) }) {
				clique = append(clique, term)
			}
		}
		if len(clique) > len(largest) {
			largest = clique
		}
	}
	return largest
}

// extreme adds up the lowest or the highest digits that the cells can have one each. The sets of digits that can be
// matched to cells are a matroid, so taking each that still can is exact.
func (s Sum) extreme(clique []Term, first func(set) uint8) (total int) {
	var held [constraint.MaxDigits]set // by place in the clique
	var visited uint32
	var seat func(digit set) bool
	seat = func(digit set) bool {
		for i, term := range clique {
			if s.candidates[term.Cell]&digit != 0 && visited>>i&1 == 0 {
				if visited |= 1 << i; held[i] == 0 || seat(held[i]) {
					held[i] = digit
					return true
				}
			}
		}
		return false
	}
	var offer set
	for _, term := range clique {
		offer |= s.candidates[term.Cell]
	}
	for seated := 0; seated < len(clique); offer &^= constraint.Only(first(offer)) {
		if offer == 0 { // the cells cannot differ at all, which is not for a sum to say
			return int(first(constraint.UpTo(constraint.MaxDigits))) * len(clique)
		}
		if visited = 0; seat(constraint.Only(first(offer))) {
			total, seated = total+int(first(offer)), seated+1
		}
	}
	return total
}

// Span returns the least and the most that a term can add.
func Span(weight int, digits set) (least, most int) {
	a, b := weight*int(digits.Min()), weight*int(digits.Max())
	return min(a, b), max(a, b)
}
