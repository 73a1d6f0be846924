package views

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/picture"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// RenderStage is the main view: the presenter's choice of graph, the grid, the formula's picture, or else its clauses.
func (v *Views) RenderStage() app.UI {
	f := v.Run.Frame
	switch tab := v.Run.View.Beside; {
	case f.Beside != nil && tab != "":
		body := v.graph(TabNames[tab], f.Beside)
		if len(f.Beside.Nodes) == 0 {
			body = v.renderEmpty(msg.WatchImplicationsEmpty, protocol.WatchByConflict)
		}
		return app.Div().Class("watch-stage card watch-formula").Body(panel("watch-left-"+string(tab), body, app.P().Class("muted small").Hidden(f.Beside.Omits == "").Text(f.Beside.Omits)))
	case f.Grid != nil:
		grid, cursor := f.Grid, -1
		if v.Run.Playback.Hurries() {
			grid = grid.WithoutCauses()
		}
		if v.Run.View.Selection.Kind == protocol.WatchCell {
			cursor = v.Run.View.Selection.Index
		}
		aspect := ui.StyleNumber("--aspect", drawing.MarginOf(v.Run.Opened.Puzzle.Rules).Aspect(v.Run.Opened.Puzzle.Rules), "")
		style := aspect + ";" + ui.StyleNumber("--beat", v.Run.Playback.Motion().Seconds(), "s")
		return app.Div().Class("watch-stage watch-board", ui.ClassIf("moving", v.Run.Playback.Motion() > 0)).Attr("style", style).Body(&board.Grid{
			Rules: v.Run.Opened.Puzzle.Rules, Lang: v.Lang(), Cells: grid.Cells(v.Run.Opened.Puzzle.Givens), Links: grid.Links,
			Lit: f.Grid.Lit, Cursor: cursor, ReadOnly: true,
			OnPick: func(_ app.Context, pick drawing.Pick) {
				v.Run.SelectTarget(protocol.WatchTarget{Kind: protocol.WatchCell, Index: pick.Cell})
			},
		})
	case f.Values != nil:
		value := func(variable int) int8 {
			if variable < 1 || variable >= len(f.Values) {
				return 0
			}
			return int8(f.Values[variable]) - 1
		}
		return app.Div().Class("watch-stage card watch-picture", kindTones[f.Kind]).DataSet("testid", "watch-picture").Body(
			app.Div().Body(picture.Draw(v, v.Run.Input.Source.Classic, v.Run.Opened.Graph, value, f.Current, f.Conflict...)),
		)
	}
	return app.Div().Class("watch-stage card watch-formula").Body(v.renderClauses())
}
