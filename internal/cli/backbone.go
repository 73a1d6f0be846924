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

func init() { commands = append(commands, backboneCommand) }

type backboneFlags struct {
	questionFlags
	names bool
}

func backboneCommand() *cobra.Command {
	var flags backboneFlags
	cmd := &cobra.Command{
		Use:   "backbone FILE",
		Short: "Print what is always true and always false",
		Long: `Print the literals that hold in every model, as "b" lines that end in 0.
A search that is cut short prints those that it has proved, and says so.
Exits 10, or 20 if there is no model, 0 if it was stopped before knowing which, and 1 on an error.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return flags.ask(cmd, args[0], flags.print) },
	}
	flags.add(cmd)
	cmd.Flags().BoolVar(&flags.names, "names", false, "print names in the b lines, where variables have them")
	return cmd
}

func (f *backboneFlags) print(cmd *cobra.Command, file *source.File) (err error) {
	var found explore.Backbone
	var lits []cnf.Lit
	if file != nil {
		if lits, err = f.assume.in(file); err != nil {
			return err
		}
		status := newStatusLine(cmd)
		found, err = answers.Backbone(cmd.Context(), file, lits, func(known explore.Backbone) {
			status.show("%d found, %d to try", len(known.Lits), known.Undecided)
		})
		status.clear()
	}
	out := cmd.OutOrStdout()
	switch {
	case err != nil:
		return err
	case found.Status == cnf.Unknown:
		_, err = fmt.Fprintf(out, "c %s\ns UNKNOWN\n", stopReason(cmd))
		return err
	case found.Status == cnf.Unsat:
		return f.assume.printUnsat(cmd, file, lits, f.names)
	}
	alwaysTrue := 0
	for _, l := range found.Lits {
		if l > 0 {
			alwaysTrue++
		}
	}
	head := fmt.Sprintf("c variables %d, always true %d, always false %d\n", file.NumVars(), alwaysTrue, len(found.Lits)-alwaysTrue)
	if found.Undecided > 0 {
		head += fmt.Sprintf("c %s: up to %d more may hold in every model\n", stopReason(cmd), found.Undecided)
		_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "satdoku: warning: %s: the backbone may not be complete\n", stopReason(cmd))
	}
	_, err = fmt.Fprintln(out, head+"s SATISFIABLE")
	return cmp.Or(err, answers.WriteBackbone(out, found.Lits, labeller(file, f.names)), error(exitCode(10)))
}
