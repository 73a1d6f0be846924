package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
)

// Kind says what is wrong.
type Kind string

// The kinds of finding, with the fields of [Finding] that say where.
const (
	MissingRegion   Kind = "missing-region"    // Digits need not be once in each of Regions
	MissingDigit    Kind = "missing-digit"     // Cells may be empty
	MissingOneDigit Kind = "missing-one-digit" // Cells may hold several digits
	MissingLink     Kind = "missing-link"      // the two grids that share Cells may differ on them

	ExtraRegion    Kind = "extra-region"    // Clauses treat Regions[0] as a region
	ExtraPairs     Kind = "extra-pairs"     // Clauses make cells differ that share no region
	ExtraFewDigits Kind = "extra-digits"    // Clauses leave Digits out of those that Cells may hold
	ExtraFewPlaces Kind = "extra-places"    // Clauses leave Cells out of a region's places for a digit
	ExtraSign      Kind = "extra-sign"      // Clauses would be rules with other signs
	ExtraSelfPair  Kind = "extra-self-pair" // Clauses pair a variable with itself, which rules it out
	ExtraRuledOut  Kind = "extra-ruled-out" // Clauses rule out Digits in Cells
	ExtraHelpers   Kind = "extra-helpers"   // Clauses tie many rules together by sharing helper variables
	ExtraEmpty     Kind = "extra-empty"     // Clauses are empty
	ExtraOther     Kind = "extra-other"     // Clauses forbid solutions in some other way
)

// Missing tells a rule that does not follow from the clauses from clauses that do not follow from the rules.
func (k Kind) Missing() bool {
	return k == MissingRegion || k == MissingDigit || k == MissingOneDigit || k == MissingLink
}

// Finding is one difference between a formula and the rules, of the size that one slip in a program makes.
type Finding struct {
	Kind Kind
	// Regions are the rules' own if missing. An extra one is a window, a diagonal or else a [sudoku.Jigsaw] piece.
	Regions []sudoku.Region
	Cells   []int
	Digits  sudoku.DigitSet
	// Partly says that the formula has some of the missing regions' clauses for Digits.
	Partly bool
	// Clauses are indexes into the formula, in order: the extra clauses, or those in which a missing one seems
	// to be joined to another.
	Clauses []int
	// Witness is a grid that the clauses allow and a missing rule forbids, or that the rules allow and extra
	// clauses forbid. It need not keep the givens.
	Witness Grid
	// Broken is the clause that Witness breaks, as facts of which one should hold, helper variables aside.
	Broken []Fact
	// WithoutExtra says that the clauses allow Witness only once the extra ones are taken out.
	WithoutExtra bool
}

// Clash is two givens that the rules do not allow together.
type Clash struct {
	Givens  [2]Fact
	Clauses [2]int
}

// Report is what a check found.
type Report struct {
	// Doubt is the reading's. If it is set, Undecided is 1 and there is nothing else.
	Doubt    Doubt
	Findings []Finding // the missing rules, then the extra clauses
	Clashes  []Clash
	// Lost has the index of each positive unit clause on a variable that no other clause has: a misnumbered given.
	Lost []int
	// Implied lists the regions that the formula does not write out, but that follow from the rest.
	Implied []sudoku.Region
	// Joined has the index of each clause that reads as two with no 0 between them.
	Joined []int
	// Damaged is for the caller to set, from [Damaged].
	Damaged bool
	// Meant is for the caller to set, from [Reading.Compare], if the puzzle is known.
	Meant *Comparison
	// Undecided counts the rules and clauses that were too hard to settle. Any of them may hide a finding.
	Undecided int
	// Solutions has up to two different grids that the formula allows, givens included.
	Solutions []Grid
	// Counted is false if the search for those gave up, so that there may be more.
	Counted bool
}

// OK reports whether the clauses are proved to say what the rules say, and nothing is wrong with the givens.
func (r Report) OK() bool {
	return len(r.Findings)+len(r.Joined)+r.Undecided == 0 && !r.WrongGivens() && !r.Damaged
}

// Damaged reports whether a file that was read with [dimacs.Options.Relaxed] may have other clauses than were meant,
// as when it is cut off. A malformed header changes no clause.
func Damaged(warnings []*dimacs.Problem) bool {
	return slices.ContainsFunc(warnings, func(w *dimacs.Problem) bool { return w.Relaxable() && w.Cause != dimacs.BadHeader })
}

// WrongGivens reports whether some givens clash, are lost, leave no solution, or are not those that were meant.
func (r Report) WrongGivens() bool {
	return len(r.Clashes)+len(r.Lost) > 0 || r.Unsolvable() || r.Meant.Differs()
}

// Unsolvable reports whether the givens leave no solution, although no two clash and no clause is extra.
func (r Report) Unsolvable() bool {
	isExtra := func(f Finding) bool { return !f.Kind.Missing() }
	return r.Counted && len(r.Solutions)+len(r.Clashes)+r.Undecided == 0 && !slices.ContainsFunc(r.Findings, isExtra)
}
