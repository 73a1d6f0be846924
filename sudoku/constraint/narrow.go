package constraint

// Narrow removes from each cell's candidates digits that the constraint rules out, and reports whether any changed
// and whether it can still hold. It removes every such digit, but of distinct cells only those that one has alone.
// The candidates are by cell, and are of no use once ok is false.
func Narrow(c *Constraint, candidates []DigitSet) (changed, ok bool) {
	ok = true
	keep := func(cell int, allowed DigitSet) {
		left := candidates[cell] & allowed
		changed, ok = changed || left != candidates[cell], ok && left != 0
		candidates[cell] = left
	}
	switch c.Form {
	case Distinct:
		var placed, twice DigitSet
		for _, cell := range c.Cells {
			if digits := candidates[cell]; digits&(digits-1) == 0 {
				placed, twice = placed|digits, twice|placed&digits
			}
		}
		for _, cell := range c.Cells {
			if digits := candidates[cell]; digits&(digits-1) == 0 {
				keep(cell, ^twice)
			} else {
				keep(cell, ^placed)
			}
		}
	case Unary:
		keep(c.Cells[0], c.Allowed)
	case Binary:
		for side, cell := range c.Cells {
			keep(c.Cells[1-side], c.Supported(side, candidates[cell]))
		}
	case Linear:
		for i, used := range c.addends(gather(c.Cells, candidates)) {
			keep(c.Cells[i], used)
		}
	case Automaton:
		for i, layer := range c.Diagram(gather(c.Cells, candidates)) {
			var supported DigitSet
			for _, edge := range layer.Edges {
				supported |= edge.Digits
			}
			keep(c.Cells[i], supported)
		}
	}
	return changed, ok
}

func gather(cells []int, candidates []DigitSet) []DigitSet {
	sets := make([]DigitSet, len(cells))
	for i, cell := range cells {
		sets[i] = candidates[cell]
	}
	return sets
}

// NarrowAll applies the constraints until none removes a candidate, and reports whether they can still hold.
func NarrowAll(constraints []Constraint, candidates []DigitSet) bool {
	for again := true; again; {
		again = false
		for i := range constraints {
			changed, ok := Narrow(&constraints[i], candidates)
			if !ok {
				return false
			}
			again = again || changed
		}
	}
	return true
}

// Supported returns what a Binary allows in its other cell beside these digits of Cells[side].
func (c *Constraint) Supported(side int, digits DigitSet) (allowed DigitSet) {
	for ; digits != 0; digits &= digits - 1 {
		allowed |= c.Supports[side][digits.Min()-1]
	}
	return allowed
}
