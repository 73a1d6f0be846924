package source_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
)

func Example() {
	file, err := source.Read(strings.NewReader("rain -> wet & !sun\nrain"), dimacs.Options{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), file.Formula, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for v := 1; v <= file.NumVars(); v++ {
		fmt.Println(file.Label(result.Model.Lit(v)))
	}
	// Output:
	// rain
	// wet
	// -sun
}
