package published

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Puzzle puts the parts together.
func (s *Parts) Puzzle() (rules.Puzzle, error) {
	r, clues, err := s.base, s.Clues, error(nil)
	if r == nil {
		r, clues, err = s.squareGrid()
	}
	if err == nil && len(clues) > 0 {
		r, err = r.WithClues(clues)
	}
	if err == nil {
		r, err = r.WithAbout(s.About)
	}
	return rules.Puzzle{Rules: r, Givens: s.Givens}, err
}

// squareGrid returns the board, and the clues that its variant leaves unsaid. Both diagonals make it that variant.
func (s *Parts) squareGrid() (*rules.Rules, []clue.Clue, error) {
	variant, clues := rules.Classic, s.Clues
	has := func(kind clue.Name) bool {
		return slices.ContainsFunc(clues, func(c clue.Clue) bool { return c.Kind == kind })
	}
	if has("diagonal") && has("anti-diagonal") {
		variant = rules.Diagonals
		clues = slices.DeleteFunc(slices.Clone(clues), func(c clue.Clue) bool { return c.Kind == "diagonal" || c.Kind == "anti-diagonal" })
	}
	r, err := rules.NewRules(variant, s.Size)
	if err == nil && !AreBoxes(s.Regions) {
		r, err = r.WithJigsaw(s.Regions)
	}
	return r, clues, err
}

// AreBoxes reports whether the ids, one for each cell, cut a square into its usual boxes.
func AreBoxes[ID int | rune](ids []ID) bool {
	boxes := Boxes(int(math.Sqrt(float64(len(ids)))))
	if len(boxes) != len(ids) || slices.Contains(ids, NoRegion) {
		return false
	}
	for cell, id := range ids {
		if slices.Index(ids, id) != slices.Index(boxes, boxes[cell]) {
			return false
		}
	}
	return true
}

// PartsOf takes apart a puzzle of one square grid.
func PartsOf(p rules.Puzzle) (*Parts, error) {
	r := p.Rules
	s, err := New(r.Digits)
	if err != nil {
		return nil, err
	}
	s.About, s.Regions = r.About, slices.Repeat([]int{NoRegion}, len(r.Cells))
	s.Givens = p.Givens
	for _, region := range r.OwnRegions() {
		switch region.Kind {
		case rules.Row, rules.Column:
		case rules.Box, rules.Jigsaw:
			for _, cell := range region.Cells {
				s.Regions[cell] = region.Index - 1
			}
		case rules.Diagonal, rules.AntiDiagonal:
			s.Add(region.Kind.String(), nil)
		default:
			s.Clues = append(s.Clues, rules.Clue{Kind: "extra-region", Cells: region.Cells})
		}
	}
	s.Clues = append(s.Clues, r.Clues...)
	return s, nil
}
