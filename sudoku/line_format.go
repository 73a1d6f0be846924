package sudoku

import (
	"slices"
	"strconv"
	"strings"
)

// Line returns the puzzle line that [ParseLine] reads. It does not name the variant.
func (p Puzzle) Line() string {
	return strings.Join(append([]string{p.Rules.FormatGrid(p.Givens)}, p.Rules.fields()...), " ")
}

// FullLine is [Puzzle.Line] with a variant= field, unless the line reads as the same puzzle without one.
func (p Puzzle) FullLine() string {
	r := p.Rules
	if len(r.Squares) == 0 || variantOfLength(len(r.slots)).name == r.Variant {
		return p.Line()
	}
	return p.Line() + " variant=" + string(r.Variant)
}

// FormatGrid returns the cells of a puzzle line: row by row, one square after another, with x for a kakuro's blocks.
func (r *Rules) FormatGrid(g Grid) string {
	text := make([]byte, len(r.slots))
	for slot, cell := range r.slots {
		if cell < 0 {
			text[slot] = blockSymbol
		} else {
			text[slot] = symbols[g[cell]]
		}
	}
	return string(text)
}

// fields returns the key=value words for all that the variant's name and the number of cells leave unsaid.
func (r *Rules) fields() []string {
	var words []string
	if len(r.Squares) > 0 && !r.Has(Box) {
		words = append(words, "regions="+r.jigsawIDs())
	}
	if len(r.Squares) == 0 {
		words = append(words, "width="+strconv.Itoa(r.Cols),
			"across="+joinSums(r.sumsOf(Across)), "down="+joinSums(r.sumsOf(Down)))
	} else if len(r.Cages) > 0 {
		words = append(words, r.cageFields()...)
	}
	if len(r.Inequalities) > 0 {
		for _, side := range signSides {
			words = append(words, side.key+"="+side.signs(r))
		}
	}
	return slices.Concat(words, r.clueFields(), r.aboutFields())
}

func (r *Rules) jigsawIDs() string {
	ids := make([]byte, len(r.slots))
	area := r.Digits * r.Digits
	for square := range r.Squares {
		slots := r.slots[square*area:][:area]
		var pieces [][]int
		for _, region := range r.Regions {
			outside := func(cell int) bool { return !slices.Contains(slots, cell) }
			if region.Kind == Jigsaw && !slices.ContainsFunc(region.Cells, outside) {
				pieces = append(pieces, region.Cells)
			}
		}
		for i, cell := range slots {
			piece := slices.IndexFunc(pieces, func(cells []int) bool { return slices.Contains(cells, cell) })
			ids[square*area+i] = symbols[piece+1]
		}
	}
	return string(ids)
}

func (r *Rules) cageFields() []string {
	ids := make([]rune, len(r.slots))
	var seen, sums []int
	for slot, cell := range r.slots {
		ids[slot] = '.'
		for _, cage := range r.cagesOf[cell] {
			if !slices.Contains(seen, cage) {
				seen, sums = append(seen, cage), append(sums, r.Cages[cage].Sum)
			}
			ids[slot] = cageID(slices.Index(seen, cage))
		}
	}
	return []string{"cages=" + string(ids), "sums=" + joinSums(sums)}
}

// cageID goes on with accented Latin letters once ASCII runs out, as it can on the large boards.
func cageID(n int) rune {
	const ascii = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
	if n < len(ascii) {
		return rune(ascii[n])
	}
	return 'Ā' + rune(n-len(ascii))
}

func (r *Rules) sumsOf(kind CageKind) []int {
	var sums []int
	for _, cage := range r.Cages {
		if cage.Kind == kind {
			sums = append(sums, cage.Sum)
		}
	}
	return sums
}

func joinSums(sums []int) string {
	words := make([]string, len(sums))
	for i, sum := range sums {
		words[i] = strconv.Itoa(sum)
	}
	return strings.Join(words, ",")
}

// signSide is a field that compares each cell with its neighbour on one side.
type signSide struct {
	key  string
	step Pos
}

var signSides = []signSide{{"right", Pos{0, 1}}, {"below", Pos{1, 0}}}

func (s signSide) neighbour(r *Rules, cell int) (int, bool) {
	if cell < 0 {
		return -1, false
	}
	return r.CellAt(Pos{r.Cells[cell].Row + s.step.Row, r.Cells[cell].Col + s.step.Col})
}

func (s signSide) signs(r *Rules) string {
	signs := make([]byte, len(r.slots))
	for slot, cell := range r.slots {
		switch other, _ := s.neighbour(r, cell); {
		case slices.Contains(r.Inequalities, Inequality{cell, other}):
			signs[slot] = 'L'
		case slices.Contains(r.Inequalities, Inequality{other, cell}):
			signs[slot] = 'G'
		default:
			signs[slot] = '.'
		}
	}
	return string(signs)
}
