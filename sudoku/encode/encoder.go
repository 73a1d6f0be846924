package encode

import (
	"slices"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Encode writes a puzzle as clauses. An encoding that is not one of [Encodings] is taken as [Extended].
func Encode(p rules.Puzzle, encoding Encoding) *Encoded {
	if !slices.Contains(Encodings(), encoding) {
		encoding = Extended
	}
	var e encoder
	e.encode(p, encoding)
	return e.encoded(p)
}

func (e *encoder) encoded(p rules.Puzzle) *Encoded {
	return &Encoded{
		Puzzle: p, Encoding: e.encoding, Formula: &e.formula,
		varTable: e.varTable, meanings: e.meanings, origins: e.origins,
	}
}

// encoder keeps its memory from one puzzle to the next.
type encoder struct {
	varTable
	encoding Encoding
	formula  cnf.Formula
	open     []rules.DigitSet // by cell, the digits that the clauses have to decide on

	// sat, if set, takes the clauses in place of formula. Nobody is watching then, so that Reduced also leaves out
	// the singles that follow from the givens.
	sat        *solver.Incremental
	numClauses int // that sat has taken

	meanings []Meaning
	origins  []Origin

	clause    []cnf.Lit // under construction
	satisfied bool      // a given makes that clause true, so it is dropped
	group     []cnf.Lit // the literals of an at-most-one

	spelled map[[2]int]cnf.Lit // in Binary, by cell and digit, the variables that clues have needed for "it holds"
}

func (e *encoder) encode(p rules.Puzzle, encoding Encoding) {
	e.encodeGrid(p, encoding)
	for i, c := range e.rules.Clues {
		switch {
		case e.rules.IsCage(i):
			e.addCage(i)
		case c.Kind == clue.Inequality:
			e.addSign(i)
		default:
			e.addClue(i)
		}
	}
}

// encodeGrid writes all but the clues.
func (e *encoder) encodeGrid(p rules.Puzzle, encoding Encoding) {
	e.reset(p.Rules, encoding)
	if encoding == Reduced {
		e.settleGivens(p.Givens)
		for e.sat != nil && e.settleSingles() {
		}
	}
	e.declareCells()
	if encoding != Reduced {
		e.addGivens(p.Givens)
	}
	for cell := range e.rules.Cells {
		e.addCell(cell)
	}
	for i := range e.rules.Regions {
		e.addRegion(i)
	}
}

func (e *encoder) reset(r *rules.Rules, encoding Encoding) {
	e.rules, e.encoding, e.bits = r, encoding, 0
	if encoding == Binary {
		e.bits = bitsFor(r.Digits)
	}
	e.formula.Reset()
	clear(e.spelled)
	e.digits = zeroed(e.digits, len(r.Cells)*r.Digits)
	e.settled = zeroed(e.settled, len(r.Cells))
	e.open = zeroed(e.open, len(r.Cells))
	for cell := range e.open {
		e.open[cell] = r.AllDigits()
	}
}

// zeroed returns n zeros, in the memory of s if that is enough.
func zeroed[S ~[]E, E any](s S, n int) S {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

func (e *encoder) declareCells() {
	for cell, open := range e.open {
		for bit := range e.bits {
			e.newVar(Meaning{Kind: BitVar, Cell: cell, Bit: bit})
		}
		if e.bits > 0 {
			continue
		}
		for digit := range open.All() {
			e.digits[cell*e.rules.Digits+int(digit)-1] = e.newVar(Meaning{Kind: DigitVar, Cell: cell, Digit: digit})
		}
	}
}

func (e *encoder) newVar(m Meaning) cnf.Lit {
	if e.sat == nil {
		e.meanings = append(e.meanings, m)
	}
	e.formula.Declare(e.formula.NumVars() + 1)
	return cnf.Lit(e.formula.NumVars())
}

// is puts "the cell holds the digit" in the clause.
func (e *encoder) is(cell int, digit uint8) {
	if e.bits > 0 {
		e.clause = append(e.clause, e.spell(cell, digit))
	} else if lit := e.digitLit(cell, digit); lit != 0 {
		e.clause = append(e.clause, lit)
	} else if e.settled[cell] == digit {
		e.satisfied = true
	}
}

// spell returns a variable that is true just when a cell's bits spell a digit.
func (e *encoder) spell(cell int, digit uint8) cnf.Lit {
	key := [2]int{cell, int(digit)}
	if lit, known := e.spelled[key]; known {
		return lit
	}
	lit, origin := e.newVar(Meaning{Kind: DigitVar, Cell: cell, Digit: digit}), cellOrigin(DigitBits, cell, digit)
	follows := []cnf.Lit{lit}
	for bit := range e.bits {
		e.add(origin, -lit, e.bitLit(cell, bit, digit))
		follows = append(follows, -e.bitLit(cell, bit, digit))
	}
	e.add(origin, follows...)
	if e.spelled == nil {
		e.spelled = map[[2]int]cnf.Lit{}
	}
	e.spelled[key] = lit
	return lit
}

// isNot puts "the cell does not hold the digit" in the clause.
func (e *encoder) isNot(cell int, digit uint8) {
	if e.bits > 0 {
		for bit := range e.bits {
			e.clause = append(e.clause, -e.bitLit(cell, bit, digit))
		}
	} else if lit := e.digitLit(cell, digit); lit != 0 {
		e.clause = append(e.clause, -lit)
	} else if e.settled[cell] != digit {
		e.satisfied = true
	}
}

// finish adds the clause under construction.
func (e *encoder) finish(origin Origin) {
	if !e.satisfied {
		e.add(origin, e.clause...)
	}
	e.clause, e.satisfied = e.clause[:0], false
}

func (e *encoder) add(origin Origin, clause ...cnf.Lit) {
	if e.sat != nil {
		e.sat.Add(clause...)
		e.numClauses++
		return
	}
	e.formula.Add(clause...)
	e.origins = append(e.origins, origin)
}

// maxPairwise is the largest group whose at-most-one is a clause for each pair. Up to there a counter saves few
// clauses and costs more decisions and propagations. The combinations of a 16x16 cage can number hundreds.
const maxPairwise = 16

func (e *encoder) atMostOne(origin Origin, lits []cnf.Lit) {
	if len(lits) > maxPairwise {
		e.sequentialAtMostOne(origin, lits)
		return
	}
	for i, a := range lits {
		for _, b := range lits[i+1:] {
			e.add(origin, -a, -b)
		}
	}
}

// sequentialAtMostOne is Sinz's counter (CP 2005): each helper says that some literal so far is true.
func (e *encoder) sequentialAtMostOne(origin Origin, lits []cnf.Lit) {
	last := len(lits) - 1
	seen := lits[0]
	for _, lit := range lits[1:last] {
		next := e.newVar(Meaning{Kind: HelperVar, Cell: -1})
		e.add(origin, -seen, -lit)
		e.add(origin, -seen, next)
		e.add(origin, -lit, next)
		seen = next
	}
	e.add(origin, -seen, -lits[last])
}
