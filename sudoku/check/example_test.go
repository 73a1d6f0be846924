package check_test

import (
	"context"
	"fmt"
	"log"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

func Example() {
	classic := sudoku.MustRules(sudoku.Classic, 9)
	formula := sudoku.Encode(sudoku.Puzzle{Rules: classic, Givens: classic.NewGrid()}, sudoku.Minimal).Formula

	reading, found := check.Read(formula, nil)
	if !found {
		log.Fatal("the formula is no sudoku")
	}
	fmt.Println(reading.Rules[0].Variant, reading.Numbering)

	report, err := reading.Check(context.Background(), sudoku.MustRules(sudoku.Diagonals, 9), nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range report.Findings {
		fmt.Println(finding.Kind, finding.Regions[0])
	}
	// Output:
	// classic 81(r-1) + 9(c-1) + d
	// missing-region the diagonal
	// missing-region the anti-diagonal
}
