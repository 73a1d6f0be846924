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
	w := &Warnings{Env: e, kept: shell.Keep[[]warned](e.Host, "play-warnings", 1)}
	w.kept.Load(func(all []warned, _ []shell.File) {
		if w.all = all; e.Session.HasGame() {
			w.Follow()
		}
	})
	return w
}

func (w *Warnings) Shown() bool { return len(w.current) > 0 }

func (w *Warnings) puzzle() uint32 { return crc32.ChecksumIEEE([]byte(w.Session.Game.Puzzle.Line())) }

// Follow takes up the warnings of the game on the board.
func (w *Warnings) Follow() {
	w.current = nil
	puzzle := w.puzzle()
	if i := slices.IndexFunc(w.all, func(past warned) bool { return past.Puzzle == puzzle }); i >= 0 {
		w.current = w.all[i].Warnings
	}
}

// say replaces the warnings of the game on the board.
func (w *Warnings) say(warnings []sudoku.Warning) {
	puzzle := w.puzzle()
	w.all = slices.DeleteFunc(w.all, func(past warned) bool { return past.Puzzle == puzzle })
	if w.current = warnings; w.Shown() {
		w.all = append(w.all[max(0, len(w.all)+1-mostWarned):], warned{puzzle, warnings})
		ui.Announce(strings.Join(w.sentences(), "\n"))
	}
	w.kept.Save(w.all)
}

func (w *Warnings) sentences() []string {
	var sentences []string
	for _, warning := range w.current {
		sentences = append(sentences, warning.Sentence().In(w.Host.Lang()))
	}
	return sentences
}

func (w *Warnings) Render() app.UI {
	shown := widget.Panel{Id: "unread", Tone: widget.Warn, Icon: ui.IconWarning, Title: w.Host.Tr(msg.PuzzleUnread)}
	for _, sentence := range w.sentences() {
		shown.Body = append(shown.Body, app.P().Text(sentence))
	}
	shown.Close = func() {
		w.say(nil)
		widget.FocusBoard()
	}
	return shown.Render(w.Host)
}
