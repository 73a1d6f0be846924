package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// What a clause adds to a numbering's score: weak if it may fit by chance.
const fits, weak = 5, 1

// hopeless is the score at which a guess is dropped. Nearly all get there within a few clauses.
const hopeless = -16 * fits

// guess is a numbering with its score.
type guess struct {
	numbering
	score int
}

// bestNumberings returns for each board the numbering under which most of a sample of the clauses read as rules,
// if enough do. The best comes first.
func bestNumberings(s *sample) []guess {
	meaning := make([]cnf.Lit, len(s.used))
	var guesses []guess
	for _, b := range boards() {
		if size := b.numDigitVars(); !mostOf(s.numUsed, size) || s.numUsed > maxVarsPerDigitVar*size {
			continue
		}
		var best guess
		judge := newScorer(b, meaning)
		b.numberings(s, func(n numbering) {
			// A less usual numbering has to win by more than the luck of the sample.
			if score := judge.score(n, s); score > best.score+best.score/64 {
				best = guess{n, score}
			}
		})
		if 2*best.score > weak*(len(s.pairs)+len(s.lists)) {
			guesses = append(guesses, best)
		}
	}
	slices.SortStableFunc(guesses, func(a, b guess) int { return b.score - a.score })
	return guesses
}

// mostOf allows for loops that stop a row, a column and a digit short.
func mostOf(part, whole int) bool { return 5*part >= 3*whole }

// scorer rates the numberings of one board.
type scorer struct {
	board
	peers   cellPairs
	factOf  []Fact    // by the board's variable
	meaning []cnf.Lit // by the formula's variable, under the numbering in hand
}

func newScorer(b board, meaning []cnf.Lit) *scorer {
	s := &scorer{board: b, peers: b.newCellPairs(), meaning: meaning, factOf: make([]Fact, b.numDigitVars()+1)}
	for _, region := range b.plain.Regions {
		s.peers.put(true, region.Cells...)
	}
	for v := 1; v < len(s.factOf); v++ {
		s.factOf[v] = b.fact(cnf.Lit(v))
	}
	return s
}

func (s *scorer) score(n numbering, from *sample) (score int) {
	isUsed := func(v int) bool { return v < len(from.used) && from.used[v] }
	used := 0
	for i, at := range n.slots {
		if isUsed(n.first + at.offset + i%s.plain.Digits*n.step) {
			used++
		}
	}
	if 2*used < len(n.slots) {
		return 0
	}
	set := func(v int, lit cnf.Lit) {
		if v < len(s.meaning) {
			s.meaning[v] = lit
		}
	}
	n.each(set)
	defer n.each(func(v int, _ cnf.Lit) { set(v, 0) })
	if score = s.ratePairs(from.pairs); score <= hopeless {
		return 0
	}
	score += max(0, s.ratePairs(from.probed)) // wrong helper variables make nonsense of these
	for _, list := range from.lists {
		score += s.rate(list) / 2
		if len(list) > 4 {
			list = list[1 : len(list)-1] // without the ends, where a loop that is off by one goes astray
		}
		score += 2 * s.rate(list)
	}
	return score * used / len(n.slots) // a larger board reads the same clauses with variables to spare
}

func (s *scorer) ratePairs(pairs [][]cnf.Lit) (score int) {
	for i := 0; i < len(pairs) && score > hopeless; i++ {
		score += s.rate(pairs[i])
	}
	return score
}

// rate is positive for a clause in the shape of a rule, and negative for one that mixes both cells and digits.
func (s *scorer) rate(clause []cnf.Lit) int {
	oneCell, oneDigit, peers := true, true, true
	first := s.factOf[s.meaning[clause[0].Var()]]
	for i, lit := range clause {
		if s.meaning[lit.Var()] == 0 {
			return 0
		}
		fact := s.factOf[s.meaning[lit.Var()]]
		oneCell, oneDigit = oneCell && fact.Cell == first.Cell, oneDigit && fact.Digit == first.Digit
		peers = peers && (i == 0 || s.peers.has(first.Cell, fact.Cell))
	}
	switch {
	case !oneCell && !oneDigit:
		return -fits
	case !oneCell && !peers:
		return 0
	case (clause[0] < 0) != (clause[1] < 0): // a wrong sign, or just as well a step of a counter
		return weak
	case oneCell && len(clause) > 2: // where nothing else tells the digits from the rows, the lists are the cells
		return fits + weak
	}
	return fits
}
