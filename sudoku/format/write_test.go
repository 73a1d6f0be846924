package format_test

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
)

func TestEveryGeneratedKindComesBackTheSame(t *testing.T) {
	for _, kind := range generate.Kinds() {
		t.Run(kind.Name, func(t *testing.T) {
			t.Parallel()
			p := testpuzzle.Must[generate.Result](t)(generate.Generate(t.Context(), generate.Options{Kind: kind.Name, Seed: 1})).Puzzle
			checkExports(t, p)
			for _, format := range []sudoku.Format{sudoku.LineFormat, sudoku.SDKFormat, sudoku.GridFormat} {
				got, err := sudoku.Read(strings.NewReader(p.Text(format)), sudoku.Classic)
				if err != nil || len(got) != 1 || got[0].Rules.Variant != p.Rules.Variant || got[0].Line() != p.Line() {
					t.Errorf("%d puzzles, %v, from\n%s", len(got), err, p.Text(format))
				}
			}
		})
	}
}
