// Package session holds what the parts of Play share: the game in play, the settings and the player's input.
package session

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// Env is what every part of the page may use. Anything more is handed to the part that needs it.
type Env struct {
	Host        shell.Host
	Session     *Session
	Preferences *Preferences
	Dialog      *widget.DialogSlot
}

// Observer is told how the game in play changes.
type Observer struct {
	OnShow   func()                 // another game has been put on the board
	OnMove   func(before game.Game) // a move has been made here
	OnFollow func(before game.Game) // another tab or a restore has moved
}

// NewEnv starts a session with no game, on the browser's storage.
func NewEnv(host shell.Host, told Observer, onTrouble func(store.Trouble)) Env {
	saved := store.New(browserStorage{shell.LocalStorage}, browserStorage{shell.SessionStorage}, time.Now, onTrouble)
	return Env{host, &Session{screen: host, Store: saved, told: told}, &Preferences{saved.Settings(), saved}, widget.NewDialogSlot(host)}
}

// Session holds the game in play, makes its moves, and keeps it saved.
type Session struct {
	screen ui.Screen
	Store  *store.Store
	told   Observer

	Game       game.Game // without rules until there is one
	clock      clock
	InView     bool // Play is the page on show
	Generating bool // the player waits for a new puzzle
	PathShown  bool // the board shows the puzzle's whole path, not the game
}

func (t *Session) HasGame() bool { return t.Game.Puzzle.Rules != nil }

func (t *Session) Rules() *sudoku.Rules { return t.Game.Puzzle.Rules }

// TakesInput reports whether the board is in view, so that it takes input.
func (t *Session) TakesInput() bool {
	return t.HasGame() && !t.Game.Paused && !t.Generating && !t.PathShown
}

// TakesMoves reports whether the board takes moves.
func (t *Session) TakesMoves() bool { return t.TakesInput() && !t.Game.Finished() }

// Solving reports whether the board takes moves towards a solution, rather than a draft's givens.
func (t *Session) Solving() bool { return t.TakesMoves() && !t.Game.Draft }

// Resume shows the game of the last visit, if there is one.
func (t *Session) Resume() bool { return t.ShowIf(t.Store.Resume()) }

// OpenSaved goes on with a game that the player has chosen, even a paused one.
func (t *Session) OpenSaved(id string) bool {
	t.Save()
	g, found := t.Store.Open(id)
	g.Paused = false
	return t.ShowIf(g, found)
}

// ResumeOrBegin goes on with the saved game of g's puzzle, or else with g.
func (t *Session) ResumeOrBegin(g game.Game) {
	t.Save()
	saved, found := t.Store.Find(g.Puzzle)
	if !found {
		t.Begin(g)
		return
	}
	if g.Daily != "" { // the player may have met it first in a link
		saved.Daily, saved.Level, saved.Solution, saved.Own = g.Daily, g.Level, g.Solution, false
		saved = t.Store.Save(saved)
	}
	t.show(saved)
}

func (t *Session) Begin(g game.Game) {
	t.Save()
	t.Store.Begin(g)
	t.show(g)
}

func (t *Session) ShowIf(g game.Game, found bool) bool {
	if found {
		t.show(g)
	}
	return found
}

// show puts on the board the game that the store has just opened.
func (t *Session) show(g game.Game) {
	t.clock.stop()
	t.Game, t.Generating = g, false
	t.RunClock()
	t.told.OnShow()
}

// DiscardUnplayed drops a draft or the player's own puzzle if it has had no move, and reports whether it did.
func (t *Session) DiscardUnplayed() bool {
	if g := t.Game; !g.Own || g.Moves() > 0 || g.CanRedo() {
		return false
	}
	t.Store.Discard()
	t.Game = game.Game{}
	return true
}

// Play makes a move, given as what it does to a game.
func (t *Session) Play(move func(game.Game) game.Game) {
	t.RunClock()
	before := t.Game
	if t.Game = move(before); t.Game.Moves() != before.Moves() || t.Rules() != before.Puzzle.Rules {
		t.Save() // first, so that a finish is judged with all that other tabs know
		t.told.OnMove(before)
	}
}

// Travel makes a move that is allowed even after the finish.
func (t *Session) Travel(move func(game.Game) game.Game) {
	if t.TakesInput() {
		t.Play(move)
	}
}

func (t *Session) Undo() { t.Travel(game.Game.Undo) }

func (t *Session) Redo() { t.Travel(game.Game.Redo) }

func (t *Session) Position() protocol.PlayPosition {
	return protocol.PlayPosition{Puzzle: t.Game.Puzzle, Position: t.Game.Position()}
}

// Amend changes what is known of the game, which is no move, and saves it.
func (t *Session) Amend(change func(*game.Game)) {
	change(&t.Game)
	t.Save()
}

// CountHelp notes that a part of the solution has been given away.
func (t *Session) CountHelp() { t.Amend(func(g *game.Game) { g.Helps++ }) }

// SetGenerating and setPathShown take the board from the game or give it back, and the clock follows.
func (t *Session) SetGenerating(on bool) {
	t.Generating = on
	t.RunClock()
}

func (t *Session) SetPathShown(on bool) {
	t.PathShown = on
	t.RunClock()
}

func (t *Session) TogglePause() {
	if t.Game.Paused || t.Solving() {
		t.Game.Paused = !t.Game.Paused
		t.Save()
	}
}

func (t *Session) Save() {
	t.sync(t.Store.Save)
	t.clock.saved = t.Game.Elapsed
}

// CatchUp shows the game as another tab or a restore has left it.
func (t *Session) CatchUp() { t.sync(t.Store.CatchUp) }

func (t *Session) sync(withStore func(game.Game) game.Game) {
	if t.RunClock(); !t.HasGame() {
		return
	}
	before := t.Game
	t.Game = withStore(before)
	t.RunClock()
	if !t.Game.SameBoard(before) {
		t.told.OnFollow(before)
	}
}

func (t *Session) SaveWhenHidden() ui.Releases {
	save := func(app.Event) { t.screen.Update(t.Save) }
	return ui.Releases{ui.Listen(ui.Document(), "visibilitychange", save), ui.Listen(app.Window(), "pagehide", save)}
}

// RunClock adds the time played to the game, and then runs or stops the clock as things now stand.
func (t *Session) RunClock() {
	t.Game.Elapsed += t.clock.stop()
	if t.InView && t.Solving() && !ui.Document().Get("hidden").Bool() {
		t.clock.start(t.Game.Elapsed, func() { t.screen.Update(t.ticked) })
	}
}

func (t *Session) ticked() {
	if t.RunClock(); t.Game.Elapsed-t.clock.saved >= saveGap {
		t.Save()
	}
}

// browserStorage tells a full storage from a blocked one.
type browserStorage struct{ shell.Storage }

func (s browserStorage) Set(key, value string) error {
	if s.Storage.Set(key, value) == nil {
		return nil
	}
	// Browsers name a lack of room differently, but only a blocked storage refuses to be read too.
	if _, err := s.Get(key); err != nil {
		return err
	}
	return store.ErrFull
}
