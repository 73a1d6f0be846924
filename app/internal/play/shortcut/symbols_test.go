package shortcut

import (
	"testing"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/ui/keys"
	"github.com/satdoku/satdoku/sudoku"
)

func TestKeysFollowThePuzzlesSymbols(t *testing.T) {
	rules, err := sudoku.MustRules(sudoku.Classic, 4).WithAbout(sudoku.About{Prose: true, Symbols: "50ZH"})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		key  keys.Key
		mode game.Mode
		want Command
	}{
		{keys.Key{Key: "0", Code: "Digit0"}, game.WriteDigit, Command{Action: Enter, Digit: 2}},
		{keys.Key{Key: "h", Code: "KeyH"}, game.WriteDigit, Command{Action: Enter, Digit: 4}},
		{keys.Key{Key: "1", Code: "Digit1"}, game.WriteDigit, Command{}},
		{keys.Key{Key: "5", Code: "Digit5"}, game.PaintCell, Command{Action: Enter, Digit: 5}},
		{keys.Key{Key: "z", Code: "KeyZ", Control: true}, game.WriteDigit, Command{Action: Undo}},
	} {
		if got := ReadFor(c.key, rules, c.mode); got != c.want {
			t.Errorf("%+v gives %+v, want %+v", c.key, got, c.want)
		}
	}
}
