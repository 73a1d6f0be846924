package technique

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// patience is how much of an argument against one candidate a rung puts up with.
type patience struct {
	failures int // of the solver, which is quick to ask
	cases    int
	length   int // in cases and findings
}

var (
	briefly  = patience{failures: 30, cases: 6, length: 14}
	atLength = patience{failures: 100, cases: 12, length: 40}
	toTheEnd = patience{cases: 60, length: 600}
)

// The work, as the finder counts it, after which a search gives up.
const (
	smallestWork = 8_000_000
	generalWork  = 80_000_000
)

const (
	comparedReasons = 5 // arguing is far dearer than finding
	toldLength      = 9 // past this, a hint says only that its other victims fail likewise
	mostSmallest    = 6 // rules; each one more takes some five times as long to search
	anyCount        = math.MaxInt
)

// reasons returns the finder, loaded with the position.
func (b *board) reasons() *reason.Finder {
	if b.finder == nil {
		b.finder = reason.NewFinder(b.rules, b.solution)
	}
	b.finder.Load(b.digits, b.grid)
	return b.finder
}

// searching returns the finder, set to report on a search for reasons of so many rules.
func (b *board) searching(rules int) *reason.Finder {
	f := b.reasons()
	f.Poll = func(done, total int) bool {
		if b.progress != nil {
			b.progress(Progress{rules, done, total})
		}
		return !b.stopped()
	}
	return f
}

// withOtherClues keeps a rung to puzzles with a clue that binds and has no techniques of its own. With only cages and
// signs, rules are combined from the rating of chains on: otherwise hardly a killer or kakuro would be evil, and the
// generator would take far too long to find one.
func withOtherClues(find finder) finder {
	return func(b *board) *Step {
		if len(b.parts) == 0 || b.solution == nil {
			return nil
		}
		return find(b)
	}
}

// smallestReason finds a reason of at most so many rules that is brief to tell.
func smallestReason(rules int, rating Rating) finder {
	return func(b *board) *Step { return b.reasonOf(rules, briefly, rating) }
}

func (b *board) reasonOf(rules int, p patience, rating Rating) *Step {
	if b.outOfWorkAt > 0 && rules >= b.outOfWorkAt {
		return nil
	}
	f := b.searching(rules)
	found, inTime := f.Smallest(reason.Limits{Rules: rules, Failures: p.failures, Work: smallestWork})
	if !inTime && len(found) == 0 {
		b.outOfWorkAt = rules
	}
	var best argument
	for _, r := range found[:min(len(found), comparedReasons)] {
		if b.stopped() {
			return nil
		}
		if a := b.argue(r.Rules, f.Victims(r.Rules, p.failures), p); a.cases != nil && (best.cases == nil || a.cost < best.cost) {
			best = a
		}
	}
	if best.cases == nil {
		return nil
	}
	step := b.reasonStep(best)
	step.Rating = rating + lengthRating(best.cases[0].Length())
	return step
}

// chainOrReason is the last rung. Among clues it takes a reason of fewer rules than the easiest chain has, if it can.
func (b *board) chainOrReason() *Step {
	if !b.hasClues || b.solution == nil {
		return b.chain()
	}
	if step := combinedSums(anyCount, anyCount)(b); step != nil {
		return step
	}
	chain, most := b.chain(), mostSmallest
	if chain != nil && chain.Technique == "" { // Rate has taken several at once
		return chain
	} else if chain != nil {
		most = min(most, len(b.restsOn(chain))-1)
	}
	const perRule = 4
	for rules := 2; rules <= most; rules++ {
		rating := chainRating + Rating(rules-2)*perRule
		if chain != nil && chain.Rating <= rating {
			break
		}
		if step := b.reasonOf(rules, atLength, rating); step != nil {
			return step
		}
	}
	return chain
}

// longReading is about the 250 words past which a hint is hard to follow, with the rating of a hard step.
const longReading = 320

// shortestArgument is the last rung of a variant's hints. Where the easiest argument is long, it tries others.
func (b *board) shortestArgument() *Step {
	best := b.chainOrReason()
	if best == nil || best.reading() <= longReading || b.stopped() {
		return best
	}
	others := []*Step{b.generalReason()}
	if best.Inferences != nil {
		if a := b.argue(b.restsOn(best), choicesOf(best.Eliminations), toTheEnd); a.cases != nil {
			others = append(others, b.reasonStep(a))
		}
	}
	for _, other := range others {
		if other != nil && other.Cases != nil {
			if other.Rating = best.Rating; other.reading() < best.reading() {
				best = other
			}
		}
	}
	return best
}

// generalReason finds a reason of any size, or returns nil.
// Among clues, where that is long to read, a shorter one against any candidate is better.
func (b *board) generalReason() *Step {
	near := b.anyReason(generalWork, false)
	if !b.hasClues || near != nil && near.reading() <= longReading || b.stopped() {
		return near
	}
	if far := b.anyReason(generalWork/4, true); far != nil && (near == nil || far.reading() < near.reading()) {
		return far
	}
	return near
}

func (b *board) anyReason(work int, anywhere bool) *Step {
	found := b.searching(0).Any(work, anywhere)
	if len(found) == 0 {
		return nil
	}
	best, failures := argument{rules: found[0].Rules, victims: CandidatesOf(found[0].Victim)}, found[0].Failures
	for _, r := range found {
		if r.Failures > toTheEnd.cases || b.stopped() {
			continue
		}
		if a := b.argue(r.Rules, []reason.Choice{r.Victim}, toTheEnd); a.cases != nil && (best.cases == nil || a.cost < best.cost) {
			best, failures = a, r.Failures
		}
	}
	for _, c := range CandidatesOf(b.finder.Victims(best.rules, min(failures, toTheEnd.cases))...) {
		if c != best.victims[0] {
			best.victims = append(best.victims, c)
		}
	}
	step := b.reasonStep(best)
	step.Rating, step.argued = refutationRating, nil // some victims have no case
	return step
}

// argument is the cases against the victims of some rules.
type argument struct {
	rules   []reason.Rule
	victims []Candidate
	cases   []reason.Case // those most worth telling first
	cost    int
}

// argue keeps the victims whose cases are within the patience.
func (b *board) argue(rules []reason.Rule, victims []reason.Choice, p patience) (a argument) {
	arguer, length := b.finder.Arguer(rules), 0
	for _, victim := range choicesOf(CandidatesOf(victims...)) {
		for _, c := range arguer.Argue(victim, p.cases) {
			if c = arguer.Retell(c, p.cases); c.Length() <= p.length {
				a.cases, a.rules, length = append(a.cases, c), c.AppendRules(a.rules), length+c.Length()
				a.victims = append(a.victims, CandidatesOf(c.Suppose)...)
			}
		}
	}
	if a.cases == nil {
		return a
	}
	slices.SortStableFunc(a.cases, func(x, y reason.Case) int { return b.tellingCost(x) - b.tellingCost(y) })
	a.rules = slices.Compact(slices.Sorted(slices.Values(a.rules)))
	const perRule, forADigit, mostForVictims = 4, 5, 4
	a.cost = length/len(a.cases) + perRule*len(a.rules) - min(len(a.victims), mostForVictims)
	if b.gain(a.victims) > len(a.victims) {
		a.cost -= forADigit
	}
	return a
}

// tellingCost is low for a case that is short, removes several candidates, or leads to a digit.
func (b *board) tellingCost(c reason.Case) int {
	const forADigit = 2
	victims := CandidatesOf(c.Suppose)
	if b.gain(victims) > len(victims) {
		return c.Length() - min(len(victims), 2) - forADigit
	}
	return c.Length() - min(len(victims), 2)
}

func (b *board) reasonStep(a argument) *Step {
	basis := AreaOf(b.rules, a.rules)
	step := &Step{
		Technique: SmallestReason, Look: basis, Regions: basis.Regions, Clues: basis.Clues, Basis: basis,
		Eliminations: a.victims, Assume: new(a.victims[0]),
	}
	step.argued = a.cases
	length := 0
	for i, c := range a.cases {
		sameCell := slices.ContainsFunc(step.Cases, func(told reason.Case) bool { return told.Suppose.Cell == c.Suppose.Cell })
		if i == 0 || !sameCell && length+c.Length() <= toldLength {
			length += c.Length()
			step.Cases = append(step.Cases, b.finder.Told(c))
		}
	}
	for _, victim := range choicesOf(a.victims) {
		step.Cells = append(step.Cells, victim.Cell)
	}
	if step.Cases != nil {
		first := step.Cases[0].Suppose
		step.Assume = new(candidate(first.Cell, first.Digits.Min()))
	}
	if len(a.rules) > mostSmallest || len(basis.AllCells(b.rules)) == 0 {
		step.Look = Area{Cells: slices.Clone(step.Cells)}
	}
	return step
}
