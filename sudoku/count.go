package sudoku

import (
	"context"
	"math"
)

// fewSolutions is the most that are worth keeping and forbidding one by one. A puzzle with more is loose, and the
// search alone counts them far faster.
const fewSolutions = 200

// CountSolutions counts a puzzle's solutions, up to a limit unless that is 0.
// If ctx ends first, it returns the count so far with ctx's error.
func CountSolutions(ctx context.Context, p Puzzle, limit int64) (int64, error) {
	if err := checkGivens(p); err != nil {
		return 0, err
	}
	if limit <= 0 {
		limit = math.MaxInt64
	}
	r := newRace(p)
	found, err := r.solutions(ctx, int(min(limit, fewSolutions)))
	if err != nil || len(found) < fewSolutions || limit == fewSolutions {
		return int64(len(found)), err
	}
	c := counter{ctx: ctx, limit: limit}
	r.search.Each(p.Givens, nil, &c)
	return max(c.count, fewSolutions), c.err
}

type counter struct {
	ctx                 context.Context
	count, limit, nodes int64
	err                 error
}

func (c *counter) Found([]uint8) (goOn bool) {
	c.count++
	return c.count < c.limit
}

func (c *counter) Poll() (goOn bool) {
	const nodesBetweenPolls = 256
	if c.nodes++; c.nodes%nodesBetweenPolls == 0 {
		c.err = c.ctx.Err()
	}
	return c.err == nil
}

// TrueCandidates returns for each cell the digits that it holds in some solution.
func TrueCandidates(ctx context.Context, p Puzzle) ([]DigitSet, error) {
	if err := checkGivens(p); err != nil {
		return nil, err
	}
	candidates := make([]DigitSet, len(p.Givens))
	add := func(solution Grid) {
		for cell, digit := range solution {
			candidates[cell] |= Only(digit)
		}
	}
	found, err := newRace(p).solutions(ctx, fewSolutions)
	if err != nil {
		return nil, err
	}
	for _, solution := range found {
		add(solution)
	}
	if len(found) < fewSolutions {
		return candidates, nil
	}
	r := newRace(p)
	for cell, given := range p.Givens {
		for digit := range p.Rules.AllDigits().All() {
			if given != 0 || candidates[cell].Has(digit) {
				continue
			}
			solution, err := r.with(ctx, cell, digit)
			if err != nil {
				return nil, err
			}
			add(solution)
		}
	}
	return candidates, nil
}
