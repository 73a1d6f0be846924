package rules

import (
	"cmp"
	"slices"
)

// Fog hides cells, with the givens and clues on them, until the player's digits lift it.
type Fog struct {
	Lit      []int     // the cells that are clear at the start
	Triggers []Trigger // if there are none, a right digit clears its cell and the eight round it
}

// Trigger clears the cells of Lights once every cell of When holds its right digit.
type Trigger struct{ When, Lights []int }

// Lit reports for each cell whether the player may see it, given the digits that the player has entered. Those leave
// out the givens, but may stand where fog hides one, and then uncover only that cell. A digit is right if it is the
// given or the stored solution's. If no solution is stored, any digit is.
func (p Puzzle) Lit(entries Grid) []bool {
	r, fog := p.Rules, p.Rules.About.Fog
	lit := slices.Repeat([]bool{fog == nil}, len(r.Cells))
	if fog == nil {
		return lit
	}
	light := func(cells []int) (changed bool) {
		for _, cell := range cells {
			changed, lit[cell] = changed || !lit[cell], true
		}
		return changed
	}
	isRight := func(cell int) bool {
		want := p.Givens[cell]
		if r.About.Solution != nil {
			want = cmp.Or(want, r.About.Solution[cell])
		}
		return entries[cell] != 0 && (entries[cell] == want || want == 0 && r.About.Solution == nil)
	}
	light(fog.Lit)
	for cell := range entries {
		if isRight(cell) && p.Givens[cell] != 0 {
			lit[cell] = true
		} else if isRight(cell) && len(fog.Triggers) == 0 {
			light(r.Around(cell))
		}
	}
	isMissing := func(cell int) bool { return !isRight(cell) && (!lit[cell] || p.Givens[cell] == 0) }
	for changed := true; changed; { // a given that comes to light may complete another trigger
		changed = false
		for _, t := range fog.Triggers {
			changed = !slices.ContainsFunc(t.When, isMissing) && light(t.Lights) || changed
		}
	}
	return lit
}

// Around returns, in order, a cell and those that touch it by a side or a corner.
func (r *Rules) Around(cell int) (cells []int) {
	for i := range 9 {
		if other, ok := r.CellAt(Pos{Row: r.Cells[cell].Row + i/3 - 1, Col: r.Cells[cell].Col + i%3 - 1}); ok {
			cells = append(cells, other)
		}
	}
	return cells
}

// HasFog reports whether fog hides some cell at the start. Early lines say only that there was fog, and so have it lifted.
func (r *Rules) HasFog() bool { return r.About.Fog != nil && len(r.About.Fog.Lit) < len(r.Cells) }

// sorted returns the fog with its cells in order, or false if a trigger is empty or a cell is not one of so many.
func (f *Fog) sorted(cells int) (_ *Fog, ok bool) {
	if ok = true; f == nil {
		return nil, true
	}
	sort := func(list []int) []int {
		ok = ok && !slices.ContainsFunc(list, func(cell int) bool { return cell < 0 || cell >= cells })
		return slices.Compact(slices.Sorted(slices.Values(list)))
	}
	kept := &Fog{Lit: sort(f.Lit)}
	for _, t := range f.Triggers {
		kept.Triggers = append(kept.Triggers, Trigger{sort(t.When), sort(t.Lights)})
		ok = ok && len(t.When) > 0 && len(t.Lights) > 0
	}
	return kept, ok
}
