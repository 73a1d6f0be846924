package board

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// rowView renders only when one of its cells has changed.
type rowView struct {
	app.Compo
	Revision int

	grid *Grid
	row  int
}

func (r *rowView) Render() app.UI {
	g := r.grid
	places := make([]app.UI, g.Rules.Cols)
	element := app.Div().Class("board-row")
	hasCells := false
	for col := range places {
		if cell, ok := g.Rules.CellAt(sudoku.Pos{Row: r.row, Col: col}); ok {
			places[col], hasCells = &cellView{Revision: g.revisions[cell], grid: g, cell: cell}, true
		} else {
			places[col] = app.Div()
		}
	}
	if hasCells {
		element.Role("row").Aria("rowindex", r.row+1)
	}
	return element.Body(places...)
}

// cellView renders only when its grid gives it a new revision, which is far cheaper to compare than its content.
type cellView struct {
	app.Compo
	Revision int

	grid   *Grid
	cell   int
	rules  string // the cell's regions and clues, in words
	listed string // its given candidates, as HTML
}

func (c *cellView) OnInit() {
	c.rules, c.listed = msg.BoardRulesAt(c.grid.Lang, c.grid.Rules, c.cell), drawing.Listed(c.grid.Rules, c.cell)
}

func (c *cellView) Render() app.UI {
	view, rules := c.grid.drawn[c.cell], c.grid.Rules
	// Each part keeps its place, or go-app would make the marks' holder anew.
	content := []app.UI{app.Text(""), app.Text("")}
	if view.Digit != 0 {
		content[0] = app.Span().Class("board-digit").Text(c.digits(view))
	}
	if view.ShowsMarks() {
		content[1] = app.Div().Class("board-marks").Attr("aria-hidden", "true") // the grid fills it by hand
	}
	if c.listed != "" && !view.Given {
		content = append(content, app.Raw(c.listed))
	}
	if view.Badge != "" {
		content = append(content, app.Text(" "), app.Span().Class("board-badge").Text(view.Badge))
	}
	element := app.Div()
	if c.grid.Fog.Covers(c.cell) {
		element.Attr("data-fog", "true")
	}
	if style := view.Style(); style != "" {
		element.Attr("style", style)
	}
	return element.Class(view.Class()+c.grid.drawing.Shades[c.cell]).Attr("id", c.grid.cellID(c.cell)).Attr("role", "gridcell").
		Attr("data-cell", rules.CellName(c.cell)).Attr("aria-colindex", rules.Cells[c.cell].Col+1).
		Attr("aria-label", c.label(view)).Attr("aria-selected", view.Selected).
		Attr("aria-invalid", view.Ink == drawing.Conflict).Body(content...)
}

func (c *cellView) digits(view drawing.Cell) string {
	return strings.TrimSpace(c.grid.symbol(view.Digit) + " " + c.grid.symbol(view.Rival))
}

// label names the cell's position, then what it holds, then its rules.
func (c *cellView) label(view drawing.Cell) string {
	lang, place := c.grid.Lang, c.grid.Rules.Cells[c.cell]
	parts := []string{msg.BoardPlace.In(lang, place.Row+1, place.Col+1)}
	if c.grid.Fog.Covers(c.cell) {
		parts = append(parts, msg.FogCell.In(lang))
	}
	marks := c.spelled(view.Marks.Corner, view.Marks.Centre, view.Marks.Candidates)
	badge := ""
	if view.Badge != "" {
		badge = " (" + view.Badge + ")"
	}
	switch {
	case view.Given:
		parts = append(parts, msg.BoardGiven.In(lang, c.digits(view)+badge))
	case view.Digit != 0:
		parts = append(parts, c.digits(view)+badge)
	case marks != "":
		parts = append(parts, msg.BoardMarks.In(lang, marks+badge))
	default:
		parts = append(parts, msg.BoardBlank.In(lang)+badge)
	}
	if struck := view.Marks.Struck(); struck != 0 && view.Digit == 0 {
		parts = append(parts, msg.BoardStruck.In(lang, c.spelled(struck)))
	}
	if view.Trial {
		parts = append(parts, msg.BoardOnTrial.In(lang))
	}
	for paint := range view.Paint.All() {
		parts = append(parts, msg.BoardPaint.In(lang, paint))
	}
	parts = append(parts, c.grid.penWords(view)...)
	if c.rules != "" {
		parts = append(parts, c.rules)
	}
	return strings.Join(parts, msg.BoardComma.In(lang))
}

// spelled parts digits, so that they are read out one by one rather than as a number.
func (c *cellView) spelled(sets ...sudoku.DigitSet) string {
	var symbols []string
	for _, set := range sets {
		for digit := range set.All() {
			symbols = append(symbols, c.grid.symbol(digit))
		}
	}
	return strings.Join(symbols, " ")
}
