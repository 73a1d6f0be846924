package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/msg"
)

// boardCell renders only when its grid gives it a new revision, which is far cheaper to compare than its content.
type boardCell struct {
	app.Compo
	Revision int

	grid  *boardGrid
	cell  int
	rules string // the cell's regions, cages and signs, in words
}

func (c *boardCell) OnInit() { c.rules = msg.BoardRulesAt(c.grid.Lang, c.grid.Rules, c.cell) }

func (c *boardCell) Render() app.UI {
	view, rules := c.grid.drawn[c.cell], c.grid.Rules
	var content []app.UI
	if view.Digit != 0 {
		content = append(content, app.Span().Class("board-digit").Text(boardValue(view)))
	} else if marks := view.Marks.HTML(rules.Digits); marks != "" {
		content = append(content, app.Raw(marks))
	}
	if view.Badge != "" {
		content = append(content, app.Text(" "), app.Span().Class("board-badge").Text(view.Badge))
	}
	return app.Div().Class(view.Class()).Attr("id", c.grid.cellID(c.cell)).Attr("role", "gridcell").
		Attr("data-cell", rules.CellName(c.cell)).Attr("aria-colindex", rules.Cells[c.cell].Col+1).
		Attr("aria-label", c.label(view)).Attr("aria-selected", view.Selected).
		Attr("aria-invalid", view.Ink == board.Conflict).Body(content...)
}

// label names the cell's position, then what it holds, then its rules.
func (c *boardCell) label(view board.Cell) string {
	lang, place := c.grid.Lang, c.grid.Rules.Cells[c.cell]
	parts := []string{msg.BoardPlace.In(lang, place.Row+1, place.Col+1)}
	marks := boardSpelled(view.Marks.Corner.String() + view.Marks.Centre.String() + view.Marks.Candidates.String())
	badge := ""
	if view.Badge != "" {
		badge = " (" + view.Badge + ")"
	}
	switch {
	case view.Given:
		parts = append(parts, msg.BoardGiven.In(lang, boardValue(view)+badge))
	case view.Digit != 0:
		parts = append(parts, boardValue(view)+badge)
	case marks != "":
		parts = append(parts, msg.BoardMarks.In(lang, marks+badge))
	default:
		parts = append(parts, msg.BoardBlank.In(lang)+badge)
	}
	if struck := view.Marks.Struck(); struck != 0 && view.Digit == 0 {
		parts = append(parts, msg.BoardStruck.In(lang, boardSpelled(struck.String())))
	}
	if view.Paint != 0 {
		parts = append(parts, msg.BoardPaint.In(lang, view.Paint))
	}
	if c.rules != "" {
		parts = append(parts, c.rules)
	}
	return strings.Join(parts, msg.BoardComma.In(lang))
}

// boardSpelled parts digits, so that they are read out one by one rather than as a number.
func boardSpelled(digits string) string { return strings.Join(strings.Split(digits, ""), " ") }
