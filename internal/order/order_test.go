package order

import (
	"fmt"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
)

func TestOf(t *testing.T) {
	for _, c := range []struct {
		formula, listed string
		rest            Sign
		want            string
	}{
		{"q | p10 | B | p2 | a\n", "", Negative, "-a -B -p2 -p10 -q"},
		{"q | p10 | B | p2 | a\n", "¬q, 3", Positive, "-q B a p2 p10"},
		{"(b & c) | (a & d) | (e ^ a)\n", "", Positive, "a b c d e"},
		{"p cnf 3 1\n3 1 0\n", "-2", Positive, "-2 1 3"},
		{"b | a\n", "b", "", "b"},
		{"p cnf 3 1\n3 1 0\n", "x1=0 x3 = 1,2=0", "", "-1 3 -2"},
		{"a | b | on(a,b) | \"wet = 0 grass\"\n", `b:=False, on(a,b)=0 "wet = 0 grass" a=T`, "", `-b -on(a,b) "wet = 0 grass" a`},
		{"c 1 x=1\nc 2 x=0\nc 3 x\np cnf 3 1\n1 2 3 0\n", "x=0 x=1=0", "", "x=0 -x=1"},
		{"b | a\n", "a=0 a=1", "", "variable a comes twice in the order"},
		{"b | a\n", "a b -a", "", "variable a comes twice in the order"},
	} {
		file, err := source.Read(strings.NewReader(c.formula), dimacs.Options{})
		if err != nil {
			t.Fatal(err)
		}
		lits, err := Of(file, c.listed, c.rest)
		var labels []string
		for _, l := range lits {
			labels = append(labels, file.Label(l))
		}
		if got := strings.Join(labels, " "); got != c.want && fmt.Sprint(err) != c.want {
			t.Errorf("%+v: %q, %v", c, got, err)
		}
	}
}
