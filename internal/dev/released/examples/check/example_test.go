package check_test

import (
	"context"
	"fmt"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

func Example() {
	classic := sudoku.MustRules(sudoku.Classic, 9)
	formula := sudoku.Encode(sudoku.Puzzle{Rules: classic, Givens: classic.NewGrid()}, sudoku.Minimal).Formula

	reading, _ := check.Read(formula, nil)
	fmt.Println(reading.Rules[0].Variant, reading.Numbering)

	report, _ := reading.Check(context.Background(), sudoku.MustRules(sudoku.Diagonals, 9), nil)
	for _, finding := range report.Findings {
		fmt.Println(finding.Kind, finding.Regions[0])
	}
	// Output:
	// classic 81(r-1) + 9(c-1) + d
	// missing-region the diagonal
	// missing-region the anti-diagonal
}
