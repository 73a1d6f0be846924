package frames

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// gridScene draws the board, and adds to the frame's words what only the board shows.
type gridScene struct {
	scene
	*protocol.WatchGrid
	frame *protocol.WatchFrame
	now   position
}

func (sc scene) addGrid(f *protocol.WatchFrame) {
	cells, now := len(sc.cellVars), sc.positionAfter(len(sc.state.Trail))
	f.Grid = &protocol.WatchGrid{
		Digits: now.digits, Rivals: now.rivals, Candidates: slices.Clone(now.candidates), Levels: map[int]int{},
		Ink: make([]drawing.Role, cells), Tint: make([]drawing.Role, cells), Ring: make([]drawing.Role, cells),
	}
	g := gridScene{sc, f.Grid, f, now}
	g.showTrail()
	troubles := now.troubles(sc.Posed.Rules)
	for _, trouble := range troubles {
		g.Ink[trouble.Cell], g.Ink[trouble.Other] = drawing.Conflict, drawing.Conflict
	}
	switch {
	case sc.move != nil:
		g.showMove(*sc.move)
	case sc.state.Assigned():
		g.showBeat(troubles)
	default:
		g.showStep()
	}
	g.showSelection()
}

// spot returns where a variable is on the board.
func (g gridScene) spot(variable int) (drawing.Spot, bool) {
	cell, ok := g.cellOf(variable)
	if !ok || g.Digits[cell] != 0 {
		return drawing.Spot{Cell: cell}, ok
	}
	return drawing.Spot{Cell: cell, Digit: g.Encoded.Var(variable).Digit}, true
}

func (g gridScene) mark(variable int, role drawing.Role) {
	if spot, ok := g.spot(variable); ok {
		g.markSpot(spot, role, 0)
	}
}

func (g gridScene) markSpot(spot drawing.Spot, role drawing.Role, at drawing.Moment) {
	if spot.Digit != 0 {
		g.Marks = append(g.Marks, protocol.WatchMark{Cell: spot.Cell, Digit: spot.Digit, Role: role, At: at})
	}
}

// link draws a line between two variables, if they are in different cells.
func (g gridScene) link(from, to int, style drawing.Link) {
	start, startShown := g.spot(from)
	end, endShown := g.spot(to)
	style.From, style.To, style.Travel = start, end, true
	if startShown && endShown && start.Cell != end.Cell && !slices.Contains(g.Links, style) {
		g.Links = append(g.Links, style)
	}
}

// point rings the cell that a literal speaks of, or tints its cage, or lights its clue.
func (g gridScene) point(l cnf.Lit, role drawing.Role) {
	if cell, ok := g.cellOf(l.Var()); ok {
		g.Ring[cell] = role
	} else if m := g.Encoded.Var(l.Var()); m.Kind == encode.CombinationVar {
		g.tint(g.Posed.Rules.Clues[m.Clue].Cells, role)
	} else if m.Kind == encode.ClueVar {
		g.Ring[m.Cell] = role
		g.lightDrawing(m.Clue, drawing.Area)
	}
}

func (g gridScene) spotlight(l cnf.Lit, role drawing.Role) {
	g.point(l, role)
	if cell, ok := g.cellOf(l.Var()); ok {
		g.Tint[cell] = role
	}
}

func (g gridScene) tint(cells []int, role drawing.Role) {
	for _, cell := range cells {
		g.Tint[cell] = role
	}
}

// showTrail colours the solver's digits, and gives each guess its level.
func (g gridScene) showTrail() {
	for i, a := range g.state.Trail {
		cell, places := g.places(g.state, a.Lit, i)
		if places && g.Encoded.Puzzle.Givens[cell] == 0 && g.Ink[cell] == drawing.None {
			g.Ink[cell] = drawing.Propagation
		}
		if _, onBoard := g.cellOf(a.Lit.Var()); !onBoard || !a.IsGuess() {
			continue
		}
		g.Levels[cell] = int(a.Level)
		if places {
			g.Ink[cell] = drawing.Decision
		} else if a.Lit < 0 {
			g.mark(a.Lit.Var(), drawing.Assumed)
		}
	}
}

func (g gridScene) showSelection() {
	selection := g.view.Selection
	if selection.Kind == protocol.WatchCell {
		if selection.Index >= 0 && selection.Index < len(g.Digits) {
			g.Selected = []int{selection.Index}
		}
		return
	}
	for _, v := range g.variablesOf(selection) {
		if cell, ok := g.cellOf(v); ok {
			g.Selected = append(g.Selected, cell)
		}
		if g.state.Value(cnf.Lit(v)) == 0 {
			g.mark(v, drawing.Linked)
		}
	}
}
