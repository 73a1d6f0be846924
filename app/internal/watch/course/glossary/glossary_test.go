package glossary

import "testing"

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{
		"Clause 2 has one literal left, and so has clause 3.": "[Clause] 2 has one [literal] left, and so has clause 3.",
		"Learn (¬x1 ∨ ¬x2), then learned clauses.":            "[Learn] ([¬]x1 [∨] ¬x2), then learned clauses.",
		"Pure literals are literals":                          "[Pure literals] are [literals]",
		"r12c3=4 rules out r1c1, not rc or error1c1":          "[r12c3]=4 rules out r1c1, not rc or error1c1",
		"sat unity my_level level2 unsatisfiable":             "sat unity my_level level2 [unsatisfiable]",
		"子句 2 的纯文字让DPLL冲突":                                    "[子句] 2 的[纯文字]让[DPLL][冲突]",
	} {
		var got string
		for _, piece := range new(Marker).Split(text) {
			if piece.Term >= 0 {
				piece.Text = "[" + piece.Text + "]"
			}
			got += piece.Text
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEachDefinitionNamesItsTermInBothLanguages(t *testing.T) {
	for i, term := range Terms {
		for _, means := range []string{term.Means.En, term.Means.Zh} {
			pieces := new(Marker).Split(means)
			if pieces[0].Term != i && pieces[1].Term != i {
				t.Errorf("%q does not begin with one of %q", means, term.spellings)
			}
		}
	}
}
