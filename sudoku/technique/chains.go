package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// chainKind is a family of chains. A chain's rating is its family's plus a little for its length.
type chainKind struct {
	technique Technique
	rating    Rating
	logic     logic
}

var (
	dynamicLogic = logic{oneDigit: true, cells: true, regions: true, dynamic: true, forcing: true}

	chainKinds = []chainKind{
		{XChain, chainRating, logic{regions: true}},
		{XYChain, chainRating, logic{cells: true}},
		{AlternatingChain, 70, logic{oneDigit: true, cells: true, regions: true}},
		{Nishio, 75, logic{regions: true, dynamic: true, forcing: true}},
		{ForcingChain, 80, logic{oneDigit: true, cells: true, regions: true, forcing: true}},
		{DynamicChain, 85, dynamicLogic},
	}
)

// An XY-chain whose ends see each other closes a loop, which is easier to find.
const xyLoopRating, openXYChainRating Rating = 65, 70

// lengthRating adds a tenth for each of 4, 6, 8, 12, 16, 24… that the length exceeds, as Sudoku Explainer does.
func lengthRating(length int) Rating {
	var extra Rating
	for power := 4; length > power; power *= 2 {
		extra++
		if length > power*3/2 {
			extra++
		}
	}
	return extra
}

// chain finds the easiest chain, and of those the shortest.
func (b *board) chain() *Step {
	if b.chains == nil {
		b.chains = newImplications(b)
	}
	m := b.chains
	// The dynamic logic includes all the others, so only what it refutes is worth trying with them.
	var refutable, harmless []Candidate
	dynamic := chainKinds[len(chainKinds)-1]
	for cell, digits := range b.digits {
		if b.stopped() {
			return nil
		}
		for digit := range digits.All() {
			c := candidate(cell, digit)
			if !m.refutes(c, dynamicLogic) {
				continue
			}
			refutable = append(refutable, c)
			if b.rated >= dynamic.rating && m.rate(dynamic, m.derivation()) <= b.rated {
				harmless = append(harmless, c)
			}
		}
	}
	if len(harmless) > 0 {
		return &Step{Eliminations: harmless}
	}
	return m.easiest(refutable)
}

// easiest returns the easiest chain that refutes one of the candidates, or nil.
func (m *implications) easiest(refutable []Candidate) *Step {
	var best struct {
		kind    chainKind
		refuted Candidate
		rating  Rating
		length  int // 0 until there is one
	}
	for _, kind := range chainKinds {
		if best.length > 0 && best.rating <= kind.rating {
			break
		}
		for _, c := range refutable {
			if !m.refutes(c, kind.logic) {
				continue
			}
			facts := m.derivation()
			rating := m.rate(kind, facts)
			if best.length == 0 || rating < best.rating || rating == best.rating && len(facts) < best.length {
				best.kind, best.refuted, best.rating, best.length = kind, c, rating, len(facts)
			}
		}
	}
	if best.length == 0 {
		return nil
	}
	m.refutes(best.refuted, best.kind.logic)
	step := m.step()
	step.Technique, step.Rating = best.kind.technique, best.rating
	return step
}

func (m *implications) rate(kind chainKind, facts []int) Rating {
	length := len(facts) - 2
	if kind.technique != XYChain {
		return min(kind.rating+lengthRating(length), refutationRating-1)
	}
	if first, last := m.facts[facts[1]], m.facts[facts[length]]; m.b.sees(int(first.cell), int(last.cell)) {
		return max(xyLoopRating+lengthRating(length-2), chainRating)
	}
	return openXYChainRating + lengthRating(length)
}

// step draws the derivation. A chain that comes back to its supposition is told from its second fact to its last but
// one instead: one of those two candidates is true, which may remove more than the supposition.
func (m *implications) step() *Step {
	facts := m.derivationBy(m.fewestPremises)
	step := &Step{Eliminations: []Candidate{m.facts[0].candidate()}}
	if !m.logic.forcing {
		facts = facts[1 : len(facts)-1]
		step.Eliminations, step.Clues = m.againstBoth(m.facts[facts[0]].candidate(), m.facts[facts[len(facts)-1]].candidate())
	}
	for i, at := range facts {
		f := m.facts[at]
		inference := Inference{f.candidate(), f.holds, reasons[f.reason], int(f.index)}
		if i == 0 {
			inference.Reason = reason.Supposed
		} else if f.reason == byClue || f.reason == brokenClue {
			inference.Index = m.ties.all[f.index].clue
		}
		step.Inferences = append(step.Inferences, inference)
		step.Premises = append(step.Premises, placesIn(facts, m.fewestPremises(at)))
		m.draw(step, at, inference)
	}
	step.Cells, step.Regions = sortedSet(step.Cells), sortedSet(step.Regions)
	step.Clues = sortedSet(step.Clues)
	step.Look = Area{Cells: step.Cells}
	if m.logic.forcing {
		step.Look = Area{Cells: []int{step.Eliminations[0].Cell}}
	}
	return step
}

// placesIn returns, in order, where a sorted list has the members. It passes over those that the list lacks.
func placesIn(list, members []int) (places []int) {
	for _, member := range members {
		if place, found := slices.BinarySearch(list, member); found {
			places = append(places, place)
		}
	}
	return sortedSet(places)
}

func (m *implications) draw(step *Step, at int, inference Inference) {
	switch inference.Reason {
	case reason.NoDigit:
		step.Cells = append(step.Cells, inference.Cell)
		return
	case reason.NoPlace:
		step.Regions = append(step.Regions, inference.Index)
		return
	case reason.BrokenClue:
		step.Clues = append(step.Clues, inference.Index)
		return
	case reason.ByClue:
		step.Clues = append(step.Clues, inference.Index)
		if parent := m.facts[m.facts[at].parent]; !m.logic.dynamic {
			step.Links = append(step.Links, Link{parent.candidate(), inference.Candidate, false})
		}
	case reason.Seen, reason.LastInCell, reason.LastInRegion:
		for _, premise := range m.premises(at) {
			step.Links = append(step.Links, Link{m.facts[premise].candidate(), inference.Candidate, inference.Holds})
		}
	}
	role := Off
	if at == 0 {
		role = Assumed
	} else if inference.Holds {
		role = On
	}
	if inference.Holds || !m.logic.forcing {
		step.Cells = append(step.Cells, inference.Cell)
	}
	if !slices.ContainsFunc(step.Marks, func(mark Mark) bool { return mark.Candidate == inference.Candidate }) {
		step.Marks = append(step.Marks, Mark{inference.Candidate, role})
	}
}

// againstBoth returns the candidates that can be true with neither of the two, and the clues that it takes to see that.
func (m *implications) againstBoth(first, second Candidate) (victims []Candidate, clues []int) {
	b := m.b
	clash := func(c, end Candidate) (by []int, clashes bool) {
		if c.Cell == end.Cell && c.Digit != end.Digit || c.Digit == end.Digit && b.sees(c.Cell, end.Cell) {
			return nil, true
		}
		clue, found := m.ties.forbids(c, end)
		return []int{clue}, found && m.logic.oneDigit
	}
	near := append([]int{first.Cell}, b.rules.Peers(first.Cell)...)
	for _, index := range m.ties.pairsOf[first.Cell] {
		near = append(near, m.ties.all[index].Cells...)
	}
	for _, c := range b.candidatesIn(sortedSet(near), b.rules.AllDigits()) {
		byFirst, withFirst := clash(c, first)
		if bySecond, withSecond := clash(c, second); withFirst && withSecond {
			victims, clues = append(victims, c), slices.Concat(clues, byFirst, bySecond)
		}
	}
	return victims, clues
}
