package filename_test

import (
	"cmp"
	"testing"

	"github.com/satdoku/satdoku/internal/filename"
)

func TestNumbersInNamesSortByValue(t *testing.T) {
	names := []string{"", "01.cnf", "1.cnf", "2.cnf", "10.cnf", "99999999999999999999.cnf", "a/9.cnf", "a/10", "a/10.cnf", "B2", "b10", "数独2", "数独10"}
	for i, a := range names {
		for j, b := range names {
			if got := filename.Compare(a, b); got != cmp.Compare(i, j) {
				t.Errorf("%q against %q is %d", a, b, got)
			}
		}
	}
}
