package cluetool

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// Type gives a digit, which may be 0, to the clue just drawn or else to the tool's clue at a cell.
// An unfinished stroke is finished first.
func (p *Pen) Type(r *sudoku.Rules, cell, digit int) (*sudoku.Rules, error) {
	form := p.Form(r)
	if form.Most == 0 {
		return r, nil
	}
	if len(p.Stroke) == 0 && p.held == nil && form.Shape == sudoku.OneCell && cell >= 0 {
		p.Stroke = []int{cell}
	}
	if len(p.Stroke) > 1 || len(p.Stroke) == 1 && p.target(r, cell) < 0 {
		var err error
		if r, err = p.Finish(r); err != nil {
			return r, err
		}
	}
	p.Stroke = nil
	clues := slices.Clone(r.Clues)
	if at := p.target(r, cell); at >= 0 && !p.waiting {
		p.held, clues = &r.Clues[at], slices.Delete(clues, at, at+1)
	} else if !p.waiting {
		return r, nil
	}
	typed := *p.held
	typed.Values = valuesAfter(form, typed.Values, digit, p.typing)
	if slices.ContainsFunc(typed.Values, func(value int) bool { return value < form.Low || value > form.High }) {
		return r, nil
	}
	p.held, p.typing, p.waiting = &typed, true, len(typed.Values) < form.Fewest
	if !p.waiting {
		clues = append(clues, typed)
	}
	return p.withClues(r, clues)
}

// valuesAfter types a digit into a number, or into a list. A short list may hold a digit twice, as the four cells
// round a corner may.
func valuesAfter(form sudoku.ClueForm, values []int, digit int, goingOn bool) []int {
	if form.Most == 1 {
		// No sum that a setter types has four digits, so typing on starts a new one. A product may have more.
		if goingOn && len(values) == 1 && 10*values[0]+digit <= min(form.High, max(999, form.High/10)) {
			digit += 10 * values[0]
		}
		return []int{digit}
	}
	others := slices.DeleteFunc(slices.Clone(values), func(value int) bool { return value == digit })
	mostAlike := 1
	if form.Shape == sudoku.OnCorner {
		mostAlike = 2
	}
	if len(values)-len(others) >= mostAlike || len(values) == form.Most {
		return others
	}
	return append(slices.Clone(values), digit)
}
