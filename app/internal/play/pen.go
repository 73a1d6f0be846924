package play

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

const iconPen ui.IconPath = "M5 19v-7h7V5h7v14z"

var penTips = map[game.Mode]msg.Text{game.DrawLine: msg.PenLinesTip, game.DrawBorder: msg.PenBordersTip, game.ColourMark: msg.PenMarksTip}

// renderPen shows the pen's tools and colours, once they have been asked for.
func (k keypad) renderPen() app.UI {
	if !k.input.Pen.Open {
		return nil
	}
	row := []app.UI{k.renderModeChoice(msg.PenTool, "pen-tool", game.DrawLine, game.ColourMark)}
	for i, name := range msg.PenColours {
		colour := uint8(i + 1)
		swatch := app.Button().Type("button").Class("play-swatch", drawing.PenClass(colour)).
			Aria("label", k.Host.Tr(name)).Title("%s", k.Host.Tr(name)).Aria("pressed", k.input.Pen.Colour == colour)
		row = append(row, ui.Action(swatch, "pen-colour-"+strconv.Itoa(i+1), func() {
			if k.input.Pen.Colour = colour; !k.input.Mode.UsesPen() {
				k.input.NextPenTool()
			}
		}))
	}
	closer := ui.IconButton(ui.IconClose, k.Host.Tr(msg.PenClose)).Class("quiet")
	tip := app.P()
	if text, ok := penTips[k.input.Mode]; ok {
		tip.Text(k.Host.Tr(text))
	}
	return app.Div().Class("play-pen").DataSet("testid", "pen").DataSet("drawing", k.input.Drawing()).
		Body(append(row, ui.Action(closer, "pen-close", widget.LeavingPanel(k.Host, k.input.ClosePen)), tip)...)
}
