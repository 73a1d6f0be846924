package check

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// board is a set of cells and digits, with its variables numbered as [sudoku.Extended] numbers them.
type board struct {
	plain    *sudoku.Rules // the first of the variants
	variants []*sudoku.Rules
}

// boards lists the boards of all variants, the smallest first.
func boards() []board {
	const mostDigits = 16
	var all []board
	for _, variant := range sudoku.Variants() {
		for digits := range mostDigits + 1 {
			rules, err := sudoku.NewRules(variant, digits)
			if err != nil || isLatinSquare(rules) {
				continue
			}
			i := slices.IndexFunc(all, func(b board) bool { return b.fits(rules) })
			if i < 0 {
				i, all = len(all), append(all, board{plain: rules})
			}
			all[i].variants = append(all[i].variants, rules)
		}
	}
	slices.SortStableFunc(all, func(a, b board) int { return a.numDigitVars() - b.numDigitVars() })
	return all
}

// isLatinSquare reports whether no box reaches across rows, as with a prime number of digits.
func isLatinSquare(rules *sudoku.Rules) bool {
	return !slices.ContainsFunc(rules.Regions, func(g sudoku.Region) bool {
		return g.Kind == sudoku.Box && rules.Cells[g.Cells[0]].Row != rules.Cells[g.Cells[len(g.Cells)-1]].Row
	})
}

func (b board) hasSquareBoxes() bool {
	side := int(math.Sqrt(float64(b.plain.Digits)))
	return side*side == b.plain.Digits
}

func (b board) fits(rules *sudoku.Rules) bool {
	return rules.Digits == b.plain.Digits && slices.Equal(rules.Cells, b.plain.Cells)
}

func (b board) numDigitVars() int { return len(b.plain.Cells) * b.plain.Digits }

func (b board) lit(cell int, digit uint8) cnf.Lit { return cnf.Lit(cell*b.plain.Digits + int(digit)) }

func (b board) fact(lit cnf.Lit) Fact {
	i := lit.Var() - 1
	return Fact{Cell: i / b.plain.Digits, Digit: uint8(i%b.plain.Digits + 1), Not: lit < 0}
}

// facts returns what a clause says, in reading order.
func (b board) facts(clause []cnf.Lit) []Fact {
	facts := make([]Fact, len(clause))
	for i, lit := range clause {
		facts[i] = b.fact(lit)
	}
	slices.SortFunc(facts, func(x, y Fact) int { return int(b.lit(x.Cell, x.Digit) - b.lit(y.Cell, y.Digit)) })
	return facts
}

// span returns the cells, in order, and the digits that the literals speak of.
func (b board) span(lits []cnf.Lit) (cells []int, digits sudoku.DigitSet) {
	for _, lit := range lits {
		fact := b.fact(lit)
		cells, digits = append(cells, fact.Cell), digits|sudoku.Only(fact.Digit)
	}
	return distinct(cells), digits
}

// rectangle returns the cells of a rectangle, or nil if it does not lie on the board.
func (b board) rectangle(corner sudoku.Pos, rows, cols int) []int {
	cells := make([]int, rows*cols)
	for i := range cells {
		var ok bool
		if cells[i], ok = b.plain.CellAt(sudoku.Pos{Row: corner.Row + i/cols, Col: corner.Col + i%cols}); !ok {
			return nil
		}
	}
	return cells
}

// isRectangle takes cells in reading order.
func (b board) isRectangle(cells []int) bool {
	first, last := b.plain.Cells[cells[0]], b.plain.Cells[cells[len(cells)-1]]
	return last.Col >= first.Col && slices.Equal(cells, b.rectangle(first, last.Row-first.Row+1, last.Col-first.Col+1))
}

// pairs yields each two cells once, the later one first.
func (b board) pairs() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for later := range b.plain.Cells {
			for earlier := range later {
				if !yield(later, earlier) {
					return
				}
			}
		}
	}
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// distinct sorts the numbers in place and drops the repeats.
func distinct[N cmp.Ordered](numbers []N) []N {
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

func isPositive(lit cnf.Lit) bool { return lit > 0 }

func isNegative(lit cnf.Lit) bool { return lit < 0 }

func negated(lits []cnf.Lit) []cnf.Lit {
	opposite := make([]cnf.Lit, len(lits))
	for i, lit := range lits {
		opposite[i] = -lit
	}
	return opposite
}

// cellPairs is a symmetric relation on the cells.
type cellPairs struct {
	cells int
	set   []bool
}

func (b board) newCellPairs() cellPairs {
	n := len(b.plain.Cells)
	return cellPairs{n, make([]bool, n*n)}
}

func (p cellPairs) has(a, b int) bool { return p.set[a*p.cells+b] }

// put relates each two of the cells, or unrelates them.
func (p cellPairs) put(related bool, cells ...int) {
	for _, a := range cells {
		for _, b := range cells {
			p.set[a*p.cells+b] = related && a != b
		}
	}
}

// among counts the related pairs among the cells.
func (p cellPairs) among(cells []int) (count int) {
	for i, a := range cells {
		for _, b := range cells[:i] {
			if p.has(a, b) {
				count++
			}
		}
	}
	return count
}
