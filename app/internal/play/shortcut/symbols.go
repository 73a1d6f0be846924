package shortcut

import (
	"unicode"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/ui/keys"
	"github.com/satdoku/satdoku/sudoku"
)

// ReadFor is [Read] for a puzzle that may have symbols of its own, such as 0. Colours keep their numbers.
func ReadFor(key keys.Key, rules *sudoku.Rules, mode game.Mode) Command {
	usual, name := Read(key, rules.Digits), key.Name()
	if usual.Action == EnterAs {
		mode = usual.Mode
	}
	isEntry := usual.Action == Enter || usual.Action == EnterAs
	switch digit, isSymbol := rules.DigitOf(rune(name[0])); {
	case rules.About.Symbols == "" || mode == game.PaintCell:
		return usual
	case isSymbol && len(name) == 1 && (!key.Control || unicode.IsDigit(rune(name[0]))):
		return entry(key, digit)
	case isEntry:
		return Command{}
	default:
		return usual
	}
}
