// Package source reads a formula as its user brought it: DIMACS with names, a projection and XOR lines, or logic text
// such as "rain -> wet & !sun". What is not CNF is converted in linear size, with helper variables. The user's
// variables fix the value of every helper, so the conversion keeps the number of models.
package source

import (
	"cmp"
	"slices"
	"sort"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// File is a formula, and what ties it to the user's text. One with only Formula set has no names, helpers or lines.
type File struct {
	Formula  *cnf.Formula // over the user's variables, and after them the helpers
	Warnings []*dimacs.Problem
	Comments []string // as in [dimacs.File]
	Logic    bool     // whether it was logic text

	names       nameTable
	projection  []int
	weights     weightComments
	plain       dimacs.File // knows the lines of the clauses before the first group
	groups      []Origin
	helpers     []helper
	helperNames func() []string
	original    *File // nil unless rules were added
	addedLines  int
}

// Origin is where a clause comes from.
type Origin struct {
	Line int    // from 1
	Text string // the line of logic text or the XOR line; empty for a clause that was written as DIMACS
	// Added says that it is a rule from [File.With], and Line counts among those.
	Added bool

	// The clauses from First up to, but without, End come from the same text, and share no helper with others.
	First, End int
}

// Origin places the clause at an index. The clauses of XOR lines come after all others.
func (f *File) Origin(clause int) Origin {
	i := sort.Search(len(f.groups), func(i int) bool { return f.groups[i].End > clause })
	if i < len(f.groups) && f.groups[i].First <= clause {
		return f.groups[i]
	}
	return Origin{Line: f.plain.Line(clause), First: clause, End: clause + 1}
}

// Converted reports whether some clauses were made from logic text, added rules or XOR lines.
func (f *File) Converted() bool { return len(f.groups) > 0 }

// NumVars returns the number of the user's variables. Any variable above it is a helper.
func (f *File) NumVars() int { return f.Formula.NumVars() - len(f.helpers) }

// Own returns a model without its helpers.
func (f *File) Own(m cnf.Model) cnf.Model { return m[:min(len(m), f.NumVars())] }

// Projection returns the variables of the "c ind" and "c p show" lines in order, or nil if there is no such line.
func (f *File) Projection() []int { return slices.Clone(f.projection) }

// ProjectionProblem returns why the models cannot be told apart as the file asks, or nil.
// It is among the warnings, since it changes no verdict. To list or count models all the same is a relaxed reading.
func (f *File) ProjectionProblem() *dimacs.Problem {
	for _, warning := range f.Warnings {
		if warning.Cause == dimacs.BadProjection {
			return warning
		}
	}
	return nil
}

// CountProblem returns why the number of models is not the count that the file asks for, or nil:
// the file has weights, or a [File.ProjectionProblem].
func (f *File) CountProblem() *dimacs.Problem { return cmp.Or(f.weights.first, f.ProjectionProblem()) }

// Counted returns the variables that tell models apart: the projection, or else all of the user's.
func (f *File) Counted() []int {
	if f.projection != nil {
		return f.Projection()
	}
	all := make([]int, f.NumVars())
	for i := range all {
		all[i] = i + 1
	}
	return all
}
