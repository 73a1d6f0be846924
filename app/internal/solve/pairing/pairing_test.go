package pairing

import (
	"strings"
	"testing"
)

func TestOwner(t *testing.T) {
	for formulas, owners := range map[string]map[string]string{
		"5.cnf run-5.cnf.xz Hole.cnf": {
			"5.res": "5.cnf", "run-5.cnf.res": "run-5.cnf.xz", "hole.drat.gz": "Hole.cnf", "alice_5.res": "5.cnf",
			"bob_run_5.res": "run-5.cnf.xz", "15.res": "", "out": "", "hole_5.res": "", "alice/5.res": "5.cnf", "-.res": "",
		},
		"1.cnf":               {"5-1.res": "", "1-5.res": "", "1 (2).res": "", "1-dpll.res": "1.cnf"},
		"1.cnf 5.cnf":         {"5-1.res": ""},
		"1.cnf 5.cnf 5_1.cnf": {"5-1.res": "5_1.cnf"},
		"5-1.cnf 5_1.cnf":     {"5-1.res": "5-1.cnf", "5.1.res": ""},
		"a.cnf b.cnf":         {"a-b.res": ""},
		"5.cnf 5.cnf.gz":      {"5.res": ""},
		"alice/5.cnf bob/5.cnf bob/6.cnf": {
			"alice/5.res": "alice/5.cnf", "bob/out/5.res": "bob/5.cnf", "5.res": "", "carol/5.res": "",
			"alice/6.res": "", "6.res": "bob/6.cnf",
		},
		"set/5.cnf set/old/5.cnf": {"set/5.res": "set/5.cnf", "set/old/5.res": "set/old/5.cnf"},
	} {
		names := strings.Fields(formulas)
		for evidence, want := range owners {
			got := ""
			if i := Among(names).Owner(evidence); i >= 0 {
				got = names[i]
			}
			if got != want {
				t.Errorf("%s among %s: got %q, want %q", evidence, formulas, got, want)
			}
		}
	}
}

func TestNeutral(t *testing.T) {
	for name, want := range map[string]bool{"output.txt": true, "2024/mine.drat.bz2": true, "5-1.res": false} {
		if Neutral(name) != want {
			t.Errorf("%s: want %t", name, want)
		}
	}
}
