// Package board is the grid component. What it shows, and its geometry, are the plain values of package drawing.
package board

import (
	"fmt"
	"slices"
	"strconv"
	"sync/atomic"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// gridsMade numbers the grids, whose cells need ids that are unique in the document.
var gridsMade atomic.Int64

// Grid draws any rules and what stands in their cells. It is as wide as its parent.
type Grid struct {
	app.Compo
	Rules    *sudoku.Rules // the same pointer from one render to the next
	Fog      drawing.Fog   // it changes only with Rules
	Lang     msg.Lang
	Cells    []drawing.Cell // a new slice whenever a cell changes
	Links    []drawing.Link
	Lit      []drawing.Lit
	Margin   drawing.Margin                  // room for outside clues, even where there are none
	Digit    uint8                           // highlighted wherever it stands; 0 for none
	OnPick   func(app.Context, drawing.Pick) // nil makes the board a picture
	Cursor   int                             // the cell that the arrow keys start from, or -1
	ReadOnly bool
	Gestures bool // a long press and a double click pick too, so a touch picks only once it is lifted or moved
	Scrolls  bool // a finger's drag scrolls what holds the board, and picks nothing

	Nib      drawing.Nib // with one, a pointer draws instead of picking
	OnStroke func(stroke drawing.Stroke, lifted bool)

	id           string
	drawing      drawing.Drawing
	class        string
	numbers      string         // of the rows and columns, as HTML
	drawn        []drawing.Cell // what each cell last rendered
	revisions    []int
	rowRevisions []int
	remarked     []int         // the cells whose marks in the DOM are out of date
	values       []string      // each cell's data-value in the DOM
	lit          []drawing.Lit // as in the DOM
	pointer      pointer
	finger       finger
	held         ui.Releases
}

// CompoID mounts the board afresh for other rules, so that all that follows from them is worked out once.
func (g *Grid) CompoID() string { return fmt.Sprintf("%p %s", g.Rules, g.Lang) }

func (g *Grid) OnInit() {
	g.id = "board" + strconv.FormatInt(gridsMade.Add(1), 10)
	g.drawing, g.class = drawing.DrawIn(g.Rules, g.Fog), drawing.Class(g.Rules)
	g.numbers = `<div class="board-numbers" aria-hidden="true">` + countTo(g.Rules.Cols) + countTo(g.Rules.Rows) + `</div>`
	g.drawn = make([]drawing.Cell, len(g.Rules.Cells))
	g.revisions, g.rowRevisions = make([]int, len(g.Rules.Cells)), make([]int, g.Rules.Rows)
	g.values = slices.Repeat([]string{"unset"}, len(g.Rules.Cells))
}

func countTo(last int) string {
	html := "<div>"
	for i := range last {
		html += "<span>" + strconv.Itoa(i+1) + "</span>"
	}
	return html + "</div>"
}

func (g *Grid) OnMount(ctx app.Context) {
	g.writeByHand(ctx)
	g.listenForPicks(ctx)
}

func (g *Grid) OnUpdate(ctx app.Context) { ctx.Defer(g.writeByHand) }

func (g *Grid) OnDismount() {
	g.finger.settle()
	g.held.Run()
}

func (g *Grid) writeByHand(app.Context) {
	if !g.JSValue().Get("isConnected").Bool() { // the page has just been left for one of the other program
		return
	}
	g.writeValues()
	for _, cell := range g.remarked {
		if view := &g.drawn[cell]; view.ShowsMarks() {
			app.Window().Call("patchMarks", app.Window().GetElementByID(g.cellID(cell)), view.Marks.HTML(g.Rules))
		}
	}
	g.remarked = nil
	if !slices.Equal(g.lit, g.Lit) {
		g.light(g.lit, func(drawing.Role) string { return "" })
		g.light(g.Lit, func(role drawing.Role) string { return "clue-lit role-" + role.String() })
		g.lit = g.Lit
	}
}

// light sets the class of each part of some clues, which spares drawing all the others again.
func (g *Grid) light(clues []drawing.Lit, class func(drawing.Role) string) {
	for _, lit := range clues {
		parts := g.JSValue().Call("querySelectorAll", `[data-clue="`+strconv.Itoa(lit.Clue)+`"]`)
		for i := range parts.Length() {
			parts.Index(i).Call("setAttribute", "class", class(lit.Role))
		}
	}
}

// writeValues sets data-value by hand, because go-app drops an attribute that is empty.
func (g *Grid) writeValues() {
	for cell, view := range g.drawn {
		if value := g.symbol(view.Digit); value != g.values[cell] {
			g.values[cell] = value
			app.Window().GetElementByID(g.cellID(cell)).Call("setAttribute", "data-value", value)
		}
	}
}

// symbol is empty for a blank.
func (g *Grid) symbol(digit uint8) string {
	if digit == 0 {
		return ""
	}
	return g.Rules.Symbol(digit)
}

func (g *Grid) cellID(cell int) string { return g.id + "-" + strconv.Itoa(cell) }

func (g *Grid) Render() app.UI {
	for cell, view := range g.Cells {
		if before := &g.drawn[cell]; view != *before {
			if view.ShowsMarks() && (!before.ShowsMarks() || view.Marks != before.Marks) {
				g.remarked = append(g.remarked, cell)
			}
			*before = view
			g.revisions[cell]++
			g.rowRevisions[g.Rules.Cells[cell].Row]++
		}
	}
	rows := make([]app.UI, g.Rules.Rows)
	for row := range rows {
		rows[row] = &rowView{Revision: g.rowRevisions[row], grid: g, row: row}
	}
	editable := g.OnPick != nil && !g.ReadOnly
	grid := app.Div().Class("board-cells").Role("grid").DataSet("testid", "board").
		Aria("label", msg.BoardName.In(g.Lang, g.Rules.Rows, g.Rules.Cols)).
		Aria("rowcount", g.Rules.Rows).Aria("colcount", g.Rules.Cols).
		Aria("readonly", !editable).Aria("multiselectable", editable).Body(rows...)
	if g.OnPick != nil {
		grid.TabIndex(0).DataSet("repeats", true)
		if g.Cursor >= 0 && g.Cursor < len(g.drawn) {
			grid.Aria("activedescendant", g.cellID(g.Cursor))
		}
	}
	var clues app.UI
	if g.drawing.Clues != "" {
		clues = app.Raw(g.drawing.Clues)
	}
	return app.Div().Class("board", g.class, "same-"+strconv.Itoa(int(g.Digit))).Body(
		app.Div().Class("board-field").Attr("style", g.drawing.Margin.AtLeast(g.Margin).Style(g.Rules)).Body(
			app.Raw(g.drawing.Ground), grid, clues, app.Raw(g.drawing.Lines), app.Raw(drawing.Overlay(g.Rules, g.Links)),
			app.Raw(drawing.PenOverlay(g.Rules, g.drawn)), app.Raw(g.numbers),
		),
	)
}

// Picture is a small picture of a set of rules, for decoration.
func Picture(drawn drawing.Drawing) app.UI {
	return app.Raw(`<span class="board board-thumbnail"><span class="board-field" style="` + drawn.Inset + `">` +
		drawn.Ground + drawn.Clues + drawn.Lines + `</span></span>`)
}

// Sample is a small picture of a kind of clue, for decoration. See [drawing.Sample].
func Sample(kind sudoku.ClueKind, digits int, values ...int) app.UI {
	return app.Raw(drawing.Sample(kind, digits, values...))
}
