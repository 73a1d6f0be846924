package encode

import (
	"encoding/binary"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	// maxRecognised is several times the clauses of the largest encoding, so that big formulas are passed over at once.
	maxRecognised = 1_000_000
	// maxRecognisedLits does the same for a formula of few clauses and long ones.
	maxRecognisedLits = 3 * maxRecognised
	// maxStrays is how many clauses of no known rule a recognised formula may have: room to forbid a few solutions,
	// and too little to hide a region. With more, the grid would show another puzzle than the formula's.
	maxStrays = 8
)

// Recognise reports whether a formula is a sudoku, and if so explains its variables and clauses as they are numbered
// in f. It knows what [Encode] wrote by its comments. Other formulas need a variable for each cell and digit,
// numbered in order or as 100r+10c+d; their givens and variant are inferred from the clauses.
// Every model of a recognised formula decodes to a solution of the puzzle.
func Recognise(f *cnf.Formula, comments []string) (*Encoded, bool) {
	if f.NumClauses() > maxRecognised || f.NumVars() > maxRecognised || f.NumLits() > maxRecognisedLits {
		return nil, false
	}
	if p, encoding, ok := parseComments(comments); ok {
		if e, ok := matchExport(f, Encode(p, encoding)); ok {
			return e, true
		}
	}
	for _, table := range numberings() {
		if e, ok := infer(f, table); ok {
			return e, true
		}
	}
	return nil, false
}

// matchExport believes an export's comments if the formula still has every clause that they imply, in any order.
func matchExport(f *cnf.Formula, e *Encoded) (*Encoded, bool) {
	known := indexClauses(e)
	matched := *e
	matched.Formula, matched.origins = f, make([]Origin, f.NumClauses())
	matched.Puzzle.Givens = slices.Clone(e.Puzzle.Givens)
	strays := 0
	for i, clause := range f.Clauses() {
		origin, ok := known.take(clause)
		if !ok {
			origin, ok = matched.addGiven(clause)
		}
		if !ok {
			strays++
		}
		matched.origins[i] = origin
	}
	return &matched, strays <= maxStrays && known.untaken == 0
}

// addGiven takes a positive unit clause on a blank cell as a given.
func (e *Encoded) addGiven(clause []cnf.Lit) (Origin, bool) {
	if len(clause) != 1 || clause[0] < 0 {
		return unexplained, false
	}
	m := e.Var(clause[0].Var())
	if m.Kind != DigitVar || e.Puzzle.Givens[m.Cell] != 0 && e.Puzzle.Givens[m.Cell] != m.Digit {
		return unexplained, false
	}
	e.Puzzle.Givens[m.Cell] = m.Digit
	return cellOrigin(GivenClause, m.Cell, m.Digit), true
}

// clauseIndex finds the origin of a clause from its literals.
type clauseIndex struct {
	byKey   map[string]*indexedClause
	untaken int // the number of different clauses that take has not been asked for
}

type indexedClause struct {
	origins []Origin // several if rules overlap, as a row and a box do
	taken   int
}

func indexClauses(e *Encoded) *clauseIndex {
	index := &clauseIndex{byKey: make(map[string]*indexedClause, e.Formula.NumClauses())}
	for i, clause := range e.Formula.Clauses() {
		key := clauseKey(clause)
		if index.byKey[key] == nil {
			index.byKey[key] = &indexedClause{}
			index.untaken++
		}
		index.byKey[key].origins = append(index.byKey[key].origins, e.origins[i])
	}
	return index
}

// take returns the clause's origins in turn, so that each copy of it gets its own.
func (index *clauseIndex) take(clause []cnf.Lit) (Origin, bool) {
	found := index.byKey[clauseKey(clause)]
	if found == nil {
		return unexplained, false
	}
	if found.taken == 0 {
		index.untaken--
	}
	found.taken++
	return found.origins[(found.taken-1)%len(found.origins)], true
}

// clauseKey is the same for clauses that differ only in the order or repetition of their literals.
func clauseKey(clause []cnf.Lit) string {
	key := make([]byte, 0, 4*len(clause))
	for _, lit := range distinct(clause) {
		key = binary.LittleEndian.AppendUint32(key, uint32(lit))
	}
	return string(key)
}

func distinct(clause []cnf.Lit) []cnf.Lit {
	sorted := slices.Clone(clause)
	slices.Sort(sorted)
	return slices.Compact(sorted)
}
