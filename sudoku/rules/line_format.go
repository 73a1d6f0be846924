package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
)

// Line returns the puzzle line that [ParseLine] reads. It does not name the variant.
func (p Puzzle) Line() string {
	return strings.Join(append([]string{p.Rules.FormatGrid(p.Givens)}, p.Rules.Fields()...), " ")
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

// Fields returns the key=value words for all that the variant's name and the number of cells leave unsaid.
func (r *Rules) Fields() []string {
	var words []string
	if len(r.Squares) > 0 && !r.Has(Box) {
		words = append(words, "regions="+r.jigsawIDs())
	}
	// Runs, cages that do not overlap and signs have fields that draw them, a character a cell.
	var listed []Clue
	cageAt, signs := make([]*Clue, len(r.Cells)), map[[2]int]bool{}
	for _, c := range r.Clues {
		switch {
		case r.RunOf(c) != NoRun:
		case len(r.Squares) > 0 && r.isCage(c) && !slices.ContainsFunc(c.Cells, func(cell int) bool { return cageAt[cell] != nil }):
			for _, cell := range c.Cells {
				cageAt[cell] = &c
			}
		case c.Kind == clue.Inequality:
			signs[[2]int(c.Cells)] = true
		default:
			listed = append(listed, c)
		}
	}
	if r.Variant == Shaped {
		words = r.shapedFields()
	} else if r.HasRuns() {
		words = append(words, "width="+strconv.Itoa(r.Cols), "across="+joinSums(r.sumsOf(Across)), "down="+joinSums(r.sumsOf(Down)))
	} else if slices.ContainsFunc(cageAt, func(c *Clue) bool { return c != nil }) {
		words = append(words, r.cageFields(cageAt)...)
	}
	if len(signs) > 0 {
		for _, side := range signSides {
			words = append(words, side.key+"="+side.signs(r, signs))
		}
	}
	return slices.Concat(words, r.clueFields(listed), r.aboutFields())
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

func (r *Rules) cageFields(cageAt []*Clue) []string {
	ids := make([]rune, len(r.slots))
	var seen []*Clue
	var sums []int
	for slot, cell := range r.slots {
		ids[slot] = '.'
		if cage := cageAt[cell]; cage != nil {
			if !slices.Contains(seen, cage) {
				seen, sums = append(seen, cage), append(sums, cage.Values[0])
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

func (r *Rules) sumsOf(run Run) []int {
	var sums []int
	for _, c := range r.Clues {
		if r.RunOf(c) == run {
			sums = append(sums, c.Values[0])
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

var signSides = []signSide{{"right", Pos{Row: 0, Col: 1}}, {"below", Pos{Row: 1, Col: 0}}}

func (s signSide) neighbour(r *Rules, cell int) (int, bool) {
	if cell < 0 {
		return -1, false
	}
	return r.CellAt(Pos{Row: r.Cells[cell].Row + s.step.Row, Col: r.Cells[cell].Col + s.step.Col})
}

func (s signSide) signs(r *Rules, less map[[2]int]bool) string {
	signs := make([]byte, len(r.slots))
	for slot, cell := range r.slots {
		switch other, _ := s.neighbour(r, cell); {
		case less[[2]int{cell, other}]:
			signs[slot] = 'L'
		case less[[2]int{other, cell}]:
			signs[slot] = 'G'
		default:
			signs[slot] = '.'
		}
	}
	return string(signs)
}
