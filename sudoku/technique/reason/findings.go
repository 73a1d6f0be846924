package reason

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// Kind says why a line of an argument, a finding or a link of a chain, follows from those before it.
type Kind string

// The kinds. Those from NoDigit on are dead ends.
const (
	Supposed     Kind = "supposed"
	Seen         Kind = "seen"           // a true candidate shares its cell, or has its digit in a peer
	LastInCell   Kind = "last-in-cell"   // the cell has no other digit left
	LastInRegion Kind = "last-in-region" // the region has no other place left for the digit
	UsedUp       Kind = "used-up"        // cells that differ have only as many digits, which no other beside them can have
	Confined     Kind = "confined"       // the rule needs the digit in one of the cells, and others see them all
	ByClue       Kind = "clue"           // the clue could not hold with it
	NoDigit      Kind = "no-digit"       // the cell has no digit left
	NoPlace      Kind = "no-place"       // the region has no place left for the digit
	TooFewDigits Kind = "too-few-digits" // cells that differ have fewer digits than that between them
	BrokenClue   Kind = "broken-clue"    // the clue cannot hold
)

// Finding is what one rule makes of the candidates so far.
type Finding struct {
	Reason  Kind
	Rules   []Rule              `json:",omitempty"` // the one that it speaks of, and then those by which cells differ
	Cells   []int               `json:",omitempty"` // those that it argues from
	Digits  constraint.DigitSet `json:",omitempty"` // those that it argues about, if only some
	Removed []Choice            `json:",omitempty"` // none at a dead end
	Left    []Choice            `json:",omitempty"` // what that leaves of their cells; set by [Finder.Told]
	Bound   *sums.Equation      `json:",omitempty"` // a sum that is out of reach, or solved for the one cell that it narrows

	Parts []Finding `json:",omitempty"` // in an outline, the findings that this one stands for

	premises []Choice // the eliminations that it rests on
	part     *cluefit.Part
	effort   int
}

// length counts a fit as more than one step when it has many ways to keep apart.
func (f Finding) length() int {
	const casesPerStep, mostSteps = 16, 6
	if f.Bound != nil {
		return 1
	}
	return min(1+f.effort/casesPerStep, mostSteps)
}

// IsPlain reports whether a told finding is a single, or what a digit rules out in the cells that it sees.
func (f Finding) IsPlain() bool {
	leaves := func(count int) bool {
		return slices.ContainsFunc(f.Left, func(left Choice) bool { return left.Digits.Len() == count })
	}
	return !leaves(0) && (f.Reason == Seen || f.Reason == LastInRegion || f.Reason == ByClue && len(f.Left) == 1 && leaves(1))
}

// runsInto reports whether the next finding argues from the same cells by the same rules, about other cells.
func (f Finding) runsInto(next Finding) bool {
	shared := slices.ContainsFunc(f.Removed, func(c Choice) bool { return slices.Contains(cellsOf(next.Removed), c.Cell) })
	return f.Reason == ByClue && next.Reason == ByClue && f.Bound == nil && next.Bound == nil && !shared &&
		slices.Equal(f.Rules, next.Rules) && slices.Equal(f.Cells, next.Cells)
}

// follow draws findings from a supposition, the plainest first, until a dead end or until there are no more.
func (a *Arguer) follow(supposed Choice) {
	a.now[supposed.Cell] &= supposed.Digits
	a.findings, a.ended = nil, false
	ways := []func(){a.findDeadEnd, a.findSeen, a.findFits, a.findLastPlaces, a.findSubsets, a.findConfined}
	if a.patternsFirst {
		ways = []func(){a.findDeadEnd, a.findFits, a.findSeen, a.findSubsets, a.findConfined, a.findLastPlaces}
	}
	for i := 0; i < len(ways) && !a.ended; i++ {
		known := len(a.findings)
		if ways[i](); len(a.findings) > known {
			i = -1
		}
		a.work += 4 * len(a.now)
	}
}

// lost returns what the cells have lost of some digits within the case.
func (a *Arguer) lost(cells []int, digits set) (lost []Choice) {
	for _, cell := range cells {
		if gone := a.left[cell] &^ a.now[cell] & digits; gone != 0 {
			lost = append(lost, Choice{Cell: cell, Digits: gone})
		}
	}
	return lost
}

const anyDigit = ^set(0)

// add records a finding if it removes something.
func (a *Arguer) add(f Finding) {
	if a.ended || len(f.Removed) == 0 {
		return
	}
	a.findings = append(a.findings, f)
	for _, c := range f.Removed {
		a.now[c.Cell] &^= c.Digits
	}
	for _, c := range f.Removed {
		if a.now[c.Cell] == 0 {
			a.end(Finding{Reason: NoDigit, Cells: []int{c.Cell}, premises: a.lost([]int{c.Cell}, anyDigit)})
		}
	}
}

func (a *Arguer) end(f Finding) {
	if !a.ended {
		a.findings, a.ended = append(a.findings, f), true
	}
}

// having returns what each of the cells has of some digits, if anything.
func (a *Arguer) having(cells []int, digits set) (found []Choice) {
	for _, cell := range cells {
		if c := (Choice{Cell: cell, Digits: a.now[cell] & digits}); c.Digits != 0 && !slices.Contains(found, c) {
			found = append(found, c)
		}
	}
	return found
}

func cellsOf(choices []Choice) []int {
	cells := make([]int, len(choices))
	for i, c := range choices {
		cells[i] = c.Cell
	}
	return cells
}

// regions returns the active ones.
func (a *Arguer) regions() []Rule {
	return slices.DeleteFunc(slices.Clone(a.inUse), func(rule Rule) bool { return !a.rules.IsRegion(rule) })
}

func (a *Arguer) findDeadEnd() {
	for _, rule := range a.regions() {
		missing, cells := constraint.UpTo(a.rules.Digits), a.cellsOf[rule]
		for _, cell := range cells {
			missing &^= a.now[cell]
		}
		if missing &= -missing; missing != 0 {
			a.end(Finding{Reason: NoPlace, Rules: []Rule{rule}, Digits: missing, premises: a.lost(cells, missing)})
		}
	}
	for _, part := range a.parts {
		if !a.ended && a.fitted(part, a.now) == nil {
			a.end(a.fitFinding(BrokenClue, part))
		}
	}
}

func (a *Arguer) findSeen() {
	for cell, digit := range slices.Clone(a.now) {
		for i := 0; i < len(a.ties[cell]) && !digit.IsOpen(); i++ {
			t := &a.ties[cell][i]
			if !a.active[t.rule] {
				continue
			}
			if removed := a.having(t.differs, digit); removed != nil {
				cells := []int{cell}
				a.add(Finding{Reason: Seen, Rules: []Rule{t.rule}, Cells: cells, Digits: digit, Removed: removed, premises: a.lost(cells, ^digit)})
			}
		}
	}
}

func (a *Arguer) findLastPlaces() {
	for _, rule := range a.regions() {
		var once, twice set
		for _, cell := range a.cellsOf[rule] {
			once, twice = once|a.now[cell], twice|once&a.now[cell]
		}
		for _, cell := range a.cellsOf[rule] {
			if digit := a.now[cell] &^ twice; digit != 0 && a.now[cell].IsOpen() {
				digit &= -digit
				a.add(Finding{
					Reason: LastInRegion, Rules: []Rule{rule}, Cells: []int{cell}, Digits: digit,
					Removed: a.having([]int{cell}, ^digit), premises: a.lost(a.cellsOf[rule], digit),
				})
			}
		}
	}
}

// findSubsets looks for the smallest first, and among them for a dead end.
func (a *Arguer) findSubsets() {
	const largest = 5
	for count, known := 2, len(a.findings); count <= largest && len(a.findings) == known; count++ {
		for _, kind := range []Kind{TooFewDigits, UsedUp} {
			for i := range a.groups {
				if g := &a.groups[i]; g.Form == constraint.Distinct && a.active[g.rule] && !a.ended {
					a.extendSubset(g, subset{kind: kind, count: count})
				}
			}
		}
	}
}

// subset is a choice of a group's cells, on its way to so many digits in as many cells or, for TooFewDigits, one more.
type subset struct {
	kind   Kind
	count  int
	chosen uint32
	digits set
}

func (a *Arguer) extendSubset(g *group, s subset) {
	if taken := bits.OnesCount32(s.chosen); taken < s.count || s.kind == TooFewDigits && taken == s.count {
		for i := bits.Len32(s.chosen); i < len(g.Cells); i++ {
			if digits := a.now[g.Cells[i]]; digits.IsOpen() && (s.digits|digits).Len() <= s.count {
				a.extendSubset(g, subset{s.kind, s.count, s.chosen | 1<<i, s.digits | digits})
			}
		}
		return
	}
	var inside, outside []int
	for i, cell := range g.Cells {
		if s.chosen>>i&1 != 0 {
			inside = append(inside, cell)
		} else {
			outside = append(outside, cell)
		}
	}
	f := Finding{Reason: s.kind, Rules: []Rule{g.rule}, Cells: inside, Digits: s.digits, premises: a.lost(inside, ^s.digits)}
	if s.kind == TooFewDigits {
		a.end(f)
	} else if s.digits.Len() == s.count {
		f.Removed = a.having(outside, s.digits)
		a.add(f)
	}
}

func (a *Arguer) findConfined() {
	for digit := range constraint.UpTo(a.rules.Digits).All() {
		only := constraint.Only(digit)
		for _, rule := range a.regions() {
			places := cellsOf(a.having(a.cellsOf[rule], only))
			a.add(Finding{
				Reason: Confined, Rules: []Rule{rule}, Cells: places, Digits: only,
				Removed: a.seeingAll(places, only), premises: a.lost(a.cellsOf[rule], only),
			})
		}
		for _, part := range a.parts {
			f := a.fitFinding(Confined, part)
			f.Cells, f.Digits = cellsOf(a.having(part.Cells, only)), only
			if f.Removed = a.seeingAll(f.Cells, only); f.Removed != nil && a.entails(part, a.now, &f) {
				a.add(f)
			}
		}
	}
}

// seeingAll returns the digit's candidates that differ from each of several cells by an active rule.
func (a *Arguer) seeingAll(cells []int, digit set) (found []Choice) {
	if len(cells) < 2 {
		return nil
	}
	sees := a.seeingBy(a.inUse)
	for _, peer := range a.rules.Peers(cells[0]) {
		if a.now[peer]&digit != 0 && !slices.ContainsFunc(cells, func(cell int) bool { return !sees(peer, cell) }) {
			found = append(found, Choice{Cell: peer, Digits: digit})
		}
	}
	return found
}
