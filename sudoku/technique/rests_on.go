package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// RuleCount returns the number of regions and clues that the step rests on. A cell's last candidate counts as one.
func (s Step) RuleCount() int { return max(1, len(s.Basis.Regions)+len(s.Basis.Clues)) }

// named returns the rules that a step speaks of.
func (g *geometry) named(step *Step) (rules []reason.Rule) {
	regions, clues := slices.Concat(step.Regions, step.Covers), slices.Clone(step.Clues)
	for _, inference := range step.Inferences {
		if inference.Reason == reason.LastInRegion {
			regions = append(regions, inference.Index)
		}
	}
	for _, region := range sortedSet(regions) {
		rules = append(rules, reason.Rule(region))
	}
	for _, clue := range sortedSet(clues) {
		rules = append(rules, g.rules.RuleOfClue(clue))
	}
	return rules
}

// restsOn returns the rules that a named technique speaks of, and those by which it has cells see each other.
func (b *board) restsOn(step *Step) []reason.Rule {
	f, named := b.reasons(), b.named(step)
	switch step.Technique {
	case SameDigit, JoinedClues, DigitCount, LeastAndMost:
		return f.SeparateCells(named, f.AllRules(), b.insightCells(step))
	case SameSets, ClassColouring:
		return named
	case ClueFit, CluePointing, Innies, Outies:
		rules := f.SeparateCells(f.SeparatePairs(named, f.AllRules(), b.sightLines(step)), f.AllRules(), step.Cells)
		return f.Needed(named, rules[len(named):], b.denials(step))
	case UniqueRectangle, UniqueLoop, BUG:
		return f.SeparateCells(f.SeparatePairs(named, f.AllRules(), b.sightLines(step)), f.AllRules(), step.Cells)
	case WXYZWing, VWXYZWing:
		named = f.SeparateCells(named, f.AllRules(), step.Cells[1:])
	case NakedPair:
		named = f.SeparateCells(named, f.AllRules(), step.Cells)
	case ClueLimits, CageCombination, CageFit, InequalityBounds:
		return named
	}
	return f.SeparatePairs(named, f.AllRules(), b.sightLines(step))
}

// sightLines returns the cells at the ends of a step's weak links, and those between its pattern and its victims.
func (b *board) sightLines(step *Step) (pairs [][2]int) {
	for _, link := range step.Links {
		if !link.Strong && link.From.Digit == link.To.Digit {
			pairs = append(pairs, [2]int{link.From.Cell, link.To.Cell})
		}
	}
	var sources []Candidate
	switch chain := step.Inferences; step.Technique {
	case XChain, XYChain, AlternatingChain:
		sources = []Candidate{chain[0].Candidate, chain[len(chain)-1].Candidate}
	case Pointing, Claiming, XWing, Swordfish, Jellyfish, Nishio, ForcingChain, DynamicChain, ClueFit, Innies, Outies:
	default:
		hasExtras := slices.ContainsFunc(step.Marks, func(mark Mark) bool { return mark.Role == Extra })
		for _, mark := range step.Marks {
			if mark.Role == Extra || !hasExtras {
				sources = append(sources, mark.Candidate)
			}
		}
	}
	for _, victim := range step.Eliminations {
		for _, source := range sources {
			if source.Digit == victim.Digit {
				pairs = append(pairs, [2]int{source.Cell, victim.Cell})
			}
		}
	}
	return pairs
}

// denials returns the suppositions that a step refutes.
func (b *board) denials(step *Step) []reason.Choice {
	if c := step.Placement; c != nil {
		return choicesOf(b.candidatesIn([]int{c.Cell}, ^sudoku.Only(c.digit())))
	}
	return choicesOf(step.Eliminations)
}
