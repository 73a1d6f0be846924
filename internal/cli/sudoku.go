package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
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

// readingVariant also takes the kinds that generate does, such as killer, so that one flag serves a whole pipeline.
func readingVariant(cmd *cobra.Command) (sudoku.Variant, error) {
	if kind, err := generate.KindNamed(strings.ToLower(cmd.Flag("variant").Value.String())); err == nil {
		return sudoku.Variant(kind.Variant), nil
	}
	return sudokuVariant(cmd)
}

func warnAbout(cmd *cobra.Command, path, warning string) {
	_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "satdoku: warning: %s: %s\n", displayName(path), warning)
}
