package solver_test

import (
	"context"
	"fmt"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

func ExampleSolve() {
	var f cnf.Formula
	f.Add(1, 2)
	f.Add(-1, 2)
	f.Add(-1, -2)
	result, err := solver.Solve(context.Background(), &f, solver.Options{})
	fmt.Println(result.Status, result.Model, err)
	// Output: sat [false true] <nil>
}

func ExampleIncremental() {
	s := solver.NewIncremental(solver.Options{})
	s.Add(-1, 2)
	s.Add(-2, -3)
	result, _ := s.Solve(context.Background(), 1, 4, 3)
	fmt.Println(result.Status, s.Failed())
	result, _ = s.Solve(context.Background(), 1)
	fmt.Println(result.Status)
	// Output:
	// unsat [3 1]
	// sat
}

func ExampleStepper() {
	var f cnf.Formula
	f.Add(1)
	f.Add(-1, -2)
	stepper, _ := solver.NewStepper(&f, solver.Options{})
	for event, ok := stepper.Next(); ok; event, ok = stepper.Next() {
		fmt.Println(event)
	}
	// Output:
	// Clause 1 has one literal left, so x1 is true.
	// Clause 2 has one literal left, so x2 is false.
	// The formula is satisfiable.
}
