package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// maxTieCells is a row of the largest board. A longer sum is too slow to try for each candidate, and explains nothing.
const maxTieCells = 16

// tie is a constraint of a clue, as a link of a chain.
type tie struct {
	*constraint.Constraint
	clue   int
	isCage bool // a sum whose cells differ
}

// ties is the constraints that peers and a cell's own candidates do not already express.
type ties struct {
	all             []tie
	pairsOf, longOf [][]int // by cell: those between two cells, and the sums and automata
	stale           []bool  // a long one has lost a candidate since it was last applied
	options         []sudoku.DigitSet
	fitter          sums.Fitter
	narrowed        map[tieState]tieState // most suppositions leave a tie as some other has
}

// tieState is the candidates of a tie's cells. They are none if it cannot hold.
type tieState struct {
	tie   int32
	cells [maxTieCells]sudoku.DigitSet
}

// maxNarrowed keeps the memory of ties to some ten megabytes.
const maxNarrowed = 100_000

func newTies(rules *sudoku.Rules) ties {
	n := len(rules.Cells)
	t := ties{pairsOf: make([][]int, n), longOf: make([][]int, n), options: make([]sudoku.DigitSet, n)}
	for clue, rule := range rules.Constraints {
		for _, c := range rule {
			if c.Form == constraint.Distinct || c.Form == constraint.Unary || len(c.Cells) > maxTieCells {
				continue
			}
			owners := t.longOf
			if c.Form == constraint.Binary {
				owners = t.pairsOf
			}
			for _, cell := range c.Cells {
				owners[cell] = append(owners[cell], len(t.all))
			}
			t.all = append(t.all, tie{&c, clue, rules.IsCage(clue)})
		}
	}
	t.stale, t.narrowed = make([]bool, len(t.all)), map[tieState]tieState{}
	return t
}

// across returns the other cell of a tie between two, and what these digits of the one cell allow there.
func (t tie) across(cell int, digits sudoku.DigitSet) (other int, allowed sudoku.DigitSet) {
	side := slices.Index(t.Cells, cell)
	return t.Cells[1-side], t.Supported(side, digits)
}

// followPairs rules out what the ties between two cells do not allow beside these digits of the one.
func (m *implications) followPairs(cell int, digits sudoku.DigitSet, at int) {
	for _, index := range m.ties.pairsOf[cell] {
		other, allowed := m.ties.all[index].across(cell, digits)
		m.ruleOut(other, ^allowed, byClue, index, at)
	}
}

// forbids returns a clue by which two candidates cannot both be true, if there is one.
func (t *ties) forbids(a, b Candidate) (clue int, found bool) {
	for _, index := range t.pairsOf[a.Cell] {
		if other, allowed := t.all[index].across(a.Cell, sudoku.Only(a.digit())); other == b.Cell && !allowed.Has(b.digit()) {
			return t.all[index].clue, true
		}
	}
	return 0, false
}

// narrow applies a long tie to the options, and reports whether it can hold.
func (t *ties) narrow(index int) bool {
	long, before := t.all[index], tieState{tie: int32(index)}
	for i, cell := range long.Cells {
		before.cells[i] = t.options[cell]
	}
	after, known := before, long.isCage
	if !known {
		after, known = t.narrowed[before]
	} else if _, ok := t.fitter.Fit(after.cells[:len(long.Cells)], long.Total); !ok {
		return false
	}
	if !known {
		if _, ok := constraint.Narrow(long.Constraint, t.options); ok {
			for i, cell := range long.Cells {
				after.cells[i] = t.options[cell]
			}
		}
		if len(t.narrowed) == maxNarrowed {
			clear(t.narrowed)
		}
		t.narrowed[before] = after
	}
	for i, cell := range long.Cells {
		t.options[cell] = after.cells[i]
	}
	return after.cells[0] != 0
}

// fitLongTies applies changed sums and automata until one yields something. It is the dearest inference, so it comes last.
func (m *implications) fitLongTies() {
	known, options := len(m.facts), m.ties.options
	for index := 0; index < len(m.ties.all) && len(m.facts) == known && !m.ended; index++ {
		if !m.ties.stale[index] {
			continue
		}
		t := m.ties.all[index]
		for _, cell := range t.Cells {
			options[cell] = m.left.digits[cell] | sudoku.Only(m.b.grid[cell])
		}
		if !m.ties.narrow(index) {
			m.end(t.Cells[0], 0, brokenClue, index)
			return
		}
		for _, cell := range t.Cells {
			m.ruleOut(cell, ^options[cell], byClue, index, known-1)
		}
		m.ties.stale[index] = false
	}
}
