package insight

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// A unit of more cells or ways, or one that takes more tries to fill, is beyond a person.
const (
	maxUnitCells = 20
	maxUnitWays  = 400
	maxUnitTries = 3000
)

// unit is one clue, or several that are joined, and the ways to fill it.
type unit struct {
	bonds  []bond
	clues  []rules.Rule
	joined bool
	apart  bool // only a house joins them
	cells  []int
	ties   [][]int // by place in cells: the bonds there
	walks  []*constraint.Walker

	filledFor []set
	ways      [][]set // nil if there are too many
}

// allUnits returns each clue, each two that meet, the connected clues of one house, of one kind and of any, and
// all the clues of each house.
func (f *Finder) allUnits() []*unit {
	if f.units != nil {
		return f.units
	}
	f.units = []*unit{}
	known := map[string]bool{}
	add := func(bonds []bond) {
		if u := newUnit(bonds); len(u.cells) <= maxUnitCells && len(u.clues) > 0 {
			if key := fmt.Sprint(u.clues, sorted(u.cells)); !known[key] {
				known[key], f.units = true, append(f.units, u)
			}
		}
	}
	clueOf := func(b bond) int { return int(b.rule) - len(f.rules.Regions) }
	local := slices.DeleteFunc(slices.Clone(f.bonds), func(b bond) bool { return len(f.rules.Clues[clueOf(b)].Cells) == 0 })
	addConnected := func(bonds []bond, wanted func(bond) bool) {
		for _, part := range connected(slices.DeleteFunc(slices.Clone(bonds), func(b bond) bool { return !wanted(b) })) {
			add(part)
		}
	}
	for clue := range f.rules.Clues {
		addConnected(local, func(b bond) bool { return clueOf(b) == clue })
	}
	singles, twins := slices.Clone(f.units), f.twinBonds()
	for _, h := range f.houses {
		addConnected(local, h.holds)
	}
	for i, u := range singles {
		for _, other := range singles[:i] {
			links := slices.DeleteFunc(slices.Clone(twins), func(b bond) bool { return !meet(b.Cells, u.cells) || !meet(b.Cells, other.cells) })
			if len(links) > 0 || meet(u.cells, other.cells) {
				add(slices.Concat(other.bonds, links, u.bonds))
			}
		}
	}
	kinds := map[string]bool{}
	for _, c := range f.rules.Clues {
		if !kinds[string(c.Kind)] {
			kinds[string(c.Kind)] = true
			addConnected(local, func(b bond) bool { return f.rules.Clues[clueOf(b)].Kind == c.Kind })
		}
	}
	addConnected(local, func(bond) bool { return true })
	for _, h := range f.houses {
		known := len(f.units)
		if add(slices.DeleteFunc(slices.Clone(local), func(b bond) bool { return !h.holds(b) })); len(f.units) > known {
			f.units[known].apart = true
		}
	}
	return f.units
}

func (h house) holds(b bond) bool { return len(shared(b.Cells, h.cells)) == len(b.Cells) }

// connected parts bonds by the cells that they share.
func connected(bonds []bond) (parts [][]bond) {
	for len(bonds) > 0 {
		part := []bond{bonds[0]}
		bonds = bonds[1:]
		for i := 0; i < len(part); i++ {
			bonds = slices.DeleteFunc(bonds, func(b bond) bool {
				joins := meet(b.Cells, part[i].Cells)
				if joins {
					part = append(part, b)
				}
				return joins
			})
		}
		parts = append(parts, part)
	}
	return parts
}

func newUnit(bonds []bond) *unit {
	u := &unit{bonds: bonds, walks: make([]*constraint.Walker, len(bonds))}
	for i, b := range bonds {
		if u.joined = u.joined || b.twin || b.rule != bonds[0].rule; !b.twin {
			u.clues = append(u.clues, b.rule)
		}
		for _, cell := range b.Cells {
			if !slices.Contains(u.cells, cell) {
				u.cells, u.ties = append(u.cells, cell), append(u.ties, nil)
			}
			at := slices.Index(u.cells, cell)
			u.ties[at] = append(u.ties[at], i)
		}
	}
	u.clues = sorted(u.clues)
	return u
}

func pick(options []set, cells []int) []set {
	picked := make([]set, len(cells))
	for i, cell := range cells {
		picked[i] = options[cell]
	}
	return picked
}

// waysOf returns the unit's fillings in which cells that see each other differ, or nil if they are too many.
func (f *Finder) waysOf(u *unit) [][]set {
	options := pick(f.options, u.cells)
	if slices.Equal(options, u.filledFor) {
		return u.ways
	}
	u.filledFor, u.ways = options, nil
	left, tries := slices.Clone(f.options), 0
	var fill func(at int) bool
	fill = func(at int) bool {
		if at == len(u.cells) {
			u.ways = append(u.ways, pick(left, u.cells))
			return len(u.ways) <= maxUnitWays
		}
		var before [maxUnitCells]set
		for i, cell := range u.cells {
			before[i] = left[cell]
		}
		for digit := range before[at].All() {
			if tries++; tries > maxUnitTries || f.put(u, left, at, digit) && !fill(at+1) {
				return false
			}
			for i, cell := range u.cells {
				left[cell] = before[i]
			}
		}
		return true
	}
	if !fill(0) {
		u.ways = nil
	}
	return u.ways
}

// put writes a digit in one of a unit's cells, narrows the later ones, and reports whether its bonds may still hold.
func (f *Finder) put(u *unit, left []set, at int, digit uint8) bool {
	cell := u.cells[at]
	left[cell] = constraint.Only(digit)
	for _, later := range u.cells[at+1:] {
		if left[later].Has(digit) && f.rules.Sees(cell, later) {
			if left[later] &^= left[cell]; left[later] == 0 {
				return false
			}
		}
	}
	for _, i := range u.ties[at] {
		switch b := u.bonds[i]; b.Form {
		case constraint.Binary:
			if _, ok := constraint.Narrow(b.Constraint, left); !ok {
				return false
			}
		case constraint.Linear:
			slack, room := b.Total, -b.Total
			for j, member := range b.Cells {
				least, most := sums.Span(b.Weights[j], left[member])
				slack, room = slack-least, room+most
			}
			if slack < 0 || room < 0 {
				return false
			}
		default:
			if u.walks[i] == nil {
				u.walks[i] = b.Walker()
			}
			if used, _ := u.walks[i].Used(left); used[0] == 0 {
				return false
			}
		}
	}
	return true
}

// keepTo strikes the unit's candidates that none of the ways uses.
func (f *Finder) keepTo(in *Insight, u *unit, ways [][]set) {
	for i, cell := range u.cells {
		var used set
		for _, way := range ways {
			used |= way[i]
		}
		f.strike(in, cell, ^used)
	}
}

// Joined finds joined clues that can be filled in at most so many ways, and strikes what no way allows, in their cells
// or in those that see them. It sets Ways, and Twins if those join them.
func (f *Finder) Joined(mostWays int) (best *Insight) {
	cost := func(in *Insight) int { return len(in.Ways) + len(in.Rules) - 2*len(in.Victims) }
	for _, u := range f.allUnits() {
		if !u.joined {
			continue
		}
		if in := repeatable(func() *Insight { return f.joined(u, mostWays) }); in != nil && (best == nil || cost(in) < cost(best)) {
			best = in
		}
	}
	return best
}

func (f *Finder) joined(u *unit, mostWays int) *Insight {
	ways, in := f.waysOf(u), &Insight{Rules: slices.Clone(u.clues), Added: u.clues, Cells: sorted(f.open(u.cells))}
	if len(ways) == 0 || len(ways) > mostWays || len(in.Cells) == 0 {
		return nil
	}
	f.keepTo(in, u, ways)
	for cell, seen := range f.options {
		if !seen.IsOpen() || slices.Contains(u.cells, cell) {
			continue
		}
		for i := 0; i < len(ways) && seen != 0; i++ {
			var here set
			for at, member := range u.cells {
				if seen&ways[i][at] != 0 && f.options[member].IsOpen() && f.rules.Sees(cell, member) {
					here |= ways[i][at]
				}
			}
			seen &= here
		}
		f.strike(in, cell, seen)
	}
	if in.Victims == nil || !f.cite(in, u.bonds) {
		return nil
	}
	for _, way := range ways {
		text := ""
		for _, cell := range in.Cells {
			text += f.rules.Symbol(way[slices.Index(u.cells, cell)].Min())
		}
		in.Ways = append(in.Ways, text)
	}
	slices.Sort(in.Ways)
	return in
}
