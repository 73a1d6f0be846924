package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// maxStrays is how many clauses of no known rule a recognised formula may have: room to forbid a few solutions,
// and too little to hide a region. With more, the grid would show another puzzle than the formula's.
const maxStrays = 8

// Recognise is [Read] and then [Reading.Recognised].
func Recognise(f *cnf.Formula, comments []string) (*encode.Encoded, bool) {
	if r, ok := Read(f, comments); ok {
		return r.Recognised()
	}
	return nil, false
}

// Recognised explains the formula's variables and clauses, if every rule of a puzzle follows from it and it says
// little else. Each model then decodes to a solution. It only propagates and counts, so it is quick, and leaves
// to [Reading.Check] the rules that take a search to prove and the links between grids.
func (r *Reading) Recognised() (*encode.Encoded, bool) {
	if r.export != nil {
		return r.export, true
	}
	if r.Doubt.Cause != "" || len(r.copies) > 0 {
		return nil, false
	}
	rules := slices.MinFunc(r.Rules, func(a, b *sudoku.Rules) int { return r.distance(a) - r.distance(b) })
	c, err := r.newChecker(&run{}, rules)
	if err != nil {
		return nil, false
	}
	origins, strays := c.findOrigins()
	if strays > maxStrays || !c.rulesFollowByCounting() {
		return nil, false
	}
	return r.label(rules, origins), true
}

// Decode returns the solution under the rules that a model stands for, or says why it stands for none.
func (r *Reading) Decode(rules *sudoku.Rules, model cnf.Model) (sudoku.Grid, error) {
	if r.export != nil {
		return r.export.Decode(model)
	}
	return r.label(rules, nil).Decode(model)
}

func (r *Reading) label(rules *sudoku.Rules, origins []encode.Origin) *encode.Encoded {
	meanings := slices.Repeat([]encode.Meaning{{Cell: -1}}, r.formula.NumVars())
	for i := range meanings {
		if fact, ok := r.Fact(cnf.Lit(i + 1)); ok {
			meanings[i] = encode.Meaning{Kind: encode.DigitVar, Cell: fact.Cell, Digit: fact.Digit}
		} else if r.inner[i+1] != 0 {
			meanings[i].Kind = encode.HelperVar
		}
	}
	return encode.Label(sudoku.Puzzle{Rules: rules, Givens: r.Givens}, "", r.formula, meanings, origins)
}

// findOrigins notes which rule each clause states, and counts those that may be a rule which the grid lacks.
func (c *checker) findOrigins() (origins []encode.Origin, strays int) {
	origins = slices.Repeat([]encode.Origin{encode.NoOrigin}, c.clauses.NumClauses())
	var withHelpers []int
	for i, clause := range c.clauses.Clauses() {
		lits := c.normal(clause)
		if slices.ContainsFunc(lits, c.isHelper) {
			withHelpers = append(withHelpers, i)
		} else if origin, ok := c.book.origins.take(lits); ok {
			origins[i], c.stated[key(lits)] = origin, true
		} else if len(clause) == 1 && c.agreesWithGivens(c.fact(lits[0])) {
			if c.isUnit[lits[0]] = true; lits[0] > 0 {
				origins[i] = givenOrigin(c.fact(lits[0]))
			}
		} else {
			strays++
		}
	}
	for _, g := range c.gadgets(withHelpers) {
		if !c.servesOneRule(g) {
			strays += len(g)
		}
	}
	return origins, strays
}

// agreesWithGivens reports whether a fact is a given, or strikes out what one excludes, as many encoders add.
func (c *checker) agreesWithGivens(fact Fact) bool {
	if given := c.Givens[fact.Cell]; given != 0 {
		return (given == fact.Digit) != fact.Not
	}
	return c.Givens.DigitsIn(c.book.rules.Peers(fact.Cell)).Has(fact.Digit)
}

// servesOneRule reports whether the rules allow at most one of a gadget's digit variables, as in an at-most-one.
func (c *checker) servesOneRule(g gadget) bool {
	served := slices.DeleteFunc(c.varsOf(g), func(v int) bool { return c.isHelper(cnf.Lit(v)) })
	for i, a := range served {
		if slices.ContainsFunc(served[:i], func(b int) bool { return !c.book.excludes(cnf.Lit(a), cnf.Lit(b)) }) {
			return false
		}
	}
	return true
}

func (c *checker) rulesFollowByCounting() bool {
	c.stateExclusions(c.clauses)
	isOpen := func(clause []cnf.Lit) bool { return !c.stated[key(clause)] && !c.isSettled(clause) }
	for _, r := range c.book.list {
		r.follows = !slices.ContainsFunc(r.clauses, isOpen)
	}
	c.book.count(func(r *rule) { r.follows = true })
	return !slices.ContainsFunc(c.book.list, (*rule).open)
}
