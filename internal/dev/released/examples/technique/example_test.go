package technique_test

import (
	"context"
	"fmt"
	"log"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func Example() {
	ctx := context.Background()
	puzzle, err := sudoku.ParseLine(sudoku.Classic, "1.....2..3.....4")
	if err != nil {
		log.Fatal(err)
	}
	tutor, err := technique.NewTutor(ctx, puzzle)
	if err != nil {
		log.Fatal(err)
	}
	position := technique.Position{Grid: puzzle.Givens}
	for range 2 {
		step, err := tutor.Hint(ctx, position)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(step.Technique, step.Rating, puzzle.Rules.CellName(step.Placement.Cell), step.Placement.Digit)
		position = position.Apply(step)
	}
	// Output:
	// hidden-single 1.2 r1c2 2
	// hidden-single 1.2 r2c1 3
}
