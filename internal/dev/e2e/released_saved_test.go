//go:build !wasm

package e2e

import (
	"slices"
	"strconv"
	"testing"
)

// releasedSaved is the localStorage that the page of commit 2c24b3c wrote, and what that page showed.
type releasedSaved struct {
	Storage  map[string]string
	Games    []releasedGame  // the last is the one that was left open
	Switches map[string]bool // by test hook; each is the opposite of its default
	Level    string
	// Times is the table as it was saved, and TimesAtEnd the table once every LastCell is filled.
	Times, TimesAtEnd string
}

type releasedGame struct {
	Name, ID, State, Level string
	Seconds                int
	Board                  string
	Redone                 []string `json:",omitempty"` // the board after each Redo
	Undone                 string   // the board one Undo before Board
	LastCell, LastDigit    string   `json:",omitempty"` // the move that finishes it
}

func TestReleasedSavedDataOpensWhole(t *testing.T) {
	saved := readReleased[releasedSaved](t, "saved.json")
	p := releasedPage{open(t, "/", withStorage(saved.Storage)), t}

	p.shows("the game left open", releasedBoard, saved.Games[len(saved.Games)-1].Board)
	p.shows("the language", "document.documentElement.lang", "zh-Hans")
	p.Click(id("language"))
	p.inDialog("times", func() { p.shows("the times", releasedTimes, saved.Times) })

	p.Click(id("picker"))
	p.shows("the level", releasedProperty("level", `querySelector("[aria-checked=true]")?.dataset.value`), saved.Level)
	p.shows("symmetric", releasedProperty("symmetric", "checked"), "false")
	p.Click(id("dialog-close"))
	p.inDialog("settings", func() {
		for hook, on := range saved.Switches {
			p.shows(hook, releasedProperty(hook, "checked"), strconv.FormatBool(on))
		}
		p.Click(id("digit-first")) // so that a click on a cell only selects it
	})

	for _, game := range slices.Backward(saved.Games) {
		p.openSaved(game.ID)
		p.checkGame(game)
	}
	// A game that was helped, brought in or finished before does not count, and the others do.
	p.inDialog("times", func() { p.shows("the times at the end", releasedTimes, saved.TimesAtEnd) })
}

func (p releasedPage) checkGame(game releasedGame) {
	p.t.Helper()
	p.shows(game.Name, releasedBoard, game.Board)
	p.shows(game.Name+", its state", releasedProperty("play", "dataset.state"), game.State)
	if game.Level != "" {
		p.shows(game.Name+", its level", releasedProperty("play", "dataset.level"), game.Level)
	}
	const slack = 300 // the clock runs while the test does
	if got := p.clockSeconds(); got < game.Seconds || got > game.Seconds+slack {
		p.t.Errorf("%s: the clock shows %d s, want %d", game.Name, got, game.Seconds)
	}
	if game.Name == "daily" {
		p.WaitText(id("picker"), "Daily")
	}
	p.Press("Control+z")
	p.shows(game.Name+" after Undo", releasedBoard, game.Undone)
	for _, board := range append([]string{game.Board}, game.Redone...) {
		p.Press("Control+y")
		p.shows(game.Name+" after Redo", releasedBoard, board)
	}
	if game.LastCell != "" {
		p.write(game.LastCell, game.LastDigit)
		p.Wait(id("finish-panel"))
	}
}
