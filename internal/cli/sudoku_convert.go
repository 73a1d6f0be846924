package cli

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/rules"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuConvertCommand) }

const formatNames = "line, sdk, grid, fpuzzles, sudokupad or scl"

// exports are the formats of other programs, a line a puzzle.
var exports = map[string]func(format.Export) (string, error){
	"fpuzzles": format.Export.FPuzzles, "sudokupad": format.Export.SudokuPadLink, "scl": format.Export.SCLLink,
}

// exportOf adds the rules in words, and the solution if there is just one and it is soon found.
func exportOf(ctx context.Context, record sudoku.Record) format.Export {
	e := format.Export{Puzzle: record.Puzzle, Solution: record.Solution, Describe: msg.ExportedRules(msg.English)}
	if e.Solution == nil && !e.Puzzle.Rules.About.Prose {
		if answer, err := sudoku.SolveBriefly(ctx, e.Puzzle); err == nil && answer.Count == sudoku.Unique {
			e.Solution = answer.Solution
		}
	}
	return e
}

func sudokuConvertCommand() *cobra.Command {
	var to string
	cmd := &cobra.Command{
		Use:   "convert FILE",
		Short: "Write the puzzles of a file in another format",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			format, err := rules.ParseFormat(to)
			export := exports[strings.ToLower(to)]
			if err != nil && export == nil {
				return fmt.Errorf("unknown format %.40q: want %s", to, formatNames)
			}
			variant, err := readingVariant(cmd)
			if err != nil {
				return err
			}
			list := puzzleList{cmd: cmd, asOpened: true, path: args[0], placeholder: faultyRow}
			if export == nil && format != sudoku.LineFormat {
				list.gap = "\n"
			}
			list.answer = func(out io.Writer, number int, record sudoku.Record) (err error) {
				text := keepingVariant(record.Puzzle, format, variant)
				if export != nil {
					if text, err = export(exportOf(cmd.Context(), record)); err != nil {
						return rowError{fmt.Errorf("puzzle %d: %w", number, err)}
					}
					text += "\n"
				}
				_, err = io.WriteString(out, text)
				return err
			}
			return list.run()
		},
	}
	cmd.Flags().StringVar(&to, "to", string(sudoku.LineFormat), "the format to write: "+formatNames)
	return cmd
}

// keepingVariant names the variant in a line that --variant would not give back. Other lines stay bare, for other programs.
func keepingVariant(p sudoku.Puzzle, format sudoku.Format, flag sudoku.Variant) string {
	switch own := p.Rules.Variant; {
	case format != sudoku.LineFormat:
	case own == flag:
		return p.Line() + "\n"
	case own == sudoku.Classic:
		return p.Line() + " variant=classic\n"
	}
	return p.Text(format)
}
