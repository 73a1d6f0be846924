package filename

import "testing"

func TestStem(t *testing.T) {
	for name, want := range map[string]string{
		"1.cnf": "1", "large.c.CNF.xz": "large.c", "u-30.cnf.res": "u-30", "数独": "数独", ".cnf": "formula",
	} {
		if got := Stem(name); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
