package fpuzzles

import (
	"testing"

	"github.com/satdoku/satdoku/sudoku/clue"
)

func TestEveryKindHasAKey(t *testing.T) {
	for _, kind := range clue.Names() {
		if _, known := keyWhere(func(k key) bool { return k.kind == string(kind) }); !known && kind != candidatesKind {
			t.Errorf("%s has no key", kind)
		}
	}
	for _, k := range keys {
		if clue.Named(clue.Name(k.kind)) == nil {
			t.Errorf("%s is of no kind", k.name)
		}
	}
}
