package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// No digit repeats in the cells.
func init() {
	drawnAs("extra-region", Look{
		Figure: Shading, Usual: true, Read: fullAreas,
		Words:  `extra region|windoku|(region|area|shaded|colou?r|highlight|(grey|blue|green|yellow|red|orange|purple) (cell|square|box)).*(1 ?(-|to|through) ?[69]|` + denied + `.*repeat)|` + denied + `.*repeat.*(shaded|colou?r|(grey|blue|green|yellow|red|orange|purple) (cell|region|area))`,
		Unless: `\brows?\b.*\bcolumn.*\bregions?( \w+){0,3}$`,
	})
	register(Kind{Name: "extra-region", Noun: "extra region", Shape: Group, Rule: func(b *Board, c Clue) constraints {
		return constraints{b.asRegion(constraint.ExtraRegion, c.Cells)}
	}})
}

// fullAreas takes each area for a region, or else all of them together. A region has a cell for each digit.
func fullAreas(b *Board, marks []Mark, said Said) []Clue {
	if cells := cellsUnder(marks); len(cells) == b.Digits {
		return []Clue{{Cells: cells}}
	}
	return eachMark(func(m Mark) (Clue, bool) { return Clue{Cells: m.Cells}, len(m.Cells) == b.Digits })(b, marks, said)
}
