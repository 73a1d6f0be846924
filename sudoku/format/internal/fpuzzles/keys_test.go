package fpuzzles

import (
	"testing"

	"github.com/satdoku/satdoku/sudoku/clue"
)

func TestEveryKeyHasAKind(t *testing.T) {
	for _, k := range keys {
		if clue.Named(clue.Name(k.kind)) == nil {
			t.Errorf("%s is of no kind", k.name)
		}
	}
}
