package clue

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Every stretch of the line within one box has the same sum. Coming back to a box starts a new stretch.
func init() {
	drawnAs("region-sum", Look{
		Figure: PlainLine, Colours: "blue teal", Usual: true,
		Words:  `region.sum|equal.sum line|(box|region).*(same|equal) (sum|total|number|value)|(same|equal) (sum|total|number|value).*(box|region)|(box|region).*sum.*(same|equal)|sum.*(same|equal).*(box|region)|segment.*same (sum|total)`,
		Unless: `\bcages?\b`,
	})
	register(Kind{Name: "region-sum", Noun: "region-sum line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		stretches := b.stretches(c.Cells)
		// The shortest bounds the sum most tightly.
		slices.SortStableFunc(stretches, func(x, y []int) int { return len(x) - len(y) })
		var all constraints
		for _, stretch := range stretches[1:] {
			all = append(all, constraint.EqualSums(stretches[0], stretch))
		}
		return all
	}})
}

func (b *Board) stretches(line []int) (stretches [][]int) {
	loop := closed(line)
	if loop {
		line = line[1:]
	}
	for i, cell := range line {
		if i == 0 || b.boxOf(cell) != b.boxOf(line[i-1]) {
			stretches = append(stretches, nil)
		}
		stretches[len(stretches)-1] = append(stretches[len(stretches)-1], cell)
	}
	if last := len(stretches) - 1; loop && last > 0 && b.boxOf(line[0]) == b.boxOf(line[len(line)-1]) {
		return append(stretches[1:last], append(stretches[last], stretches[0]...))
	}
	return stretches
}
