package dimacs

import (
	"errors"
	"strings"
	"testing"
	"testing/iotest"
)

func TestFilesWithoutAHeader(t *testing.T) {
	const plain, lrat = "1 2 0\n-1 0\n", "5 1 0 1 2 0\n6 0 5 3 4 0\n"
	for _, test := range []struct {
		name, text string
		cause      Cause
		format     string
	}{
		{"f.wcnf", plain, OtherName, "WCNF"},
		{"F.WCNF.xz", plain, OtherName, "WCNF"},
		{"f.cnf.drat.gz.1", plain, OtherName, "DRAT"},
		{"f.res.txt", plain, OtherName, "result"},
		{"f.wcnf", "p cnf 2 2\n" + plain, "", ""},
		{"f.wcnf.cnf", plain, "", ""},
		{"f.txt", plain, "", ""},

		{"", lrat, IsProof, "LRAT"},
		{"f.cnf", lrat, IsProof, "LRAT"},
		{"", "4 d 0\n" + lrat, IsProof, "LRAT"},
		{"", "3 0 1 2 0", IsProof, "LRAT"},
		{"", "99999 0 " + strings.Repeat("12345 ", 20_000) + "0", IsProof, "LRAT"},
		{"f.cnf", "3 0 1 2 0", "", ""},
		{"", "3 1 0 -1 2 0", "", ""},
		{"", "1 2 0 3 4 0\n2 3 0 -1 4 0\n", "", ""},
		{"", "a\x0a\x02\x00\x02\x04\x00", IsProof, "LRAT"},

		{"", "a\x02\x04\x00d\x02\x00", IsProof, "DRAT"},
		{"", "a" + strings.Repeat("\x82\x83\x24", 30_000) + "\x00", IsProof, "DRAT"},
		{"", plain + "d 1 2 0\n", IsProof, "DRAT"},
		{"", strings.Repeat(plain, 20_000) + "d 1 2 0\n", IsProof, "DRAT"},
		{"", plain + "0\n", IsProof, "DRAT"},
		{"f.cnf", plain + "0\n", "", ""},
		{"", "0\n" + plain, "", ""},
		{"", plain + "%\n0\n", "", ""},

		{"", "5 1 0\n3 -1 0\n", IsWeighted, "WCNF"},
		{"", "1 1 2 0\n1 -2 0\n1 3 0\n", IsWeighted, "WCNF"},
		{"", "c a MaxSAT instance\n2 1 0\n", IsWeighted, "WCNF"},
		{"f.cnf", strings.Repeat("1 1 2 0\n3 -2 0\n", 10), IsWeighted, "WCNF"},
		{"", strings.Repeat("3 1 2 0\n3 -2 0\n", 10), IsWeighted, "WCNF"},
		{"f.cnf", "5 1 0\n3 -1 0\n", "", ""},
		{"", "3 -1 -2 0\n4 -3 0\n1 -2 0\n", "", ""},
		{"", "1 -1 0\n2 3 0\n1 2 0\n", "", ""},
		{"", "10 20 0\n30 -10 0\n", "", ""},
	} {
		_, err := Read(iotest.HalfReader(strings.NewReader(test.text)), Options{Name: test.name})
		got, refused := errors.AsType[*Problem](err)
		if refused != (test.cause != "") || refused && (got.Cause != test.cause || got.Format != test.format) {
			t.Errorf("%s, %.40q: got %v, want %q %s", test.name, test.text, err, test.cause, test.format)
		}
	}
}
