package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// exported explains a formula that [sudoku.Encode] wrote, if it has the comments and still all of its clauses.
func exported(f *cnf.Formula, comments []string) (*encode.Encoded, bool) {
	if f.NumClauses() > maxClauses || f.NumVars() > maxExportVars {
		return nil, false
	}
	for written := range encode.Exports(comments) {
		if e, ok := matchExport(f, written); ok {
			return e, true
		}
	}
	return nil, false
}

// matchExport finds the written clauses in f, in any order. An added unit clause on a blank cell is one more given.
func matchExport(f *cnf.Formula, written *encode.Encoded) (*encode.Encoded, bool) {
	index, origins, strays := indexOrigins(written), make([]encode.Origin, f.NumClauses()), 0
	p := sudoku.Puzzle{Rules: written.Puzzle.Rules, Givens: slices.Clone(written.Puzzle.Givens)}
	meanings := make([]encode.Meaning, written.Formula.NumVars())
	for i := range meanings {
		meanings[i] = written.Var(i + 1)
	}
	for i, clause := range f.Clauses() {
		origin, ok := index.take(inOrder(clause))
		if !ok && len(clause) == 1 && clause[0] > 0 {
			m := written.Var(clause[0].Var())
			if ok = m.Kind == encode.DigitVar && cmp.Or(p.Givens[m.Cell], m.Digit) == m.Digit; ok {
				p.Givens[m.Cell], origin = m.Digit, givenOrigin(Fact{Cell: m.Cell, Digit: m.Digit})
			}
		}
		origins[i], strays = origin, strays+count(!ok)
	}
	for _, clause := range index {
		if clause.taken == 0 {
			return nil, false
		}
	}
	return encode.Label(p, written.Encoding, f, meanings, origins), strays <= maxStrays
}

// readExport takes the rules from the comments, and the variables too where the clauses alone do not show them.
func readExport(e *encode.Encoded) *Reading {
	f, rules := e.Formula, e.Puzzle.Rules
	plain := e.Encoding == sudoku.Minimal || e.Encoding == sudoku.Extended
	for i := 0; plain && i < f.NumClauses(); i++ {
		plain = e.Clause(i).Kind <= encode.RegionNoRepeat
	}
	if plain {
		if r, ok := Read(f, nil); ok && r.fits(rules) && r.Doubt.Cause == "" {
			isOwn := func(other *sudoku.Rules) bool { return other == rules || other.Has(sudoku.Jigsaw) }
			r.Rules, r.Likely, r.Close = slices.Insert(slices.DeleteFunc(r.Rules, isOwn), 0, rules), true, false
			r.Mirrorable, r.export = false, e
			return r
		}
	}
	return &Reading{Rules: []*sudoku.Rules{rules}, Givens: e.Puzzle.Givens, Likely: true, formula: f, export: e}
}

// checkExport has only the added clauses to judge: an export is recognised only if it has all of its own.
func (r *Reading) checkExport(run *run, rules *sudoku.Rules) (Report, error) {
	if rules != r.Rules[0] {
		return Report{}, fmt.Errorf("this export can be checked only against its own rules, %s", r.Rules[0].Variant)
	}
	solver := run.newOracle()
	solver.declare(r.formula.NumVars())
	var givens, added []int
	for i, clause := range r.formula.Clauses() {
		switch r.export.Clause(i).Kind {
		case encode.Unexplained:
			added = append(added, i)
		case encode.GivenClause:
			givens = append(givens, i)
		default:
			solver.Add(clause...)
		}
	}
	var report Report
	for _, i := range added {
		if status, model := solver.breaks(manyTries, r.formula.Clause(i)); status == cnf.Sat {
			report.Findings = append(report.Findings, r.addedClause(i, model))
		} else if status == cnf.Unknown {
			report.Undecided++
		}
	}
	for _, i := range slices.Concat(givens, added) {
		solver.Add(r.formula.Clause(i)...)
	}
	var vars []cnf.Lit
	for v := 1; v <= r.formula.NumVars(); v++ {
		if kind := r.export.Var(v).Kind; kind == encode.DigitVar || kind == encode.BitVar {
			vars = append(vars, cnf.Lit(v))
		}
	}
	models, counted := solver.solutions(vars)
	for _, model := range models {
		report.Solutions = append(report.Solutions, r.Grid(model))
	}
	report.Counted = counted
	return report, run.err
}

func (r *Reading) addedClause(i int, model cnf.Model) Finding {
	f := Finding{Kind: ExtraOther, Clauses: []int{i}, Witness: r.Grid(model)}
	for _, lit := range r.formula.Clause(i) {
		if fact, ok := r.Fact(lit); ok {
			f.Broken, f.Digits = append(f.Broken, fact), f.Digits|sudoku.Only(fact.Digit)
		}
		if cell := r.export.Var(lit.Var()).Cell; cell >= 0 {
			f.Cells = distinct(append(f.Cells, cell))
		}
	}
	return f
}
