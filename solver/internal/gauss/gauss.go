// Package gauss decides formulas by Gaussian elimination on the XOR constraints among their clauses, which takes
// moments where resolution needs exponential time.
package gauss

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// The work allowed, in word operations: much for a formula that is nothing but XORs, as it will then be decided, and
// little where elimination can only come upon a contradiction.
const (
	wholeBudget   = 4 << 30
	partialBudget = 16 << 20
	maxWords      = 16 << 20 // of the matrix
)

// Solve returns Unsat if the formula's XORs contradict each other, Sat and a model if they are all there is to it,
// and otherwise Unknown. If the run has a proof, the formula's clauses must stand in it, and Unsat is logged there.
func Solve(run *engine.Run, f *cnf.Formula) (cnf.Status, cnf.Model) {
	defer run.Land()
	xors, whole := extract(run, f)
	core, peeled := peel(run, xors, f.NumVars())
	m := newMatrix(run, core, f.NumVars())
	budget := int64(partialBudget)
	if whole {
		budget = wholeBudget
	}
	if m.words*len(core) > min(maxWords, int(budget/8)) {
		return cnf.Unknown, nil
	}
	for limit := run.Ticks + budget/wordsPerTick; len(core) > 0; core = core[1:] {
		if run.Ticks > limit || run.Stopped() {
			return cnf.Unknown, nil
		}
		if m.add(run, core[0]) {
			continue
		}
		if run.Proof != nil && !prove(run, m.contradiction(run), f.NumVars()) {
			return cnf.Unknown, nil
		}
		return cnf.Unsat, nil
	}
	if !whole {
		return cnf.Unknown, nil
	}
	model := make(cnf.Model, f.NumVars())
	m.solveInto(model)
	satisfy(model, peeled)
	return cnf.Sat, model
}

// satisfy meets each XOR, from the last, by setting its first variable.
func satisfy(model cnf.Model, xors []xor) {
	for _, x := range slices.Backward(xors) {
		value := x.odd
		for _, v := range x.vars[1:] {
			value = value != model[v-1]
		}
		model[x.vars[0]-1] = value
	}
}

// peel sets aside, again and again, each XOR with a variable that no other has: it can always be met, last of all.
// That variable is moved to its front. Of the gates of a circuit, few are left.
func peel(run *engine.Run, xors []xor, vars int) (core, peeled []xor) {
	counts := make([]int32, vars+1)
	holders := make([]int32, vars+1) // the XOR of their indices, which is the index itself when there is just one
	for i, x := range xors {
		run.Sweep(maxSize)
		for _, v := range x.vars {
			counts[v]++
			holders[v] ^= int32(i)
		}
	}
	var lone []int
	for v, n := range counts {
		if n == 1 {
			lone = append(lone, v)
		}
	}
	gone := make([]bool, len(xors))
	for ; len(lone) > 0; lone = lone[1:] {
		if counts[lone[0]] != 1 {
			continue
		}
		run.Sweep(maxSize)
		i := holders[lone[0]]
		x := xors[i].ledBy(lone[0])
		gone[i], peeled = true, append(peeled, x)
		for _, v := range x.vars {
			holders[v] ^= i
			if counts[v]--; counts[v] == 1 {
				lone = append(lone, v)
			}
		}
	}
	for i, x := range xors {
		if !gone[i] {
			core = append(core, x)
		}
	}
	return core, peeled
}

const wordsPerTick = 8

// matrix is a system over GF(2) in echelon form. A row has a bit a column, and then one for the right-hand side.
type matrix struct {
	vars    []int // by column
	columns []int // by variable, counted from 1; 0 for none
	words   int
	rows    [][]uint64 // by their first column
	origins []origin   // of the rows, and last of 0 = 1; kept only for a proof
}

// origin says that a row is the sum of an XOR and some earlier rows.
type origin struct {
	xor  xor
	rows row // a bit for the first column of each, and of the row itself
}

func newMatrix(run *engine.Run, xors []xor, vars int) *matrix {
	m := &matrix{columns: make([]int, vars+1)}
	for _, x := range xors {
		run.Sweep(maxSize)
		for _, v := range x.vars {
			if m.columns[v] == 0 {
				m.vars = append(m.vars, v)
				m.columns[v] = len(m.vars)
			}
		}
	}
	m.words, m.rows = len(m.vars)/64+1, make([][]uint64, len(m.vars))
	if run.Proof != nil {
		m.origins = make([]origin, len(m.vars)+1)
	}
	return m
}

func toggle(row []uint64, column int) { row[column/64] ^= 1 << (column % 64) }

// add reduces an XOR by the rows so far and keeps what is left. It reports false if that is 0 = 1.
func (m *matrix) add(run *engine.Run, x xor) bool {
	row := make([]uint64, m.words)
	for _, v := range x.vars {
		toggle(row, m.columns[v]-1)
	}
	if x.odd {
		toggle(row, len(m.vars))
	}
	var added []uint64
	if m.origins != nil {
		added = make([]uint64, m.words)
	}
	for w := range row {
		for row[w] != 0 {
			column := 64*w + bits.TrailingZeros64(row[w])
			if added != nil {
				if toggle(added, column); column == len(m.vars) || m.rows[column] == nil {
					m.origins[column] = origin{x, added}
				}
			}
			if column == len(m.vars) {
				return false
			}
			if m.rows[column] == nil {
				m.rows[column] = row
				return true
			}
			rest := row[w:]
			for i, word := range m.rows[column][w:] {
				rest[i] ^= word
			}
			run.Ticks += int64(1 + len(rest)/wordsPerTick)
		}
	}
	return true
}

// contradiction returns the XORs whose sum add has found to be 0 = 1.
func (m *matrix) contradiction(run *engine.Run) (xors []xor) {
	needed := make(row, m.words)
	toggle(needed, len(m.vars))
	for column, from := range slices.Backward(m.origins) {
		if needed.has(column) {
			xors = append(xors, from.xor)
			for w, word := range from.rows {
				needed[w] ^= word
			}
			run.Sweep(m.words)
		}
	}
	return xors
}

// solveInto substitutes backwards, with the free variables false.
func (m *matrix) solveInto(model cnf.Model) {
	values := make([]uint64, m.words)
	toggle(values, len(m.vars))
	for column, row := range slices.Backward(m.rows) {
		ones := 0
		for w, word := range row {
			ones += bits.OnesCount64(word & values[w])
		}
		if ones%2 == 1 {
			toggle(values, column)
			model[m.vars[column]-1] = true
		}
	}
}
