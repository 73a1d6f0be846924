package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// numbering is a guess at how a formula numbers its digit variables.
type numbering struct {
	board
	terms []term
	slots []slot // a cell that two grids share may have two
	first int    // the variable of the first cell's first digit
	step  int    // from one digit to the next
}

// slot is where a cell's variables start, counted from the first cell's.
type slot struct{ cell, offset int }

// each calls visit with each variable of the formula and the board's variable that it stands for.
func (n numbering) each(visit func(v int, lit cnf.Lit)) {
	digits := n.plain.Digits
	for _, s := range n.slots {
		for d := range digits {
			visit(n.first+s.offset+d*n.step, cnf.Lit(s.cell*digits+d+1))
		}
	}
}

// strides says how far apart the variables of neighbouring rows, columns and digits are.
// Rows and columns cannot be told apart, so the longer stride is taken for the rows.
type strides struct{ row, col, digit int }

// orders puts the digit in each of three places.
func orders(high, low int) []strides {
	return []strides{{high, low, 1}, {low, 1, high}, {high, 1, low}}
}

// likelyStrides reads variables as numbers of three places: the commonest radixes, and those that the formula shows.
func likelyStrides(n int, seen []int) []strides {
	var all []strides
	for _, low := range append([]int{n, 10, n + 1, 15, 16, 20, 32, 100}, seen...) {
		for _, high := range append([]int{low * n, low * low, low * 10, low * (n + 1), low * 15, low * 16}, seen...) {
			if low < n || high < low*n || slices.Contains(all, strides{high, low, 1}) {
				continue
			}
			all = append(all, orders(high, low)...)
		}
	}
	return all
}

// numberings calls visit with each guess for a board, the likelier first.
func (b board) numberings(s *sample, visit func(numbering)) {
	place := func(by strides, slots []slot, terms []term) {
		reach := slots[len(slots)-1].offset + (b.plain.Digits-1)*by.digit
		firsts := []int{1, by.row + by.col + by.digit, s.lowest, s.lowestListed, s.highest - reach, 0}
		for i, first := range firsts {
			if first >= 0 && slices.Index(firsts, first) == i && first+reach/2 <= s.highest {
				visit(numbering{b, terms, slots, first, by.digit})
			}
		}
	}
	n := b.plain.Digits
	if len(b.plain.Squares) > 1 && s.steps[n] {
		terms := []term{{"i", n}, {"d", 1}}
		place(strides{digit: 1}, b.inTurn(b.slots(strides{})), terms)
		place(strides{digit: 1}, b.inTurn(firstOfEach(b.gridSlots(strides{}, 0))), terms)
	}
	for _, by := range likelyStrides(n, s.strides) {
		if !s.shows(by) {
			continue
		}
		if by.row >= by.col*b.plain.Cols && (by.digit < by.row || by.digit >= by.row*b.plain.Rows) {
			place(by, b.slots(by), by.terms())
		}
		if len(b.plain.Squares) == 1 {
			continue
		}
		longest, reach := max(by.row, by.digit), (n-1)*(by.row+by.col+by.digit)
		for _, apart := range distinct([]int{n * longest, 10 * longest, 1000, s.highestListed - reach - s.lowestListed}) {
			if apart > reach {
				slots, terms := b.gridSlots(by, apart), append(by.terms(), term{"g", apart})
				place(by, firstOfEach(slots), terms)
				place(by, slots, terms)
			}
		}
	}
}

// byColumns swaps the rows and columns of a square board.
func (n numbering) byColumns() numbering {
	slots, terms := slices.Clone(n.slots), slices.Clone(n.terms)
	for i, s := range slots {
		p := n.plain.Cells[s.cell]
		slots[i].cell, _ = n.plain.CellAt(sudoku.Pos{Row: p.Col, Col: p.Row})
	}
	terms[0].name, terms[1].name = terms[1].name, terms[0].name
	n.slots, n.terms = slots, terms
	return n
}

// slots lays the whole board out as one table.
func (b board) slots(by strides) []slot {
	slots := make([]slot, len(b.plain.Cells))
	for cell, p := range b.plain.Cells {
		slots[cell] = slot{cell, p.Row*by.row + p.Col*by.col}
	}
	return slots
}

// gridSlots lays out each grid by itself.
func (b board) gridSlots(by strides, apart int) []slot {
	var slots []slot
	n := b.plain.Digits
	for g, corner := range b.plain.Squares {
		for i := range n * n {
			cell, _ := b.plain.CellAt(sudoku.Pos{Row: corner.Row + i/n, Col: corner.Col + i%n})
			slots = append(slots, slot{cell, g*apart + i/n*by.row + i%n*by.col})
		}
	}
	return slots
}

// firstOfEach leaves a shared cell the variables of its first grid.
func firstOfEach(slots []slot) []slot {
	seen := make([]bool, len(slots))
	return slices.DeleteFunc(slices.Clone(slots), func(s slot) bool {
		again := seen[s.cell]
		seen[s.cell] = true
		return again
	})
}

// inTurn numbers the cells one after another, with no gaps.
func (b board) inTurn(slots []slot) []slot {
	for i := range slots {
		slots[i].offset = i * b.plain.Digits
	}
	return slots
}

// term is a coordinate, counted from 1, with its stride.
type term struct {
	name   string
	stride int
}

func (by strides) terms() []term { return []term{{"r", by.row}, {"c", by.col}, {"d", by.digit}} }

// String writes the numbering as a person would: "100r + 10c + d", or "81(r-1) + 9(c-1) + d".
func (n numbering) String() string {
	terms := slices.SortedFunc(slices.Values(n.terms), func(a, b term) int { return b.stride - a.stride })
	sum := 0
	for _, t := range terms {
		sum += t.stride
	}
	var parts []string
	rest := n.first
	for _, t := range terms {
		switch {
		case t.stride == 1:
			parts, rest = append(parts, t.name), rest-1
		case sum == n.first:
			parts, rest = append(parts, fmt.Sprintf("%d%s", t.stride, t.name)), rest-t.stride
		default:
			parts = append(parts, fmt.Sprintf("%d(%s-1)", t.stride, t.name))
		}
	}
	if rest != 0 {
		parts = append(parts, fmt.Sprint(rest))
	}
	return strings.Replace(strings.Join(parts, " + "), "+ -", "- ", 1)
}
