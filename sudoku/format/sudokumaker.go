package format

import (
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
)

// A SudokuMaker link holds its JSON packed like that of f-puzzles, but with - in place of /.

var sudokuMakerLink = lazy.Regexp(`^(?i:` + anyHost + `sudokumaker\.app/?[^?\s]*\?(?:\S*?&)?puzzle=)([^&#\s]*)\S*$`)

func isSudokuMaker(text string) bool {
	return strings.Contains(text[:min(len(text), 300)], "puzzle=") && sudokuMakerLink.Get().MatchString(text)
}

func decodeSudokuMaker(d *decoder, text string) (Record, error) {
	payload := sudokuMakerLink.Get().FindStringSubmatch(text)[1]
	return decodePayload(d, "SudokuMaker", strings.NewReplacer("-", "/", "%2D", "/", "$", "=", "%24", "=").Replace(payload))
}
