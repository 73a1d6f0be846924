package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/compare"
	"github.com/satdoku/satdoku/solver/dimacs"
)

func init() { commands = append(commands, compareCommand) }

func compareCommand() *cobra.Command {
	var reading dimacs.Options
	var options compare.Options
	cmd := &cobra.Command{
		Use:   "compare FILE",
		Short: "Time each DPLL heuristic and each engine on a formula",
		Long: `Time each DPLL heuristic, CDCL and the auto engine on a formula.
The optimisation rate is (t_first - t) / t_first x 100%. A run that times out gives a bound, marked > or <.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if options.Runs < 1 {
				return fmt.Errorf("--runs %d: want 1 or more", options.Runs)
			}
			if options.Timeout < 0 {
				return errNegativeTimeout
			}
			file, err := readFormula(cmd, args[0], reading)
			if err != nil {
				return err
			}
			status := newStatusLine(cmd)
			options.Progress = func(_ []compare.Row, next compare.Contender, run int) {
				status.show("%s, run %d of %d", next.Name(), run, options.Runs)
			}
			rows, err := compare.Run(cmd.Context(), file.Formula, options)
			status.clear()
			if err != nil && cmd.Context().Err() != nil {
				err = errors.New("stopped before every solver was timed")
			}
			return errors.Join(err, writeComparison(cmd.OutOrStdout(), rows))
		},
	}
	cmd.Flags().IntVar(&options.Runs, "runs", compare.DefaultRuns, "runs to take the median of")
	addTimeoutFlag(cmd, &options.Timeout, compare.DefaultTimeout, "limit of each run; 0 for none")
	addReadingFlags(cmd, &reading)
	return cmd
}

func writeComparison(w io.Writer, rows []compare.Row) error {
	table := tabwriter.NewWriter(w, 0, 0, 0, ' ', tabwriter.AlignRight)
	for _, line := range compare.Table(rows) {
		if _, err := fmt.Fprintf(table, "%-13s\t  %s\t\n", line[0], strings.Join(line[1:], "\t  ")); err != nil {
			return err
		}
	}
	return table.Flush()
}
