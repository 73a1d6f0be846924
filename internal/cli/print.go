package cli

import (
	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/solver/dimacs"
)

func init() { commands = append(commands, printCommand) }

func printCommand() *cobra.Command {
	var options dimacs.Options
	cmd := &cobra.Command{
		Use:   "print FILE",
		Short: "Print a formula as it was understood, as clean DIMACS",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			file, err := readFormula(cmd, args[0], options)
			if err != nil {
				return err
			}
			if err := unlessRelaxed(cmd, args[0], file, file.ProjectionProblem()); err != nil {
				return err
			}
			_, err = untilDone(cmd.Context(), displayName(args[0]), func() (struct{}, error) {
				return struct{}{}, dimacs.Write(cmd.OutOrStdout(), file.Formula, file.Legend()...)
			})
			return err
		},
	}
	addRulesFlag(cmd)
	addReadingFlags(cmd, &options)
	return cmd
}
