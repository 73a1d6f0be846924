package cli

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

func init() { commands = append(commands, coreCommand) }

func coreCommand() *cobra.Command {
	var flags questionFlags
	cmd := &cobra.Command{
		Use:   "core FILE",
		Short: "Print a minimal set of clauses that conflict",
		Long: `Print a minimal unsatisfiable subset of a formula as DIMACS, with each clause's place in a comment.
Of logic text it is a minimal set of lines. A search that is cut short prints its best so far, and says so.
With --assume it is the clauses that rule those literals out; a comment names the ones that take part.
Exits 20 with a core, 10 if the formula is satisfiable, 0 if it was stopped before knowing which, and 1 on an error.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return flags.ask(cmd, args[0], flags.printCore) },
	}
	flags.add(cmd)
	return cmd
}

func (f *questionFlags) printCore(cmd *cobra.Command, file *source.File) (err error) {
	var core answers.Reason
	var lits []cnf.Lit
	if file != nil {
		if lits, err = f.assume.in(file); err != nil {
			return err
		}
		status := newStatusLine(cmd)
		core, err = answers.Core(cmd.Context(), file, lits, func(best explore.Conflict) {
			if best.Status == cnf.Unsat {
				status.show("down to %d, of which %d are needed", len(best.Members), best.Needed)
			}
		})
		status.clear()
	}
	switch {
	case err != nil:
		return err
	case core.Status == cnf.Unknown:
		_, err = fmt.Fprintf(cmd.OutOrStdout(), "c %s before the formula was decided\n", stopReason(cmd))
		return err
	case core.Status == cnf.Sat && len(lits) > 0:
		_, err = fmt.Fprintln(cmd.OutOrStdout(), "c the formula is satisfiable under the assumptions, so nothing rules them out")
		return cmp.Or(err, error(exitCode(10)))
	case core.Status == cnf.Sat:
		_, err = fmt.Fprintln(cmd.OutOrStdout(), "c the formula is satisfiable, so it has no core")
		return cmp.Or(err, error(exitCode(10)))
	case !core.Minimal():
		_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "satdoku: warning: %s: the core may not be minimal\n", stopReason(cmd))
	}
	return cmp.Or(answers.WriteCore(cmd.OutOrStdout(), file, core), error(exitCode(20)))
}
