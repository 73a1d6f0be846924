package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// originIndex finds by its key the rule that the encoder wrote a clause for.
type originIndex map[string]*clauseOrigins

type clauseOrigins struct {
	all   []encode.Origin // several if rules overlap, as a row and a box do
	taken int
}

func indexOrigins(e *encode.Encoded) originIndex {
	index := make(originIndex, e.Formula.NumClauses())
	for i, clause := range e.Formula.Clauses() {
		k := key(inOrder(clause))
		if index[k] == nil {
			index[k] = &clauseOrigins{}
		}
		index[k].all = append(index[k].all, e.Clause(i))
	}
	return index
}

// take returns the origins of a clause in turn, so that each copy of it gets its own. The clause is in order.
func (index originIndex) take(clause []cnf.Lit) (encode.Origin, bool) {
	found := index[key(clause)]
	if found == nil {
		return encode.NoOrigin, false
	}
	found.taken++
	return found.all[(found.taken-1)%len(found.all)], true
}

func givenOrigin(given Fact) encode.Origin {
	return encode.Origin{Kind: encode.GivenClause, Cell: given.Cell, Digit: given.Digit, Index: -1, Other: -1}
}

// inOrder returns a clause sorted and without repeats.
func inOrder(clause []cnf.Lit) []cnf.Lit { return distinct(slices.Clone(clause)) }
