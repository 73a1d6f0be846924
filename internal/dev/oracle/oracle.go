// Package oracle confirms a hint by a SAT solve of just the rules that it rests on.
package oracle

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/sums"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// Formula is a formula of just some rules and the candidates, for the SAT solver, which shares nothing with the hints' searches.
type Formula struct {
	*solver.Incremental
	options []sudoku.DigitSet
	last    cnf.Lit
	written []bool // by cell
}

// ErrUndecided comes of long sums, which clauses cannot add up.
var ErrUndecided = errors.New("the SAT solver gave up")

func oracleConflicts() int64 {
	if os.Getenv("SATDOKU_ALL_HINTS") != "" {
		return 1_000_000
	}
	return 20_000
}

// OptionsAt returns each cell's candidates, or its digit.
func OptionsAt(rules *sudoku.Rules, p technique.Position) []sudoku.DigitSet {
	options := make([]sudoku.DigitSet, len(p.Grid))
	for cell, digits := range technique.Candidates(rules, p) {
		options[cell] = sudoku.Only(p.Grid[cell])
		for _, digit := range digits {
			options[cell] |= sudoku.Only(uint8(digit))
		}
	}
	return options
}

// New states only some of the rules.
func New(rules *sudoku.Rules, options []sudoku.DigitSet, only technique.Area) *Formula {
	o := &Formula{
		solver.NewIncremental(solver.Options{MaxConflicts: oracleConflicts()}), options,
		cnf.Lit(len(options) * constraint.MaxDigits), make([]bool, len(options)),
	}
	for _, region := range only.Regions {
		o.differ(rules.Regions[region].Cells)
		for digit := range rules.AllDigits().All() {
			var places []cnf.Lit
			for _, cell := range rules.Regions[region].Cells {
				places = append(places, o.holds(cell, sudoku.Only(digit))...)
			}
			o.Add(places...)
		}
	}
	for _, clue := range only.Clues {
		for _, c := range rules.Constraints[clue] {
			if c.Region == constraint.NoRegion {
				o.state(c)
			}
		}
	}
	return o
}

// Binds reports whether the rules speak of a cell.
func (o *Formula) Binds(cell int) bool { return o.written[cell] }

// holds returns the clause that a cell has one of the digits.
func (o *Formula) holds(cell int, digits sudoku.DigitSet) (clause []cnf.Lit) {
	if !o.written[cell] {
		o.written[cell] = true
		all := o.holds(cell, o.options[cell])
		o.Add(all...)
		o.atMostOne(all)
	}
	for digit := range (digits & o.options[cell]).All() {
		clause = append(clause, cnf.Lit(cell*constraint.MaxDigits+int(digit)))
	}
	return clause
}

func (o *Formula) atMostOne(lits []cnf.Lit) {
	for i, a := range lits {
		for _, b := range lits[:i] {
			o.Add(-a, -b)
		}
	}
}

func (o *Formula) differ(cells []int) {
	for digit := range uint8(constraint.MaxDigits) {
		var places []cnf.Lit
		for _, cell := range cells {
			places = append(places, o.holds(cell, sudoku.Only(digit+1))...)
		}
		o.atMostOne(places)
	}
}

func (o *Formula) state(c constraint.Constraint) {
	switch c.Form {
	case constraint.Distinct:
		o.differ(c.Cells)
	case constraint.Unary:
	case constraint.Binary:
		for digit := range o.options[c.Cells[0]].All() {
			o.Add(append(o.holds(c.Cells[1], c.Supports[0][digit-1]), -o.holds(c.Cells[0], sudoku.Only(digit))[0])...)
		}
	default:
		o.walk(c)
	}
}

// walk has a variable for each node and each edge of the diagram: a node that is reached takes an edge.
func (o *Formula) walk(c constraint.Constraint) {
	options := make([]constraint.DigitSet, len(c.Cells))
	for i, cell := range c.Cells {
		options[i] = o.options[cell]
	}
	fresh := func(count int) (lits []cnf.Lit) {
		for range count {
			o.last++
			lits = append(lits, o.last)
		}
		return lits
	}
	nodes := fresh(1)
	o.Add(nodes[0])
	for i, layer := range c.Diagram(options) {
		targets, ways := fresh(layer.Targets), make([][]cnf.Lit, len(nodes))
		for _, edge := range layer.Edges {
			taken := fresh(1)[0]
			ways[edge.From] = append(ways[edge.From], taken)
			o.Add(-taken, targets[edge.To])
			digits := o.holds(c.Cells[i], edge.Digits)
			o.Add(append(digits, -taken)...)
			for _, digit := range digits {
				o.Add(-nodes[edge.From], -digit, targets[edge.To])
			}
		}
		for node, edges := range ways {
			o.Add(append(edges, -nodes[node])...)
		}
		nodes = targets
	}
}

// Refutes returns nil if the formula cannot hold with all the candidates true.
func (o *Formula) Refutes(candidates ...technique.Candidate) error {
	var lits []cnf.Lit
	for _, c := range candidates {
		lit := o.holds(c.Cell, sudoku.Only(uint8(c.Digit)))
		if lit == nil {
			return fmt.Errorf("%v is no candidate", c)
		}
		lits = append(lits, lit...)
	}
	result, err := o.Solve(context.Background(), lits...)
	switch {
	case err != nil || result.Status == cnf.Unsat:
		return err
	case result.Status == cnf.Sat:
		return fmt.Errorf("the rules allow %v", candidates)
	}
	return ErrUndecided
}

func (o *Formula) refutesEach(candidates []technique.Candidate) error {
	for _, c := range candidates {
		if err := o.Refutes(c); err != nil {
			return err
		}
	}
	return nil
}

// CheckBasis demands that a step follows from the rules that it says it rests on, and so each line of its argument.
func CheckBasis(rules *sudoku.Rules, p technique.Position, step technique.Step) error {
	if slices.Contains([]technique.Technique{technique.UniqueRectangle, technique.UniqueLoop, technique.BUG}, step.Technique) {
		return nil // these rest on there being one solution
	}
	options, denied := OptionsAt(rules, p), slices.Clone(step.Eliminations)
	if c := step.Placement; c != nil {
		for digit := range (options[c.Cell] &^ sudoku.Only(uint8(c.Digit))).All() {
			denied = append(denied, technique.Candidate{Cell: c.Cell, Digit: int(digit)})
		}
	}
	for _, c := range step.Cases {
		if err := checkCase(rules, options, c, step.Basis); err != nil {
			return err
		}
	}
	for _, bound := range step.Bounds {
		if err := checkRange(rules, options, bound.Right); err != nil {
			return err
		}
	}
	return New(rules, options, step.Basis).refutesEach(denied)
}

func checkCase(rules *sudoku.Rules, options []sudoku.DigitSet, c reason.Case, basis technique.Area) error {
	options = slices.Clone(options)
	options[c.Suppose.Cell] &= c.Suppose.Digits
	for i, f := range c.Findings {
		deadEnd := i == len(c.Findings)-1 && c.Cases == nil
		if err := checkFinding(rules, options, f, basis); err != nil || deadEnd != (f.Removed == nil) {
			return fmt.Errorf("%+v does not follow: %w", f, err)
		}
	}
	if c.Cases == nil && c.Findings == nil {
		return errors.New("a case has no end")
	}
	var tried sudoku.DigitSet
	for _, inner := range c.Cases {
		if err := checkCase(rules, options, inner, basis); err != nil {
			return err
		}
		if tried |= inner.Suppose.Digits; inner.Suppose.Cell != c.Cases[0].Suppose.Cell {
			return errors.New("cases are of different cells")
		}
	}
	if c.Cases != nil && tried != options[c.Cases[0].Suppose.Cell] {
		return errors.New("the cases are not the cell's digits")
	}
	return nil
}

// checkFinding applies a finding to the options, if it follows from them.
func checkFinding(rules *sudoku.Rules, options []sudoku.DigitSet, f reason.Finding, basis technique.Area) error {
	within := func(some, all []int) bool {
		return !slices.ContainsFunc(some, func(rule int) bool { return !slices.Contains(all, rule) })
	}
	used := technique.AreaOf(rules, f.Rules)
	if !within(used.Regions, basis.Regions) || !within(used.Clues, basis.Clues) {
		return errors.New("it uses a rule outside the basis")
	}
	if f.Reason == reason.NoDigit && options[f.Cells[0]] == 0 {
		return nil
	}
	if f.Bound != nil {
		if err := errors.Join(checkRange(rules, options, f.Bound.Left), checkRange(rules, options, f.Bound.Right)); err != nil {
			return err
		}
	}
	o := New(rules, slices.Clone(options), used)
	if f.Removed == nil {
		return o.Refutes()
	}
	for _, c := range technique.CandidatesOf(f.Removed...) {
		options[c.Cell] &^= sudoku.Only(uint8(c.Digit))
	}
	if slices.ContainsFunc(f.Left, func(left reason.Choice) bool { return left.Digits != options[left.Cell] }) {
		return errors.New("it misstates what is left")
	}
	return o.refutesEach(technique.CandidatesOf(f.Removed...))
}

// checkRange tries every filling of a short side, in which cells that see each other differ.
func checkRange(rules *sudoku.Rules, options []sudoku.DigitSet, side sums.Side) error {
	const longest = 5
	var beyond func(digits []uint8, total int) bool
	beyond = func(digits []uint8, total int) bool {
		if len(digits) == len(side.Terms) {
			return total < side.Least || total > side.Most
		}
		term := side.Terms[len(digits)]
		free := options[term.Cell]
		for i, digit := range digits {
			if rules.Sees(term.Cell, side.Terms[i].Cell) {
				free &^= sudoku.Only(digit)
			}
		}
		return slices.ContainsFunc(slices.Collect(free.All()), func(digit uint8) bool {
			return beyond(append(digits, digit), total+term.Weight*int(digit))
		})
	}
	if len(side.Terms) <= longest && beyond(nil, side.Constant) {
		return fmt.Errorf("%+v can be out of its range", side)
	}
	return nil
}

// CheckEquations demands that the solution meets what a step says of its sums.
func CheckEquations(step technique.Step, solution sudoku.Grid) error {
	value := func(side sums.Side) int {
		for _, term := range side.Terms {
			side.Constant += term.Weight * int(solution[term.Cell])
		}
		return side.Constant
	}
	equations := slices.Clone(step.Bounds)
	if step.Equation != nil {
		equations = append(equations, *step.Equation)
	}
	for _, e := range equations {
		if total := value(e.Right); total != value(e.Left) || total < e.Right.Least || total > e.Right.Most {
			return fmt.Errorf("%+v is false", e)
		}
	}
	return nil
}
