// Package cluetool turns what a setter draws and types into rules. It goes by each kind's form, so it knows no kind.
package cluetool

import (
	"errors"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// Tool is what a stroke draws: a kind of clue, or one of these.
type Tool string

// The tools that draw no clue.
const (
	Givens  Tool = ""
	Regions Tool = "regions"
)

// ErrMisfit says that a stroke is not the shape that its tool needs.
var ErrMisfit = errors.New("the stroke does not fit the tool")

// Pen is a tool at work. Its methods take the present rules and return the next, which may be the same.
type Pen struct {
	Tool   Tool
	Stroke []int // the cells drawn so far, in order

	pressed *press       // while a pointer is down
	held    *sudoku.Clue // the clue last drawn or typed in, which typed digits go to
	waiting bool         // it is not on the board until it has a value
	typing  bool         // a digit has been typed into it, so the next one follows that
}

type press struct{ dragged, onStroke bool }

// Form returns the form of the tool's clues. Regions are drawn like groups.
func (p *Pen) Form(r *sudoku.Rules) sudoku.ClueForm {
	if form, ok := r.ClueForm(sudoku.ClueKind(p.Tool)); ok {
		return form
	}
	return sudoku.ClueForm{Shape: sudoku.CellGroup}
}

// Waiting returns the cells of a clue that has been drawn and needs its value.
func (p *Pen) Waiting() []int {
	if !p.waiting {
		return nil
	}
	return p.held.Cells
}

// Lift drops whatever is unfinished.
func (p *Pen) Lift() { *p = Pen{Tool: p.Tool} }

// LetGo has typed digits go by the cursor, rather than to the clue last drawn.
func (p *Pen) LetGo() { p.held, p.waiting, p.typing = nil, false, false }

// Press starts a tap or a drag on a cell.
func (p *Pen) Press(r *sudoku.Rules, cell int) {
	p.LetGo()
	p.pressed = &press{onStroke: len(p.Stroke) > 0 && p.Stroke[len(p.Stroke)-1] == cell}
	if form := p.Form(r); !isPath(form.Shape) {
		p.pressed.onStroke = slices.Contains(p.Stroke, cell)
	} else if len(p.Stroke) > 0 && !touching(r, p.Stroke[len(p.Stroke)-1], cell) {
		p.Stroke = nil
	}
	p.Stroke = append(p.without(r, cell), cell)
}

// without returns the stroke as it must be for a cell to be its next.
func (p *Pen) without(r *sudoku.Rules, cell int) []int {
	if last := len(p.Stroke) - 1; last >= 0 && p.Stroke[last] == cell {
		return p.Stroke[:last]
	} else if isPath(p.Form(r).Shape) {
		return p.Stroke
	}
	return slices.DeleteFunc(p.Stroke, func(other int) bool { return other == cell })
}

// Drag draws on to a cell. Going back along a path takes its last step away.
func (p *Pen) Drag(r *sudoku.Rules, cell int) {
	if p.pressed != nil {
		p.pressed.dragged = true
	}
	switch n := len(p.Stroke); {
	case n > 0 && p.Stroke[n-1] == cell:
	case isPath(p.Form(r).Shape) && n > 1 && p.Stroke[n-2] == cell:
		p.Stroke = p.Stroke[:n-1]
	case isPath(p.Form(r).Shape) || !slices.Contains(p.Stroke, cell):
		p.Stroke = append(p.Stroke, cell)
	}
}

// Release ends a tap or a drag. A tap on the stroke takes that cell out. A drag finishes it, and so does a tap
// that leaves nothing more to draw.
func (p *Pen) Release(r *sudoku.Rules) (*sudoku.Rules, error) {
	pressed, form := p.pressed, p.Form(r)
	p.pressed = nil
	switch {
	case pressed == nil:
	case pressed.onStroke && !pressed.dragged:
		p.Stroke = p.Stroke[:len(p.Stroke)-1]
	case p.Tool == Regions:
		if len(p.Stroke) >= r.Digits {
			return p.Finish(r)
		}
	case pressed.dragged && form.Shape != sudoku.TwinGroups && len(p.Stroke) > 1, complete(r, form.Shape, p.Stroke):
		return p.Finish(r)
	}
	return r, nil
}

// Finish makes the stroke a region or clues. Drawing a clue without values again takes it out.
func (p *Pen) Finish(r *sudoku.Rules) (*sudoku.Rules, error) {
	stroke, form := p.Stroke, p.Form(r)
	if len(stroke) == 0 {
		return r, nil
	}
	if p.Lift(); p.Tool == Regions {
		return withRegion(r, stroke)
	}
	shapes := cellsOf(r, form.Shape, stroke)
	if shapes == nil {
		return r, ErrMisfit
	}
	clues := slices.Clone(r.Clues)
	for _, cells := range shapes {
		drawn := sudoku.Clue{Kind: sudoku.ClueKind(p.Tool), Cells: cells, Values: form.Usual}
		at := slices.IndexFunc(clues, func(c sudoku.Clue) bool { return samePlace(form.Shape, c, drawn) })
		p.held, p.waiting = &drawn, false
		switch {
		case at >= 0 && form.Most > 0 && form.Usual == nil:
			p.held = &clues[at]
		case at >= 0 && slices.Equal(clues[at].Cells, cells), at >= 0 && form.Most > 0:
			clues, p.held = slices.Delete(clues, at, at+1), nil
		case at >= 0: // a sign, the other way round
			clues[at] = drawn
		case len(drawn.Values) < form.Fewest:
			p.waiting = true
		default:
			clues = append(clues, drawn)
		}
	}
	return p.withClues(r, clues)
}

func (p *Pen) withClues(r *sudoku.Rules, clues []sudoku.Clue) (*sudoku.Rules, error) {
	if slices.EqualFunc(clues, r.Clues, sameClue) {
		return r, nil
	}
	next, err := r.WithClues(clues)
	if err != nil {
		p.Lift()
		return r, errors.Join(ErrMisfit, err)
	}
	return next, nil
}

func sameClue(a, b sudoku.Clue) bool {
	return a.Kind == b.Kind && slices.Equal(a.Cells, b.Cells) && slices.Equal(a.Values, b.Values)
}

// Erase takes out the tool's clue or region at a cell, or else any clue that is drawn on it.
func (p *Pen) Erase(r *sudoku.Rules, cell int) (*sudoku.Rules, error) {
	unfinished, at := len(p.Stroke) > 1 || p.waiting, p.target(r, cell)
	switch p.Lift(); {
	case unfinished:
		return r, nil
	case p.Tool == Regions:
		return withoutRegion(r, cell)
	case at < 0:
		at = slices.IndexFunc(r.Clues, func(c sudoku.Clue) bool { return slices.Contains(c.Cells, cell) })
	}
	if at < 0 {
		return r, nil
	}
	return p.withClues(r, slices.Delete(slices.Clone(r.Clues), at, at+1))
}

// target returns the index of the held clue, or else of the tool's clue in which a cell comes earliest, or -1.
func (p *Pen) target(r *sudoku.Rules, cell int) int {
	best, earliest := -1, len(r.Cells)
	for i, c := range r.Clues {
		if p.held != nil && samePlace(p.Form(r).Shape, c, *p.held) {
			return i
		}
		if place := slices.Index(c.Cells, cell); c.Kind == sudoku.ClueKind(p.Tool) && place >= 0 && place < earliest {
			best, earliest = i, place
		}
	}
	return best
}

// Switched returns the rules with a rule of the whole grid on or off.
func Switched(r *sudoku.Rules, kind sudoku.ClueKind, on bool) (*sudoku.Rules, error) {
	clues := slices.DeleteFunc(slices.Clone(r.Clues), func(c sudoku.Clue) bool { return c.Kind == kind })
	if on {
		clues = append(clues, sudoku.Clue{Kind: kind})
	}
	return r.WithClues(clues)
}
