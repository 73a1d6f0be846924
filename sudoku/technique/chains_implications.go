package technique

import (
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// logic says which inferences a chain may draw. Every logic has a true candidate rule its digit out of its peers.
type logic struct {
	oneDigit bool // a true candidate rules out the others of its cell, and what a clue forbids beside it
	cells    bool // a cell's last candidate is true
	regions  bool // a digit's last place in a region is true
	// dynamic counts what the chain itself has ruled out, and uses the clues.
	// Otherwise "last" means the other of the two that the position has.
	dynamic bool
	// forcing ends at a cell, region or clue that is left with nothing.
	// Otherwise the chain ends when it rules out its own supposition.
	forcing bool
}

// fact is an inference in the compact form that the search keeps.
type fact struct {
	cell, index int32
	parent      int32 // the fact that set this one off, or -1
	digit       uint8
	holds       bool
	reason      uint8 // an index into reasons
}

const (
	supposed uint8 = iota
	seen
	lastInCell
	lastInRegion
	byClue
	noDigit
	noPlace
	brokenClue
)

var reasons = [...]reason.Kind{reason.Supposed, reason.Seen, reason.LastInCell, reason.LastInRegion, reason.ByClue, reason.NoDigit, reason.NoPlace, reason.BrokenClue}

func (f fact) candidate() Candidate { return candidate(int(f.cell), f.digit) }

// implications follows a supposition breadth first, so that the first contradiction has a short derivation.
type implications struct {
	b       *board
	logic   logic
	left    pencil            // the candidates not yet ruled out
	forced  []sudoku.DigitSet // by cell: the candidates found true
	facts   []fact
	ruledBy [][16]int32 // by cell and digit less one: the fact that ruled it out, if one has
	ties    ties
	ended   bool // the last fact is the contradiction
}

func newImplications(b *board) *implications {
	n := len(b.grid)
	return &implications{
		b: b, left: newPencil(b.rules), forced: make([]sudoku.DigitSet, n),
		ruledBy: make([][16]int32, n), ties: newTies(b.rules),
	}
}

// refutes reports whether supposing the candidate leads to a contradiction, which is then the last of the facts.
func (m *implications) refutes(c Candidate, l logic) bool {
	copy(m.left.digits, m.b.digits)
	copy(m.left.places, m.b.places)
	clear(m.forced)
	clear(m.ties.stale)
	m.logic, m.facts, m.ended = l, m.facts[:0], false
	m.force(c.Cell, c.digit(), supposed, 0, -1)
	for next := 0; next < len(m.facts) && !m.ended; next++ {
		if m.facts[next].holds {
			m.followTrue(next)
		} else {
			m.followFalse(next)
		}
		if l.dynamic && l.cells && next == len(m.facts)-1 {
			m.fitLongTies()
		}
	}
	return m.ended
}

func (m *implications) add(cell int, digit uint8, holds bool, reason uint8, index, parent int) {
	m.facts = append(m.facts, fact{int32(cell), int32(index), int32(parent), digit, holds, reason})
}

func (m *implications) force(cell int, digit, reason uint8, index, parent int) {
	if !m.ended && !m.forced[cell].Has(digit) {
		m.forced[cell] |= sudoku.Only(digit)
		m.add(cell, digit, true, reason, index, parent)
	}
}

func (m *implications) end(cell int, digit, reason uint8, index int) {
	m.add(cell, digit, false, reason, index, len(m.facts)-1)
	m.ended = true
}

// ruleOut records that the cell holds none of the digits.
func (m *implications) ruleOut(cell int, digits sudoku.DigitSet, reason uint8, index, parent int) {
	for digits &= m.left.digits[cell]; digits != 0 && !m.ended; digits &= digits - 1 {
		digit := digits.Min()
		m.left.strike(cell, digit, m.b.seats[cell])
		m.ruledBy[cell][digit-1] = int32(len(m.facts))
		m.add(cell, digit, false, reason, index, parent)
		if !m.logic.forcing {
			m.ended = int32(cell) == m.facts[0].cell && digit == m.facts[0].digit
			continue
		}
		for _, index := range m.ties.longOf[cell] {
			m.ties.stale[index] = true
		}
		if m.logic.cells && m.left.digits[cell] == 0 {
			m.end(cell, digit, noDigit, 0)
		}
		for _, seat := range m.b.seats[cell] {
			if !m.ended && m.left.placesOf(seat.region, digit) == 0 {
				m.end(cell, digit, noPlace, seat.region)
			}
		}
	}
}

func (m *implications) followTrue(at int) {
	cell, digit := int(m.facts[at].cell), sudoku.Only(m.facts[at].digit)
	if m.logic.oneDigit {
		m.ruleOut(cell, ^digit, seen, 0, at)
	}
	for _, peer := range m.b.rules.Peers(cell) {
		if m.left.digits[peer]&digit != 0 {
			m.ruleOut(peer, digit, seen, 0, at)
		}
	}
	if m.logic.oneDigit {
		m.followPairs(cell, digit, at)
	}
}

func (m *implications) followFalse(at int) {
	cell, digit := int(m.facts[at].cell), m.facts[at].digit
	view := &m.b.pencil
	if m.logic.dynamic {
		view = &m.left
	}
	if rest := view.digits[cell] &^ sudoku.Only(digit); m.logic.cells && rest != 0 && rest&(rest-1) == 0 {
		m.force(cell, rest.Min(), lastInCell, 0, at)
	}
	for _, seat := range m.b.seats[cell] {
		if rest := view.placesOf(seat.region, digit) &^ seat.slot; m.logic.regions && rest != 0 && rest&(rest-1) == 0 {
			m.force(m.b.groups[seat.region][rest.first()], digit, lastInRegion, seat.region, at)
		}
	}
	if !m.logic.dynamic || !m.logic.cells {
		return
	}
	m.followPairs(cell, m.left.digits[cell], at)
}

// premises returns the earlier facts that a fact rests on.
func (m *implications) premises(at int) []int {
	f := m.facts[at]
	cells, digits, before := []int{int(f.cell)}, m.b.rules.AllDigits(), at
	switch f.reason {
	case supposed:
		return nil
	case seen:
		return []int{int(f.parent)}
	case lastInRegion, noPlace:
		cells, digits = m.b.groups[f.index], sudoku.Only(f.digit)
	case byClue, brokenClue:
		switch t := m.ties.all[f.index]; {
		case t.Form != constraint.Binary:
			cells, before = t.Cells, int(f.parent)+1
		case m.facts[f.parent].holds:
			return []int{int(f.parent)}
		default:
			cells[0], digits = t.across(cells[0], sudoku.Only(f.digit))
		}
	}
	if !m.logic.dynamic && f.holds {
		return []int{int(f.parent)}
	}
	var premises []int
	for _, cell := range cells {
		for digit := range (m.b.digits[cell] &^ m.left.digits[cell] & digits).All() {
			if by := int(m.ruledBy[cell][digit-1]); by < before {
				premises = append(premises, by)
			}
		}
	}
	return premises
}

// derivation returns, in order, the facts that the contradiction rests on, and the contradiction.
func (m *implications) derivation() []int { return m.derivationBy(m.premises) }

func (m *implications) derivationBy(premises func(at int) []int) []int {
	needed := make([]bool, len(m.facts))
	needed[len(m.facts)-1] = true
	var facts []int
	for at := len(m.facts) - 1; at >= 0; at-- {
		if needed[at] {
			facts = append(facts, at)
			for _, premise := range premises(at) {
				needed[premise] = true
			}
		}
	}
	return sortedSet(facts)
}
