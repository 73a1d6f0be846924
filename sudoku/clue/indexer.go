package clue

import (
	"slices"
	"strconv"
	"strings"
)

// A column indexer's digit says in which column of its row its own column's number stands: v at (r,c) puts c at (r,v).
// A row indexer does the same down its column, and a box indexer over its box's cells in reading order.
func init() {
	const inColumns = `\b1-?5-?9\b|columns? [159]\b.*(indicat|index|tells?|gives?|same rule|similar|likewise)|(same|similar|likewise).*columns? [159]\b`
	drawnAs("column-indexer", Look{
		Figure: Shading, Read: eachCell,
		Words: inColumns + `|column.?index|index.*column|column number|indicat.*the column`,
	})
	drawnAs("column-indexer", Look{
		Read: namedColumns, Details: `(\b1-?5-?9\b|columns? [159](?:(?:,|, and| and| &) [159])*\b)|index`,
		Words:  inColumns,
		Unless: `outside|\b(red|shaded|marked|highlighted)\b|\{|\(159\)`,
	})
	drawnAs("row-indexer", Look{
		Figure: Shading, Read: eachCell,
		Words: `row.?index|indicat\w* the row|row number|\(v, ?c\)`,
	})
	drawnAs("box-indexer", Look{
		Figure: Shading, Read: eachCell,
		Words: `box.?index`,
	})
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

// namedColumns makes indexers of all the cells in those of columns 1, 5 and 9 that the text names.
func namedColumns(b *Board, _ []Mark, said Said) (clues []Clue) {
	named, indexing := "", strings.Contains(said.Text, "the column") || strings.Contains(said.Text, "which column")
	for _, found := range said.Details {
		named, indexing = named+found[1], indexing || !strings.HasPrefix(found[0], "column")
	}
	if !indexing {
		return nil
	}
	for cell, place := range b.Places {
		if strings.Contains(named, strconv.Itoa(place.Col+1)) {
			clues = append(clues, Clue{Cells: []int{cell}})
		}
	}
	return clues
}
