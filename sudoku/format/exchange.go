package format

import (
	"strings"

	"github.com/satdoku/satdoku/internal/text/detail"
)

// A Sudoku Exchange link has its cells in s, plain or packed, its level in d, and how it was opened in e.

const packedCells = 81

// unpackCells reads characters that each stand for a digit and up to five blanks after it, until the grid is full.
func unpackCells(packed string) (cells, rest string) {
	const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwx"
	for packed != "" && len(cells) < packedCells {
		n := strings.IndexByte(alphabet, packed[0])
		if n < 0 {
			break
		}
		cells, packed = cells+alphabet[n%10:][:1]+strings.Repeat("0", n/10), packed[1:]
	}
	return cells, packed
}

func isExchange(text string) bool {
	link := linkTo(text, "sudokuexchange.com")
	return link != nil && parameters(link.RawQuery).Has("s")
}

func decodeExchange(d *decoder, text string) (Record, error) {
	values := parameters(parseLink(text).RawQuery)
	cells, rest := unpackCells(strings.NewReplacer(",", "", ".", "0", "_", "0", "-", "0").Replace(values.Get("s")))
	if len(cells) != packedCells || rest != "" {
		return Record{}, damaged("Sudoku Exchange", detail.CellCount.Err(len(cells)+len(rest), packedCells))
	}
	r := Record{Cells: cells}
	d.accountParameters(&r, values, "s", "d", "e")
	return r, nil
}
