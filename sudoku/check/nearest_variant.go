package check

import (
	"cmp"
	"context"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// What it takes for a program to differ from a variant in its diagonals, or in its windows.
const (
	forgotten = 2 // it has no loop for them
	misplaced = 3 // it has one, which leaves some out or puts them elsewhere
	invented  = 5 // it has a loop that the variant has no use for
	unlike    = 6 // what it has is nothing like them

	closeBy = 2 // a variant this little behind the first may be the one that was meant
)

// rankVariants sets Rules and Close. The smallest slip comes first, unless the givens speak against it.
func (r *Reading) rankVariants() {
	// Rows, columns or boxes at the wrong places can pass for windows, so then a variant has to be all there.
	misled := r.strayTies() > 0 && (!r.keeps(sudoku.Row) || !r.keeps(sudoku.Column) || !r.keeps(sudoku.Box))
	windowed := r.hasWindow()
	slips := map[*sudoku.Rules]int{}
	for _, rules := range r.variants {
		if !misled {
			slips[rules] = r.slip(rules, isLongDiagonal, true) + r.slip(rules, isKnightsMove, windowed)
		} else if r.lacksOwnTies(rules) {
			slips[rules] = unlike
		}
	}
	r.Rules = slices.Clone(r.variants)
	slices.SortStableFunc(r.Rules, func(a, b *sudoku.Rules) int { return cmp.Or(slips[a]-slips[b], r.distance(a)-r.distance(b)) })
	first := r.Rules[0]
	isClose := func(rules *sudoku.Rules) bool { return slips[first] > 0 && slips[rules] <= slips[first]+closeBy }
	ruledOut := func(rules *sudoku.Rules) bool {
		return r.clashUnder(rules) || isClose(rules) && r.unsolvableUnder(rules)
	}
	if !ruledOut(first) || r.clashUnder(r.plain) { // givens that suit no variant say nothing
		r.Close = len(r.Rules) > 1 && isClose(r.Rules[1])
		return
	}
	// Nobody writes all of a variant by accident: then the givens are wrong, or those of a classic.
	exact := slips[first] == 0 && !misled
	i := slices.IndexFunc(r.Rules, func(rules *sudoku.Rules) bool { return !ruledOut(rules) && (!exact || rules == r.plain) })
	if r.Close = i > 0; !r.Close {
		return
	}
	suited, at := r.Rules[i], 0
	if exact || !isClose(suited) && !r.clashUnder(first) { // a wrong given often leaves no solution
		at = 1
	}
	r.Rules = slices.Insert(slices.Delete(r.Rules, i, i+1), at, suited)
}

// Only a diagonal ties cells far apart on a slant, and only a window those a knight's move apart in different boxes.
func isLongDiagonal(down, across int) bool { return down == across && down > 2 }
func isKnightsMove(down, across int) bool  { return down*across == 2 }

// slip weighs how formula and rules differ on the pairs of cells that lie so far apart.
// Ties that the rules lack count only if astray says that they may be a region at the wrong place.
func (r *Reading) slip(rules *sudoku.Rules, apart func(down, across int) bool, astray bool) int {
	have, want, both := 0, 0, 0
	for a, b := range r.pairs() {
		p, q := r.plain.Cells[a], r.plain.Cells[b]
		if apart(p.Row-q.Row, max(p.Col-q.Col, q.Col-p.Col)) && !r.plain.Sees(a, b) && (astray || rules.Sees(a, b)) {
			tied, sees := count(r.tied.has(a, b)), count(rules.Sees(a, b))
			have, want, both = have+tied, want+sees, both+tied*sees
		}
	}
	switch {
	case have == both && want == both:
		return 0
	case have == 0:
		return forgotten
	case want == 0:
		return invented
	case have == both && 4*have >= want, 3*have >= want && have <= 2*want:
		return misplaced
	}
	return unlike
}

// hasWindow tells windows from cages, which tie cells a knight's move apart too.
func (r *Reading) hasWindow() bool {
	return slices.ContainsFunc(r.plain.Cells, func(corner sudoku.Pos) bool {
		return corner.Row%3+corner.Col%3 > 0 && r.tied.among(r.rectangle(corner, 3, 3)) == 9*8/2
	})
}

func (r *Reading) lacksOwnTies(rules *sudoku.Rules) bool {
	for a, b := range r.pairs() {
		if rules.Sees(a, b) && !r.plain.Sees(a, b) && !r.tied.has(a, b) {
			return true
		}
	}
	return false
}

// distance counts the pairs of cells on which formula and rules differ.
// Leaving a region out is the commoner slip, so it weighs less than making one up.
func (r *Reading) distance(rules *sudoku.Rules) (sum int) {
	const lacking, surplus = 2, 3
	for a, b := range r.pairs() {
		if sees := rules.Sees(a, b); sees && !r.tied.has(a, b) {
			sum += lacking
		} else if !sees && r.tied.has(a, b) {
			sum += surplus
		}
	}
	return sum
}

func (r *Reading) clashUnder(rules *sudoku.Rules) bool { return len(rules.Violations(r.Givens)) > 0 }

// unsolvableUnder reports whether a short search shows that the givens have no solution.
func (r *Reading) unsolvableUnder(rules *sudoku.Rules) bool {
	if r.Givens.Filled() == 0 {
		return false
	}
	solver := (&run{ctx: context.Background()}).newOracle()
	for _, clause := range sudoku.Encode(sudoku.Puzzle{Rules: rules, Givens: r.Givens}, sudoku.Extended).Formula.Clauses() {
		solver.Add(clause...)
	}
	status, _ := solver.allows(fewTries, nil)
	return status == cnf.Unsat
}
