package protocol

import (
	"github.com/satdoku/satdoku/internal/text"
)

// The calls for input that is not plain DIMACS.
var (
	SolveUnpack = Call[Blob, None, SolveUnpacked]{Name: "solve.unpack"}
	SolveLines  = Call[About[int], None, SolveLinePage]{Name: "solve.lines"} // by page number
)

// SolveUnpacked is what an archive holds, unless Refusal says why it is not read.
type SolveUnpacked struct {
	Refusal *text.Error

	Formulas, Results, Proofs []NamedBlob
	LeftOut                   []string // the names of all other files
}

// NamedBlob is a file from an archive.
type NamedBlob struct {
	Name string
	Blob Blob
}

// SolveLinesPerPage is how many lines are shown with their clauses at a time.
const SolveLinesPerPage = 10

// SolveLinePage is some of the Total lines.
type SolveLinePage struct {
	Lines []SolveLine
	Total int
}

// SolveLine is a line of logic text or an XOR line, and the clauses that it became.
type SolveLine struct {
	Number     int
	Added      bool // Number counts among the added rules
	Text       string
	First, End int              // as in source.Origin
	Clauses    [][]SolveLineLit // the first few
}

// SolveLineLit is a literal by its name. One without a name stands for the rest of a long clause.
type SolveLineLit struct {
	Name            string
	Negated, Helper bool
}
