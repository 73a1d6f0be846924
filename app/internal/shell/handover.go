package shell

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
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

// parcel is a hand-over as a value, which can cross to the other program.
type parcel struct {
	To      Route
	Files   []File
	Dropped bool // some of the files may be unreadable, or belong on other pages
	Formula *FormulaHandover
	Puzzle  *PuzzleHandover
}

func (in *inbox) OpenInSolve(files ...File) { in.handOver(parcel{To: Solve, Files: files}) }

func (in *inbox) OpenFormulaInWatch(formula FormulaHandover) {
	in.handOver(parcel{To: Watch, Formula: &formula})
}

func (in *inbox) OpenPuzzleInWatch(puzzle PuzzleHandover) {
	in.handOver(parcel{To: Watch, Puzzle: &puzzle})
}

func (in *inbox) handOver(p parcel) {
	in.router.Navigate(p.To)
	in.deliver(p)
}

// deliver gives a parcel to its page, whether or not that is on show.
func (in *inbox) deliver(p parcel) {
	if !in.router.owns(p.To) {
		if message, err := protocol.Encode(protocol.KindRequest, "", p); !in.workers.Failed(err) {
			postMessage(boot().Call("mailbox", string(p.To)), message)
		}
		return
	}
	if p.Dropped {
		p.Files = in.sendElsewhere(in.readable(p.Files), p.To)
	}
	page := in.router.pageAt(p.To)
	if p.To != in.router.route {
		page.Enter("")
		defer page.Leave()
	}
	if to, able := page.(FileReceiver); able && len(p.Files) > 0 {
		to.ReceiveFiles(p.Files)
	}
	if to, able := page.(FormulaReceiver); able && p.Formula != nil {
		to.ReceiveFormula(*p.Formula)
	}
	if to, able := page.(PuzzleReceiver); able && p.Puzzle != nil {
		to.ReceivePuzzle(*p.Puzzle)
	}
	in.screen.Update(nil)
}

// followAddress shows each new address, and takes the parcels that the other program has sent with it. Both are done
// in one go, before a page opens anything by itself.
func (in *inbox) followAddress() {
	collect := func() {
		in.router.showLocation()
		letters := boot().Call("collect", in.router.owns(Play))
		for i := range letters.Length() {
			if p, err := protocol.Decode[parcel](receiveMessage(letters.Index(i))); !in.workers.Failed(err) {
				in.deliver(p)
			}
		}
	}
	ui.Listen(app.Window(), "satdoku-moved", func(app.Event) { in.screen.Update(collect) })
	collect()
}
