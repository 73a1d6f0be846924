package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// table holds the game in play, makes its moves, and keeps it saved.
type table struct {
	screen   ui.Screen
	store    *store.Store
	onShow   func()                 // another game has been put on the table
	onMove   func(before game.Game) // a move has been made here
	onFollow func(before game.Game) // another tab or a restore has moved

	game     game.Game // without rules until there is one
	clock    clock
	inView   bool // Play is the page on show
	covered  bool // the player waits for a new puzzle
	setAside bool // the board shows the puzzle's whole path, not the game
}

func (t *table) hasGame() bool { return t.game.Puzzle.Rules != nil }

func (t *table) rules() *sudoku.Rules { return t.game.Puzzle.Rules }

// attentive reports whether the board is in view, so that it takes input.
func (t *table) attentive() bool { return t.hasGame() && !t.game.Paused && !t.covered && !t.setAside }

// open reports whether the board takes moves.
func (t *table) open() bool { return t.attentive() && !t.game.Finished() }

// solving reports whether the board takes moves towards a solution, rather than a draft's givens.
func (t *table) solving() bool { return t.open() && !t.game.Draft }

// resume shows the game of the last visit, if there is one.
func (t *table) resume() bool { return t.showIf(t.store.Resume()) }

// openSaved goes on with a game that the player has chosen, even a paused one.
func (t *table) openSaved(id string) bool {
	t.save()
	g, found := t.store.Open(id)
	g.Paused = false
	return t.showIf(g, found)
}

// resumeOrBegin goes on with the saved game of g's puzzle, or else with g.
func (t *table) resumeOrBegin(g game.Game) {
	t.save()
	saved, found := t.store.Find(g.Puzzle)
	if !found {
		t.begin(g)
		return
	}
	if g.Daily != "" { // the player may have met it first in a link
		saved.Daily, saved.Level, saved.Solution, saved.Own = g.Daily, g.Level, g.Solution, false
		saved = t.store.Save(saved)
	}
	t.show(saved)
}

func (t *table) begin(g game.Game) {
	t.save()
	t.store.Begin(g)
	t.show(g)
}

func (t *table) showIf(g game.Game, found bool) bool {
	if found {
		t.show(g)
	}
	return found
}

// show puts on the board the game that the store has just opened.
func (t *table) show(g game.Game) {
	t.clock.stop()
	t.game, t.covered = g, false
	t.runClock()
	t.onShow()
}

// discardUnplayed drops a draft or the player's own puzzle if it has had no move, and reports whether it did.
func (t *table) discardUnplayed() bool {
	if g := t.game; !g.Own || g.Moves() > 0 || g.CanRedo() {
		return false
	}
	t.store.Discard()
	t.game = game.Game{}
	return true
}

// play makes a move, given as what it does to a game.
func (t *table) play(move func(game.Game) game.Game) {
	t.runClock()
	before := t.game
	if t.game = move(before); t.game.Moves() != before.Moves() || t.rules() != before.Puzzle.Rules {
		t.save() // first, so that a finish is judged with all that other tabs know
		t.onMove(before)
	}
}

// travel makes a move that is allowed even after the finish.
func (t *table) travel(move func(game.Game) game.Game) {
	if t.attentive() {
		t.play(move)
	}
}

func (t *table) undo() { t.travel(game.Game.Undo) }

func (t *table) redo() { t.travel(game.Game.Redo) }

func (t *table) position() protocol.PlayPosition {
	return protocol.PlayPosition{Puzzle: protocol.PlayPuzzleOf(t.game.Puzzle), Position: t.game.Position()}
}

func (t *table) togglePause() {
	if t.game.Paused || t.solving() {
		t.game.Paused = !t.game.Paused
		t.save()
	}
}

func (t *table) save() {
	t.sync(t.store.Save)
	t.clock.saved = t.game.Elapsed
}

// catchUp shows the game as another tab or a restore has left it.
func (t *table) catchUp() { t.sync(t.store.CatchUp) }

func (t *table) sync(withStore func(game.Game) game.Game) {
	if t.runClock(); !t.hasGame() {
		return
	}
	before := t.game
	t.game = withStore(before)
	t.runClock()
	if !t.game.SameBoard(before) {
		t.onFollow(before)
	}
}

func (t *table) saveWhenHidden() ui.Releases {
	save := func(app.Event) { t.screen.Update(t.save) }
	return ui.Releases{ui.Listen(ui.Document(), "visibilitychange", save), ui.Listen(app.Window(), "pagehide", save)}
}

// runClock adds the time played to the game, and then runs or stops the clock as things now stand.
func (t *table) runClock() {
	t.game.Elapsed += t.clock.stop()
	if t.inView && t.solving() && !ui.Document().Get("hidden").Bool() {
		t.clock.start(t.game.Elapsed, func() { t.screen.Update(t.ticked) })
	}
}

func (t *table) ticked() {
	if t.runClock(); t.game.Elapsed-t.clock.saved >= saveGap {
		t.save()
	}
}
