package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuCountCommand) }

func sudokuCountCommand() *cobra.Command {
	var limit modelLimit
	cmd := &cobra.Command{
		Use:   "count FILE",
		Short: "Count each puzzle's solutions",
		Long: `Prints a line a puzzle: the number of its solutions, or ">=N" if the count was cut short.
A puzzle that may have a rule that was not read gets assumed or unchecked, as from solve.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return countSolutions(cmd, args[0], limit) },
	}
	cmd.Flags().Var(&limit, "limit", "stop at this many solutions")
	return cmd
}

func countSolutions(cmd *cobra.Command, path string, limit modelLimit) error {
	var most int64
	if limit.models != nil && limit.models.IsInt64() {
		most = limit.models.Int64()
	}
	list := puzzleList{cmd: cmd, path: path, placeholder: faultyRow, unbuffered: true}
	list.answer = func(out io.Writer, _ int, record sudoku.Record) error {
		count, stopped := countText(cmd.Context(), record.Puzzle, most)
		_, err := fmt.Fprintln(out, count)
		return cmp.Or(stopped, err)
	}
	return list.run()
}

func countText(ctx context.Context, p sudoku.Puzzle, most int64) (string, error) {
	if p.Rules.About.Prose {
		return unchecked, nil
	} else if p.Rules.About.Assumed {
		return assumed, nil
	}
	count, stopped := sudoku.CountSolutions(ctx, p, most)
	if stopped != nil || most > 0 && count == most {
		return fmt.Sprint(">=", count), stopped
	}
	return fmt.Sprint(count), nil
}
