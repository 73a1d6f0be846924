package protocol

import (
	"time"

	"github.com/satdoku/satdoku/internal/compare"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/proof"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

// The calls of the Solve page. Each brings its files with it, so any worker can answer, and a stopped one loses nothing.
var (
	SolveFile        = Call[SolveRequest, SolveProgress, SolveResult]{Name: "solve.file"}
	SolveCheckResult = Call[About[Blob], float64, SolveCheck]{Name: "solve.check-result"}
	SolveCheckProof  = Call[About[Blob], float64, SolveCheck]{Name: "solve.check-proof"}
	SolveCompare     = Call[About[SolveCompareRequest], SolveCompareProgress, SolveCompareProgress]{Name: "solve.compare"}
	SolveClauses     = Call[About[[]int], None, []SolveClause]{Name: "solve.clauses"}
	SolveExport      = Call[SolveExportRequest, None, Blob]{Name: "solve.export"}
	SolveChecksum    = Call[Blob, None, uint32]{Name: "solve.checksum"}
	SolveSample      = Call[SolveSampleKind, None, Blob]{Name: "solve.sample"}
)

// SolveSource is a formula's file and how to read it, so that every call finds the same clauses in it.
type SolveSource struct {
	ID      int `json:"-"` // a worker keeps the formula of the last ID, unless that is 0. Other Rules need another ID
	Blob    Blob
	Name    string // its extension may say what a file without a header is
	Relaxed bool   // as it stands, even if it seems to be only part of a formula
	Rules   string `json:",omitzero"` // logic text that the user has added
}

// About is a question about a formula. Asked is the rest of it: the pins, the numbers of clauses, a file to check.
type About[T any] struct {
	File  SolveSource
	Asked T
}

// SolveRequest asks for a formula to be read and solved.
type SolveRequest struct {
	File      SolveSource
	Engine    solver.Engine
	Heuristic solver.Heuristic
	TimeLimit time.Duration // reading included; 0 for none
	Strict    bool
	Proof     bool
	Seat      SolveSeat
}

// SolveProgress is sent while reading, once with the formula when it is read, and then while solving.
type SolveProgress struct {
	Read    float64 // the share of the file
	Formula *SolveFormula
	Stats   solver.Stats
	Solving time.Duration
	Memory  int64 // the bytes that the worker has, while solving
}

// SolvePageSize is how many clauses travel at a time.
const SolvePageSize = 256

// SolveFormula describes a formula that has been read.
type SolveFormula struct {
	Vars, Clauses, Literals int
	Helpers                 int             // variables that the conversion added, which Vars leaves out
	Converted, Logic        bool            // as in source.File
	Shortest, Longest       int             // clause
	Names                   map[int]string  // the labels of the user's variables that have a name
	Projection              []int           // nil if there is none
	CountProblem            *dimacs.Problem // why a plain count is not what the file asks for
	BadProjection           bool
	Reading                 time.Duration
	Checksum                uint32 // of the file, to know it when it is brought again
	Warnings                []*dimacs.Problem
	Comments                []string      // the first few
	FirstPage               []SolveClause // so that a small formula need not be read again to be shown
	Puzzle                  sudoku.Puzzle `json:"-"` // with no Rules unless it is a sudoku, or nearly one
	Foreign                 bool          // Satdoku did not write all of it
	Doubtful                bool          // it may differ from the rules
}

// SolveClause is as much of a clause as a row can show.
type SolveClause struct {
	Index int // from 0
	Lits  []cnf.Lit
	More  int // literals left out

	Labels []string // of Lits, if any variable has a name
	Line   int
	Text   string // the user's logic or XOR line, with the first clause that came of it
	Added  bool   // Line is among the added rules

	Implication string // what a DIMACS clause says, if any variable has a name
}

// SolveResult is an answer, or the problem that kept the file from being read.
type SolveResult struct {
	Refusal            *text.Error
	Status             cnf.Status
	Method             solver.Method
	Stats              solver.Stats
	Preprocess, Search time.Duration
	Model              Bytes      // 1 or 0 for each variable
	Grid               check.Grid // the model, if the formula is a sudoku or nearly one
	Proof              Blob
	ProofTooLarge      bool
}

// SolveMaxProof is the size at which the page gives up on a proof, well before a browser runs out of room for blobs.
const SolveMaxProof = 1_000_000_000

// SolveCheck is what checking found. The evidence holds if none of the faults is set.
type SolveCheck struct {
	// Faults.
	Refusal   *text.Error
	Falsified int

	Claim    cnf.Status    // of a result
	Values   int           // the highest variable that a result gives
	Examples []SolveClause // the first falsified clauses
	Answer   EncodingAnswer
	Steps    proof.Report
}

// SolveCompareRequest asks for every heuristic and engine to be timed.
type SolveCompareRequest struct {
	Runs    int
	Timeout time.Duration
}

// SolveCompareProgress is sent before each run, and at the end with all the rows.
type SolveCompareProgress struct {
	Rows []compare.Row
	Next compare.Contender
	Run  int
}

// SolveFormat is a kind of download, by its extension.
type SolveFormat string

// The downloads that the worker writes.
const (
	SolveAsRes         SolveFormat = ".res"
	SolveAsCompetition SolveFormat = ".out"
	SolveAsDIMACS      SolveFormat = ".clean.cnf"
)

// SolveExportRequest asks for an answer, or the formula as understood, as a file.
type SolveExportRequest struct {
	Format  SolveFormat
	File    SolveSource
	Status  cnf.Status
	Model   Bytes
	Names   map[int]string // for the numbers of the model
	Solving time.Duration
}

// SolveSampleKind is a generated formula, by the stem of its file name.
type SolveSampleKind string

// The samples of the empty page.
const (
	SolveRandomSample SolveSampleKind = "random-3-sat"
	SolvePigeonSample SolveSampleKind = "pigeonhole"
	SolveSudokuSample SolveSampleKind = "percent-sudoku"
)
