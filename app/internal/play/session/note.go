package session

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Remark is a short answer beside the board.
type Remark struct {
	Text        msg.Text
	Count       int    // the text's argument, if it is not 0
	Digit, Cell string // or else these, if they are given
	Tone        widget.Tone
	Wrong       []int // the mistakes that Check found, each marked until its digit changes
}

// Note is the panel that shows a remark until the next move.
type Note struct {
	Screen        ui.Screen
	Close, GoBack func()

	Remark
}

func (n *Note) Shown() bool { return n.Text != msg.Text{} }

func (n *Note) Say(said Remark) {
	n.Remark = said
	ui.Announce(n.sentence())
}

func (n *Note) Clear() { n.Remark = Remark{} }

// Hide takes the words away and leaves the mistakes marked.
func (n *Note) Hide() { n.Remark = Remark{Wrong: n.Wrong} }

func (n *Note) Moved(before, after game.Game) {
	n.Remark = Remark{Wrong: slices.DeleteFunc(slices.Clone(n.Wrong), func(cell int) bool {
		return before.Cell(cell).Digit != after.Cell(cell).Digit
	})}
}

func (n *Note) sentence() string {
	switch {
	case n.Count != 0:
		return n.Screen.Tr(n.Text, n.Count)
	case n.Cell != "":
		return n.Screen.Tr(n.Text, n.Digit, n.Cell)
	default:
		return n.Screen.Tr(n.Text)
	}
}

func (n *Note) Render() app.UI {
	shown := widget.Panel{Id: "note", Tone: n.Tone, Body: []app.UI{app.P().Text(n.sentence())}, Close: n.Close}
	if len(n.Wrong) > 0 {
		shown.Actions = []app.UI{ui.Action(ui.Button(n.Screen.Tr(msg.PlayBack)), "back-to-mistake", n.GoBack)}
	}
	return shown.Render(n.Screen)
}
