package check

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// Cause says why a formula cannot be laid on a board with certainty.
type Cause string

// The causes of a [Doubt].
const (
	Unsure    Cause = "unsure"     // the clauses fit the numbering in part, and may be right in one that is not read
	Turned    Cause = "turned"     // either the cells are numbered by columns, or the boxes lie on their sides
	Short     Cause = "short"      // it is an 8x8 with the boxes of a 9x9
	Pieces    Cause = "pieces"     // it has jigsaw pieces that do not divide the board, so the right ones are not known
	SharedVar Cause = "shared-var" // Numbering gives both Facts the variable Var
	ZeroVar   Cause = "zero-var"   // Numbering gives Facts[0] the number 0, which ends a clause
)

// Doubt is why nothing can be said of the rules: any finding might be at the wrong place. Its zero value is no doubt.
type Doubt struct {
	Cause     Cause
	Digits    int
	Numbering string
	Facts     [2]string // such as "r1c9=1"
	Var       int
}

// doubt takes back what was read under the numbering.
func (r *Reading) doubt(d Doubt) *Reading {
	return &Reading{Rules: r.variants, Givens: r.plain.NewGrid(), Likely: r.Likely, Doubt: d, board: r.board}
}

func (b board) factName(lit cnf.Lit) string {
	fact := b.fact(lit)
	return fmt.Sprintf("%s=%s", b.plain.CellName(fact.Cell), sudoku.Symbol(fact.Digit))
}

// settled returns the reading if its numbering is certain, and else the doubt.
func (r *Reading) settled(n numbering, s *sample) *Reading {
	switch {
	case n.first == 0 && s.hasEmpty:
		return r.doubt(Doubt{Cause: ZeroVar, Digits: r.plain.Digits, Numbering: r.Numbering, Facts: [2]string{r.factName(1)}})
	case n.first == 0, r.splitsCells(n), s.lowestListed < n.first && r.distance(r.Rules[0]) > 0:
		return r.doubt(Doubt{Cause: Unsure})
	case r.plain.Digits == 8 && !r.keeps(sudoku.Box) && r.tied.among(r.rectangle(sudoku.Pos{}, 3, 3)) == 9*8/2:
		return r.doubt(Doubt{Cause: Short})
	case r.Rules[0].Has(sudoku.Jigsaw) || 4*r.strayTies() < len(r.plain.Cells):
		return r
	}
	// Many ties are at the wrong places. That is a slip only if the rest pins the numbering down.
	rows, columns, boxes := r.keeps(sudoku.Row), r.keeps(sudoku.Column), r.keeps(sudoku.Box)
	switch {
	case (!rows || !columns || !boxes) && r.misfits(s):
	case rows && columns && !boxes && r.hasPieces():
		return r.doubt(Doubt{Cause: Pieces})
	case rows && columns && !boxes:
		return r.settleBoxes(n)
	case rows && columns, boxes && (rows || columns) && !r.tiesEnough():
		return r
	}
	return r.doubt(Doubt{Cause: Unsure})
}

// settleBoxes asks the givens whether oblong boxes lie on their sides, or the cells are numbered by columns.
func (r *Reading) settleBoxes(n numbering) *Reading {
	if len(r.plain.Squares) > 1 {
		return r
	}
	other := newReading(r.formula, n.byColumns())
	if !other.compareWithVariants() || !other.keeps(sudoku.Box) {
		return r
	}
	switch clash, otherClash := r.clashUnder(r.plain), other.clashUnder(r.plain); {
	case clash && !otherClash:
		return other
	case otherClash && !clash:
		return r
	}
	r.Likely = true
	return r.doubt(Doubt{Cause: Turned})
}

// misfits reports whether the board's edges are not the formula's: a layer of its variables is unused, or
// variables beyond it are ruled out and never asked for, which is no use in a helper.
func (r *Reading) misfits(s *sample) bool {
	asked := make([]bool, len(s.used))
	for _, clause := range r.formula.Clauses() {
		for _, lit := range clause {
			asked[lit.Var()] = asked[lit.Var()] || lit > 0
		}
	}
	unused, beyond := r.numDigitVars()+len(r.copies), 0
	for v, used := range s.used {
		_, onBoard := r.Fact(cnf.Lit(v))
		unused, beyond = unused-count(used && onBoard), beyond+count(used && !onBoard && !asked[v])
	}
	return unused >= len(r.plain.Cells) || beyond >= r.plain.Digits
}

// splitsCells reports whether the lists of the cells' digits end elsewhere than the numbering's cells: most of them
// run on, as when a larger board is misread, or many straddle two cells in place of one.
func (r *Reading) splitsCells(n numbering) bool {
	digits := r.plain.Digits
	whole, overrun, straddling := 0, 0, 0
	for _, clause := range r.formula.Clauses() {
		if len(clause) < digits || slices.ContainsFunc(clause, isNegative) {
			continue
		}
		perCell, full := map[int]int{}, false
		for _, lit := range clause {
			if fact, ok := r.Fact(lit); ok {
				perCell[fact.Cell]++
				full = full || perCell[fact.Cell] == digits
			}
		}
		whole, overrun = whole+count(full), overrun+count(full && len(clause) > digits)
		straddling += count(!full && int(slices.Max(clause)-slices.Min(clause)) == (digits-1)*n.step)
	}
	return mostOf(overrun, len(r.plain.Cells)) || straddling >= digits && whole+digits <= len(n.slots)
}

// strayTies counts the pairs of cells that the formula ties and no variant does.
func (r *Reading) strayTies() (sum int) {
	for a, b := range r.pairs() {
		if r.tied.has(a, b) && !slices.ContainsFunc(r.variants, func(v *sudoku.Rules) bool { return v.Sees(a, b) }) {
			sum++
		}
	}
	return sum
}

// tiesEnough reports whether each cell is tied to as many as it should be, as it is under any numbering of the cells.
func (r *Reading) tiesEnough() bool {
	spare := make([]int, len(r.plain.Cells))
	for a, b := range r.pairs() {
		more := count(r.tied.has(a, b)) - count(r.plain.Sees(a, b))
		spare[a], spare[b] = spare[a]+more, spare[b]+more
	}
	return slices.Min(spare) >= 0
}

// readOverlap looks for strides that are too short, so that two facts share a variable. The lowest and highest
// variables leave only one stride to try.
func readOverlap(f *cnf.Formula, s *sample) (*Reading, bool) {
	const longestLowStride = 100
	has := clauseFinder(f)
	for _, b := range boards() {
		steps, span := b.plain.Digits-1, s.highestListed-s.lowestListed
		if len(b.plain.Squares) > 1 || span%steps != 0 || s.numUsed > maxVarsPerDigitVar*b.numDigitVars() {
			continue
		}
		for low := 1; low <= longestLowStride && 2*low < span/steps; low++ {
			high := span/steps - low - 1
			if low > steps && high > steps*(low+1) {
				continue // there is room for all
			}
			for _, by := range orders(high, low) {
				n := numbering{b, by.terms(), b.slots(by), s.lowestListed, by.digit}
				if !n.isWrittenOut(has) {
					continue
				}
				if d, ok := n.overlap(); ok {
					return (&Reading{board: b, Likely: true}).doubt(d), true
				}
			}
		}
	}
	return nil, false
}

// clauseFinder indexes the clauses of one sign when it is first asked for one.
func clauseFinder(f *cnf.Formula) func(clause ...cnf.Lit) bool {
	indexes := map[bool]map[string]bool{}
	return func(clause ...cnf.Lit) bool {
		positive := clause[0] > 0
		if indexes[positive] == nil {
			indexes[positive] = map[string]bool{}
			for _, other := range f.Clauses() {
				if len(other) > 1 && other[0] > 0 == positive && (len(other) > 2) == positive {
					indexes[positive][key(inOrder(other))] = true
				}
			}
		}
		return indexes[positive][key(inOrder(clause))]
	}
}

// isWrittenOut reports whether a formula has each cell's list, and each region's list or pairs for the first digit.
func (n numbering) isWrittenOut(has func(clause ...cnf.Lit) bool) bool {
	lits := make([]cnf.Lit, n.plain.Digits)
	for _, s := range n.slots {
		for d := range lits {
			lits[d] = cnf.Lit(n.first + s.offset + d*n.step)
		}
		if !has(lits...) {
			return false
		}
	}
	for _, region := range n.plain.Regions {
		paired := true
		for i, cell := range region.Cells {
			lits[i] = cnf.Lit(n.first + n.slots[cell].offset)
			paired = paired && !slices.ContainsFunc(lits[:i], func(l cnf.Lit) bool { return l != lits[i] && !has(-l, -lits[i]) })
		}
		if !paired && !has(lits...) {
			return false
		}
	}
	return true
}

// overlap finds the first two facts that have one variable.
func (n numbering) overlap() (d Doubt, found bool) {
	owner := map[int]cnf.Lit{}
	n.each(func(v int, lit cnf.Lit) {
		if first, ok := owner[v]; ok && !found {
			d, found = Doubt{SharedVar, n.plain.Digits, n.String(), [2]string{n.factName(first), n.factName(lit)}, v}, true
		}
		owner[v] = lit
	})
	return d, found
}
