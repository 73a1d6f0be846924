package cnf_test

import (
	"fmt"

	"github.com/satdoku/satdoku/solver/cnf"
)

func ExampleFormula_Falsified() {
	var f cnf.Formula
	f.Add(1, -2)
	f.Add(2, 3)
	for _, i := range f.Falsified(cnf.Model{true, false, false}) {
		fmt.Println(f.Clause(i))
	}
	// Output: [2 3]
}
