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
	sight      game.Sight
	clock      clock
	InView     bool // Play is the page on show
	Generating bool // the player waits for a new puzzle
	PathShown  bool // the board shows the puzzle's whole path, not the game
}

func (s *Session) HasGame() bool { return s.Game.Puzzle.Rules != nil }

// Sight is the puzzle as the player may see it now. All that is shown or said of the game goes by it.
func (s *Session) Sight() game.Sight {
	s.sight = s.Game.Look(s.sight)
	return s.sight
}

// Rules returns those in sight.
func (s *Session) Rules() *sudoku.Rules { return s.Sight().Puzzle.Rules }

// Seen returns the game in sight.
func (s *Session) Seen() game.Game {
	seen := s.Game.Through(s.Sight())
	if s.Unconfirmed() {
		seen.Solution = nil
	}
	return seen
}

func (s *Session) Fogged() bool { return s.Sight().Fog.Hidden != nil }

// Unconfirmed reports whether the puzzle's file may state a rule that was not read, and the player has not denied it.
func (s *Session) Unconfirmed() bool {
	return s.HasGame() && s.Game.Puzzle.Rules.About.Assumed && !s.Game.Draft && !s.Game.Confirmed
}

// TakesInput reports whether the board is in view, so that it takes input.
func (s *Session) TakesInput() bool {
	return s.HasGame() && !s.Game.Paused && !s.Generating && !s.PathShown
}

// TakesMoves reports whether the board takes moves.
func (s *Session) TakesMoves() bool { return s.TakesInput() && !s.Game.Finished() }

// Solving reports whether the board takes moves towards a solution, rather than a draft's givens.
func (s *Session) Solving() bool { return s.TakesMoves() && !s.Game.Draft }

// Resume shows the game of the last visit, if there is one.
func (s *Session) Resume() bool { return s.ShowIf(s.Store.Resume()) }

// OpenSaved goes on with a game that the player has chosen, even a paused one.
func (s *Session) OpenSaved(id string) bool {
	s.Save()
	g, found := s.Store.Open(id)
	g.Paused = false
	return s.ShowIf(g, found)
}

// ResumeOrBegin goes on with the saved game of g's puzzle, or else with g.
func (s *Session) ResumeOrBegin(g game.Game) {
	s.Save()
	saved, found := s.Store.Find(g.Puzzle)
	if !found {
		s.Begin(g)
		return
	}
	if g.Daily != "" { // the player may have met it first in a link
		saved.Daily, saved.Level, saved.Solution, saved.Own = g.Daily, g.Level, g.Solution, false
		saved = s.Store.Save(saved)
	}
	s.show(saved)
}

func (s *Session) Begin(g game.Game) {
	s.Save()
	s.Store.Begin(g)
	s.show(g)
}

func (s *Session) ShowIf(g game.Game, found bool) bool {
	if found {
		s.show(g)
	}
	return found
}

// show puts on the board the game that the store has just opened.
func (s *Session) show(g game.Game) {
	s.clock.stop()
	s.Game, s.Generating = g, false
	s.runClock()
	s.told.OnShow()
}

// DiscardUnplayed drops a draft or the player's own puzzle if it has had no move, and reports whether it did.
func (s *Session) DiscardUnplayed() bool {
	if g := s.Game; !g.Own || g.Moves() > 0 || g.CanRedo() {
		return false
	}
	s.Store.Discard()
	s.Game = game.Game{}
	return true
}

// Play makes a move, given as what it does to a game.
func (s *Session) Play(move func(game.Game) game.Game) {
	s.runClock()
	before := s.Game
	if s.Game = move(before); s.Game.Moves() != before.Moves() || s.Game.Puzzle.Rules != before.Puzzle.Rules {
		s.Save() // first, so that a finish is judged with all that other tabs know
		s.told.OnMove(before)
	}
}

// Travel makes a move that is allowed even after the finish.
func (s *Session) Travel(move func(game.Game) game.Game) {
	if s.TakesInput() {
		s.Play(move)
	}
}

func (s *Session) Undo() { s.Travel(game.Game.Undo) }

func (s *Session) Redo() { s.Travel(game.Game.Redo) }

func (s *Session) Position() protocol.PlayPosition {
	seen := s.Seen()
	position := protocol.PlayPosition{Puzzle: seen.Puzzle, Position: seen.Position()}
	if s.Fogged() {
		position.Solution = seen.Solution
	}
	return position
}

// Amend changes what is known of the game, which is no move, and saves it.
func (s *Session) Amend(change func(*game.Game)) {
	change(&s.Game)
	s.Save()
}

// CountHelp notes that a part of the solution has been given away.
func (s *Session) CountHelp() { s.Amend(func(g *game.Game) { g.Helps++ }) }

// SetGenerating covers the board while the player waits for a puzzle. The clock stands meanwhile.
func (s *Session) SetGenerating(on bool) { s.set(&s.Generating, on) }

// SetPathShown gives the board to the puzzle's path. The clock stands meanwhile.
func (s *Session) SetPathShown(on bool) { s.set(&s.PathShown, on) }

// SetInView follows the player to and from other pages. The clock runs only in view.
func (s *Session) SetInView(on bool) { s.set(&s.InView, on) }

func (s *Session) set(state *bool, on bool) {
	*state = on
	s.runClock()
}

func (s *Session) TogglePause() {
	if s.Game.Paused || s.Solving() {
		s.Game.Paused = !s.Game.Paused
		s.Save()
	}
}

func (s *Session) Save() {
	s.sync(s.Store.Save)
	s.clock.saved = s.Game.Elapsed
}

// CatchUp shows the game as another tab or a restore has left it.
func (s *Session) CatchUp() { s.sync(s.Store.CatchUp) }

func (s *Session) sync(withStore func(game.Game) game.Game) {
	if s.runClock(); !s.HasGame() {
		return
	}
	before := s.Game
	s.Game = withStore(before)
	s.runClock()
	if !s.Game.SameBoard(before) {
		s.told.OnFollow(before)
	}
}

func (s *Session) SaveWhenHidden() ui.Releases {
	save := func(app.Event) { s.screen.Update(s.Save) }
	return ui.Releases{ui.Listen(ui.Document(), "visibilitychange", save), ui.Listen(app.Window(), "pagehide", save)}
}

// runClock adds the time played to the game, and then runs or stops the clock as things now stand.
func (s *Session) runClock() {
	s.Game.Elapsed += s.clock.stop()
	if s.InView && s.Solving() && !ui.Document().Get("hidden").Bool() {
		s.clock.start(s.Game.Elapsed, func() { s.screen.Update(s.ticked) })
	}
}

func (s *Session) ticked() {
	if s.runClock(); s.Game.Elapsed-s.clock.saved >= saveGap {
		s.Save()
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
