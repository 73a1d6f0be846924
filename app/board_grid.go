package app

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// boardGrid draws any rules and what stands in their cells. It is as wide as its parent.
type boardGrid struct {
	app.Compo
	Rules    *sudoku.Rules // the same pointer from one render to the next
	Lang     msg.Lang
	Cells    []board.Cell // a new slice whenever a cell changes
	Links    []board.Link
	Digit    uint8                         // highlighted wherever it stands; 0 for none
	OnPick   func(app.Context, board.Pick) // nil makes the board a picture
	Cursor   int                           // the cell that the arrow keys start from, or -1
	ReadOnly bool

	id        string
	drawing   board.Drawing
	numbers   string       // of the rows and columns, as HTML
	drawn     []board.Cell // what each cell last rendered
	revisions []int
	values    []string // each cell's data-value in the DOM
	pointer   boardPointer
	held      releases
}

// CompoID mounts the board afresh for other rules, so that all that follows from them is worked out once.
func (g *boardGrid) CompoID() string { return fmt.Sprintf("%p %s", g.Rules, g.Lang) }

func (g *boardGrid) OnInit() {
	g.id = "board" + strconv.Itoa(nextRevision())
	g.drawing = board.Draw(g.Rules)
	g.numbers = `<div class="board-numbers" aria-hidden="true">` + boardCount(g.Rules.Cols) + boardCount(g.Rules.Rows) + `</div>`
	g.drawn = make([]board.Cell, len(g.Rules.Cells))
	g.revisions = make([]int, len(g.Rules.Cells))
	g.values = slices.Repeat([]string{"unset"}, len(g.Rules.Cells))
}

func boardCount(last int) string {
	html := "<div>"
	for i := range last {
		html += "<span>" + strconv.Itoa(i+1) + "</span>"
	}
	return html + "</div>"
}

func (g *boardGrid) OnMount(ctx app.Context) {
	g.writeValues(ctx)
	g.listenForPicks(ctx)
}

func (g *boardGrid) OnUpdate(ctx app.Context) { ctx.Defer(g.writeValues) }

func (g *boardGrid) OnDismount() { g.held.run() }

// writeValues sets data-value by hand, because go-app drops an attribute that is empty.
func (g *boardGrid) writeValues(app.Context) {
	for cell, view := range g.drawn {
		if value := boardValue(view); value != g.values[cell] {
			g.values[cell] = value
			app.Window().GetElementByID(g.cellID(cell)).Call("setAttribute", "data-value", value)
		}
	}
}

func boardValue(view board.Cell) string {
	if view.Digit == 0 {
		return ""
	}
	return sudoku.Symbol(view.Digit)
}

func (g *boardGrid) cellID(cell int) string { return g.id + "-" + strconv.Itoa(cell) }

func (g *boardGrid) Render() app.UI {
	for cell, view := range g.Cells {
		if view != g.drawn[cell] {
			g.drawn[cell] = view
			g.revisions[cell]++
		}
	}
	rows := make([]app.UI, g.Rules.Rows)
	for row := range rows {
		rows[row] = g.renderRow(row)
	}
	editable := g.OnPick != nil && !g.ReadOnly
	grid := app.Div().Class("board-cells").Role("grid").DataSet("testid", "board").
		Aria("label", msg.BoardName.In(g.Lang, g.Rules.Rows, g.Rules.Cols)).
		Aria("rowcount", g.Rules.Rows).Aria("colcount", g.Rules.Cols).
		Aria("readonly", !editable).Aria("multiselectable", editable).Body(rows...)
	if g.OnPick != nil {
		grid.TabIndex(0)
		if g.Cursor >= 0 && g.Cursor < len(g.drawn) {
			grid.Aria("activedescendant", g.cellID(g.Cursor))
		}
	}
	return app.Div().Class("board", board.Class(g.Rules)).DataSet("digit", g.Digit).Body(
		app.Raw(g.drawing.Ground), grid, app.Raw(g.drawing.Lines), app.Raw(board.Overlay(g.Rules, g.Links)),
		app.Raw(g.numbers),
	)
}

func (g *boardGrid) renderRow(row int) app.UI {
	places := make([]app.UI, g.Rules.Cols)
	element := app.Div().Class("board-row")
	hasCells := false
	for col := range places {
		if cell, ok := g.Rules.CellAt(sudoku.Pos{Row: row, Col: col}); ok {
			places[col], hasCells = &boardCell{Revision: g.revisions[cell], grid: g, cell: cell}, true
		} else {
			places[col] = app.Div()
		}
	}
	if hasCells {
		element.Role("row").Aria("rowindex", row+1)
	}
	return element.Body(places...)
}

// boardThumbnail is a small picture of a set of rules, for decoration.
func boardThumbnail(rules *sudoku.Rules) app.UI { return boardPicture(board.Draw(rules)) }

func boardPicture(drawing board.Drawing) app.UI {
	return app.Raw(`<span class="board board-thumbnail">` + drawing.Ground + drawing.Lines + `</span>`)
}
