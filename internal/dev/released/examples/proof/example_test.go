package proof_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/proof"
)

func ExampleCheck() {
	var f cnf.Formula
	f.Add(1, 2)
	f.Add(1, -2)
	f.Add(-1, 2)
	f.Add(-1, -2)
	for _, steps := range []string{"1 0\n0\n", "0\n"} {
		_, err := proof.Check(context.Background(), &f, strings.NewReader(steps), proof.Options{})
		fmt.Println(err)
	}
	// Output:
	// <nil>
	// step 1 (line 1): the clause "0" does not follow from those before it (neither RUP nor RAT)
}
