package insight

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Class is a kind of digit that people have a word for.
type Class string

// The classes. Of an odd number of digits, the middle one is neither low nor high.
const (
	Odd         Class = "odd"
	Even        Class = "even"
	Low         Class = "low"
	High        Class = "high"
	LowThird    Class = "low-third"
	MiddleThird Class = "middle-third"
	HighThird   Class = "high-third"
	Remainder0  Class = "remainder-0"
	Remainder1  Class = "remainder-1"
	Remainder2  Class = "remainder-2"
)

var partitions = [][]Class{{Odd, Even}, {Low, High}, {LowThird, MiddleThird, HighThird}, {Remainder0, Remainder1, Remainder2}}

// Of returns the class's members among so many digits.
func (c Class) Of(digits int) constraint.DigitSet {
	all, third := constraint.UpTo(digits), (digits+1)/3
	switch c {
	case Odd:
		return all & 0x5555
	case Even:
		return all & 0xaaaa
	case Low:
		return constraint.UpTo(digits / 2)
	case High:
		return all &^ constraint.UpTo((digits+1)/2)
	case LowThird:
		return constraint.UpTo(third)
	case MiddleThird:
		return constraint.UpTo(digits-third) &^ constraint.UpTo(third)
	case HighThird:
		return all &^ constraint.UpTo(digits-third)
	case Remainder0:
		return all & 0x4924
	case Remainder1:
		return all & 0x9249
	case Remainder2:
		return all & 0x2492
	}
	return 0
}

// Coloured finds a cell that cannot be of a class, since clues would pass classes on from it until some cells that
// differ had too few digits of one. It sets Class to the one supposed, a group for each class that follows, a last
// group of the cells that are short, and Digits to what they have.
func (f *Finder) Coloured() (best *Insight) {
	links := make([][]bond, len(f.options))
	for _, b := range f.bonds {
		for i := 0; i < len(b.Cells) && (b.Form == constraint.Binary || b.Form == constraint.Linear); i++ {
			links[b.Cells[i]] = append(links[b.Cells[i]], b)
		}
	}
	for _, classes := range partitions {
		for cell := range f.options {
			for i := 0; i < len(classes) && links[cell] != nil; i++ {
				in := repeatable(func() *Insight { return f.coloured(links, classes, cell, classes[i]) })
				if in != nil && (best == nil || len(in.Cells) < len(best.Cells)) {
					best = in
				}
			}
		}
	}
	return best
}

// classOf returns the class that all the digits are of, if there is one.
func (f *Finder) classOf(digits set, classes []Class) Class {
	for _, class := range classes {
		if digits != 0 && digits&^class.Of(f.rules.Digits) == 0 {
			return class
		}
	}
	return ""
}

// passedOn returns the one cell of a bond that is of no class yet, and the digits that the others' classes leave it.
func (f *Finder) passedOn(b bond, left []set, classes []Class) (to int, digits set) {
	to, odd := -1, b.Total
	for i, cell := range b.Cells {
		switch {
		case f.classOf(left[cell], classes) != "":
			if b.Form == constraint.Linear {
				odd += b.Weights[i] * int(left[cell].Min())
			}
		case to >= 0:
			return 0, 0
		default:
			to = i
		}
	}
	switch {
	case to < 0:
		return 0, 0
	case b.Form == constraint.Binary:
		return b.Cells[to], b.Supported(1-to, left[b.Cells[1-to]]) & left[b.Cells[to]]
	case classes[0] != Odd || b.Weights[to]%2 == 0:
		return 0, 0
	}
	return b.Cells[to], classes[1-odd&1].Of(f.rules.Digits) & left[b.Cells[to]]
}

func (f *Finder) coloured(links [][]bond, classes []Class, first int, supposed Class) *Insight {
	digits := supposed.Of(f.rules.Digits) & f.options[first]
	if !digits.IsOpen() || digits == f.options[first] {
		return nil
	}
	left, reached, by := slices.Clone(f.options), []int{first}, map[int]bond{}
	left[first] = digits
	for i := 0; i < len(reached); i++ {
		for _, b := range links[reached[i]] {
			to, allowed := f.passedOn(b, left, classes)
			class := f.classOf(allowed, classes)
			if class == "" {
				continue
			}
			left[to], by[to], reached = left[to]&class.Of(f.rules.Digits), b, append(reached, to)
			short, have := f.shortOf(left, to, class)
			if short.Cells == nil {
				continue
			}
			in := &Insight{Rules: slices.Clone(short.Rules), Cells: slices.Clone(short.Cells), Class: supposed, Digits: have}
			for _, cell := range slices.Backward(reached[1:]) {
				if slices.Contains(in.Cells, cell) {
					in.Cells, in.Added = append(in.Cells, by[cell].Cells...), append(in.Added, by[cell].rule)
				}
			}
			in.Cells, in.Added, in.Rules = sorted(in.Cells), sorted(in.Added), append(in.Rules, in.Added...)
			for _, class := range classes {
				if cells := slices.DeleteFunc(slices.Clone(reached), func(cell int) bool {
					return !slices.Contains(in.Cells, cell) || f.classOf(left[cell], classes) != class
				}); len(cells) > 0 {
					in.Groups = append(in.Groups, Group{Cells: cells, Class: class})
				}
			}
			in.Groups = append(in.Groups, short)
			f.strike(in, first, digits)
			return in
		}
	}
	return nil
}

// shortOf returns the cells of a class in one of a cell's houses, if they have too few digits between them.
func (f *Finder) shortOf(left []set, cell int, class Class) (short Group, have set) {
	members := class.Of(f.rules.Digits)
	for _, h := range f.houses {
		if !slices.Contains(h.cells, cell) {
			continue
		}
		short, have = Group{Rules: []rules.Rule{h.rule}, Class: class}, 0
		for _, member := range f.open(h.cells) {
			if left[member]&^members == 0 {
				short.Cells, have = append(short.Cells, member), have|left[member]
			}
		}
		if len(short.Cells) > have.Len() {
			return short, have
		}
	}
	return Group{}, 0
}
