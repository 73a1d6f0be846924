package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/internal/probe"
)

// compareWithVariants sets Rules, Close and Likely, and reports whether the formula is like a sudoku at all.
func (r *Reading) compareWithVariants() bool {
	f := r.renumbered()
	var regularity float64
	r.tied, regularity = r.tiedCells(f)
	kinds := count(r.mostlyTied(sudoku.Row)) + count(r.mostlyTied(sudoku.Column)) + count(r.mostlyTied(sudoku.Box))
	across := r.tiedAcross()
	// Many problems have rows of a table. They pass for a sudoku's only if there is nothing else.
	rowsAlone := kinds == 1 && regularity > 0.99 && !r.hasHelpers()
	// None has just the boxes as well, however wrong the rest may be.
	boxed := r.keeps(sudoku.Box) && across <= 2 && (r.keeps(sudoku.Row) || r.keeps(sudoku.Column))
	if !boxed && (regularity < 2.0/3 || kinds < 2 && !rowsAlone || across > 3 || across > 2 && regularity < 0.9) {
		return false
	}
	r.rankVariants()
	r.Mirrorable = r.hasSquareBoxes() || !r.keeps(sudoku.Box)
	r.Likely = boxed || r.givensKeepToBoxes() || kinds >= 2 && across >= 0.25 && across <= 2
	if r.strayTies() > 0 && len(r.plain.Squares) == 1 && r.keeps(sudoku.Row) && r.keeps(sudoku.Column) {
		r.offerPieces()
	}
	return true
}

// tiedCells finds the cells that the formula compares with each other for several digits, and the share of what
// it says of the digit variables that keeps to one cell or to one digit.
func (r *Reading) tiedCells(f *cnf.Formula) (tied cellPairs, regularity float64) {
	tied = r.newCellPairs()
	digitsOf := make([]sudoku.DigitSet, len(tied.set))
	regular, irregular, fullCells := 0, 0, 0
	note := func(cells []int, digits sudoku.DigitSet) {
		if digits.Len() > 1 && len(cells) > 1 {
			irregular++
			return
		}
		if regular++; digits == r.plain.AllDigits() {
			fullCells++
		}
		for i, a := range cells {
			for _, b := range cells[:i] {
				at := max(a, b)*tied.cells + min(a, b)
				if digitsOf[at] |= digits; 2*digitsOf[at].Len() > r.plain.Digits {
					tied.put(true, a, b)
				}
			}
		}
	}
	for _, clause := range f.Clauses() {
		if len(clause) > 1 && len(clause) <= r.plain.Digits+1 && !slices.ContainsFunc(clause, r.isHelper) {
			note(r.span(r.normal(clause)))
		}
	}
	if r.hasHelpers() {
		var found [][2]Fact
		astray := 0
		r.eachExclusion(f, func(a, b Fact) {
			if a.Cell != b.Cell && a.Digit != b.Digit {
				astray++
			} else {
				found = append(found, [2]Fact{a, b})
			}
		})
		if 10*astray >= len(found) && mostOf(fullCells, len(r.plain.Cells)) {
			found, astray = nil, 0 // a sudoku all the same, with its helpers wrong
		}
		irregular += astray
		for _, pair := range found {
			note(distinct([]int{pair[0].Cell, pair[1].Cell}), sudoku.Only(pair[0].Digit))
		}
	}
	return tied, float64(regular) / float64(max(regular+irregular, 1))
}

// eachExclusion finds by propagation, which sees through helper variables, the digits that rule each other out.
func (r *Reading) eachExclusion(f *cnf.Formula, visit func(a, b Fact)) {
	prober := probe.New(f, func(clause []cnf.Lit) bool {
		return len(clause) > 1 || len(clause) == 1 && r.isHelper(clause[0])
	})
	for lit := cnf.Lit(1); !r.isHelper(lit); lit++ {
		implied, _ := prober.Implied(lit)
		for _, other := range implied {
			if other < 0 && !r.isHelper(other) {
				visit(r.fact(r.merged(lit)), r.fact(r.merged(other)))
			}
		}
	}
}

func (r *Reading) mostlyTied(kind sudoku.RegionKind) bool {
	have, want := 0, 0
	for _, region := range r.plain.Regions {
		if n := len(region.Cells); region.Kind == kind {
			if want++; 2*r.tied.among(region.Cells) >= n*(n-1)/2 {
				have++
			}
		}
	}
	return mostOf(have, want)
}

// keeps reports whether the formula ties three in four of the pairs that only the regions of one kind ask for.
func (r *Reading) keeps(kind sudoku.RegionKind) bool {
	own := r.newCellPairs()
	for _, isOwn := range []bool{true, false} {
		for _, region := range r.plain.Regions {
			if (region.Kind == kind) == isOwn {
				own.put(isOwn, region.Cells...)
			}
		}
	}
	have, want := 0, 0
	for a, b := range r.pairs() {
		have, want = have+count(own.has(a, b) && r.tied.has(a, b)), want+count(own.has(a, b))
	}
	return 4*have >= 3*want
}

// givensKeepToBoxes tells a sudoku's givens from those of a Latin square, which often repeat in a box.
func (r *Reading) givensKeepToBoxes() bool {
	filled := r.Givens.Filled()
	return filled >= r.plain.Digits && 10*len(r.plain.Violations(r.Givens)) < filled
}

// tiedAcross returns how many cells are tied across rows and columns, as a multiple of those that the boxes tie.
// A Latin square has none, and a colouring of queens over twice as many.
func (r *Reading) tiedAcross() float64 {
	have, boxes := 0, 0
	for a, b := range r.pairs() {
		if p, q := r.plain.Cells[a], r.plain.Cells[b]; p.Row != q.Row && p.Col != q.Col {
			have, boxes = have+count(r.tied.has(a, b)), boxes+count(r.plain.Sees(a, b))
		}
	}
	return float64(have) / float64(boxes)
}
