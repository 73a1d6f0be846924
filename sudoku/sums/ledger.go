package sums

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Total is a Linear, and the rules that give it together.
type Total struct {
	constraint.Constraint
	Rules []rules.Rule
}

// ledger adds and subtracts totals.
type ledger struct {
	weights []int // by cell
	total   int
	rules   []rules.Rule
}

func (l ledger) clone() ledger {
	return ledger{slices.Clone(l.weights), l.total, slices.Clone(l.rules)}
}

func (l *ledger) add(times int, t Total) {
	l.total, l.rules = l.total+times*t.Total, append(l.rules, t.Rules...)
	for i, cell := range t.Cells {
		l.weights[cell] += times * t.Weights[i]
	}
}

func (l ledger) plus(times int, t Total) ledger {
	l = l.clone()
	l.add(times, t)
	return l
}

func abs(n int) int { return max(n, -n) }

// shortened adds or subtracts the total that cancels the most, if any does.
func (l ledger) shortened(totals []Total) (ledger, bool) {
	best, bestTimes, most := 0, 0, 0
	for i, t := range totals {
		for _, times := range [...]int{1, -1} {
			saving := 0
			for j, cell := range t.Cells {
				saving += abs(l.weights[cell]) - abs(l.weights[cell]+times*t.Weights[j])
			}
			if saving > most {
				best, bestTimes, most = i, times, saving
			}
		}
	}
	if most == 0 {
		return l, false
	}
	return l.plus(bestTimes, totals[best]), true
}

// overlap adds up the products of the two's weights. It is 0 if they share no cell.
func (l ledger) overlap(t Total) (sum int) {
	for i, cell := range t.Cells {
		sum += l.weights[cell] * t.Weights[i]
	}
	return sum
}
