package link

import (
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"net/url"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/sudoku"
)

// A position comes first in its link, and starts with a checksum of all that follows. So a link that has lost its end
// never passes for a whole one, with fewer marks or clues.
const positionKey = "position="

// ErrDamaged is the error of a link to a position that is not as it was written.
var ErrDamaged = say.LinkDamaged.Err()

// PositionFragment returns what follows the # in a link to a player's board, which is given as text.
func PositionFragment(puzzle sudoku.Puzzle, board string) string {
	rest := harmless.Replace(url.QueryEscape(board)) + "&" + Fragment(puzzle)
	return positionKey + checksum(rest) + "." + rest
}

// checksum goes by the unescaped text, since mail and chat programs escape as they please.
func checksum(escaped string) string {
	text, err := url.QueryUnescape(escaped)
	if err != nil {
		text = escaped
	}
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text)))
}

// ParsePosition is [Parse] for a link that may hold a board too. The board is "" if it holds none.
func ParsePosition(fragment string) (puzzle sudoku.Puzzle, board string, err error) {
	var firstErr error
	for shorter := range WithoutPunctuation(fragment) {
		if puzzle, board, err = parseExactly(shorter); err == nil {
			return puzzle, board, nil
		}
		firstErr = cmp.Or(firstErr, err)
	}
	return sudoku.Puzzle{}, "", firstErr
}

func parseExactly(fragment string) (puzzle sudoku.Puzzle, board string, err error) {
	position, found := strings.CutPrefix(strings.TrimPrefix(fragment, "#"), positionKey)
	if !found || len(fragment) > MaxLength {
		puzzle, err = parsePuzzle(fragment)
		return puzzle, "", err
	}
	sum, rest, _ := strings.Cut(position, ".")
	escaped, puzzleFragment, _ := strings.Cut(rest, "&")
	if board, err = url.QueryUnescape(escaped); err != nil || board == "" || sum != checksum(rest) {
		return sudoku.Puzzle{}, "", ErrDamaged
	}
	if puzzle, err = parsePuzzle(puzzleFragment); errors.Is(err, ErrNone) {
		err = ErrDamaged
	}
	return puzzle, board, err
}
