package watch

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/picture"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// stage is the main view: the grid, the formula's picture, or else its clauses.
type stage struct {
	part
	clauses  func() app.UI
	playback *playback
}

func (s *stage) render() app.UI {
	f := s.run.frame
	switch {
	case f.Grid != nil:
		grid, cursor := f.Grid, -1
		if s.playback.hurries() {
			grid = grid.WithoutCauses()
		}
		if s.run.view.Selection.Kind == protocol.WatchCell {
			cursor = s.run.view.Selection.Index
		}
		aspect := ui.StyleNumber("--aspect", drawing.MarginOf(s.run.puzzle.Rules).Aspect(s.run.puzzle.Rules), "")
		style := aspect + ";" + ui.StyleNumber("--beat", s.playback.motion().Seconds(), "s")
		return app.Div().Class("watch-stage watch-board", classIf("moving", s.playback.motion() > 0)).Attr("style", style).Body(&board.Grid{
			Rules: s.run.puzzle.Rules, Lang: s.Lang(), Cells: grid.Cells(s.run.puzzle.Givens), Links: grid.Links,
			Lit: f.Grid.Lit, Cursor: cursor, ReadOnly: true,
			OnPick: func(_ app.Context, pick drawing.Pick) {
				s.run.selectTarget(protocol.WatchTarget{Kind: protocol.WatchCell, Index: pick.Cell})
			},
		})
	case f.Values != nil:
		value := func(variable int) int8 {
			if variable < 1 || variable >= len(f.Values) {
				return 0
			}
			return int8(f.Values[variable]) - 1
		}
		return app.Div().Class("watch-stage card watch-picture", kindLooks[f.Kind].tone).DataSet("testid", "watch-picture").Body(
			app.Div().Body(picture.Draw(s, s.run.input.source.Classic, s.run.opened.Graph, value, f.Current)),
		)
	}
	return app.Div().Class("watch-stage card watch-formula").Body(s.clauses())
}
