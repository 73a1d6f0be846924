package play

import (
	"hash/crc32"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// mostWarned is how many puzzles' warnings are kept.
const mostWarned = 50

// unread is the panel that names what a puzzle's file held and was not understood. It stays until it is closed.
type unread struct {
	screen ui.Screen
	table  *table
	kept   *shell.Kept[[]warned]

	all      []warned         // the latest last
	warnings []sudoku.Warning // those of the game on the board
}

type warned struct {
	Puzzle   uint32 // the CRC-32 of its line
	Warnings []sudoku.Warning
}

func newUnread(host shell.Host, table *table) *unread {
	u := &unread{screen: host, table: table, kept: shell.Keep[[]warned](host, "play-warnings", 1)}
	u.kept.Load(func(all []warned, _ []shell.File) {
		if u.all = all; table.hasGame() {
			u.follow()
		}
	})
	return u
}

func (u *unread) shown() bool { return len(u.warnings) > 0 }

func (u *unread) puzzle() uint32 { return crc32.ChecksumIEEE([]byte(u.table.game.Puzzle.Line())) }

// follow takes up the warnings of the game on the board.
func (u *unread) follow() {
	u.warnings = nil
	puzzle := u.puzzle()
	if i := slices.IndexFunc(u.all, func(w warned) bool { return w.Puzzle == puzzle }); i >= 0 {
		u.warnings = u.all[i].Warnings
	}
}

// say replaces the warnings of the game on the board.
func (u *unread) say(warnings []sudoku.Warning) {
	puzzle := u.puzzle()
	u.all = slices.DeleteFunc(u.all, func(w warned) bool { return w.Puzzle == puzzle })
	if u.warnings = warnings; u.shown() {
		u.all = append(u.all[max(0, len(u.all)+1-mostWarned):], warned{puzzle, warnings})
		ui.Announce(strings.Join(u.sentences(), "\n"))
	}
	u.kept.Save(u.all)
}

func (u *unread) sentences() []string {
	var sentences []string
	for _, warning := range u.warnings {
		sentences = append(sentences, msg.PuzzleWarning(u.screen.Lang(), warning))
	}
	return sentences
}

func (u *unread) render() app.UI {
	shown := panel{id: "unread", tone: warn, icon: ui.IconWarning, title: u.screen.Tr(msg.PuzzleUnread)}
	for _, sentence := range u.sentences() {
		shown.body = append(shown.body, app.P().Text(sentence))
	}
	shown.close = func() {
		u.say(nil)
		focusBoard()
	}
	return shown.render(u.screen)
}
