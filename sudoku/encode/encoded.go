package encode

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Encoded is a formula that stands for a puzzle, with the meaning of each variable and clause.
type Encoded struct {
	Puzzle   rules.Puzzle
	Encoding Encoding // empty for a formula that was written by something else
	Formula  *cnf.Formula

	varTable
	meanings []Meaning // by variable, from 1
	origins  []Origin
}

// varTable ties cells to variables.
type varTable struct {
	rules   *rules.Rules
	digits  []cnf.Lit  // at cell*Digits + digit-1; 0 where there is no such variable
	settled rules.Grid // the givens that have no variables
	bits    int        // in the binary encoding, the number of variables a cell; else 0
}

func newVarTable(r *rules.Rules) varTable {
	return varTable{rules: r, digits: make([]cnf.Lit, len(r.Cells)*r.Digits), settled: r.NewGrid()}
}

// Label ties a formula that was read to a puzzle, given the meaning of each variable and the origin of each clause.
// A given whose cell has no variables is taken as settled.
func Label(p rules.Puzzle, encoding Encoding, f *cnf.Formula, meanings []Meaning, origins []Origin) *Encoded {
	t := newVarTable(p.Rules)
	copy(t.settled, p.Givens)
	for i, m := range slices.Backward(meanings) { // of two variables for one fact, the first counts
		if m.Kind == BitVar {
			t.settled[m.Cell], t.bits = 0, bitsFor(p.Rules.Digits)
		} else if m.Kind == DigitVar && encoding != Binary {
			t.settled[m.Cell], t.digits[m.Cell*p.Rules.Digits+int(m.Digit)-1] = 0, cnf.Lit(i+1)
		}
	}
	return &Encoded{Puzzle: p, Encoding: encoding, Formula: f, varTable: t, meanings: meanings, origins: origins}
}

func (t *varTable) digitLit(cell int, digit uint8) cnf.Lit {
	return t.digits[cell*t.rules.Digits+int(digit)-1]
}

// bitLit returns the literal of one of the cell's bits that is true when the cell holds the digit.
func (t *varTable) bitLit(cell, bit int, digit uint8) cnf.Lit {
	lit := cnf.Lit(cell*t.bits + bit + 1)
	if (digit-1)>>bit&1 == 0 {
		return -lit
	}
	return lit
}

func bitsFor(digits int) int { return bits.Len(uint(digits - 1)) }

// Var returns the meaning of variable v.
func (e *Encoded) Var(v int) Meaning {
	if v < 1 || v > len(e.meanings) {
		return Meaning{Cell: -1}
	}
	return e.meanings[v-1]
}

// Clause returns the origin of the clause at index i, from 0. Any past the formula's own is [Unexplained].
func (e *Encoded) Clause(i int) Origin {
	if i < 0 || i >= len(e.origins) {
		return NoOrigin
	}
	return e.origins[i]
}

// ExtraClauses counts the clauses that are no rule of the puzzle. With any, the formula may have fewer solutions.
func (e *Encoded) ExtraClauses() (count int) {
	for i := range e.Formula.NumClauses() {
		if e.Clause(i).Kind == Unexplained {
			count++
		}
	}
	return count
}

// Lit returns the literal for "the cell holds the digit".
// There is none in [Binary], nor in [Reduced] if the givens settle it.
func (e *Encoded) Lit(cell int, digit uint8) (cnf.Lit, bool) {
	if digit < 1 || int(digit) > e.rules.Digits {
		return 0, false
	}
	lit := e.digitLit(cell, digit)
	return lit, lit != 0
}

// Cells reads a partial assignment, in which holds tells the true literals, as a grid:
// the digits that it places, and for each cell those that it has not ruled out.
func (e *Encoded) Cells(holds func(cnf.Lit) bool) (placed rules.Grid, candidates []rules.DigitSet) {
	placed, candidates = e.rules.NewGrid(), make([]rules.DigitSet, len(e.rules.Cells))
	for cell := range placed {
		var sure rules.DigitSet
		if sure, candidates[cell] = e.read(cell, holds); sure != 0 {
			placed[cell] = sure.Min()
		}
	}
	return placed, candidates
}

// read returns the digits that an assignment puts in a cell, and those that it leaves possible.
func (t *varTable) read(cell int, holds func(cnf.Lit) bool) (sure, possible rules.DigitSet) {
	if given := rules.Only(t.settled[cell]); given != 0 {
		return given, given
	}
	for digit := range t.rules.AllDigits().All() {
		isTrue, isFalse := true, false
		if t.bits == 0 {
			lit := t.digitLit(cell, digit)
			isTrue, isFalse = lit != 0 && holds(lit), lit == 0 || holds(-lit)
		}
		for bit := range t.bits {
			lit := t.bitLit(cell, bit, digit)
			isTrue, isFalse = isTrue && holds(lit), isFalse || holds(-lit)
		}
		if isTrue {
			sure |= rules.Only(digit)
		}
		if !isFalse {
			possible |= rules.Only(digit)
		}
	}
	return sure, possible
}

// grid reads a model that puts exactly one digit in each cell.
func (t *varTable) grid(model cnf.Model) (rules.Grid, error) {
	g := t.rules.NewGrid()
	for cell := range g {
		switch sure, _ := t.read(cell, model.Holds); sure.Len() {
		case 0:
			return nil, fmt.Errorf("the model puts no digit in %s", t.rules.CellName(cell))
		case 1:
			g[cell] = sure.Min()
		default:
			return nil, fmt.Errorf("the model puts both %s and %s in %s",
				rules.Symbol(sure.Min()), rules.Symbol(sure.Max()), t.rules.CellName(cell))
		}
	}
	return g, nil
}

// solution reads a model and checks the grid against the rules themselves, not against their clauses.
func (t *varTable) solution(model cnf.Model, givens rules.Grid) (rules.Grid, error) {
	g, err := t.grid(model)
	if err != nil {
		return nil, err
	}
	for cell, given := range givens {
		if given != 0 && g[cell] != given {
			return nil, fmt.Errorf("the model puts %s in %s, which is given as %s",
				rules.Symbol(g[cell]), t.rules.CellName(cell), rules.Symbol(given))
		}
	}
	if violations := t.rules.Violations(g); len(violations) > 0 {
		return nil, errors.New("the model is no solution: " + t.rules.Describe(violations[0]))
	}
	return g, nil
}

// Decode returns the solution that a model stands for, or says why it stands for none.
func (e *Encoded) Decode(model cnf.Model) (rules.Grid, error) {
	return e.solution(model, e.Puzzle.Givens)
}
