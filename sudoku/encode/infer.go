package encode

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/internal/probe"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// evidence is what a formula says of its digit variables under one numbering.
type evidence struct {
	*Encoded
	cellHasDigit []bool          // by cell
	positives    map[string]bool // the clauseKey of each clause that lists as many digit variables as there are digits
	groups       [][]int         // the cells of those that list the digit 1 in different cells
	excludes     [][]cnf.Lit     // by digit variable, in order, those that it makes false
}

// infer finds the puzzle whose every rule follows from the formula, if the formula says little else.
func infer(f *cnf.Formula, table varTable) (*Encoded, bool) {
	if f.NumVars() < int(slices.Max(table.digits)) {
		return nil, false
	}
	ev := newEvidence(f, table)
	if slices.Contains(ev.cellHasDigit, false) && len(ev.groups) < table.rules.Digits || !ev.probe() {
		return nil, false
	}
	best := ev.bestRules()
	if best == nil {
		return nil, false
	}
	ev.rules, ev.Puzzle.Rules = best, best
	return ev.Encoded, ev.explain()
}

func newEvidence(f *cnf.Formula, table varTable) *evidence {
	r := table.rules
	ev := &evidence{
		Encoded:      &Encoded{Puzzle: rules.Puzzle{Rules: r, Givens: r.NewGrid()}, Formula: f, varTable: table},
		cellHasDigit: make([]bool, len(r.Cells)),
		positives:    map[string]bool{},
	}
	ev.meanings = slices.Repeat([]Meaning{{Cell: -1}}, int(slices.Max(table.digits)))
	for i, lit := range table.digits {
		ev.meanings[lit-1] = Meaning{Kind: DigitVar, Cell: i / r.Digits, Digit: uint8(i%r.Digits + 1)}
	}
	for _, clause := range f.Clauses() {
		if origin, ok := ev.addGiven(clause); ok {
			ev.cellHasDigit[origin.Cell] = true
		} else if len(clause) == r.Digits {
			ev.notePositive(clause)
		}
	}
	return ev
}

func (ev *evidence) isDigitVar(lit cnf.Lit) bool { return ev.Var(lit.Var()).Kind == DigitVar }

func (ev *evidence) notePositive(clause []cnf.Lit) {
	if slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return lit < 0 || !ev.isDigitVar(lit) }) {
		return
	}
	key := clauseKey(clause)
	if ev.positives[key] {
		return
	}
	ev.positives[key] = true
	var cells []int
	var digits rules.DigitSet
	for _, lit := range distinct(clause) {
		m := ev.Var(lit.Var())
		cells, digits = append(cells, m.Cell), digits|rules.Only(m.Digit)
	}
	if cells = slices.Compact(cells); len(cells) == 1 {
		ev.cellHasDigit[cells[0]] = true
	} else if digits == rules.Only(1) {
		ev.groups = append(ev.groups, cells)
	}
}

// probe learns what each digit variable excludes by propagating it, which sees through helper variables.
// The units on digit variables are left out: they are the givens, and would make any rule seem to hold.
func (ev *evidence) probe() bool {
	prober := probe.New(ev.Formula, func(clause []cnf.Lit) bool {
		return len(clause) > 1 || len(clause) == 1 && !ev.isDigitVar(clause[0])
	})
	ev.excludes = make([][]cnf.Lit, len(ev.meanings)+1)
	for _, lit := range ev.digits {
		implied, ok := prober.Implied(lit)
		if !ok {
			return false
		}
		for _, other := range implied {
			if other < 0 && ev.isDigitVar(other) {
				ev.excludes[lit] = append(ev.excludes[lit], -other)
			}
		}
		slices.Sort(ev.excludes[lit])
	}
	return true
}

func (ev *evidence) atMostOne(lits []cnf.Lit) bool {
	for i, a := range lits {
		for _, b := range lits[i+1:] {
			if _, found := slices.BinarySearch(ev.excludes[a], b); !found {
				return false
			}
		}
	}
	return true
}

// holds reports whether the formula puts each digit once in the cells. By counting, it does if each cell has a digit
// and no digit repeats, or if each digit is somewhere and no cell has two.
func (ev *evidence) holds(cells []int) bool {
	n := ev.rules.Digits
	noRepeats, everyDigit := true, true
	for _, cell := range cells {
		noRepeats = noRepeats && ev.cellHasDigit[cell]
		everyDigit = everyDigit && ev.atMostOne(ev.digits[cell*n:][:n])
	}
	lits := make([]cnf.Lit, len(cells))
	for digit := range ev.rules.AllDigits().All() {
		for i, cell := range cells {
			lits[i] = ev.digitLit(cell, digit)
		}
		noRepeats = noRepeats && ev.atMostOne(lits)
		everyDigit = everyDigit && ev.positives[clauseKey(lits)]
	}
	return noRepeats || everyDigit
}

// bestRules returns the variant with the most regions that all hold, with jigsaw pieces if its boxes do not.
func (ev *evidence) bestRules() *rules.Rules {
	var best *rules.Rules
	allHold := func(r *rules.Rules) bool {
		return r != nil && !slices.ContainsFunc(r.Regions, func(g rules.Region) bool { return !ev.holds(g.Cells) })
	}
	for _, r := range rules.Usual() {
		if !sameBoard(r, ev.rules) {
			continue
		}
		if !allHold(r) {
			if r = ev.withPieces(r); !allHold(r) {
				continue
			}
		}
		if best == nil || len(r.Regions) > len(best.Regions) {
			best = r
		}
	}
	return best
}

// withPieces joins the cells that are tied by something other than the variant's fixed regions into jigsaw pieces.
func (ev *evidence) withPieces(r *rules.Rules) *rules.Rules {
	fixed := slices.DeleteFunc(slices.Clone(r.Regions), func(g rules.Region) bool { return g.Kind == rules.Box })
	pieces := newPartition(len(r.Cells))
	join := func(cells ...int) {
		hasAll := func(g rules.Region) bool {
			return !slices.ContainsFunc(cells, func(cell int) bool { return !slices.Contains(g.Cells, cell) })
		}
		if !slices.ContainsFunc(fixed, hasAll) {
			for _, cell := range cells {
				pieces.join(cells[0], cell)
			}
		}
	}
	for _, cells := range ev.groups {
		join(cells...)
	}
	for cell := range r.Cells {
		for _, lit := range ev.excludes[ev.digitLit(cell, 1)] {
			join(cell, ev.Var(lit.Var()).Cell)
		}
	}
	ids := make([]int, len(r.Slots()))
	for slot, cell := range r.Slots() {
		ids[slot] = pieces.find(cell)
	}
	jigsaw, _ := r.WithJigsaw(ids) // nil if the parts are not pieces
	return jigsaw
}

// partition is a union-find structure: each number's parent, or itself at a root.
type partition []int

func newPartition(n int) partition {
	p := make(partition, n)
	for i := range p {
		p[i] = i
	}
	return p
}

func (p partition) find(i int) int {
	for p[i] != i {
		p[i] = p[p[i]]
		i = p[i]
	}
	return i
}

func (p partition) join(a, b int) { p[p.find(a)] = p.find(b) }
