package clue

import "slices"

// A column indexer's digit says in which column of its row its own column's number stands: v at (r,c) puts c at (r,v).
// A row indexer does the same down its column, and a box indexer over its box's cells in reading order.
func init() {
	for name, houseOf := range map[string]func(b *Board, cell int) []int{
		"column": func(b *Board, cell int) []int { return b.ray(cell-cell%b.Digits, Pos{0, 1}) },
		"row":    func(b *Board, cell int) []int { return b.ray(cell%b.Digits, Pos{1, 0}) },
		"box": func(b *Board, cell int) []int {
			if box := b.boxOf(cell); box >= 0 {
				return b.Boxes[box]
			}
			return nil
		},
	} {
		register(Kind{
			Name: Name(name + "-indexer"), Noun: name + " indexer", Shape: OneCell, Square: true,
			Rule: func(b *Board, c Clue) constraints { return b.indexes(c.Cells[0], houseOf(b, c.Cells[0])) },
		})
	}
}

func (b *Board) indexes(indexer int, house []int) (all constraints) {
	own := slices.Index(house, indexer) + 1
	for i, cell := range house {
		if cell != indexer {
			points := func(index, digit int) bool { return (index == i+1) == (digit == own) }
			all = append(all, b.relate([][2]int{{indexer, cell}}, points)...)
		}
	}
	return all
}
