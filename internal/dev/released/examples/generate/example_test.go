package generate_test

import (
	"context"
	"fmt"
	"log"

	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func Example() {
	result, err := generate.Generate(context.Background(), generate.Options{Kind: "6x6", Level: technique.Medium, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Puzzle.Line(), result.Level)
	// Output: .54...3.2........61........5.4...63. medium
}
