package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The digits of a cage differ, and add up to its sum if it has one. A kakuro's runs are cages too.
func init() {
	drawnAs("cage", Look{
		Figure: DashedCage, Usual: true,
		Words:  `killer|cage.*(sum|total|add|` + denied + `.*repeat|different|distinct|once)|(sum|total|` + denied + `.*repeat).*cage`,
		Unless: `product|multipl|little killer|(may|can) repeat`,
	})
	rule := func(_ *Board, c Clue) constraints {
		all := constraints{constraint.Differ(c.Cells...)}
		for _, sum := range c.Values {
			all = append(all, constraint.Sum(c.Cells, sum))
		}
		return all
	}
	anySum := func(int) Values { return Values{Most: 1, Low: 1, High: highestSum} }
	register(Kind{Name: Cage, Noun: "cage", Shape: Group, Values: anySum, Rule: rule})
}
