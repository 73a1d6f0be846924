package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// Cells at the same place in their boxes differ. In a jigsaw piece, places count in reading order.
func init() {
	drawnAs("disjoint-groups", Look{
		Usual: true,
		Words: `disjoint|corresponding (box )?positions|each (possible )?position in a (3x3 )?box|same (relative )?(position|place|location).*box.*` + differs + `|` + differs + `.*same (relative )?(position|place|location).*box`,
	})
	register(Kind{Name: "disjoint-groups", Noun: "disjoint groups rule", Square: true, Rule: func(b *Board, _ Clue) constraints {
		var groups constraints
		for place := range b.Digits {
			var cells []int
			for _, box := range b.Boxes {
				cells = append(cells, box[place])
			}
			groups = append(groups, b.asRegion(constraint.DisjointGroup, cells))
		}
		return groups
	}})
}
