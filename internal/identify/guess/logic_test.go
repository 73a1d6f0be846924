package guess

import (
	"testing"

	"github.com/satdoku/satdoku/internal/identify"
)

func TestLogicInAnyNotationIsAFormula(t *testing.T) {
	for _, text := range []string{
		`(a \lor \neg b)`, "if rain then wet", "P V Q", "p ⊃ q", "[[x1, x2], [x2]]", "at most 2 of (a, b, c)", "至多 2 个（甲，乙，丙）",
		"1. p | q̄\n2. q", "features\n\tPhone\n\t\toptional\n\t\t\tGps\n",
	} {
		if kind := asDropped("notes.txt", []byte(text)); kind != identify.Formula {
			t.Errorf("%q is of kind %q", text, kind)
		}
	}
}

func TestGridsAmongWordsAreNoLogic(t *testing.T) {
	for _, text := range []string{
		"Author: Ann\n1004\n0410\n2003\n0320\n",
		"# rows and columns\nboard = [[1, None, None, 4], [None, 4, 1, None], [2, None, None, 3], [None, 3, 2, None]]",
		"Each digit is exactly once in a row and a column\n1..4.41.2..3.32.\n",
	} {
		if isLogic(text) {
			t.Errorf("%q is taken for logic", text)
		}
	}
}
