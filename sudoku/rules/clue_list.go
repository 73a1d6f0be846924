package rules

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

const (
	// maxClues is above a 16x16 with candidates in every cell and a dot on every side.
	maxClues = 2000
	// maxRuleSize bounds the edges of all the clues' diagrams, and so the formula. Real puzzles have under a twentieth.
	maxRuleSize = 4_000_000
	// maxSumSize bounds those of sums, each of which takes up to a kilobyte to solve.
	maxSumSize = 600_000
)

// WithClues returns the rules with these clues in place of all others, in an order and a form of its own: equal
// sets of clues give equal lists. A kakuro keeps its runs.
func (r *Rules) WithClues(clues []Clue) (*Rules, error) {
	derived, board := *r, r.ClueBoard()
	derived.Clues = slices.DeleteFunc(slices.Clone(r.Clues), func(c Clue) bool { return r.RunOf(c) == NoRun })
	if limit := maxClues + len(derived.Clues); len(clues) > limit {
		return nil, detail.TooManyClues.Err(len(clues), limit)
	}
	for _, c := range clues {
		checked, err := r.checked(board, c)
		if err != nil {
			return nil, err
		}
		if r.RunOf(checked) == NoRun {
			derived.Clues = append(derived.Clues, checked)
		}
	}
	slices.SortFunc(derived.Clues, r.compareClues)
	derived.Clues = slices.CompactFunc(derived.Clues, func(a, b Clue) bool { return r.compareClues(a, b) == 0 })
	for i, c := range derived.Clues {
		if before := derived.Clues[max(0, i-1)]; i > 0 && c.Kind == clue.Inequality && before.Kind == c.Kind && compareSides(before, c) == 0 {
			return nil, detail.TwoSigns.Err(r.CellName(c.Cells[0]), r.CellName(c.Cells[1]))
		}
	}
	derived.stateClues()
	if all, _ := derived.ruleSize(); all > maxRuleSize {
		return nil, detail.CluesTooLarge.Err(maxRuleSize)
	}
	return derived.withTables(), nil
}

func (r *Rules) checked(board *clue.Board, c Clue) (Clue, error) {
	kind := clue.Named(c.Kind)
	if kind == nil {
		return c, detail.NotAKind.Err(Excerpt(string(c.Kind)))
	}
	if !plainColour(c.Colour) {
		return c, detail.BadClueColour.Err(r.ClueName(c))
	}
	normal, err := kind.Checked(board, c)
	if err != nil {
		return c, detail.OfClue.Err(r.ClueName(c), err)
	}
	return normal, nil
}

// Clues are ranked as a puzzle line lists them. Exported formulas and Watch's links number their variables in this order.
const (
	acrossRank = iota
	downRank
	cageRank
	signRank
	otherRank
)

func (r *Rules) rank(c Clue) int {
	switch {
	case c.Kind == clue.Inequality:
		return signRank
	case !r.isCage(c):
		return otherRank
	}
	return [...]int{NoRun: cageRank, Across: acrossRank, Down: downRank}[r.RunOf(c)]
}

func (r *Rules) compareClues(a, b Clue) int {
	order := cmp.Or(r.rank(a)-r.rank(b), cmp.Compare(a.Kind, b.Kind))
	if order == 0 && a.Kind == clue.Inequality {
		order = compareSides(a, b)
	}
	return cmp.Or(order, slices.Compare(a.Cells, b.Cells), slices.Compare(a.Values, b.Values))
}

func compareSides(a, b Clue) int {
	return cmp.Or(slices.Min(a.Cells)-slices.Min(b.Cells), slices.Max(a.Cells)-slices.Max(b.Cells))
}

func (r *Rules) ruleSize() (all, ofSums int) {
	for _, rule := range r.Constraints {
		for i := range rule {
			size := rule[i].Size(r.Digits)
			if all += size; rule[i].Form == constraint.Linear {
				ofSums += size
			}
		}
	}
	return all, ofSums
}

// CheckSize refuses rules whose sums are too large to solve or encode. Such a puzzle can still be played.
func (r *Rules) CheckSize() error {
	if _, ofSums := r.ruleSize(); ofSums > maxSumSize {
		return detail.SumsTooLarge.Err(maxSumSize)
	}
	return nil
}

// stateClues works out the constraints of Clues.
func (r *Rules) stateClues() {
	board := r.ClueBoard()
	board.Clues, r.Constraints = r.Clues, make([][]constraint.Constraint, len(r.Clues))
	for i, c := range r.Clues {
		if !r.onlyDraws(c.Kind) {
			r.Constraints[i] = clue.Named(c.Kind).Rule(board, c)
		}
	}
}

// Keeping returns the rules with only some of Clues, given in order. Each binds just as it did among all, whereas
// [Rules.WithClues] would have a negative rule take the place of a dot that is gone.
func (r *Rules) Keeping(indices []int) *Rules {
	derived := *r
	derived.Clues, derived.Constraints = nil, nil
	for _, i := range indices {
		derived.Clues, derived.Constraints = append(derived.Clues, r.Clues[i]), append(derived.Constraints, r.Constraints[i])
	}
	return derived.withTables()
}

// ClueBoard returns the board as the kinds of clue see it, without its clues.
func (r *Rules) ClueBoard() *clue.Board {
	board := &clue.Board{Digits: r.Digits, Square: len(r.Squares) == 1, Places: r.Cells, At: r.CellAt}
	for _, region := range r.Regions {
		if region.Kind == Box || region.Kind == Jigsaw {
			board.Boxes = append(board.Boxes, region.Cells)
		}
	}
	return board
}
