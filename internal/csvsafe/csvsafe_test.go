package csvsafe

import "testing"

func TestCell(t *testing.T) {
	for _, harmless := range []string{"", " ", "a=b", "-12.5", "7", "<b>"} {
		if got := Cell(harmless); got != harmless {
			t.Errorf("Cell(%q) = %q", harmless, got)
		}
	}
	for _, formula := range []string{"=1+1", "+1", "-1+1", "-inf", "@SUM(A1)", "\t=1", " =1", "＝1"} {
		if got := Cell(formula); got != "'"+formula {
			t.Errorf("Cell(%q) = %q", formula, got)
		}
	}
}

func TestTable(t *testing.T) {
	got := string(Table([][]string{{"file", "ms"}, {`="a,b"`, "-1"}}))
	if want := "file,ms\n\"'=\"\"a,b\"\"\",-1\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
