package importer

import (
	"hash/crc32"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// mostWarned is how many puzzles' warnings are kept.
const mostWarned = 50

// Warnings is the panel that names what a puzzle's file held and was not understood. It stays until it is closed.
type Warnings struct {
	session.Env
	kept *shell.Kept[[]warned]

	all     []warned         // the latest last
	current []sudoku.Warning // those of the game on the board
}

type warned struct {
	Puzzle   uint32 // the CRC-32 of its line
	Warnings []sudoku.Warning
}

func newWarnings(e session.Env) *Warnings {
	u := &Warnings{Env: e, kept: shell.Keep[[]warned](e.Host, "play-warnings", 1)}
	u.kept.Load(func(all []warned, _ []shell.File) {
		if u.all = all; e.Session.HasGame() {
			u.Follow()
		}
	})
	return u
}

func (u *Warnings) Shown() bool { return len(u.current) > 0 }

func (u *Warnings) puzzle() uint32 { return crc32.ChecksumIEEE([]byte(u.Session.Game.Puzzle.Line())) }

// Follow takes up the warnings of the game on the board.
func (u *Warnings) Follow() {
	u.current = nil
	puzzle := u.puzzle()
	if i := slices.IndexFunc(u.all, func(w warned) bool { return w.Puzzle == puzzle }); i >= 0 {
		u.current = u.all[i].Warnings
	}
}

// say replaces the warnings of the game on the board.
func (u *Warnings) say(warnings []sudoku.Warning) {
	puzzle := u.puzzle()
	u.all = slices.DeleteFunc(u.all, func(w warned) bool { return w.Puzzle == puzzle })
	if u.current = warnings; u.Shown() {
		u.all = append(u.all[max(0, len(u.all)+1-mostWarned):], warned{puzzle, warnings})
		ui.Announce(strings.Join(u.sentences(), "\n"))
	}
	u.kept.Save(u.all)
}

func (u *Warnings) sentences() []string {
	var sentences []string
	for _, warning := range u.current {
		sentences = append(sentences, msg.PuzzleWarning(u.Host.Lang(), warning))
	}
	return sentences
}

func (u *Warnings) Render() app.UI {
	shown := widget.Panel{Id: "unread", Tone: widget.Warn, Icon: ui.IconWarning, Title: u.Host.Tr(msg.PuzzleUnread)}
	for _, sentence := range u.sentences() {
		shown.Body = append(shown.Body, app.P().Text(sentence))
	}
	shown.Close = func() {
		u.say(nil)
		widget.FocusBoard()
	}
	return shown.Render(u.Host)
}
