package cli

import (
	"bufio"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/trace"
)

func init() { commands = append(commands, newTraceCommand) }

func newTraceCommand() *cobra.Command {
	var (
		opts              solver.Options
		rules             ruleFlags
		reading           dimacs.Options
		asJSON, remaining bool
	)
	cmd := &cobra.Command{
		Use:   "trace FILE",
		Short: "Print every step that the solver takes",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			file, err := readFormula(cmd, args[0], reading)
			if err != nil {
				return err
			}
			if opts.Rules, err = rules.rulesFor(file); err != nil {
				return err
			}
			stepper, err := untilDone(cmd.Context(), displayName(args[0]), func() (*solver.Stepper, error) {
				return solver.NewStepper(file.Formula, opts)
			})
			if err != nil {
				return err
			}
			return writeTrace(cmd, stepper, traceFormat(file, asJSON, remaining))
		},
	}
	flags := cmd.Flags()
	flags.StringVar((*string)(&opts.Engine), "engine", "", "cdcl (the default) or dpll")
	flags.StringVar((*string)(&opts.Heuristic), "heuristic", "", "how DPLL decides; implies --engine dpll (default moms)")
	flags.Uint64Var(&opts.Seed, "seed", 0, "shuffles CDCL's first decisions, unless 0")
	flags.BoolVar(&asJSON, "json", false, "write JSON Lines in place of sentences")
	flags.BoolVar(&remaining, "remaining", false, "after each step, print the clauses that remain, without their false literals")
	rules.addTo(cmd)
	addReadingFlags(cmd, &reading)
	return cmd
}

// traceFormat returns a function that appends a step to a line. It must be given every event in turn.
func traceFormat(file *source.File, asJSON, remaining bool) func(trace.Event, []byte) []byte {
	if asJSON && !remaining {
		return trace.Event.AppendJSON
	}
	ledger := trace.NewLedger(file.Formula)
	wording := trace.Wording{Variable: file.Name, Label: file.ClauseName, Ledger: ledger}
	return func(e trace.Event, line []byte) []byte {
		if asJSON {
			ledger.Apply(e)
			return ledger.AppendJSON(line, e)
		}
		line = append(line, wording.Sentence(e)...)
		if ledger.Apply(e); remaining && e.Kind != trace.Result {
			line = append(append(line, "\n  "...), wording.Remaining()...)
		}
		return line
	}
}

// writeTrace prints a line an event. An interrupted trace still ends with a result, which is unknown.
func writeTrace(cmd *cobra.Command, stepper *solver.Stepper, format func(trace.Event, []byte) []byte) error {
	out := bufio.NewWriter(cmd.OutOrStdout())
	for {
		event := trace.Event{Kind: trace.Result}
		if cmd.Context().Err() == nil {
			event, _ = stepper.Next()
		}
		if _, err := out.Write(append(format(event, out.AvailableBuffer()), '\n')); err != nil {
			return err
		}
		if event.Kind == trace.Result {
			return out.Flush()
		}
	}
}
