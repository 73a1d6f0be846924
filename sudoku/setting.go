package sudoku

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
)

// Parts names some of a puzzle's givens and clues.
type Parts struct {
	Givens []int // cells
	Clues  []int // indices in Rules.Clues
}

// Conflicting returns givens and clues that leave no solution, but would without any one of them.
// It fails if the puzzle has a solution. With no parts, the regions themselves cannot be filled.
func Conflicting(ctx context.Context, p Puzzle) (Parts, error) {
	if err := checkGivens(p); err != nil {
		return Parts{}, err
	}
	impossible := func(parts Parts) (bool, error) {
		kept := Puzzle{Rules: p.Rules.Keeping(parts.Clues), Givens: p.Rules.NewGrid()}
		for _, cell := range parts.Givens {
			kept.Givens[cell] = p.Givens[cell]
		}
		found, err := newRace(kept).solutions(ctx, 1)
		return len(found) == 0, err
	}
	parts := partsOf(p)
	if none, err := impossible(parts); err != nil {
		return Parts{}, err
	} else if !none {
		return Parts{}, errors.New("the puzzle has a solution")
	}
	for _, list := range []*[]int{&parts.Givens, &parts.Clues} {
		for i := len(*list) - 1; i >= 0; i-- {
			with := *list
			*list = slices.Delete(slices.Clone(with), i, i+1)
			if none, err := impossible(parts); err != nil {
				return Parts{}, err
			} else if !none {
				*list = with
			}
		}
	}
	return parts, nil
}

func partsOf(p Puzzle) (all Parts) {
	for cell, given := range p.Givens {
		if given != 0 {
			all.Givens = append(all.Givens, cell)
		}
	}
	for i := range p.Rules.Clues {
		all.Clues = append(all.Clues, i)
	}
	return all
}

// Unneeded returns the givens and clues of which any one can be taken out, leaving the same single solution.
// Two of them together may not. It fails unless the puzzle has exactly one solution.
func Unneeded(ctx context.Context, p Puzzle) (Parts, error) {
	answer, err := Solve(ctx, p)
	if err != nil {
		return Parts{}, err
	} else if answer.Count != Unique {
		return Parts{}, errors.New("the puzzle does not have exactly one solution")
	}
	needed := func(without Puzzle) bool {
		// Taking out a dot makes a negative rule stricter.
		if err != nil || !without.Rules.Solved(answer.Solution) {
			return true
		}
		var other Grid
		other, err = newRace(without).other(ctx, answer.Solution)
		return other != nil
	}
	parts := partsOf(p)
	parts.Givens = slices.DeleteFunc(parts.Givens, func(cell int) bool { return needed(withGiven(p, cell, 0)) })
	parts.Clues = slices.DeleteFunc(parts.Clues, func(i int) bool {
		// A kakuro's run stays, and so counts as needed.
		rules, refused := p.Rules.WithClues(slices.Delete(slices.Clone(p.Rules.Clues), i, i+1))
		return refused != nil || len(rules.Clues) == len(p.Rules.Clues) || needed(Puzzle{Rules: rules, Givens: p.Givens})
	})
	if err != nil {
		return Parts{}, err
	}
	return parts, nil
}

func withGiven(p Puzzle, cell int, digit uint8) Puzzle {
	p.Givens = slices.Clone(p.Givens)
	p.Givens[cell] = digit
	return p
}

// MakeUnique adds givens until the puzzle has one solution, which the seed chooses. Each of them is needed.
// It fails if the puzzle has no solution.
func MakeUnique(ctx context.Context, p Puzzle, seed uint64) (Puzzle, error) {
	if err := checkGivens(p); err != nil {
		return Puzzle{}, err
	}
	first, rng := newRace(p), rand.New(rand.NewPCG(seed, 0))
	first.rng = rng
	found, err := first.solutions(ctx, 1)
	if err != nil {
		return Puzzle{}, err
	} else if len(found) == 0 {
		return Puzzle{}, errors.New("the puzzle has no solution")
	}
	solution, cells := found[0], rng.Perm(len(p.Givens))
	var added []int
	for {
		other, err := newRace(p).other(ctx, solution)
		if err != nil {
			return Puzzle{}, err
		} else if other == nil {
			break
		}
		cell := cells[slices.IndexFunc(cells, func(cell int) bool { return other[cell] != solution[cell] })]
		p, added = withGiven(p, cell, solution[cell]), append(added, cell)
	}
	for _, cell := range added {
		without := withGiven(p, cell, 0)
		if other, err := newRace(without).other(ctx, solution); err != nil {
			return Puzzle{}, err
		} else if other == nil {
			p = without
		}
	}
	return p, nil
}
