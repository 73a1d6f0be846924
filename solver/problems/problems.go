// Package problems generates formulas: random k-SAT, and classic problems reduced to SAT.
package problems

import (
	"fmt"

	"github.com/satdoku/satdoku/solver/cnf"
)

// The limits keep every formula to a few hundred megabytes.
const (
	maxVars     = 10_000_000
	maxLiterals = 50_000_000
	maxQueens   = 200
	maxHoles    = 300
	maxLatin    = 60
	maxColours  = 1000
)

// RangeError reports a parameter for which there is no formula, or none of a sensible size.
type RangeError struct {
	Name            string // "vars", "k", "clauses", "n" or "colours"
	Value, Min, Max int
}

func (e *RangeError) Error() string {
	why := ""
	if e.Name == "k" {
		why = ": a clause takes k different variables"
	}
	return fmt.Sprintf("%s is %d, but must be from %d to %d%s", e.Name, e.Value, e.Min, e.Max, why)
}

func inRange(name string, value, least, most int) error {
	if value < least || value > most {
		return &RangeError{Name: name, Value: value, Min: least, Max: most}
	}
	return nil
}

// line returns the variables first, first+step and so on.
func line(first, step, count int) []cnf.Lit {
	lits := make([]cnf.Lit, count)
	for i := range lits {
		lits[i] = cnf.Lit(first + i*step)
	}
	return lits
}

// atMostOne is written in pairs, which needs no helper variable: every variable keeps its plain meaning.
func atMostOne(f *cnf.Formula, lits []cnf.Lit) {
	for i, a := range lits {
		for _, b := range lits[i+1:] {
			f.Add(-a, -b)
		}
	}
}

func exactlyOne(f *cnf.Formula, lits []cnf.Lit) {
	f.Add(lits...)
	atMostOne(f, lits)
}
