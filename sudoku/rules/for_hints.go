package rules

import "github.com/satdoku/satdoku/sudoku/clue"

// Cage is a cage with a sum.
type Cage struct {
	Kind  Run
	Sum   int
	Cells []int
}

// Inequality is a sign.
type Inequality struct{ Less, Greater int }

func (r *Rules) listForHints() {
	r.Cages, r.Inequalities = nil, nil
	for i, c := range r.Clues {
		if r.IsCage(i) {
			r.Cages = append(r.Cages, Cage{r.RunOf(c), c.Values[0], c.Cells})
		} else if c.Kind == clue.Inequality {
			r.Inequalities = append(r.Inequalities, Inequality{c.Cells[0], c.Cells[1]})
		}
	}
}
