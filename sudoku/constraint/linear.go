package constraint

import "slices"

// Term is some cells whose digits each count Weight times.
type Term struct {
	Weight int
	Cells  []int
}

// Sum returns the constraint that the cells' digits add up to a total.
func Sum(cells []int, total int) Constraint {
	return Weighted(total, Term{1, cells})
}

// EqualSums returns the constraint that two lists of cells have the same sum.
func EqualSums(left, right []int) Constraint {
	return Weighted(0, Term{1, left}, Term{-1, right})
}

// Weighted returns the constraint that the terms add up to a total. They must have a cell.
func Weighted(total int, terms ...Term) Constraint {
	var cells, weights []int
	for _, term := range terms {
		for _, cell := range term.Cells {
			if i := slices.Index(cells, cell); i >= 0 {
				weights[i] += term.Weight
			} else {
				cells, weights = append(cells, cell), append(weights, term.Weight)
			}
		}
	}
	return Constraint{Form: Linear, Cells: cells, Weights: weights, Total: total}
}

// bounds returns the least and the most that the cells from each index on can add.
func (c *Constraint) bounds(candidates []DigitSet) (low, high []int) {
	low, high = make([]int, len(c.Cells)+1), make([]int, len(c.Cells)+1)
	for i, weight := range slices.Backward(c.Weights) {
		a, b := weight*int(candidates[i].Min()), weight*int(candidates[i].Max())
		low[i], high[i] = low[i+1]+min(a, b), high[i+1]+max(a, b)
	}
	return low, high
}

// runningSum is the automaton of a Linear. The bounds keep its states few.
func (c *Constraint) runningSum(candidates []DigitSet) Step {
	low, high := c.bounds(candidates)
	return func(sum, i, digit int) (int, bool) {
		sum += c.Weights[i] * digit
		return sum, c.Total-sum >= low[i+1] && c.Total-sum <= high[i+1]
	}
}

// addends returns each cell's candidates that take part in some way to the total.
func (c *Constraint) addends(candidates []DigitSet) []DigitSet {
	low, high := c.bounds(candidates)
	used, slack := make([]DigitSet, len(c.Cells)), c.Total-low[0]
	if slack < 0 || c.Total > high[0] {
		return used
	}
	// Sums are counted above the least, so that they only grow. Row i holds those that the first i cells can make.
	reached := make([]bool, (len(c.Cells)+1)*(slack+1))
	row := func(i int) []bool { return reached[i*(slack+1):][:slack+1] }
	reached[0] = true
	for i, weight := range c.Weights {
		from, to, least := row(i), row(i+1), low[i]-low[i+1]
		for digit := range candidates[i].All() {
			for sum, added := 0, weight*int(digit)-least; sum+added <= slack; sum++ {
				to[sum+added] = to[sum+added] || from[sum]
			}
		}
	}
	clear(row(len(c.Cells))[:slack])
	for i, weight := range slices.Backward(c.Weights) {
		from, to, least := row(i), row(i+1), low[i]-low[i+1]
		for sum, isReached := range from {
			from[sum] = false
			for rest := candidates[i]; isReached && rest != 0; rest &= rest - 1 {
				if next := sum + weight*int(rest.Min()) - least; next <= slack && to[next] {
					from[sum], used[i] = true, used[i]|rest&-rest
				}
			}
		}
	}
	return used
}

// Size bounds the number of edges in a constraint's diagram, without building it.
func (c *Constraint) Size(digits int) int {
	if c.Form != Linear {
		return len(c.Cells) * digits * digits
	}
	reach := func(weight int) int { return max(weight, -weight) * (digits - 1) }
	before, after, size := 0, 0, 0
	for _, weight := range c.Weights {
		after += reach(weight)
	}
	for _, weight := range c.Weights {
		size += (min(before, after) + 1) * digits
		before, after = before+reach(weight), after-reach(weight)
	}
	return size
}
