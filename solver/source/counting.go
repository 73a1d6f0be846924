package source

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	// directSize is how many literals an item may cost a bound that is written without helpers.
	// It lets "at most one" of 17 be the pairs that a textbook gives.
	directSize = 16
	// A counter takes a helper for each item and each count that matters, and lets unit propagation see all that follows.
	// Past either limit the items are added in binary, with two helpers each.
	maxCounterWidth = 64
	maxCounterCells = 500_000 // in the whole text
)

// always and never are the constants among literals.
const (
	always cnf.Lit = math.MaxInt32
	never          = -always
)

// add adds a clause that may hold constants.
func (b *builder) add(clause ...cnf.Lit) {
	if !slices.Contains(clause, always) {
		b.Formula.Add(slices.DeleteFunc(clause, func(l cnf.Lit) bool { return l == never })...)
	}
}

// demandCount demands that from least to most of the literals be true.
func (c *converter) demandCount(lits []cnf.Lit, least, most int) {
	if least > most {
		c.add()
		return
	}
	if isDirect(len(lits), least) {
		c.writeAtLeast(never, lits, least)
		least = 0
	}
	if isDirect(len(lits), len(lits)-most) {
		c.writeAtLeast(never, negated(lits), len(lits)-most)
		most = len(lits)
	}
	enough, tooMany := c.thresholds(lits, least, most)
	c.add(enough)
	c.add(-tooMany)
}

// defineCount returns a literal that is true just if from least to most of the literals are.
func (c *converter) defineCount(text string, lits []cnf.Lit, least, most int) cnf.Lit {
	enough, tooMany := never, never
	if least <= most {
		enough, tooMany = c.thresholds(lits, least, most)
	}
	switch {
	case enough == always && tooMany != never:
		return -tooMany
	case tooMany == never && enough != always && enough != never:
		return enough
	}
	return c.define(helper{text: text}, func(h cnf.Lit) {
		c.add(h, -enough, tooMany)
		c.add(-h, enough)
		c.add(-h, -tooMany)
	})
}

func negated(lits []cnf.Lit) []cnf.Lit {
	opposite := make([]cnf.Lit, len(lits))
	for i, l := range lits {
		opposite[i] = -l
	}
	return opposite
}

// isDirect reports whether writeAtLeast is small enough for k of n.
func isDirect(n, k int) bool {
	size := n - k + 1
	literals := int64(size)
	for i := 1; i <= min(size, n-size) && literals <= int64(directSize*n); i++ {
		literals = literals * int64(n-i+1) / int64(i)
	}
	return k == 0 || literals <= int64(directSize*n)
}

// writeAtLeast demands k of n literals, or else the first: some of every n-k+1 must be true.
func (b *builder) writeAtLeast(first cnf.Lit, lits []cnf.Lit, k int) {
	if k == 0 {
		return
	}
	chosen := make([]int, len(lits)-k+1)
	for moved := 0; moved >= 0; {
		for i := moved + 1; i < len(chosen); i++ {
			chosen[i] = chosen[i-1] + 1
		}
		clause := []cnf.Lit{first}
		for _, i := range chosen {
			clause = append(clause, lits[i])
		}
		b.add(clause...)
		for moved = len(chosen) - 1; moved >= 0 && chosen[moved] == moved+k-1; {
			moved--
		}
		if moved >= 0 {
			chosen[moved]++
		}
	}
}

// thresholds returns literals or constants that say whether at least least, and more than most, of the literals are true.
func (c *converter) thresholds(lits []cnf.Lit, least, most int) (enough, tooMany cnf.Lit) {
	n := len(lits)
	low, high := least, most+1
	if least == 0 {
		low = high
	}
	if most == n {
		high = low
	}
	if low > n {
		return always, never
	}
	if width := min(high, n-low+1); width <= maxCounterWidth && width <= (maxCounterCells-c.cells)/n {
		c.cells += width * n
		atLeast := c.counter(lits, low, high)
		return atLeast[least], atLeast[most+1]
	}
	sum := c.sum(lits)
	return c.reaches(sum, least), c.reaches(sum, most+1)
}

// counter is Sinz's sequential counter, defined in both directions. At each index from low to high it returns a literal
// that says whether at least so many are true. The result starts with always and ends with never.
func (b *builder) counter(lits []cnf.Lit, low, high int) []cnf.Lit {
	atLeast := slices.Repeat([]cnf.Lit{never}, len(lits)+2)
	atLeast[0], atLeast[1] = always, lits[0]
	for seen := 2; seen <= len(lits); seen++ {
		for k := min(seen, high); k >= max(1, low-(len(lits)-seen)); k-- {
			already, nearly, next := atLeast[k], atLeast[k-1], lits[seen-1]
			atLeast[k] = b.define(helper{terms: lits[:seen], atLeast: k}, func(h cnf.Lit) {
				b.add(h, -already)
				b.add(h, -nearly, -next)
				b.add(-h, nearly)
				b.add(-h, already, next)
			})
		}
	}
	return atLeast
}

// sum adds the literals with full adders, and returns the bits from the lowest.
func (b *builder) sum(lits []cnf.Lit) (bits []cnf.Lit) {
	for column := slices.Clone(lits); len(column) > 0; {
		var carries []cnf.Lit
		for len(column) > 1 {
			terms := column[:min(3, len(column))]
			vars, flipped := withoutPairs(terms)
			odd := b.define(helper{terms: terms}, func(h cnf.Lit) { b.writeParity(append([]cnf.Lit{h}, vars...), flipped) })
			column, carries = append(column[len(terms):], odd), append(carries, b.defineAtLeast(terms, 2))
		}
		bits, column = append(bits, column[0]), carries
	}
	return bits
}

// reaches returns a literal or constant that says whether a number in bits is at least k.
func (b *builder) reaches(bits []cnf.Lit, k int) cnf.Lit {
	if k>>len(bits) > 0 {
		return never
	}
	reached := always // by the bits so far
	for i, bit := range bits {
		switch set := k >> i & 1; {
		case reached != always:
			reached = b.defineAtLeast([]cnf.Lit{bit, reached}, 1+set)
		case set == 1:
			reached = bit
		}
	}
	return reached
}

// defineAtLeast returns a helper that says whether k of two or three literals are true.
func (b *builder) defineAtLeast(terms []cnf.Lit, k int) cnf.Lit {
	return b.define(helper{terms: terms, atLeast: k}, func(h cnf.Lit) {
		b.writeAtLeast(-h, terms, k)
		b.writeAtLeast(h, negated(terms), len(terms)-k+1)
	})
}
