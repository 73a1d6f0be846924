package shell

import (
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku"
)

// A hand-over shows another page and then gives it something to work on, through one of these methods.
type (
	FileReceiver    interface{ ReceiveFiles([]File) }
	FormulaReceiver interface{ ReceiveFormula(FormulaHandover) }
	PuzzleReceiver  interface{ ReceivePuzzle(PuzzleHandover) }
)

// FormulaHandover is a formula on its way to Watch.
type FormulaHandover struct {
	File    File
	Classic protocol.WatchClassic // the problem to draw, or zero
	Engine  solver.Engine         // any but DPLL gives CDCL
	Relaxed bool                  // the user has asked for the file to be read as it stands
}

// PuzzleHandover is a position on its way to Watch.
type PuzzleHandover struct {
	Puzzle  sudoku.Puzzle
	Entries sudoku.Grid          // the player's digits by cell, 0 for none; may be nil
	Assume  *protocol.WatchClaim // what the solver should suppose first, to refute it; may be nil
}

func (r *router) OpenInSolve(files ...File) { r.openFiles(Solve, files) }

func (r *router) openFiles(route Route, files []File) {
	handOver(r, route, func(to FileReceiver) { to.ReceiveFiles(files) })
}

func (r *router) OpenFormulaInWatch(formula FormulaHandover) {
	handOver(r, Watch, func(to FormulaReceiver) { to.ReceiveFormula(formula) })
}

func (r *router) OpenPuzzleInWatch(puzzle PuzzleHandover) {
	handOver(r, Watch, func(to PuzzleReceiver) { to.ReceivePuzzle(puzzle) })
}

func handOver[Receiver any](r *router, route Route, give func(Receiver)) {
	r.Navigate(route)
	if receiver, able := r.pageAt(route).(Receiver); able {
		give(receiver)
	}
	r.screen.Update(nil)
}
