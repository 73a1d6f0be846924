package cli

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

func init() { commands = append(commands, countCommand) }

type countFlags struct {
	questionFlags
	limit modelLimit
}

func countCommand() *cobra.Command {
	var flags countFlags
	cmd := &cobra.Command{
		Use:   "count FILE",
		Short: "Count a formula's models",
		Long: `Print the number of a formula's models, or ">=N" if the count was cut short.
Models are counted over every declared variable, or over those of "c ind" or "c p show" lines.
A file with weights is refused: --relaxed counts its models without them.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return flags.ask(cmd, args[0], func(cmd *cobra.Command, file *source.File) error { return flags.count(cmd, args[0], file) })
		},
	}
	flags.add(cmd)
	cmd.Flags().Var(&flags.limit, "limit", "stop at this many models")
	return cmd
}

func (f *countFlags) count(cmd *cobra.Command, path string, file *source.File) error {
	count := explore.Count{Models: new(big.Int)}
	if file != nil {
		lits, err := f.assume.in(file)
		if err := cmp.Or(err, unlessRelaxed(cmd, path, file, file.CountProblem())); err != nil {
			return err
		}
		status := newStatusLine(cmd)
		count, err = answers.Space(file, lits).Count(cmd.Context(), f.limit.models, func(known explore.Count) {
			if known.Models.IsInt64() {
				status.show("at least %d models", known.Models)
			} else {
				status.show("at least 10^%d models", powerOfTenBelow(known.Models))
			}
		})
		if status.clear(); err != nil {
			return err
		}
	}
	_, err := fmt.Fprintln(cmd.OutOrStdout(), inDecimal(cmd.Context(), count))
	return err
}

// quickBits is the size of a number that is written in decimal within some hundredths of a second.
const quickBits = 1 << 20

// inDecimal gives a round lower bound if the time ends before the millions of digits of a count are worked out.
func inDecimal(ctx context.Context, count explore.Count) string {
	if count.Models.BitLen() <= quickBits {
		return count.String()
	}
	text, err := untilDone(ctx, "", func() (string, error) { return count.String(), nil })
	if err != nil {
		return ">=1" + strings.Repeat("0", powerOfTenBelow(count.Models))
	}
	return text
}

// powerOfTenBelow returns an exponent k for which 10^k is at most n, and nearly the highest such.
func powerOfTenBelow(n *big.Int) int {
	const digitsPerBit = 0.301029995 // log10(2), rounded down
	return int(float64(n.BitLen()-1) * digitsPerBit)
}
