package reason

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
)

// Kind is a way in which one rule narrows cells, or fails.
type Kind uint8

// The kinds. Those from NoDigit on are dead ends.
const (
	Seen      Kind = iota // a cell's digit is not in the cells that differ from it
	LastPlace             // a region has one place for a digit
	UsedUp                // cells that differ have only as many digits
	Confined              // a region or clue needs a digit in one of the cells, and others see them all
	Fit                   // a clue cannot be filled with the removed digits
	NoDigit
	NoPlace
	TooFew // cells that differ have fewer digits than that
	Broken // a clue cannot be filled
)

// Finding is what one rule makes of the candidates so far.
type Finding struct {
	Kind    Kind
	Rules   []Rule // the one that it speaks of, and then those by which cells differ
	Cells   []int  // those that it argues from
	Digits  set
	Removed []Choice // none at a dead end
	Balance *Balance // why a sum is Broken or does not Fit, if its bounds say

	premises []Choice // the eliminations that it rests on
	part     *cluefit.Part
	effort   int
}

// length counts a fit as more than one step when it has many ways to keep apart.
func (f Finding) length() int {
	const casesPerStep, mostSteps = 16, 6
	if f.Balance != nil {
		return 1
	}
	return min(1+f.effort/casesPerStep, mostSteps)
}

// runsInto reports whether the next finding argues from the same cells by the same rules, about other cells.
func (f Finding) runsInto(next Finding) bool {
	shared := slices.ContainsFunc(f.Removed, func(c Choice) bool { return slices.Contains(cellsOf(next.Removed), c.Cell) })
	return f.Kind == Fit && next.Kind == Fit && f.Balance == nil && next.Balance == nil && !shared &&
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
			lost = append(lost, Choice{cell, gone})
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
			a.end(Finding{Kind: NoDigit, Cells: []int{c.Cell}, premises: a.lost([]int{c.Cell}, anyDigit)})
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
		if c := (Choice{cell, a.now[cell] & digits}); c.Digits != 0 && !slices.Contains(found, c) {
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
	return slices.DeleteFunc(slices.Clone(a.inUse), func(rule Rule) bool { return !a.isRegion(rule) })
}

func (a *Arguer) findDeadEnd() {
	for _, rule := range a.regions() {
		missing, cells := constraint.UpTo(a.rules.Digits), a.cellsOf[rule]
		for _, cell := range cells {
			missing &^= a.now[cell]
		}
		if missing &= -missing; missing != 0 {
			a.end(Finding{Kind: NoPlace, Rules: []Rule{rule}, Digits: missing, premises: a.lost(cells, missing)})
		}
	}
	for _, part := range a.parts {
		if !a.ended && a.fitted(part, a.now) == nil {
			a.end(a.fitFinding(Broken, part))
		}
	}
}

func (a *Arguer) findSeen() {
	for cell, digit := range slices.Clone(a.now) {
		for i := 0; i < len(a.ties[cell]) && !isOpen(digit); i++ {
			t := &a.ties[cell][i]
			if !a.active[t.rule] {
				continue
			}
			if removed := a.having(t.differs, digit); removed != nil {
				cells := []int{cell}
				a.add(Finding{Kind: Seen, Rules: []Rule{t.rule}, Cells: cells, Digits: digit, Removed: removed, premises: a.lost(cells, ^digit)})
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
			if digit := a.now[cell] &^ twice; digit != 0 && isOpen(a.now[cell]) {
				digit &= -digit
				a.add(Finding{
					Kind: LastPlace, Rules: []Rule{rule}, Cells: []int{cell}, Digits: digit,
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
		for _, kind := range []Kind{TooFew, UsedUp} {
			for i := range a.groups {
				if g := &a.groups[i]; g.Form == constraint.Distinct && a.active[g.rule] && !a.ended {
					a.extendSubset(g, subset{kind: kind, count: count})
				}
			}
		}
	}
}

// subset is a choice of a group's cells, on its way to so many digits in as many cells or, for TooFew, one more.
type subset struct {
	kind   Kind
	count  int
	chosen uint32
	digits set
}

func (a *Arguer) extendSubset(g *group, s subset) {
	if taken := bits.OnesCount32(s.chosen); taken < s.count || s.kind == TooFew && taken == s.count {
		for i := bits.Len32(s.chosen); i < len(g.Cells); i++ {
			if digits := a.now[g.Cells[i]]; isOpen(digits) && size(s.digits|digits) <= s.count {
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
	f := Finding{Kind: s.kind, Rules: []Rule{g.rule}, Cells: inside, Digits: s.digits, premises: a.lost(inside, ^s.digits)}
	if s.kind == TooFew {
		a.end(f)
	} else if size(s.digits) == s.count {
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
				Kind: Confined, Rules: []Rule{rule}, Cells: places, Digits: only,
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
			found = append(found, Choice{peer, digit})
		}
	}
	return found
}
