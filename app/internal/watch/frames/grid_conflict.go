package frames

import (
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// showStep shows a step that assigns nothing.
func (g gridScene) showStep() {
	switch e := g.state.Event; e.Kind {
	case trace.Conflict:
		g.showConflict(e.Clause)
	case trace.Resolve:
		g.showNogood(g.point)
		pivot, _ := g.state.Assignment(e.Pivot)
		g.spotlight(pivot.Lit, drawing.Area)
		for _, l := range g.state.AboveRoot(g.state.Clause(e.Clause)) {
			g.link(l.Var(), e.Pivot, drawing.Link{Role: drawing.Learned})
		}
	case trace.Learn:
		g.showNogood(g.spotlight)
	case trace.Backtrack:
		g.showUndone()
	case trace.Result:
		if number := g.state.Analysis.Conflict; e.Status == cnf.Unsat && number != 0 && g.state.Level == 0 {
			g.showConflict(number)
		}
	default:
	}
}

func (g gridScene) showConflict(number int) {
	// A missing place is the whole region's fault, not any one cell's.
	regional := !g.state.IsLearned(number) && g.Encoded.Clause(number-1).Kind == encode.RegionHasDigit
	if regional {
		g.lightRule(number, drawing.Conflict)
	} else {
		g.lightRule(number, drawing.Area)
	}
	g.showCauses(number, 0, true)
	for _, l := range g.state.Clause(number) {
		// A clue's cases are told as the ways to meet it, not one by one.
		if !regional && (g.state.IsLearned(number) || l < 0 || g.Encoded.Var(l.Var()).Kind != encode.ClueVar) {
			g.spotlight(l, drawing.Conflict)
		}
		if cell, ok := g.cellOf(l.Var()); ok && l < 0 {
			g.Ink[cell] = drawing.Conflict
		}
	}
}

// showNogood points out the facts that conflict analysis has so far found cannot all hold.
func (g gridScene) showNogood(show func(cnf.Lit, drawing.Role)) {
	for _, l := range g.state.AboveRoot(g.state.Analysis.Resolvent) {
		show(l, drawing.Learned)
		g.mark(l.Var(), drawing.Absent)
	}
}

// showUndone marks the cells that a backtrack has emptied, and in each the digit that it held.
func (g gridScene) showUndone() {
	for _, a := range g.state.Undone {
		cell, ok := g.cellOf(a.Lit.Var())
		if ok && g.Digits[cell] == 0 && (a.Lit > 0 || a.IsGuess()) {
			g.Tint[cell] = drawing.Undone
			g.mark(a.Lit.Var(), drawing.Undone)
		}
	}
}

// showMove points from the literal that a clause stops watching to the one that it watches instead.
func (g gridScene) showMove(m trace.Move) {
	g.point(m.From, drawing.Area)
	g.spotlight(m.To, drawing.Area)
	g.mark(m.From.Var(), drawing.Absent)
	g.mark(m.To.Var(), drawing.Linked)
	g.link(m.From.Var(), m.To.Var(), drawing.Link{Role: drawing.Area})
}
