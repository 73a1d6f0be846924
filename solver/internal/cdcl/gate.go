package cdcl

import "slices"

// gate says how many of the first clauses in each of a variable's two lists define it as a function of others.
// The zero value stands for no definition.
type gate struct{ pos, neg int }

// needs reports whether the i-th positive and j-th negative clause must be resolved. With a definition, only pairs
// of a defining and another clause must: the remaining resolvents are tautologies or follow from those.
func (g gate) needs(i, j int) bool { return g.pos == 0 || (i < g.pos) != (j < g.neg) }

// findGate looks for a definition of the pivot and moves its clauses to the front of their lists.
func (e *eliminator) findGate(pivot lit) gate {
	if inputs := e.findAnd(pivot); inputs > 0 {
		return gate{pos: 1, neg: inputs}
	}
	if inputs := e.findAnd(pivot.Not()); inputs > 0 {
		return gate{pos: inputs, neg: 1}
	}
	if e.findIfThenElse(pivot) {
		return gate{pos: 2, neg: 2}
	}
	return gate{}
}

// findAnd looks for out = a ∧ b ∧ …, as (¬out a) (¬out b) … and (out ¬a ¬b …). It returns the number of binary
// clauses in the definition, or 0.
func (e *eliminator) findAnd(out lit) int {
	long, short := e.occurs[out], e.occurs[out.Not()]
	e.Ticks += int64(len(long) + len(short))
	input := func(binary ref) lit { return e.lits(binary)[0] ^ e.lits(binary)[1] ^ out.Not() }
	markInputs := func(marked bool) {
		for _, c := range short {
			if e.size(c) == 2 {
				e.litMarks[input(c)] = marked
			}
		}
	}
	markInputs(true)
	found := slices.IndexFunc(long, func(c ref) bool {
		return !slices.ContainsFunc(e.lits(c), func(l lit) bool { return l != out && !e.litMarks[l.Not()] })
	})
	markInputs(false)
	if found < 0 {
		return 0
	}
	long[0], long[found] = long[found], long[0]
	n := 0
	for i, c := range short {
		if e.size(c) == 2 && slices.Contains(e.lits(long[0]), input(c).Not()) {
			short[n], short[i] = short[i], short[n]
			n++
		}
	}
	return n
}

// findIfThenElse looks for (out c a) (¬out c ¬a) and (out ¬c b) (¬out ¬c ¬b), which covers XOR of two inputs too.
func (e *eliminator) findIfThenElse(out lit) bool {
	// A branch is such a pair of clauses, by their places in the two lists.
	type branch struct {
		condition lit
		pos, neg  int
	}
	pos, neg := e.occurs[out], e.occurs[out.Not()]
	var room [8]branch
	branches := room[:0]
	for i, c := range pos {
		if e.size(c) != 3 {
			continue
		}
		at := slices.Index(e.lits(c), out)
		x, y := e.lits(c)[(at+1)%3], e.lits(c)[(at+2)%3]
		for _, pair := range [...][2]lit{{x, y}, {y, x}} {
			j := e.findTernary(neg, pair[0], pair[1].Not())
			if j < 0 {
				continue
			}
			for _, other := range branches {
				if other.condition == pair[0].Not() {
					moveToFront(pos, other.pos, i)
					moveToFront(neg, min(other.neg, j), max(other.neg, j))
					return true
				}
			}
			branches = append(branches, branch{pair[0], i, j})
		}
	}
	return false
}

// findTernary returns the index of a clause of three that holds a and b, or -1.
func (e *eliminator) findTernary(clauses []ref, a, b lit) int {
	e.Ticks += int64(len(clauses) / 2)
	return slices.IndexFunc(clauses, func(c ref) bool {
		return e.size(c) == 3 && slices.Contains(e.lits(c), a) && slices.Contains(e.lits(c), b)
	})
}

// moveToFront brings the clauses at i < j to the first two places.
func moveToFront(clauses []ref, i, j int) {
	clauses[0], clauses[i] = clauses[i], clauses[0]
	clauses[1], clauses[j] = clauses[j], clauses[1]
}
