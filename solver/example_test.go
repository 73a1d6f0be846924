package solver_test

import (
	"context"
	"fmt"
	"log"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

func ExampleSolve() {
	var f cnf.Formula
	f.Add(1, 2)
	f.Add(-1, 2)
	f.Add(-1, -2)
	result, err := solver.Solve(context.Background(), &f, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Model)
	// Output: sat [false true]
}

func ExampleIncremental() {
	s := solver.NewIncremental(solver.Options{})
	s.Add(-1, 2)
	s.Add(-2, -3)
	result, err := s.Solve(context.Background(), 1, 4, 3)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, s.Failed())
	result, err = s.Solve(context.Background(), 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status)
	// Output:
	// unsat [3 1]
	// sat
}

func ExampleStepper() {
	var f cnf.Formula
	f.Add(1)
	f.Add(-1, -2)
	stepper, err := solver.NewStepper(&f, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for event, ok := stepper.Next(); ok; event, ok = stepper.Next() {
		fmt.Println(event)
	}
	// Output:
	// Clause 1 has one literal left, so x1 is true.
	// Clause 2 has one literal left, so x2 is false.
	// The formula is satisfiable.
}
