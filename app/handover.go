package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver"
)

// A hand-over shows another page and then gives it something to work on, through one of these methods.
type (
	fileReceiver    interface{ receiveFiles([]userFile) }
	formulaReceiver interface{ receiveFormula(formulaHandover) }
	puzzleReceiver  interface{ receivePuzzle(puzzleHandover) }
)

// A picture draws the problem behind a formula. value gives 1 for a true variable, -1 for a false one, else 0.
// The variable current, unless 0, is pointed out.
type picture func(value func(variable int) int8, current int) app.UI

type formulaHandover struct {
	File    userFile
	Picture picture               // may be nil
	Classic protocol.WatchClassic // what the picture is of
	Engine  solver.Engine         // any but DPLL gives CDCL
}

type puzzleHandover struct {
	Variant string
	Line    string
	Entries []uint8    // the player's digits by cell, 0 for none; may be nil
	Assume  *cellClaim // what the solver should suppose first, to refute it; may be nil
}

// cellClaim says that a cell holds a digit, or that it does not.
type cellClaim struct {
	Cell  int
	Digit uint8
	Holds bool
}

func openInSolve(files ...userFile) { openFiles(routeSolve, files) }

func openFiles(r route, files []userFile) {
	handOver(r, func(to fileReceiver) { to.receiveFiles(files) })
}

func openFormulaInWatch(formula formulaHandover) {
	handOver(routeWatch, func(to formulaReceiver) { to.receiveFormula(formula) })
}

func openPuzzleInWatch(puzzle puzzleHandover) {
	handOver(routeWatch, func(to puzzleReceiver) { to.receivePuzzle(puzzle) })
}

func handOver[Receiver any](r route, give func(Receiver)) {
	navigate(r)
	if receiver, able := pageAt(r).(Receiver); able {
		give(receiver)
	}
	update(nil)
}
