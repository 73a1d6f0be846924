package protocol

import (
	"time"

	"github.com/satdoku/satdoku/internal/sweep"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/problems"
)

// The calls of the Lab page.
var (
	LabReadSweep = Call[Blob, None, LabSweep]{Name: "lab.read"}
	LabRunBatch  = Call[LabBatch, None, sweep.Tally]{Name: "lab.batch"}
	LabGenerate  = Call[LabProblem, None, LabFormula]{Name: "lab.generate"}
	// LabSolve reports the formula as soon as it is made, and then solves it.
	LabSolve = Call[LabProblem, LabFormula, LabAnswer]{Name: "lab.solve"}
)

// LabSweep is its rows.
type LabSweep struct{ Rows []sweep.Row }

// LabBatch is a piece of an experiment.
type LabBatch struct {
	Batch    sweep.Batch
	Settings sweep.Settings
}

// LabKind is a family of formulas.
type LabKind string

// The families.
const (
	LabKSAT       LabKind = "ksat"
	LabQueens     LabKind = "queens"
	LabColouring  LabKind = "colouring"
	LabLatin      LabKind = "latin"
	LabPigeonhole LabKind = "pigeonhole"
)

// Largest is the size up to which a classic problem's picture stays legible. It is 0 for any other kind.
func (k LabKind) Largest() int {
	return map[LabKind]int{LabQueens: 40, LabColouring: 200, LabLatin: 20, LabPigeonhole: 20}[k]
}

// LabProblem describes a formula.
type LabProblem struct {
	Kind       LabKind
	N          int // the size: variables, queens, colours, order or holes
	K, Clauses int
	Seed       uint64 // of a random formula; for the others, of the solver
	Graph      string // a built-in graph, or "" for GraphFile
	GraphFile  Blob
}

// LabFormula is a formula, or why there is none.
type LabFormula struct {
	DIMACS        Blob
	Vars, Clauses int
	Head          []string // its first lines
	Graph         LabGraph

	OutOfRange *problems.RangeError
	BadGraph   *text.Error
}

// LabGraph is a graph laid out in the unit square. One too large to draw has no Points and no Edges.
type LabGraph struct {
	Vertices int
	Points   [][2]float64
	Edges    [][2]int // vertices count from 1
}

// LabAnswer is what the solver said.
type LabAnswer struct {
	Status cnf.Status
	Model  cnf.Model
	Time   time.Duration
}
