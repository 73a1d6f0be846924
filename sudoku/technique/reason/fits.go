package reason

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// fitted returns what a part leaves of each of its cells, or nil if it cannot be filled.
func (a *Arguer) fitted(part *cluefit.Part, candidates []set) []set {
	a.work += 20 * len(part.Cells)
	if !part.Load(candidates, a.noDigits) || slices.Contains(part.Fitted(&a.filler), 0) {
		return nil
	}
	return part.Fitted(&a.filler)
}

func (a *Arguer) fitFinding(kind Kind, part *cluefit.Part) Finding {
	return Finding{Reason: kind, Rules: []Rule{a.rules.RuleOfClue(part.Clue)}, part: part, premises: a.lost(part.Cells, anyDigit)}
}

func (a *Arguer) findFits() {
	for _, part := range a.parts {
		var removed []Choice
		for i, left := range a.fitted(part, a.now) {
			if c := (Choice{Cell: part.Cells[i], Digits: a.now[part.Cells[i]] &^ left}); c.Digits != 0 && !slices.Contains(removed, c) {
				removed = append(removed, c)
			}
		}
		if removed != nil {
			f := a.fitFinding(ByClue, part)
			f.Removed = removed
			a.add(f)
		}
	}
}

// entails reports whether a part gives the finding from these candidates.
func (a *Arguer) entails(part *cluefit.Part, candidates []set, f *Finding) bool {
	left := a.fitted(part, candidates)
	switch {
	case left == nil || f.Reason == BrokenClue:
		return left == nil && f.Reason == BrokenClue
	case f.Reason == Confined:
		elsewhere := func(cell int) bool { return candidates[cell]&f.Digits != 0 && !slices.Contains(f.Cells, cell) }
		return !slices.ContainsFunc(part.Cells, elsewhere) && part.Needs(&a.filler, f.Digits.Min())
	}
	return !slices.ContainsFunc(f.Removed, func(c Choice) bool {
		for i, cell := range part.Cells {
			if cell == c.Cell && left[i]&c.Digits == 0 {
				return false
			}
		}
		return true
	})
}

// settle finishes a finding that is to be told: it names the rules by which cells differ, and sheds what a clue's
// finding can do without.
func (a *Arguer) settle(f *Finding) {
	if f.part != nil {
		a.settleFit(f)
	}
	if f.Reason != Confined {
		return
	}
	var pairs [][2]int
	for _, victim := range f.Removed {
		for _, place := range f.Cells {
			pairs = append(pairs, [2]int{victim.Cell, place})
		}
	}
	f.Rules = a.SeparatePairs(f.Rules, a.inUse, pairs)
}

func (a *Arguer) settleFit(f *Finding) {
	candidates := slices.Clone(a.left)
	for _, premise := range f.premises {
		candidates[premise.Cell] &^= premise.Digits
	}
	f.premises = slices.DeleteFunc(f.premises, func(premise Choice) bool {
		candidates[premise.Cell] |= premise.Digits
		if a.entails(f.part, candidates, f) {
			return true
		}
		candidates[premise.Cell] &^= premise.Digits
		return false
	})
	if f.Reason != Confined {
		f.Cells = slices.Compact(slices.Sorted(slices.Values(cellsOf(f.premises))))
	}
	f.Rules = a.SeparateCells(f.Rules, a.inUse, f.part.Cells)
	for i := len(f.Rules) - 1; i > 0; i-- {
		if fewer := slices.Delete(slices.Clone(f.Rules), i, i+1); a.entails(f.part.Seeing(a.seeingBy(fewer)), candidates, f) {
			f.Rules = fewer
		}
	}
	a.fitted(f.part, candidates)
	if f.effort = f.part.Effort(); f.part.Sum() == nil || f.Reason == Confined || len(f.Removed) > 1 {
		return
	}
	if sum := sums.New(f.part.Sum(), candidates, a.left, a.seeingBy(f.Rules)); f.Reason == BrokenClue {
		f.Bound = sum.Imbalance()
	} else if balance, removed := sum.Bound(f.Removed[0].Cell); f.Removed[0].Digits&^removed == 0 {
		f.Bound = balance
	}
}
