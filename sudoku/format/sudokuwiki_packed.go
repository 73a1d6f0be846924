package format

import (
	"math/bits"
	"strconv"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// packedKinds is by the first letter of a header such as S9B. The size in base 36 and the version follow.
var packedKinds = map[byte]struct {
	variant        string
	regions, cages bool
}{
	'S': {}, 'X': {variant: "diagonal"}, 'W': {variant: "windoku"},
	'J': {regions: true}, 'L': {cages: true}, 'M': {regions: true, cages: true},
}

// packedWikiBoard reads a number of base 36 a cell. From its lowest bits up it has the cell's content,
// the cage's sum and colour if there are cages, and the region if there are regions.
func (d *decoder) packedWikiBoard(board string) (Record, error) {
	const colourBits = 3
	var r Record
	kind, known := packedKinds[board[0]]
	size, err := strconv.ParseUint(board[1:2], 36, 8)
	if !known || err != nil || board[2] != 'B' {
		return r, otherFormat(sudokuWiki + " " + board[:3])
	}
	side := int(size)
	if err := checkSide(side); err != nil {
		return r, err
	}
	cells, ok := numbers(board[3:], side*side, 36)
	if !ok {
		return r, damaged(sudokuWiki, detail.NotSoManyCells.Err(side*side))
	}
	// take removes the lowest bits of every cell.
	take := func(width int) []int {
		taken := make([]int, len(cells))
		for i, cell := range cells {
			taken[i], cells[i] = cell&(1<<width-1), cell>>width
		}
		return taken
	}
	// The content is a given, a player's digit above those, or a set of candidates above both.
	givens, entries := take(bits.Len(uint(1<<side-1+2*side))), make([]int, len(cells))
	r.Marks = make([]rules.Marks, len(cells))
	for i, content := range givens {
		if content > side {
			givens[i] = 0
		}
		if content > side && content <= 2*side {
			entries[i] = content - side
		} else if content > 2*side {
			r.Marks[i] = wikiMarks(content-2*side, side)
		}
	}
	r.setDigits(givens, entries)
	if kind.variant != "" {
		r.setVariant(kind.variant)
	}
	if kind.cages {
		clues := take(bits.Len(uint(side * (side + 1) / 2)))
		if err := r.setCages(sudokuWiki, piecesByColour(asIDs(take(colourBits))), clues); err != nil {
			return r, err
		}
	}
	if kind.regions {
		ids := asIDs(take(bits.Len(uint(side - 1))))
		if !isEvenlyCut(ids) {
			ids = piecesByColour(ids)
		}
		r.setRegions(ids)
	}
	for i, rest := range cells {
		if rest != 0 {
			return r, damaged(sudokuWiki, detail.CellOutOfRange.Err(i+1))
		}
	}
	return r, nil
}

func asIDs(values []int) []rune {
	ids := make([]rune, len(values))
	for i, value := range values {
		ids[i] = rune(value)
	}
	return ids
}
