package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
)

// sudokuCommands holds the subcommands of sudoku. Each one's file adds its own in init.
var sudokuCommands []func() *cobra.Command

func init() { commands = append(commands, sudokuCommand) }

func sudokuCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sudoku",
		Short: "Solve, generate, rate, convert and encode puzzles",
		Args:  cobra.NoArgs, // with RunE, this makes a misspelt subcommand an error
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	var names []string
	for _, variant := range sudoku.Variants() {
		names = append(names, string(variant))
	}
	cmd.PersistentFlags().String("variant", string(sudoku.Classic), "the rules: "+strings.Join(names, ", "))
	for _, command := range sudokuCommands {
		cmd.AddCommand(command())
	}
	return cmd
}

// sudokuVariant returns the value of --variant.
func sudokuVariant(cmd *cobra.Command) (sudoku.Variant, error) {
	return sudoku.ParseVariant(cmd.Flag("variant").Value.String())
}

// readPuzzles reads the puzzles of a file in any format, under --variant.
func readPuzzles(cmd *cobra.Command, path string) ([]sudoku.Puzzle, error) {
	variant, err := sudokuVariant(cmd)
	if err != nil {
		return nil, err
	}
	return readUntilDone(cmd, path, func(r io.Reader) ([]sudoku.Puzzle, error) { return sudoku.Read(r, variant) })
}

func warnAbout(cmd *cobra.Command, path, warning string) {
	_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "satdoku: warning: %s: %s\n", displayName(path), warning)
}
