// Package check recognises a sudoku in a formula, and compares someone's own encoding with the rules.
//
// [Read] works out which variable stands for which digit in which cell, even if the formula is wrong.
// [Reading.Recognised] tells at once whether it can be shown as a puzzle.
// [Reading.Check] lists the rules that do not follow from the clauses, and the clauses that do not follow from the
// rules. That is a matter of logic and not of wording, so any right encoding has no findings.
package check

import (
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// Grid holds the digits that an assignment puts in each cell. A wrong formula may allow none, or several.
type Grid []sudoku.DigitSet

// Fact is a literal in the puzzle's terms: Cell holds Digit or, with Not, does not.
type Fact struct {
	Cell  int
	Digit uint8
	Not   bool
}

// Reading is a formula seen as a sudoku.
type Reading struct {
	// Rules lists the variants that fit the formula's board, the nearest first.
	Rules []*sudoku.Rules
	// Close says that Rules[1] explains the formula nearly as well as Rules[0], or suits its givens better.
	Close bool
	// Givens has the digit of each cell's first positive unit clause.
	Givens sudoku.Grid
	// Numbering is the variable for the digit d in row r and column c, such as "100r + 10c + d". On a board of
	// several grids, g is the grid and i the cell. It is empty if the formula's comments say what the variables are.
	Numbering string
	// Mirrorable says that the formula may just as well number by columns. Then each place is its mirror image.
	Mirrorable bool
	// Likely says that the formula was probably meant as a sudoku, and not as a Latin square or a colouring.
	Likely bool
	// Doubt is set if the numbering is not certain. Then nothing is read: there are no Givens and no Facts.
	Doubt Doubt

	board
	formula *cnf.Formula
	tied    cellPairs // the cells that the formula compares with each other
	// inner renumbers each variable: the board's own first, then second copies of them, then helpers.
	inner    []cnf.Lit
	copies   []cnf.Lit       // for each second copy, the variable that it stands for
	export   *encode.Encoded // set if the comments say what the formula is
	numInner int
}

// Read reports whether the variables of f can be laid out as the cells and digits of a board.
// It passes quickly over other formulas.
func Read(f *cnf.Formula, comments []string) (*Reading, bool) {
	if e, ok := exported(f, comments); ok {
		return readExport(e), true
	}
	s, ok := newSample(f)
	if !ok {
		return nil, false
	}
	if r, ok := readOverlap(f, s); ok {
		return r, true
	}
	for _, guess := range bestNumberings(s) {
		if r := newReading(f, guess.numbering); r.compareWithVariants() {
			return r.settled(guess.numbering, s), true
		}
	}
	return nil, false
}

func newReading(f *cnf.Formula, n numbering) *Reading {
	r := &Reading{Numbering: n.String(), board: n.board, formula: f, inner: make([]cnf.Lit, f.NumVars()+1)}
	r.numInner = r.numDigitVars()
	seen := make([]bool, r.numInner+1)
	n.each(func(v int, lit cnf.Lit) {
		if v < 1 || v >= len(r.inner) {
			return
		}
		if r.inner[v] = lit; seen[lit] {
			r.copies = append(r.copies, lit)
			r.numInner++
			r.inner[v] = cnf.Lit(r.numInner)
		}
		seen[lit] = true
	})
	r.Givens = r.plain.NewGrid()
	for _, clause := range f.Clauses() {
		for _, lit := range clause {
			if r.inner[lit.Var()] == 0 {
				r.numInner++
				r.inner[lit.Var()] = cnf.Lit(r.numInner)
			}
		}
		if given, ok := r.given(clause); ok && r.Givens[given.Cell] == 0 {
			r.Givens[given.Cell] = given.Digit
		}
	}
	return r
}

// byCommentsAlone reports whether the formula is an export whose clauses do not show what its variables are.
func (r *Reading) byCommentsAlone() bool { return r.export != nil && r.inner == nil }

func (r *Reading) given(clause []cnf.Lit) (Fact, bool) {
	if len(clause) != 1 || clause[0] < 0 {
		return Fact{}, false
	}
	return r.Fact(clause[0])
}

// Fact returns what a literal of the formula says, or false for a helper variable.
func (r *Reading) Fact(lit cnf.Lit) (Fact, bool) {
	if r.export != nil {
		m := r.export.Var(lit.Var())
		return Fact{m.Cell, m.Digit, lit < 0}, m.Kind == encode.DigitVar
	}
	if lit.Var() >= len(r.inner) || r.inner[lit.Var()] == 0 {
		return Fact{}, false
	}
	if lit = r.merged(signed(r.inner[lit.Var()], lit)); r.isHelper(lit) {
		return Fact{}, false
	}
	return r.fact(lit), true
}

// Grid reads a model of the formula, or any other assignment to its variables, whatever rules it breaks.
func (r *Reading) Grid(model cnf.Model) Grid {
	grid := make(Grid, len(r.Givens))
	if r.byCommentsAlone() {
		placed, _ := r.export.Cells(model.Holds)
		for cell, digit := range placed {
			grid[cell] = sudoku.Only(digit)
		}
	}
	for i, value := range model {
		if fact, ok := r.Fact(cnf.Lit(i + 1)); ok && value {
			grid[fact.Cell] |= sudoku.Only(fact.Digit)
		}
	}
	return grid
}

// innerGrid is Grid for a model in the inner numbering.
func (r *Reading) innerGrid(model cnf.Model) Grid {
	grid := make(Grid, len(r.Givens))
	for i, value := range model {
		if lit := cnf.Lit(i + 1); value && !r.isHelper(lit) {
			fact := r.fact(r.merged(lit))
			grid[fact.Cell] |= sudoku.Only(fact.Digit)
		}
	}
	return grid
}

// renumbered returns the formula in the inner numbering.
func (r *Reading) renumbered() *cnf.Formula {
	var f cnf.Formula
	f.Declare(r.numInner)
	var lits []cnf.Lit
	for _, clause := range r.formula.Clauses() {
		lits = lits[:0]
		for _, lit := range clause {
			lits = append(lits, signed(r.inner[lit.Var()], lit))
		}
		f.Add(lits...)
	}
	return &f
}

func (r *Reading) isHelper(inner cnf.Lit) bool { return inner.Var() > r.numDigitVars()+len(r.copies) }

func (r *Reading) hasHelpers() bool { return r.isHelper(cnf.Lit(r.numInner)) }

// merged replaces a second copy by the board's own variable.
func (r *Reading) merged(inner cnf.Lit) cnf.Lit {
	if i := inner.Var() - r.numDigitVars() - 1; i >= 0 && i < len(r.copies) {
		return signed(r.copies[i], inner)
	}
	return inner
}

// normal returns a clause with its copies merged, in order and without repeats.
func (r *Reading) normal(clause []cnf.Lit) []cnf.Lit {
	lits := make([]cnf.Lit, len(clause))
	for i, lit := range clause {
		lits[i] = r.merged(lit)
	}
	return distinct(lits)
}

// signed gives a variable the sign of another literal.
func signed(variable, like cnf.Lit) cnf.Lit {
	if like < 0 {
		return -variable
	}
	return variable
}
