package board

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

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
	var content []app.UI
	if view.Digit != 0 {
		content = append(content, app.Span().Class("board-digit").Text(digitsOf(view)))
	}
	if view.Digit == 0 || view.Motion == drawing.Arrive {
		if marks := view.Marks.HTML(rules.Digits); marks != "" {
			content = append(content, app.Raw(marks))
		}
	}
	if c.listed != "" && !view.Given {
		content = append(content, app.Raw(c.listed))
	}
	if view.Badge != "" {
		content = append(content, app.Text(" "), app.Span().Class("board-badge").Text(view.Badge))
	}
	element := app.Div()
	if style := view.Style(); style != "" {
		element.Attr("style", style)
	}
	return element.Class(view.Class()+c.grid.drawing.Shades[c.cell]).Attr("id", c.grid.cellID(c.cell)).Attr("role", "gridcell").
		Attr("data-cell", rules.CellName(c.cell)).Attr("aria-colindex", rules.Cells[c.cell].Col+1).
		Attr("aria-label", c.label(view)).Attr("aria-selected", view.Selected).
		Attr("aria-invalid", view.Ink == drawing.Conflict).Body(content...)
}

func digitsOf(view drawing.Cell) string {
	if view.Rival != 0 {
		return valueOf(view) + " " + sudoku.Symbol(view.Rival)
	}
	return valueOf(view)
}

// label names the cell's position, then what it holds, then its rules.
func (c *cellView) label(view drawing.Cell) string {
	lang, place := c.grid.Lang, c.grid.Rules.Cells[c.cell]
	parts := []string{msg.BoardPlace.In(lang, place.Row+1, place.Col+1)}
	marks := spelled(view.Marks.Corner.String() + view.Marks.Centre.String() + view.Marks.Candidates.String())
	badge := ""
	if view.Badge != "" {
		badge = " (" + view.Badge + ")"
	}
	switch {
	case view.Given:
		parts = append(parts, msg.BoardGiven.In(lang, digitsOf(view)+badge))
	case view.Digit != 0:
		parts = append(parts, digitsOf(view)+badge)
	case marks != "":
		parts = append(parts, msg.BoardMarks.In(lang, marks+badge))
	default:
		parts = append(parts, msg.BoardBlank.In(lang)+badge)
	}
	if struck := view.Marks.Struck(); struck != 0 && view.Digit == 0 {
		parts = append(parts, msg.BoardStruck.In(lang, spelled(struck.String())))
	}
	if view.Trial {
		parts = append(parts, msg.BoardOnTrial.In(lang))
	}
	for paint := range view.Paint.All() {
		parts = append(parts, msg.BoardPaint.In(lang, paint))
	}
	parts = append(parts, penWords(lang, view)...)
	if c.rules != "" {
		parts = append(parts, c.rules)
	}
	return strings.Join(parts, msg.BoardComma.In(lang))
}

// spelled parts digits, so that they are read out one by one rather than as a number.
func spelled(digits string) string { return strings.Join(strings.Split(digits, ""), " ") }
