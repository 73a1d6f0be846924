package cli

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"runtime/debug"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/satdoku/satdoku/internal/bundle"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
)

func addReadingFlags(cmd *cobra.Command, options *dimacs.Options) {
	cmd.Flags().BoolVar(&options.Strict, "strict", false, "refuse a formula that would get a warning")
	cmd.Flags().BoolVar(&options.Relaxed, "relaxed", false,
		"read a formula as it stands, though it seems cut off or has clauses after %, a malformed header or weights")
	cmd.MarkFlagsMutuallyExclusive("strict", "relaxed")
}

// readFormula reads DIMACS or logic text and prints its warnings. It gives up when the command's context ends.
func readFormula(cmd *cobra.Command, path string, options dimacs.Options) (*source.File, error) {
	return formulaFile{path: path}.read(cmd, options)
}

// formulaFile is a FILE argument, or a file from an archive.
type formulaFile struct {
	path     string
	unpacked *bundle.File // if it is set, path is only a label
}

func (f formulaFile) name() string { return displayName(f.path) }

func (f formulaFile) read(cmd *cobra.Command, options dimacs.Options) (*source.File, error) {
	defer debug.SetGCPercent(debug.SetGCPercent(solvingGCPercent))
	options.Name = filepath.Base(f.path)
	file, err := untilDone(cmd.Context(), f.name(), func() (*source.File, error) {
		if f.unpacked == nil {
			return readFile(cmd, f.path, identify.Formula, func(r io.Reader) (*source.File, error) { return source.Read(r, options) })
		}
		file, err := source.Read(bytes.NewReader(f.unpacked.Data), options)
		if err != nil {
			err = fmt.Errorf("%s: %w", f.name(), err)
		}
		return file, err
	})
	if dimacs.Relaxable(err) && cmd.Flags().Lookup("relaxed") != nil {
		return nil, fmt.Errorf("%w\n--relaxed reads the file as it stands", err)
	} else if err != nil {
		return nil, err
	}
	for _, warning := range file.Warnings {
		_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "satdoku: warning: %s: %v\n", f.name(), warning)
	}
	if flag := cmd.Flags().Lookup("with"); flag != nil {
		if file, err = file.With(flag.Value.(pflag.SliceValue).GetSlice()...); err != nil {
			return nil, fmt.Errorf("%s: --with: %w", f.name(), err)
		}
	}
	return file, nil
}

// addRulesFlag has every formula that the command reads come with the rules.
func addRulesFlag(cmd *cobra.Command) {
	cmd.Flags().StringArray("with", nil, "add a `rule` of logic text in the file's own names, such as \"gps -> maps\"")
}

// unlessRelaxed refuses a formula for a problem that only some questions have. The problem may be nil.
func unlessRelaxed(cmd *cobra.Command, path string, file *source.File, problem *dimacs.Problem) error {
	switch relaxed, _ := cmd.Flags().GetBool("relaxed"); {
	case problem == nil:
	case !relaxed:
		return fmt.Errorf("%s: %w\n--relaxed leaves that out and goes on", displayName(path), problem)
	case !slices.Contains(file.Warnings, problem):
		warnAbout(cmd, path, problem.Error())
	}
	return nil
}

// readUntilDone is readFile that returns as soon as the command's context ends.
func readUntilDone[T any](cmd *cobra.Command, path string, wanted identify.Kind, parse func(io.Reader) (T, error)) (T, error) {
	return untilDone(cmd.Context(), displayName(path), func() (T, error) { return readFile(cmd, path, wanted, parse) })
}

// untilDone waits for work that cannot be interrupted, such as a read from a silent pipe. If ctx ends first, the work
// is left behind for the end of the process.
func untilDone[T any](ctx context.Context, name string, work func() (T, error)) (T, error) {
	var result, none T
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = work()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return none, fmt.Errorf("%s: stopped: %w", name, context.Cause(ctx))
	}
}
