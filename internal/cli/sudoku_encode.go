package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuEncodeCommand) }

var errRulesInProse = errors.New("no formula is written, since it would lack the rules that are only in the file's text or drawings")

func sudokuEncodeCommand() *cobra.Command {
	var name string
	var number int
	cmd := &cobra.Command{
		Use:   "encode FILE",
		Short: "Write a puzzle as a DIMACS formula",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			encoding, err := encode.ParseEncoding(name)
			if err != nil {
				return err
			}
			list := puzzleList{cmd: cmd, path: args[0], asOpened: true}
			list.answer = func(out io.Writer, row int, record sudoku.Record) error {
				if row != number {
					return nil
				}
				record, err := sudoku.Settle(cmd.Context(), record)
				if err != nil {
					return err
				} else if record.Puzzle.Rules.About.Prose {
					return rowError{errRulesInProse}
				}
				encoded := sudoku.Encode(record.Puzzle, encoding)
				return dimacs.Write(out, encoded.Formula, encoded.Comments()...)
			}
			if err := list.run(); err != nil {
				return err
			}
			if number < 1 || number > list.rows {
				return fmt.Errorf("%s: there is no puzzle %d: the last is %d", displayName(args[0]), number, list.rows)
			}
			if list.isList && !cmd.Flags().Changed("puzzle") {
				warnAbout(cmd, args[0], fmt.Sprintf("encoding the first of %d puzzles; --puzzle picks another", list.rows))
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&name, "encoding", string(sudoku.Extended), "minimal, extended, reduced or binary")
	cmd.Flags().IntVar(&number, "puzzle", 1, "which of the file's puzzles, from 1")
	return cmd
}
