package clue

import "slices"

// Each cell of the first half holds the same digit as its twin in the second.
func init() {
	drawnAs("clone", Look{
		Figure: Shading, Read: twinAreas,
		Words: `clone|(same|identical) digits.*same (\w+ )?(position|arrangement|order|place)`,
	})
	drawnAs("clone", Look{
		Figure: DashedCage, Read: twinAreas,
		Words: `clone`,
	})
	register(Kind{Name: "clone", Noun: "clone", Shape: Twins, Rule: func(b *Board, c Clue) constraints {
		pairs := make([][2]int, len(c.Cells)/2)
		for i := range pairs {
			pairs[i] = [2]int{c.Cells[i], c.Cells[len(pairs)+i]}
		}
		return b.relate(pairs, equal)
	}})
}

// twinAreas pairs each area with the first of its shape. Each must have a twin.
func twinAreas(b *Board, marks []Mark, _ Said) (clues []Clue) {
	for i, m := range marks {
		twin := slices.IndexFunc(marks, func(other Mark) bool {
			isMoved := func(x, y int) bool { return b.step(x, y) == b.step(m.Cells[0], other.Cells[0]) }
			return other.Cells[0] != m.Cells[0] && slices.EqualFunc(m.Cells, other.Cells, isMoved)
		})
		if twin < 0 {
			return nil
		} else if twin < i {
			clues = append(clues, Clue{Cells: slices.Concat(marks[twin].Cells, m.Cells)})
		}
	}
	return clues
}
