package cli

import (
	"bufio"
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuSolveCommand) }

func sudokuSolveCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "solve FILE",
		Short: "Solve each puzzle through SAT and say whether its solution is unique",
		Long:  "Prints a line a puzzle: a solution (- if there is none), a tab, and unique, multiple or none.",
		Args:  cobra.ExactArgs(1),
		RunE:  runSudokuSolve,
	}
}

func runSudokuSolve(cmd *cobra.Command, args []string) error {
	puzzles, err := readPuzzles(cmd, args[0])
	if err != nil {
		return err
	}
	out := bufio.NewWriter(cmd.OutOrStdout()) // keeps its first error for Flush
	flushed := time.Now()
	var solver sudoku.Solver
	for i, p := range puzzles {
		answer, err := solver.Solve(cmd.Context(), p)
		if err != nil {
			return errors.Join(fmt.Errorf("%s: stopped at puzzle %d: %w", displayName(args[0]), i+1, err), out.Flush())
		}
		solution := "-"
		if answer.Count != sudoku.None {
			solution = p.Rules.FormatGrid(answer.Solution)
		}
		_, _ = fmt.Fprintf(out, "%s\t%s\n", solution, answer.Count)
		// Slow puzzles show as they are solved, and quick ones do not cost a write each.
		if time.Since(flushed) > 100*time.Millisecond {
			if err := out.Flush(); err != nil {
				return err
			}
			flushed = time.Now()
		}
	}
	return out.Flush()
}
