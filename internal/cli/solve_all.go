package cli

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/source"
)

// listingFlags have solve print every model.
type listingFlags struct {
	all   bool
	limit modelLimit
}

func (f *listingFlags) add(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.all, "all", false, "print every model")
	cmd.Flags().Var(&f.limit, "limit", "with --all, stop at this many models")
}

// check refuses the flags that would have no effect, or write a file that misleads.
func (f *listingFlags) check(cmd *cobra.Command) error {
	given := cmd.Flags().Changed
	for _, name := range []string{"engine", "heuristic", "seed", "threads", "res", "proof"} {
		if f.all && given(name) {
			return fmt.Errorf("--%s cannot go with --all", name)
		}
	}
	switch {
	case given("limit") && !f.all:
		return errors.New("--limit is for --all")
	case given("assume") && given("proof"):
		return errors.New("--proof cannot go with --assume: it would be no proof of the formula")
	case given("with") && given("proof"):
		return errors.New("--proof cannot go with --with: it would be no proof of the formula. satdoku print --with writes one that has the rules")
	}
	return nil
}

// list prints the models of a file, which is nil if reading was stopped.
func (f *listingFlags) list(cmd *cobra.Command, file *source.File, assume assumptions, names bool) error {
	out := bufio.NewWriterSize(cmd.OutOrStdout(), 1<<16) // it keeps its first error for Flush
	end := func(code error, format string, args ...any) error {
		_, _ = fmt.Fprintf(out, format, args...)
		return cmp.Or(out.Flush(), code)
	}
	if file == nil {
		return end(nil, "c %s\ns UNKNOWN\n", stopReason(cmd))
	}
	lits, err := assume.in(file)
	if err != nil {
		return err
	}
	listed, limit, models := int64(0), int64(math.MaxInt64), answers.NewModelWriter(file, names)
	if f.limit.models != nil && f.limit.models.IsInt64() {
		limit = f.limit.models.Int64()
	}
	complete, err := answers.Space(file, lits).Models(cmd.Context(), func(model cnf.Model) bool {
		if listed++; listed == 1 {
			_, _ = out.WriteString("s SATISFIABLE\n")
		}
		_, err := models.Write(out, model)
		if listed <= promptModels {
			_ = out.Flush()
		}
		return err == nil && listed < limit
	})
	switch {
	case err != nil:
		return err
	case complete && listed > 0:
		return end(exitCode(10), "c models: %d\n", listed)
	case complete:
		return assume.printUnsat(cmd, file, lits, names)
	case listed == limit:
		return end(exitCode(10), "c models: >=%d (limit reached)\n", listed)
	case listed > 0:
		return end(exitCode(10), "c models: >=%d (%s)\n", listed, stopReason(cmd))
	}
	return end(nil, "c %s\ns UNKNOWN\n", stopReason(cmd))
}

// promptModels are written as they are found, since those of a hard formula may be minutes apart.
const promptModels = 1000
