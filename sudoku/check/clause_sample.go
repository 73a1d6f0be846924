package check

import (
	"cmp"
	"maps"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/internal/probe"
)

const (
	// maxClauses and maxVars are several times those of the largest encoding, with its gaps and helpers.
	maxClauses = 1_000_000
	maxVars    = 400_000
	// maxExportVars leaves room for the decision diagrams of clues.
	maxExportVars = 1_000_000
	// maxVarsPerDigitVar leaves room for a counter or a totaliser in every rule.
	maxVarsPerDigitVar = 25

	// maxBlindlyProbed is a 9x9 with a totaliser in every rule. A larger formula has to show lists to be worth the time.
	maxBlindlyProbed = 60_000
	fewestCells      = 16

	sampledPairs  = 600
	sampledLists  = 150
	sampledProbes = 30
)

// sample is what a few of a formula's clauses say of which variables belong together.
type sample struct {
	pairs  [][]cnf.Lit // clauses of two literals
	probed [][]cnf.Lit // more of them, found by propagation through helper variables
	lists  [][]cnf.Lit // longer clauses of one sign, as "at least one of these" is

	used                        []bool // by variable
	hasEmpty                    bool   // whether a clause is empty
	numUsed, lowest, highest    int
	lowestListed, highestListed int          // among the variables of all lists
	steps                       map[int]bool // the distances at which variables are often tied together
	strides                     []int        // the commonest distances within and between lists
}

// newSample returns false unless much of the formula is pairs and lists.
func newSample(f *cnf.Formula) (*sample, bool) {
	if f.NumClauses() > maxClauses || f.NumVars() > maxVars {
		return nil, false
	}
	s := &sample{steps: map[int]bool{}, used: make([]bool, f.NumVars()+1)}
	var pairs, lists []int
	mixed, units := 0, 0
	for i, clause := range f.Clauses() {
		for _, lit := range clause {
			s.used[lit.Var()] = true
		}
		oneSign := !slices.ContainsFunc(clause, isNegative) || !slices.ContainsFunc(clause, isPositive)
		if !oneSign {
			mixed++
		}
		if s.hasEmpty = s.hasEmpty || len(clause) == 0; len(clause) == 1 {
			units++
		} else if len(clause) == 2 {
			pairs = append(pairs, i)
		} else if len(clause) > 2 && oneSign {
			lists = append(lists, i)
		}
	}
	if 3*(len(pairs)+len(lists)) <= f.NumClauses() {
		return nil, false
	}
	s.lowest = slices.Index(s.used, true)
	for v, used := range s.used {
		if used {
			s.numUsed, s.highest = s.numUsed+1, v
		}
	}
	s.pairs, s.lists = pick(f, pairs, sampledPairs), pick(f, lists, sampledLists)
	switch listed, regular := s.measureLists(f, lists); {
	case 10*mixed <= f.NumClauses():
	case regular:
		s.probeListed(f, listed)
	case units >= fewestCells && f.NumClauses() <= maxBlindlyProbed:
		s.probeLowest(f)
	}
	s.noteSteps(s.pairs)
	s.noteSteps(s.probed)
	return s, true
}

// noteSteps finds the distances that are common among the pairs along with their doubles, as they are within a row.
func (s *sample) noteSteps(pairs [][]cnf.Lit) {
	counts := distances(pairs)
	for step, count := range counts {
		if 150*min(count, counts[2*step]) > len(pairs) {
			s.steps[step] = true
		}
	}
}

func distances(pairs [][]cnf.Lit) map[int]int {
	counts := map[int]int{}
	for _, pair := range pairs {
		counts[max(pair[0].Var()-pair[1].Var(), pair[1].Var()-pair[0].Var())]++
	}
	return counts
}

// shows reports whether variables are tied along at least two of the three axes. Few other formulas get past this.
func (s *sample) shows(by strides) bool {
	row, col, digit := s.steps[by.row], s.steps[by.col], s.steps[by.digit]
	return row && col || digit && (row || col)
}

// pick takes clauses at a step that no loop of an encoder shares.
func pick(f *cnf.Formula, indexes []int, most int) [][]cnf.Lit {
	const prime = 1_000_003
	picked := make([][]cnf.Lit, min(len(indexes), most))
	for i := range picked {
		picked[i] = f.Clause(indexes[i*prime%len(indexes)])
	}
	return picked
}

// measureLists returns which variables are listed, and whether enough lists go in even steps to fill a board.
func (s *sample) measureLists(f *cnf.Formula, lists []int) (listed []bool, regular bool) {
	const mostStrides = 4
	listed = make([]bool, len(s.used))
	counts := map[int]int{}
	var starts, vars []int
	for _, i := range lists {
		vars = vars[:0]
		for _, lit := range f.Clause(i) {
			vars, listed[lit.Var()] = append(vars, lit.Var()), true
		}
		slices.Sort(vars)
		step, last := vars[1]-vars[0], len(vars)-1
		if last > 2 && vars[last]-vars[0] == last*step {
			counts[step]++
			s.steps[step] = counts[step] > 2
			starts = append(starts, vars[0])
			s.highestListed = max(s.highestListed, vars[last])
		}
	}
	starts = distinct(starts)
	for i := 1; i < len(starts); i++ {
		counts[starts[i]-starts[i-1]]++
	}
	if len(starts) == 0 {
		counts = distances(s.pairs)
	}
	s.strides = slices.SortedFunc(maps.Keys(counts), func(a, b int) int { return cmp.Or(counts[b]-counts[a], a-b) })
	s.strides = s.strides[:min(len(s.strides), mostStrides)]
	if s.lowestListed = s.lowest; len(starts) > 0 {
		s.lowestListed = starts[0]
	}
	return listed, 2*len(starts) >= fewestCells
}

// probeListed starts from variables in the lists, and leaves out the unit clauses on those: they are the givens.
func (s *sample) probeListed(f *cnf.Formula, listed []bool) {
	prober := probe.New(f, func(clause []cnf.Lit) bool {
		return len(clause) > 1 || len(clause) == 1 && !listed[clause[0].Var()]
	})
	for i, list := range s.lists[:min(len(s.lists), sampledProbes)] {
		s.probe(prober, list[i%len(list)].Var(), listed)
	}
}

// probeLowest is for counters that say "at least one" too, and so leave no lists. The digit variables come first.
func (s *sample) probeLowest(f *cnf.Formula) {
	const step = 7
	prober := probe.New(f, func(clause []cnf.Lit) bool { return len(clause) > 1 || len(clause) == 1 && clause[0] < 0 })
	for i := 0; i < sampledProbes && s.lowest+i*step <= s.highest; i++ {
		s.probe(prober, s.lowest+i*step, s.used)
	}
}

func (s *sample) probe(prober *probe.Prober, v int, among []bool) {
	implied, _ := prober.Implied(cnf.Lit(v))
	for _, other := range implied {
		if other < 0 && among[other.Var()] && len(s.probed) < 2*sampledPairs {
			s.probed = append(s.probed, []cnf.Lit{cnf.Lit(-v), other})
		}
	}
}
