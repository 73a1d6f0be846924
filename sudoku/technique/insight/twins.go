package insight

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Twin says that two cells hold the same digit. A clue may state that. Otherwise the rule needs every digit, and To is
// its only cell that can have From's.
type Twin struct {
	From, To     int
	Rule         rules.Rule
	Stated       bool        `json:",omitempty"`
	Second       *rules.Rule `json:",omitempty"` // it takes this clue too, which ties To to a third cell just as Rule ties From
	ByCandidates bool        `json:",omitempty"` // some of the rule's cells are out only for having no candidate in common
}

// maxTwins is as many as a person follows in one go.
const maxTwins = 5

// colouring lists for each cell those that are known to hold its digit, itself included.
type colouring [][]int

func colour(cells int, twins []Twin) colouring {
	c, alone := make(colouring, cells), make([]int, cells)
	for cell := range c {
		alone[cell], c[cell] = cell, alone[cell:cell+1]
	}
	for _, twin := range twins {
		c.join(twin)
	}
	return c
}

func (c colouring) join(t Twin) {
	both := sorted(slices.Concat(c[t.From], c[t.To]))
	for _, cell := range both {
		c[cell] = both
	}
}

func (c colouring) same(a, b int) bool { return c[a][0] == c[b][0] }

// Colours returns the sets of cells that the twins show to hold one digit.
func Colours(cells int, twins []Twin) (colours [][]int) {
	for cell, same := range colour(cells, twins) {
		if len(same) > 1 && same[0] == cell {
			colours = append(colours, same)
		}
	}
	return colours
}

func (f *Finder) common(cells []int) set {
	digits := f.rules.AllDigits()
	for _, cell := range cells {
		digits &= f.options[cell]
	}
	return digits
}

// differ reports whether two cells, or any of their colours, see each other.
func (f *Finder) differ(c colouring, a, b int) bool {
	return slices.ContainsFunc(c[a], func(x int) bool { return slices.ContainsFunc(c[b], func(y int) bool { return f.rules.Sees(x, y) }) })
}

// twinIn returns the one cell of a full house that can hold a cell's digit, if there is just one.
func (f *Finder) twinIn(c colouring, from int, h house) (twin Twin, found bool) {
	twin, digits := Twin{From: from, Rule: h.rule}, f.common(c[from])
	for _, cell := range h.cells {
		switch {
		case c.same(cell, from):
			return twin, false
		case f.differ(c, from, cell):
		case digits&f.options[cell] == 0:
			twin.ByCandidates = true
		case found:
			return twin, false
		default:
			twin.To, found = cell, true
		}
	}
	return twin, found && f.options[twin.To].IsOpen()
}

// statedTwins returns the cells that a clue makes equal, or that two clues tie alike to a third, as two Xs do.
func (f *Finder) statedTwins() (twins []Twin) {
	var exact []bond // one digit fixes the other
	for _, b := range f.bonds {
		if b.Form == constraint.Binary && !slices.ContainsFunc(slices.Concat(b.Supports[0][:], b.Supports[1][:]), set.IsOpen) {
			exact = append(exact, b)
		}
	}
	for i, b := range exact {
		equal := true
		for digit := range f.rules.AllDigits().All() {
			equal = equal && b.Supports[0][digit-1] == constraint.Only(digit)
		}
		if equal {
			twins = append(twins, Twin{From: b.Cells[0], To: b.Cells[1], Rule: b.rule, Stated: true})
			continue
		}
		for _, other := range exact[:i] {
			if third := shared(b.Cells, other.Cells); len(third) == 1 {
				mine, theirs := slices.Index(b.Cells, third[0]), slices.Index(other.Cells, third[0])
				if b.Supports[mine] == other.Supports[theirs] {
					twins = append(twins, Twin{From: b.Cells[1-mine], To: other.Cells[1-theirs], Rule: b.rule, Stated: true, Second: &other.rule})
				}
			}
		}
	}
	return twins
}

func (f *Finder) findTwins() []Twin {
	twins := f.statedTwins()
	c := colour(len(f.options), twins)
	for known := -1; known < len(twins); {
		known = len(twins)
		for cell, digits := range f.options {
			for i := 0; i < len(f.houses) && digits.IsOpen(); i++ {
				if !f.houses[i].full {
					continue
				}
				if twin, found := f.twinIn(c, cell, f.houses[i]); found {
					twins = append(twins, twin)
					c.join(twin)
				}
			}
		}
	}
	return twins
}

// replay returns those of the twins that follow from the ones before them.
func (f *Finder) replay(twins []Twin) (kept []Twin, c colouring) {
	c = colour(len(f.options), nil)
	for _, twin := range twins {
		holds := twin.Stated
		for i := 0; i < len(f.houses) && !holds; i++ {
			if h := f.houses[i]; h.rule == twin.Rule && h.full {
				again, found := f.twinIn(c, twin.From, h)
				if holds = found && again.To == twin.To; holds {
					twin = again
				}
			}
		}
		if holds {
			kept = append(kept, twin)
			c.join(twin)
		}
	}
	return kept, c
}

// proof returns as few of the twins as give a colouring that passes a test, or nil if that takes too many.
func (f *Finder) proof(twins []Twin, test func(colouring) bool) []Twin {
	shows := func(twins []Twin) bool {
		_, c := f.replay(twins)
		return test(c)
	}
	if !shows(twins) {
		return nil
	}
	for i := len(twins) - 1; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(twins), i, i+1); shows(fewer) {
			twins = fewer
		}
	}
	if twins, _ = f.replay(twins); len(twins) > maxTwins {
		return nil
	}
	return twins
}

// SameCells returns the sets of cells that are sure to hold one digit in this position.
func (f *Finder) SameCells() [][]int { return Colours(len(f.options), f.findTwins()) }

// SameDigit finds cells that hold the same digit, and so lose what either lacks. Unless it may go by candidates, it
// goes only by which cells see each other. It sets Twins.
func (f *Finder) SameDigit(byCandidates bool) (best *Insight) {
	twins := f.twins
	if byCandidates {
		twins = f.findTwins()
	}
	for _, twin := range twins {
		if twin.Stated || f.options[twin.From] == f.options[twin.To] || best != nil && len(best.Twins) == 1 {
			continue
		}
		proof := f.proof(twins, func(c colouring) bool { return c.same(twin.From, twin.To) })
		in := repeatable(func() *Insight {
			kept, c := f.replay(proof)
			if len(kept) < len(proof) {
				return nil
			}
			in := &Insight{Twins: kept, Cells: c[twin.From], Digits: f.common(c[twin.From])}
			for _, cell := range in.Cells {
				f.strike(in, cell, ^in.Digits)
			}
			return in
		})
		if in != nil && (best == nil || len(in.Twins) < len(best.Twins)) {
			best = in
		}
	}
	return best
}

// SeenByColour finds a digit that a house needs, and cells that see all its places there once cells of one colour count
// as one. It sets Twins, Digits, and Added to the house.
func (f *Finder) SeenByColour() (best *Insight) {
	twins := f.findTwins()
	if twins == nil {
		return nil
	}
	c := colour(len(f.options), twins)
	for _, h := range f.houses {
		for digit := range f.union(f.open(h.cells)).All() {
			only := constraint.Only(digit)
			for cell, digits := range f.options {
				if !h.full || !digits.IsOpen() || digits&only == 0 || !f.seesAll(c, cell, h, only) {
					continue
				}
				proof := f.proof(twins, func(c colouring) bool { return f.seesAll(c, cell, h, only) })
				if len(proof) > 0 && (best == nil || len(proof) < len(best.Twins)) {
					if best = repeatable(func() *Insight { return f.seenByColour(proof, h, only) }); len(proof) == 1 {
						return best
					}
				}
			}
		}
	}
	return best
}

func (f *Finder) seesAll(c colouring, cell int, h house, digit set) bool {
	return !slices.ContainsFunc(h.cells, func(place int) bool { return f.options[place]&digit != 0 && !f.differ(c, cell, place) })
}

func (f *Finder) seenByColour(twins []Twin, h house, digit set) *Insight {
	twins, c := f.replay(twins)
	in := &Insight{Twins: twins, Rules: []rules.Rule{h.rule}, Added: []rules.Rule{h.rule}, Digits: digit}
	in.Cells = slices.DeleteFunc(slices.Clone(h.cells), func(cell int) bool { return f.options[cell]&digit == 0 })
	for cell, digits := range f.options {
		if digits.IsOpen() && twins != nil && f.seesAll(c, cell, h, digit) {
			f.strike(in, cell, digit)
		}
	}
	return in
}

// twinBonds returns the twins of any position that no clue states.
func (f *Finder) twinBonds() (bonds []bond) {
	for _, twin := range f.twins {
		if !twin.Stated {
			equal := constraint.Pairs(f.rules.Digits, [][2]int{{twin.From, twin.To}}, func(a, b int) bool { return a == b })
			bonds = append(bonds, bond{&equal[0], twin.Rule, true})
		}
	}
	return bonds
}

// cite gives an insight the proof of the twins among some bonds, and reports whether that is short enough.
func (f *Finder) cite(in *Insight, bonds []bond) bool {
	var pairs [][]int
	for _, b := range bonds {
		if b.twin {
			pairs = append(pairs, b.Cells)
		}
	}
	if pairs == nil {
		return true
	}
	in.Twins = f.proof(f.twins, func(c colouring) bool {
		return !slices.ContainsFunc(pairs, func(pair []int) bool { return !c.same(pair[0], pair[1]) })
	})
	return in.Twins != nil
}
