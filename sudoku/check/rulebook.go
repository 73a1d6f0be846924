package check

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// ruleID names what the rules say of one cell, or of one digit in one region.
type ruleID struct {
	kind  encode.ClauseKind
	place int // the cell or the region
	digit uint8
}

// rule is "at least one" or "at most one" of some variables.
type rule struct {
	ruleID
	clauses [][]cnf.Lit // each in order

	written bool      // the formula has them all
	follows bool      // it is proved
	broken  []cnf.Lit // or else a clause that is refuted,
	model   cnf.Model // by this
}

func (r *rule) open() bool { return !r.follows && r.broken == nil }

// rulebook is the encoder's clauses for an empty grid, rule by rule.
type rulebook struct {
	board
	rules   *sudoku.Rules
	list    []*rule
	byID    map[ruleID]*rule
	origins originIndex
	lists   [][]*rule // by variable, the rules "at least one" that have it
	solver  *oracle
	grids   []sudoku.Grid // the solutions that the solver has found
}

func newRulebook(b board, rules *sudoku.Rules) (*rulebook, error) {
	e := sudoku.Encode(sudoku.Puzzle{Rules: rules, Givens: rules.NewGrid()}, sudoku.Extended)
	book := &rulebook{
		board: b, rules: rules, byID: map[ruleID]*rule{}, origins: indexOrigins(e), lists: make([][]*rule, b.numDigitVars()+1),
	}
	for i, clause := range e.Formula.Clauses() {
		origin := e.Clause(i)
		if origin.Kind > encode.RegionNoRepeat {
			return nil, errors.New("only the rules of cells and regions can be checked")
		}
		book.add(idOf(origin), inOrder(clause))
	}
	return book, nil
}

func idOf(origin encode.Origin) ruleID {
	if origin.Kind == encode.CellHasDigit || origin.Kind == encode.CellHasOneDigit {
		return ruleID{origin.Kind, origin.Cell, 0}
	}
	return ruleID{origin.Kind, origin.Index, origin.Digit}
}

func (b *rulebook) add(id ruleID, clause []cnf.Lit) {
	r := b.byID[id]
	if r == nil {
		r = &rule{ruleID: id}
		b.byID[id], b.list = r, append(b.list, r)
	}
	r.clauses = append(r.clauses, clause)
	for _, lit := range clause {
		if lit > 0 {
			b.lists[lit] = append(b.lists[lit], r)
		}
	}
}

// load gives the book a solver, which only a full check needs.
func (b *rulebook) load(solver *oracle) {
	b.solver = solver
	for _, r := range b.list {
		for _, clause := range r.clauses {
			if b.ruleOf(clause) == r {
				solver.Add(clause...)
			}
		}
	}
}

// ruleOf returns the first rule that has a clause, or nil.
func (b *rulebook) ruleOf(clause []cnf.Lit) *rule {
	if found := b.origins[key(clause)]; found != nil {
		return b.byID[idOf(found.all[0])]
	}
	return nil
}

// key takes a clause in order.
func key(clause []cnf.Lit) string {
	bytes := make([]byte, 0, 64)
	for _, lit := range clause {
		bytes = binary.LittleEndian.AppendUint32(bytes, uint32(lit))
	}
	return string(bytes)
}

func (b *rulebook) has(clause []cnf.Lit) bool { return b.origins[key(clause)] != nil }

// excludes reports whether one rule keeps two variables from both being true.
func (b *rulebook) excludes(x, y cnf.Lit) bool { return b.has([]cnf.Lit{min(-x, -y), max(-x, -y)}) }

// shortens returns the rules "at least one" of which the clause is a part.
func (b *rulebook) shortens(clause []cnf.Lit) []*rule {
	if len(clause) < 2 || clause[0] < 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(b.lists[clause[0]]), func(r *rule) bool { return !within(clause, r.clauses[0]) })
}

func within(part, whole []cnf.Lit) bool {
	return !slices.ContainsFunc(part, func(lit cnf.Lit) bool { return !slices.Contains(whole, lit) })
}

// forbids looks for a solution that falsifies the clause. Unsat means that the clause follows from the rules.
func (b *rulebook) forbids(clause []cnf.Lit) (cnf.Status, sudoku.Grid) {
	isOpposed := func(lit cnf.Lit) bool { return slices.Contains(clause, -lit) }
	if b.has(clause) || slices.ContainsFunc(clause, isOpposed) {
		return cnf.Unsat, nil
	}
	facts := b.facts(clause)
	for _, grid := range slices.Backward(b.grids) {
		if renamed, ok := b.renamedToBreak(grid, facts); ok {
			return cnf.Sat, renamed
		}
	}
	status, model := b.solver.breaks(manyTries, clause)
	if status != cnf.Sat {
		return status, nil
	}
	grid := b.rules.NewGrid()
	for i, value := range model {
		if fact := b.fact(cnf.Lit(i + 1)); value {
			grid[fact.Cell] = fact.Digit
		}
	}
	b.grids = append(b.grids, grid)
	return status, grid
}

// renamedToBreak tries to swap a solution's digits so that no fact holds. The rules treat all digits alike, so the
// result is a solution too, and far cheaper than one from the solver.
func (b *rulebook) renamedToBreak(grid sudoku.Grid, facts []Fact) (sudoku.Grid, bool) {
	name := [...]uint8{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}
	for _, fact := range facts {
		if fact.Not {
			other := slices.Index(name[:], fact.Digit)
			name[other], name[grid[fact.Cell]] = name[grid[fact.Cell]], fact.Digit
		}
	}
	if slices.ContainsFunc(facts, func(f Fact) bool { return (name[grid[f.Cell]] == f.Digit) != f.Not }) {
		return nil, false
	}
	renamed := make(sudoku.Grid, len(grid))
	for cell, digit := range grid {
		renamed[cell] = name[digit]
	}
	return renamed, true
}
