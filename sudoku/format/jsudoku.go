package format

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
)

// A JSudoku killer is "3x3:d:k:" and a number a cell: 256 times its cage's sum, plus the cage's id.
// The d is there for diagonals, and a sum of 0 for a cell in no cage.

const jSudoku = "JSudoku"

var jSudokuLine = lazy.Regexp(`^(\d)x(\d):(\w*):k:([\d:]*)$`)

func isJSudoku(text string) bool { return text[1] == 'x' && jSudokuLine.Get().MatchString(text) }

func decodeJSudoku(d *decoder, text string) (Record, error) {
	match := jSudokuLine.Get().FindStringSubmatch(text)
	side := int(match[1][0]-'0') * int(match[2][0]-'0')
	if err := checkSide(side); err != nil {
		return Record{}, err
	}
	words := strings.Split(strings.TrimRight(match[4], ":"), ":")
	if len(words) < side*side {
		return Record{}, damaged(jSudoku, detail.CellCount.Err(len(words), side*side))
	}
	r := Record{Cells: strings.Repeat(".", side*side)}
	if match[1] != match[2] { // which number is the height of a box is not published
		r.warn(UnreadField, match[1]+"x"+match[2])
	}
	if rest := words[side*side:]; len(rest) > 0 {
		r.warn(UnreadGrid, strings.Join(rest, ":"))
	}
	if strings.Contains(match[3], "d") {
		r.setVariant("diagonal")
	}
	if flags := strings.ReplaceAll(match[3], "d", ""); flags != "" {
		r.warn(UnreadField, flags)
	}
	ids, clues := make([]rune, side*side), make([]int, side*side)
	for i, word := range words[:side*side] {
		number, err := strconv.ParseUint(word, 10, 16)
		if err != nil {
			return r, damaged(jSudoku, detail.CellOutOfRange.Err(i+1))
		}
		if ids[i], clues[i] = rune(number), int(number>>8); clues[i] == 0 {
			if ids[i] = noCage; number != 0 && slices.Contains(words[:i], word) { // a cage without a sum
				r.warn(UnreadField, word)
			}
		}
	}
	return r, r.setCages(jSudoku, ids, clues)
}
