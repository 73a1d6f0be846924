package insight

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// area is a few full houses that do not overlap.
type area []house

// mostCounted is as many houses as a person counts digits in at once.
const mostCounted = 3

// spread is a set of digits for each house of an area.
type spread uint64

func (s spread) count(digits set) int {
	const inEach = 1 | 1<<constraint.MaxDigits | 1<<(2*constraint.MaxDigits)
	return bits.OnesCount64(uint64(s) & (uint64(digits) * inEach))
}

// share is what each way to fill a unit puts in the open cells of an area.
type share struct {
	*unit
	inside []int
	byWay  []spread
	kinds  []spread // the same, each once
}

func (f *Finder) sharesOf(a area) (shares []share) {
	for _, u := range f.allUnits() {
		s := share{unit: u}
		var places, houses []int
		for at, cell := range u.cells {
			if i := slices.IndexFunc(a, func(h house) bool { return slices.Contains(h.cells, cell) }); i >= 0 && f.options[cell].IsOpen() {
				s.inside, places, houses = append(s.inside, cell), append(places, at), append(houses, i)
			}
		}
		if len(s.inside) < 2 || u.apart || u.joined && (len(a) > 1 || len(s.inside) < len(f.open(u.cells))) ||
			slices.ContainsFunc(u.bonds, func(b bond) bool { return b.twin }) {
			continue
		}
		for _, way := range f.waysOf(u) {
			var digits spread
			for i, at := range places {
				digits |= spread(way[at]) << (houses[i] * constraint.MaxDigits)
			}
			s.byWay = append(s.byWay, digits)
		}
		if s.kinds = slices.Compact(slices.Sorted(slices.Values(s.byWay))); s.kinds != nil {
			shares = append(shares, s)
		}
	}
	return shares
}

// areas returns each full house or, if several are wanted, any two regions of a kind and any three in a row.
func (f *Finder) areas(several bool) (areas []area) {
	fit := func(a, b house) bool {
		return f.rules.IsRegion(b.rule) && f.rules.Regions[a.rule].Kind == f.rules.Regions[b.rule].Kind && !meet(a.cells, b.cells)
	}
	for i, h := range f.houses {
		if h.full && !several {
			areas = append(areas, area{h})
		}
		for j := i + 1; several && j < len(f.rules.Regions); j++ {
			if !fit(h, f.houses[j]) {
				continue
			}
			if areas = append(areas, area{h, f.houses[j]}); j == i+mostCounted-1 && fit(h, f.houses[i+1]) && fit(f.houses[i+1], f.houses[j]) {
				areas = append(areas, f.houses[i:j+1])
			}
		}
	}
	return areas
}

// Scope says how hard to look for digits to count.
type Scope int

// The scopes.
const (
	Classes   Scope = iota // in one house
	AnyDigits              // a class or any few digits, in one house
	Regions                // a class, or the lowest or highest few digits, in several regions
)

// Counted finds houses whose clues and cells need all that they have left of some digits. It sets Digits and Class,
// Added to the houses, and a group for each that needs some.
func (f *Finder) Counted(scope Scope) (best *Insight) {
	const mostDigits = 4
	cost := func(in *Insight) int { return in.Digits.Len() + len(in.Rules) }
	for _, a := range f.areas(scope == Regions) {
		var open set
		for _, h := range a {
			open |= f.union(f.open(h.cells))
		}
		shares := f.sharesOf(a)
		try := func(digits set, class Class) {
			if shares == nil || digits == 0 || digits == open {
				return
			}
			if in := f.counted(a, shares, digits, class); in != nil && (best == nil || cost(in) < cost(best)) {
				best = repeatable(func() *Insight { return f.counted(a, f.sharesOf(a), digits, class) })
			}
		}
		for _, class := range slices.Concat(partitions...) {
			if digits := class.Of(f.rules.Digits) & open; digits.Len() > 2 {
				try(digits, class)
			}
		}
		for digits := open; digits != 0 && scope == AnyDigits; digits = (digits - 1) & open {
			if digits.IsOpen() && digits.Len() <= mostDigits {
				try(digits, "")
			}
		}
		for last := 1; last < f.rules.Digits && scope == Regions; last++ {
			try(open&constraint.UpTo(last), "")
			try(open&^constraint.UpTo(last), "")
		}
	}
	return best
}

// needy returns shares that do not overlap and need more of the digits than their cells' candidates show.
func needy(shares []share, digits set, confined func(cell int) bool) (chosen []share, groups []Group) {
	for taken := []int(nil); ; {
		best, bestNeed, mostGain := -1, 0, 0
		for i, s := range shares {
			least, plain := len(s.inside), 0
			for j := 0; j < len(s.kinds) && least > 0; j++ {
				least = min(least, s.kinds[j].count(digits))
			}
			for _, cell := range s.inside {
				if confined(cell) {
					plain++
				}
			}
			if least-plain > mostGain && !meet(s.inside, taken) {
				best, bestNeed, mostGain = i, least, least-plain
			}
		}
		if best < 0 {
			return chosen, groups
		}
		s := shares[best]
		taken, chosen = append(taken, s.inside...), append(chosen, s)
		groups = append(groups, Group{Cells: sorted(s.inside), Rules: s.clues, Count: bestNeed})
	}
}

func (f *Finder) counted(a area, shares []share, digits set, class Class) *Insight {
	confined := func(cell int) bool { return f.options[cell].IsOpen() && f.options[cell]&^digits == 0 }
	chosen, groups := needy(shares, digits, confined)
	if chosen == nil {
		return nil
	}
	var plain, rest []int
	spare := 0
	for _, h := range a {
		missing := digits
		for _, cell := range h.cells {
			switch {
			case !f.options[cell].IsOpen():
				missing &^= f.options[cell]
			case slices.ContainsFunc(chosen, func(s share) bool { return slices.Contains(s.inside, cell) }):
			case confined(cell):
				plain = append(plain, cell)
			default:
				rest = append(rest, cell)
			}
		}
		spare += missing.Len()
	}
	for _, g := range groups {
		spare -= g.Count
	}
	if spare != len(plain) {
		return nil
	}
	in := &Insight{Rules: rulesOf(a), Added: rulesOf(a), Cells: slices.Clone(plain), Groups: groups, Digits: digits, Class: class}
	if len(plain) > 0 {
		in.Groups = append(in.Groups, Group{Cells: plain, Count: len(plain)})
	}
	for i, s := range chosen {
		var ways [][]set
		for j, way := range s.ways {
			if s.byWay[j].count(digits) == groups[i].Count {
				ways = append(ways, way)
			}
		}
		f.keepTo(in, s.unit, ways)
		in.Rules, in.Cells = append(in.Rules, s.clues...), append(in.Cells, f.open(s.cells)...)
	}
	for _, cell := range rest {
		f.strike(in, cell, digits)
	}
	if in.Cells = sorted(in.Cells); in.Victims == nil {
		return nil
	}
	return in
}
