package shell

import "time"

// FirstPuzzle is the easy percent sudoku that came with the page, as web/static/first-board.js has it.
type FirstPuzzle struct {
	Givens, Solution string
	Entries          string // the givens, and what the player wrote while the page loaded
	Selected         int    // a cell, or -1
	Played           time.Duration
}

// TakeFirstPuzzle returns the puzzle of a new player, and false for any other.
func TakeFirstPuzzle() (FirstPuzzle, bool) {
	taken := boot().Call("takeFirstPuzzle")
	if !taken.Truthy() {
		return FirstPuzzle{}, false
	}
	return FirstPuzzle{
		Givens: taken.Get("givens").String(), Solution: taken.Get("solution").String(),
		Entries: taken.Get("entries").String(), Selected: taken.Get("selected").Int(),
		Played: time.Duration(taken.Get("played").Float()) * time.Millisecond,
	}, true
}
