package sudoku_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
)

func Example() {
	puzzles, err := sudoku.Read(strings.NewReader("1 . . .\n. . 2 .\n. 3 . .\n. . . 4\n"), sudoku.Classic)
	if err != nil {
		log.Fatal(err)
	}
	answer, err := sudoku.Solve(context.Background(), puzzles[0])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer.Count)
	fmt.Print(sudoku.Puzzle{Rules: puzzles[0].Rules, Givens: answer.Solution}.Text(sudoku.GridFormat))
	// Output:
	// unique
	// 1 2 | 4 3
	// 3 4 | 2 1
	// ----+----
	// 4 3 | 1 2
	// 2 1 | 3 4
}

func ExampleEncode() {
	p, err := sudoku.ParseLine(sudoku.Classic, "1.....2..3.....4")
	if err != nil {
		log.Fatal(err)
	}
	encoded := sudoku.Encode(p, sudoku.Minimal)
	last := encoded.Formula.NumClauses() - 1
	origin, r := encoded.Clause(last), p.Rules
	fmt.Printf("%v: %s and %s, in %s, are not both %d\n", encoded.Formula.Clause(last),
		r.CellName(origin.Cell), r.CellName(origin.Other), r.Regions[origin.Index], origin.Digit)
	// Output: [-60 -64]: r4c3 and r4c4, in box 4, are not both 4
}
