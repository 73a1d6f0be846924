package sudoku

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/internal/clue"
	"github.com/satdoku/satdoku/sudoku/internal/constraint"
)

const (
	// maxClues is above a 16x16 with candidates in every cell and a dot on every side.
	maxClues = 2000
	// maxRuleSize bounds the edges of all the clues' diagrams, and so the formula. Real puzzles have under a twentieth.
	maxRuleSize = 4_000_000
	// maxSumSize bounds those of sums, each of which takes up to a kilobyte to solve.
	maxSumSize = 600_000

	cageKind       ClueKind = "cage"
	inequalityKind ClueKind = "inequality"
)

// WithClues returns the rules with these clues in place of all others, in an order and a form of its own: equal
// sets of clues give equal lists. Cages with a sum join Cages, as far as they do not overlap, and signs join
// Inequalities. A kakuro keeps its runs.
func (r *Rules) WithClues(clues []Clue) (*Rules, error) {
	if len(clues) > maxClues {
		return nil, fmt.Errorf("%d clues are more than the limit of %d", len(clues), maxClues)
	}
	derived, board := *r, r.clueBoard()
	derived.Inequalities, derived.otherClues = nil, nil
	if len(r.Squares) > 0 {
		derived.Cages = nil
	}
	checked := make([]Clue, len(clues))
	for i, c := range clues {
		var err error
		if checked[i], err = r.checked(board, c); err != nil {
			return nil, err
		}
	}
	slices.SortFunc(checked, compareClues)
	var signs []Inequality
	for _, c := range slices.CompactFunc(checked, func(a, b Clue) bool { return compareClues(a, b) == 0 }) {
		if c.Kind == inequalityKind {
			signs = append(signs, Inequality{c.Cells[0], c.Cells[1]})
		} else if !derived.takeCage(c) {
			derived.otherClues = append(derived.otherClues, c)
		}
	}
	signed, err := derived.WithInequalities(signs)
	if err != nil {
		return nil, err
	}
	switch all, ofSums := signed.ruleSize(); {
	case ofSums > maxSumSize:
		return nil, fmt.Errorf("the clues' sums are too many and too long: they need more than the limit of %d steps", maxSumSize)
	case all > maxRuleSize:
		return nil, fmt.Errorf("the clues need more than the limit of %d steps", maxRuleSize)
	}
	return signed.indexed(), nil
}

func (r *Rules) checked(board *clue.Board, c Clue) (Clue, error) {
	kind := clue.Named(string(c.Kind))
	if kind == nil {
		return c, fmt.Errorf("%q is not a kind of clue", excerpt(string(c.Kind)))
	}
	normal, err := kind.Checked(board, c.inner())
	if err != nil {
		return c, fmt.Errorf("%s: %w", r.ClueName(c), err)
	}
	return Clue{c.Kind, normal.Cells, normal.Values}, nil
}

func (c Clue) inner() clue.Clue {
	return clue.Clue{Kind: string(c.Kind), Cells: c.Cells, Values: c.Values}
}

func compareClues(a, b Clue) int {
	return cmp.Or(cmp.Compare(a.Kind, b.Kind), slices.Compare(a.Cells, b.Cells), slices.Compare(a.Values, b.Values))
}

// takeCage reports whether a clue is one of Cages, and makes it one if it can be.
func (r *Rules) takeCage(c Clue) bool {
	if c.Kind != cageKind || len(c.Values) == 0 || r.onlyDraws(cageKind) {
		return false
	}
	if len(r.Squares) == 0 {
		return slices.ContainsFunc(r.Cages, func(run Cage) bool { return compareClues(run.clue(), c) == 0 })
	}
	overlaps := slices.ContainsFunc(r.Cages, func(cage Cage) bool {
		return slices.ContainsFunc(cage.Cells, func(cell int) bool { return slices.Contains(c.Cells, cell) })
	})
	if !overlaps {
		r.Cages = append(r.Cages, Cage{Killer, c.Values[0], c.Cells})
	}
	return !overlaps
}

func (c Cage) clue() Clue { return Clue{cageKind, c.Cells, []int{c.Sum}} }

func (r *Rules) ruleSize() (all, ofSums int) {
	for _, rule := range constraint.Of(r) {
		for i := range rule {
			size := rule[i].Size(r.Digits)
			if all += size; rule[i].Form == constraint.Linear {
				ofSums += size
			}
		}
	}
	return all, ofSums
}

// listClues fills in Clues, and works out their constraints.
func (r *Rules) listClues() {
	r.Clues = nil
	for _, cage := range r.Cages {
		r.Clues = append(r.Clues, cage.clue())
	}
	for _, q := range r.Inequalities {
		r.Clues = append(r.Clues, Clue{Kind: inequalityKind, Cells: []int{q.Less, q.Greater}})
	}
	r.Clues = append(r.Clues, r.otherClues...)

	board, rules := r.clueBoard(), make([][]constraint.Constraint, len(r.Clues))
	for _, c := range r.Clues {
		board.Clues = append(board.Clues, c.inner())
	}
	for i, c := range board.Clues {
		if r.onlyDraws(ClueKind(c.Kind)) {
			continue
		}
		rules[i] = clue.Named(c.Kind).Rule(board, c)
	}
	r.storeRules(rules)
}

func (r *Rules) storeRules(byClue [][]constraint.Constraint) {
	problem := constraint.Problem{Digits: r.Digits, Peers: r.peers, ByClue: byClue}
	for _, region := range r.Regions {
		problem.Regions = append(problem.Regions, region.Cells)
	}
	r.constraints, r.cluesOf = constraint.NewStore(problem), make([][]int, len(r.Cells))
	for i, rule := range byClue {
		for _, cell := range cellsOf(rule) {
			r.cluesOf[cell] = append(r.cluesOf[cell], i)
		}
	}
}

// keeping returns the rules with only some of Clues, given in order. Each binds just as it did among all, whereas
// [Rules.WithClues] would have a negative rule take the place of a dot that is gone.
func (r *Rules) keeping(indices []int) *Rules {
	derived := *r
	derived.Clues, derived.Cages, derived.Inequalities, derived.otherClues = nil, nil, nil, nil
	var byClue [][]constraint.Constraint
	for _, i := range indices {
		derived.Clues, byClue = append(derived.Clues, r.Clues[i]), append(byClue, constraint.Of(r)[i])
		switch cages := len(r.Cages); {
		case i < cages:
			derived.Cages = append(derived.Cages, r.Cages[i])
		case i < cages+len(r.Inequalities):
			derived.Inequalities = append(derived.Inequalities, r.Inequalities[i-cages])
		default:
			derived.otherClues = append(derived.otherClues, r.Clues[i])
		}
	}
	derived.storeRules(byClue)
	return derived.withTables()
}

func (r *Rules) clueBoard() *clue.Board {
	board := &clue.Board{
		Digits: r.Digits, Square: len(r.Squares) == 1, Places: make([]clue.Place, len(r.Cells)),
		At: func(p clue.Place) (int, bool) { return r.CellAt(Pos(p)) },
	}
	for cell, p := range r.Cells {
		board.Places[cell] = clue.Place(p)
	}
	for _, region := range r.Regions {
		if region.Kind == Box || region.Kind == Jigsaw {
			board.Boxes = append(board.Boxes, region.Cells)
		}
	}
	return board
}
