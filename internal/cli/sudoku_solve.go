package cli

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuSolveCommand) }

func sudokuSolveCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "solve FILE",
		Short: "Solve each puzzle through SAT and say whether its solution is unique",
		Long: "Prints a line a puzzle: a solution (- if there is none), a tab, and unique, multiple or none.\n" +
			"If the file may state a rule that was not read, the word is assumed where the other rules give one solution.\n" +
			"Otherwise it is unchecked, after the setter's solution if there is one.\n" +
			"A faulty row of a list gets - and error, and the command then fails.",
		Args: cobra.ExactArgs(1),
		RunE: runSudokuSolve,
	}
}

func runSudokuSolve(cmd *cobra.Command, args []string) error {
	var solver sudoku.Solver
	list := puzzleList{cmd: cmd, path: args[0], placeholder: faultyRow}
	list.answer = func(out io.Writer, _ int, record sudoku.Record) error {
		grid, count, err := solveRecord(cmd.Context(), &solver, record)
		if err != nil {
			return err
		}
		solution := "-"
		if grid != nil {
			solution = record.Puzzle.Rules.ShowGrid(grid)
		}
		_, err = fmt.Fprintf(out, "%s\t%s\n", solution, count)
		return err
	}
	return list.run()
}

func solveRecord(ctx context.Context, solver *sudoku.Solver, record sudoku.Record) (solution sudoku.Grid, count string, err error) {
	if about := record.Puzzle.Rules.About; about.Prose {
		return about.Solution, unchecked, nil
	} else if about.Assumed {
		return record.Solution, assumed, nil
	}
	if record.Solution != nil {
		return record.Solution, sudoku.Unique.String(), nil
	}
	answer, err := solver.Solve(ctx, record.Puzzle)
	return answer.Solution, answer.Count.String(), err
}
