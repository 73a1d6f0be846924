package cli

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuGenerateCommand) }

type sudokuGenerateFlags struct {
	kind, level  string
	count, holes int
	seed         uint64
	asymmetric   bool
}

func sudokuGenerateCommand() *cobra.Command {
	var f sudokuGenerateFlags
	cmd := &cobra.Command{
		Use:   "generate",
		Short: "Generate puzzles with exactly one solution, a puzzle a line",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	var kinds []string
	for _, kind := range generate.Kinds() {
		kinds = append(kinds, kind.Name)
	}
	flags := cmd.Flags()
	flags.StringVar(&f.kind, "kind", "", strings.Join(kinds, ", ")+" (default: that of --variant)")
	flags.StringVar(&f.level, "level", "", "easy, medium, hard, expert or evil (default medium, or any with --holes)")
	flags.IntVar(&f.count, "count", 1, "how many puzzles")
	flags.IntVar(&f.holes, "holes", 0, "the exact number of blank cells")
	flags.Uint64Var(&f.seed, "seed", 0, "the same seed gives the same puzzles (default random)")
	flags.BoolVar(&f.asymmetric, "asymmetric", false, "place the clues freely, not symmetric about the centre")
	return cmd
}

func (f sudokuGenerateFlags) run(cmd *cobra.Command) error {
	options, err := f.options(cmd)
	if err != nil {
		return err
	}
	if !cmd.Flags().Changed("seed") {
		f.seed = rand.Uint64()
	}
	seeds := rand.NewPCG(f.seed, 0) // seed+1, seed+2… would repeat the next seed's puzzles
	for i := range f.count {
		status := newStatusLine(cmd)
		options.Seed = seeds.Uint64()
		options.Progress = func(p generate.Progress) {
			if p.Done == 0 {
				status.show("puzzle %d of %d, attempt %d", i+1, f.count, p.Attempt)
			}
		}
		result, err := generate.Generate(cmd.Context(), options)
		status.clear()
		if err != nil && cmd.Context().Err() != nil {
			return fmt.Errorf("stopped at puzzle %d: %w", i+1, err)
		} else if err != nil {
			return err
		}
		if _, err := fmt.Fprintln(cmd.OutOrStdout(), result.Puzzle.Line()); err != nil {
			return err
		}
	}
	return nil
}

func (f sudokuGenerateFlags) options(cmd *cobra.Command) (generate.Options, error) {
	options := generate.Options{Holes: f.holes, Asymmetric: f.asymmetric}
	if f.count < 1 {
		return options, fmt.Errorf("--count must be 1 or more, not %d", f.count)
	}
	if cmd.Flags().Changed("holes") && f.holes < 1 {
		return options, fmt.Errorf("--holes must be 1 or more, not %d", f.holes)
	}
	kind, err := f.chosenKind(cmd)
	options.Kind = kind.Name
	if err == nil && cmd.Flags().Changed("level") {
		options.Level, err = technique.ParseLevel(f.level)
	}
	return options, err
}

// chosenKind reads --kind and --variant. Together they name the kind's counterpart under that variant.
func (f sudokuGenerateFlags) chosenKind(cmd *cobra.Command) (generate.Kind, error) {
	variant := cmd.Flag("variant")
	kind, err := generate.KindNamed(strings.ToLower(cmp.Or(f.kind, variant.Value.String())))
	if err != nil || f.kind == "" || !variant.Changed {
		return kind, err
	}
	wanted, err := sudokuVariant(cmd)
	if err != nil {
		return kind, err
	}
	for _, other := range generate.Kinds() {
		alike := other.Layout == kind.Layout && other.Digits == kind.Digits && other.Variant == string(wanted)
		if alike && (other.Name == kind.Name || kind.Variant == "classic") {
			return other, nil
		}
	}
	return kind, fmt.Errorf("%s cannot be generated under the variant %s", kind.Name, wanted)
}
