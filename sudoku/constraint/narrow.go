package constraint

// Narrow removes from each cell's candidates digits that the constraint rules out, and reports whether any changed
// and whether it can still hold. It removes every such digit, but of distinct cells only those that one has alone.
// The candidates are by cell, and are of no use once ok is false.
func Narrow[S ~uint16](c *Constraint, candidates []S) (changed, ok bool) {
	ok = true
	keep := func(cell int, allowed Set) {
		left := candidates[cell] & S(allowed)
		changed, ok = changed || left != candidates[cell], ok && left != 0
		candidates[cell] = left
	}
	switch c.Form {
	case Distinct:
		var placed, twice Set
		for _, cell := range c.Cells {
			if digits := Set(candidates[cell]); digits&(digits-1) == 0 {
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
			var supported Set
			for digit := range Set(candidates[cell]).All() {
				supported |= c.Supports[side][digit-1]
			}
			keep(c.Cells[1-side], supported)
		}
	case Linear:
		for i, used := range c.addends(gather(c.Cells, candidates)) {
			keep(c.Cells[i], used)
		}
	case Automaton:
		for i, layer := range c.Diagram(gather(c.Cells, candidates)) {
			var supported Set
			for _, edge := range layer.Edges {
				supported |= edge.Digits
			}
			keep(c.Cells[i], supported)
		}
	}
	return changed, ok
}

func gather[S ~uint16](cells []int, candidates []S) []Set {
	sets := make([]Set, len(cells))
	for i, cell := range cells {
		sets[i] = Set(candidates[cell])
	}
	return sets
}

// NarrowAll applies the constraints until none removes a candidate, and reports whether they can still hold.
func NarrowAll[S ~uint16](constraints []Constraint, candidates []S) bool {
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
