package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuRateCommand) }

func sudokuRateCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "rate FILE",
		Short: "Rate each puzzle by the hardest technique that it needs",
		Long: "Prints a line a puzzle, tab-separated: its rating on Sudoku Explainer's scale, its level and its hardest\n" +
			"technique. A puzzle without exactly one solution has no rating: its line is -, - and none, multiple,\n" +
			"unchecked or error. A fourth column, assumed, says that the file may state a rule that was not read.",
		Args: cobra.ExactArgs(1),
		RunE: runSudokuRate,
	}
}

func runSudokuRate(cmd *cobra.Command, args []string) error {
	list := puzzleList{cmd: cmd, path: args[0], placeholder: "-\t" + faultyRow, unbuffered: true}
	list.answer = func(out io.Writer, _ int, record sudoku.Record) error {
		line, err := ratingLine(cmd.Context(), record.Puzzle)
		if err != nil {
			return err
		}
		if record.Puzzle.Rules.About.Assumed {
			line += "\t" + assumed
		}
		_, err = fmt.Fprintln(out, line)
		return err
	}
	return list.run()
}

func ratingLine(ctx context.Context, p sudoku.Puzzle) (string, error) {
	tutor, err := technique.NewTutor(ctx, p)
	switch {
	case errors.Is(err, technique.ErrNoSolution):
		return "-\t-\t" + sudoku.None.String(), nil
	case errors.Is(err, technique.ErrManySolutions):
		return "-\t-\t" + sudoku.Multiple.String(), nil
	case errors.Is(err, technique.ErrProse):
		return "-\t-\t" + unchecked, nil
	case err != nil:
		return "", err
	}
	grade, err := tutor.Rate(ctx)
	return fmt.Sprintf("%s\t%s\t%s", grade.Rating, grade.Level, cmp.Or(grade.Hardest, "-")), err
}
