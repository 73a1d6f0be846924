package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/sweep"
	"github.com/satdoku/satdoku/solver"
)

func init() { commands = append(commands, newSweepCommand) }

type sweepFlags struct {
	sweep.Settings
	out     string
	workers int
}

func newSweepCommand() *cobra.Command {
	var f sweepFlags
	cmd := &cobra.Command{
		Use:   "sweep FILE.bm",
		Short: "Measure how many random 3-SAT formulas of each size are satisfiable",
		Long: `Measure how many random 3-SAT formulas of each size are satisfiable.
FILE.bm has the header "#clauses atoms instances", then those three numbers a row.
The table is printed and written to FILE.dat. Ctrl-C stops the sweep and keeps what it has.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.Uint64Var(&f.Seed, "seed", 0, "the same seed gives the same counts")
	flags.StringVar(&f.out, "out", "", "write the table to this `file`, or into this folder")
	flags.StringVar((*string)(&f.Engine), "engine", string(solver.Auto), "auto, cdcl or dpll")
	addTimeoutFlag(cmd, &f.Timeout, sweep.DefaultTimeout, "for each formula; 0 for none")
	flags.IntVar(&f.workers, "workers", runtime.GOMAXPROCS(0), "formulas solved at once")
	return cmd
}

func (f *sweepFlags) check() error {
	if f.Timeout < 0 {
		return errNegativeTimeout
	}
	if f.workers < 1 || f.workers > 1024 {
		return fmt.Errorf("--workers must be from 1 to 1024, not %d", f.workers)
	}
	_, err := solver.ParseEngine(string(f.Engine))
	return err
}

func (f *sweepFlags) run(cmd *cobra.Command, path string) error {
	if err := f.check(); err != nil {
		return err
	}
	rows, err := readUntilDone(cmd, path, identify.Sweep, sweep.Read)
	if err != nil {
		return err
	}
	out, err := f.create(path)
	if err != nil {
		return err
	}
	// Many short runs leave so small a heap that the collector would otherwise run all the time.
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	total := sweep.Instances(rows)
	bar := newProgressBar(cmd, total)
	tallies, err := sweep.Run(cmd.Context(), rows, f.Settings, f.workers, func(t sweep.Tally) { bar.advance(t.Done()) })
	bar.clear()

	table := sweep.Dat(rows, tallies)
	if out != nil {
		_, writeErr := out.Write(table)
		err = errors.Join(err, writeErr, out.Close())
	}
	_, printErr := cmd.OutOrStdout().Write(table)
	for i, t := range tallies {
		if t.TimedOut > 0 {
			cmd.PrintErrf("satdoku: warning: %d clauses, %d atoms: %d of %d timed out, and count as neither sat nor unsat\n",
				rows[i].Clauses, rows[i].Vars, t.TimedOut, t.Done())
		}
	}
	if done := sweep.Sum(tallies).Done(); done < total {
		cmd.PrintErrf("satdoku: warning: stopped after %d of %d formulas\n", done, total)
	}
	return cmp.Or(err, printErr)
}

// create makes the .dat file before the sweep, so that a bad path costs no time. Standard input has none by default.
func (f *sweepFlags) create(path string) (*os.File, error) {
	out := outputPath(f.out, path, ".dat")
	if out == "" && path != "-" {
		out = strings.TrimSuffix(path, filepath.Ext(path)) + ".dat"
	}
	if out == "" || out == "-" {
		return nil, nil
	}
	if sameFile(out, path) {
		return nil, fmt.Errorf("%s: the table would overwrite this file; give another --out", path)
	}
	if err := tableOutput.checkReplaceable(out); err != nil {
		return nil, err
	}
	return os.Create(out)
}
