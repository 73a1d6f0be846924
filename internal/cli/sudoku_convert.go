package cli

import (
	"bufio"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuConvertCommand) }

func sudokuConvertCommand() *cobra.Command {
	var to string
	cmd := &cobra.Command{
		Use:   "convert FILE",
		Short: "Write the puzzles of a file in another format",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			format, err := sudoku.ParseFormat(to)
			if err != nil {
				return err
			}
			variant, err := readingVariant(cmd)
			if err != nil {
				return err
			}
			puzzles, err := readPuzzles(cmd, args[0])
			if err != nil {
				return err
			}
			out := bufio.NewWriter(cmd.OutOrStdout()) // keeps its first error for Flush
			for i, p := range puzzles {
				if i > 0 && format != sudoku.LineFormat {
					_ = out.WriteByte('\n')
				}
				_, _ = out.WriteString(keepingVariant(p, format, variant))
			}
			return out.Flush()
		},
	}
	cmd.Flags().StringVar(&to, "to", string(sudoku.LineFormat), "the format to write: line, sdk or grid")
	return cmd
}

// keepingVariant names in a line the variant that its file stated, if --variant would not give it back.
func keepingVariant(p sudoku.Puzzle, format sudoku.Format, assumed sudoku.Variant) string {
	if own := p.Rules.Variant; format == sudoku.LineFormat && own != assumed {
		if reread, err := sudoku.ParseLine(assumed, p.Line()); err != nil || reread.Rules.Variant != own {
			return p.Line() + " variant=" + string(own) + "\n"
		}
	}
	return p.Text(format)
}
