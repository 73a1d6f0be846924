package solver

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// spareVariables is how many unused variables an engine may be given before it pays to number them away.
const spareVariables = 1000

// searchWords is about what looking a variable up costs.
const searchWords = 16

// compacted is a formula as the engines see it. Their memory grows with the highest variable, so a formula that
// uses few of many is renumbered, in order.
type compacted struct {
	*cnf.Formula
	original *cnf.Formula
	names    []cnf.Lit // of the variables in the original; nil if they are the same
}

// compact returns no Formula if a disposable run is stopped first.
func compact(run *engine.Run, f *cnf.Formula) compacted {
	defer run.Land()
	c := compacted{Formula: f, original: f, names: fewUsed(run, f)}
	if c.names == nil {
		return c
	}
	c.Formula = &cnf.Formula{}
	var renamed []cnf.Lit
	for _, clause := range f.Clauses() {
		renamed = renamed[:0]
		for _, l := range clause {
			renamed = append(renamed, c.inner(l))
			run.Sweep(searchWords)
		}
		c.Add(renamed...)
	}
	return c
}

// fewUsed returns the variables that occur in the formula if they are far fewer than those that do not, or else nil.
func fewUsed(run *engine.Run, f *cnf.Formula) []cnf.Lit {
	used, count := make([]bool, f.NumVars()+1), 0
	for _, clause := range f.Clauses() {
		if f.NumVars() <= 2*count+spareVariables {
			return nil
		}
		run.Sweep(len(clause))
		for _, l := range clause {
			if !used[l.Var()] {
				used[l.Var()] = true
				count++
			}
		}
	}
	if f.NumVars() <= 2*count+spareVariables {
		return nil
	}
	names := make([]cnf.Lit, 0, count)
	for v, isUsed := range used {
		if isUsed {
			names = append(names, cnf.Lit(v))
		}
	}
	return names
}

// inner returns the engines' name for a literal of the original, or 0 if they do not know it.
func (c compacted) inner(l cnf.Lit) cnf.Lit {
	v, known := l.Var(), l.Var() <= c.NumVars()
	if c.names != nil {
		v, known = slices.BinarySearch(c.names, cnf.Lit(v))
		v++
	}
	if !known {
		return 0
	}
	return withSign(cnf.Lit(v), l)
}

// outer returns the original's name for a literal of the engines.
func (c compacted) outer(l cnf.Lit) cnf.Lit {
	if c.names == nil || l == 0 {
		return l
	}
	if beyond := l.Var() - len(c.names); beyond > 0 { // a variable that a proof defines
		return withSign(cnf.Lit(c.original.NumVars()+beyond), l)
	}
	return withSign(c.names[l.Var()-1], l)
}

func withSign(v, of cnf.Lit) cnf.Lit {
	if of < 0 {
		return -v
	}
	return v
}

// checkedModel turns an engine's model into one of the original, and checks it there.
func (c compacted) checkedModel(inner cnf.Model) (cnf.Model, error) {
	model := inner
	if c.names != nil {
		model = make(cnf.Model, c.original.NumVars())
		for i, name := range c.names {
			model[name-1] = inner[i]
		}
	}
	return model, checkModel(c.original, model)
}
