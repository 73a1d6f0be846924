package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/bundle"
	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/identify/guess"
	"github.com/satdoku/satdoku/internal/text"
)

// solveBatch solves several formulas in turn, and goes on after one that fails.
type solveBatch struct {
	flags    *solveFlags
	cmd      *cobra.Command
	ctx      context.Context   // the command's, without any one formula's time limit
	outputs  map[string]string // the formula that each name in --res and --proof belongs to
	outcomes map[exitCode]int
}

func (f *solveFlags) runAll(cmd *cobra.Command, paths []string) error {
	b := solveBatch{flags: f, cmd: cmd, ctx: cmd.Context(), outputs: map[string]string{}, outcomes: map[exitCode]int{}}
	if len(paths) == 1 {
		if err := f.run(cmd, formulaFile{path: paths[0]}); !bundle.Holds(err) || kindOf(paths[0]) != identify.Archive {
			return err
		}
	}
	if err := b.check(paths); err != nil {
		return err
	}
	for _, path := range paths {
		if b.ctx.Err() != nil {
			break
		}
		if kindOf(path) == identify.Archive {
			b.record(b.solveArchive(path))
		} else {
			b.solve(formulaFile{path: path})
		}
	}
	return b.conclude()
}

func (b *solveBatch) check(paths []string) error {
	for _, output := range []string{b.flags.res, b.flags.proof} {
		if info, err := os.Stat(output); output != "" && (err != nil || !info.IsDir()) {
			return fmt.Errorf("%s: with several formulas, --res and --proof take a folder", output)
		}
	}
	if countStandardInput(paths) > 1 {
		return errors.New("only one file can be standard input")
	}
	_, err := b.flags.options()
	return err
}

func (b *solveBatch) solveArchive(path string) error {
	archive, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = archive.Close() }()
	info, err := archive.Stat()
	if err != nil {
		return err
	}
	var others []string
	solved := 0
	for file, err := range bundle.Files(archive, info.Size()) {
		switch {
		case err != nil:
			return fmt.Errorf("%s: %w", path, err)
		case b.ctx.Err() != nil:
			return nil
		case guess.InArchive(file) == identify.Formula:
			b.solve(formulaFile{path: path + "/" + file.Name, unpacked: &file})
			solved++
		default:
			others = append(others, file.Name)
		}
	}
	if len(others) > 0 {
		warnAbout(b.cmd, path, fmt.Sprintf("left out as no formula (%d): %s", len(others), text.Excerpt(strings.Join(others, ", "))))
	}
	if solved == 0 {
		return fmt.Errorf("%s: the archive holds no formula", path)
	}
	return nil
}

func (b *solveBatch) solve(file formulaFile) {
	fmt.Fprintln(b.cmd.OutOrStdout(), "c file", file.name())
	stem := filename.Stem(filepath.Base(file.path))
	if earlier, taken := b.outputs[stem]; taken && b.flags.res+b.flags.proof != "" {
		b.record(fmt.Errorf("%s: its output would overwrite that of %s", file.name(), earlier))
		return
	}
	b.outputs[stem] = file.name()
	b.cmd.SetContext(b.ctx)
	b.record(cmp.Or(b.flags.run(b.cmd, file), error(exitCode(0))))
}

func (b *solveBatch) record(err error) {
	if code, ok := errors.AsType[exitCode](err); ok {
		b.outcomes[code]++
	} else if err != nil {
		printError(b.cmd, err)
		b.outcomes[1]++
	}
}

// conclude exits as for one formula if all have the same answer, and otherwise with 0, or 1 after any error.
func (b *solveBatch) conclude() error {
	_, err := fmt.Fprintf(b.cmd.OutOrStdout(), "c in all: satisfiable %d, unsatisfiable %d, unknown %d, errors %d\n",
		b.outcomes[10], b.outcomes[20], b.outcomes[0], b.outcomes[1])
	if err != nil || b.outcomes[1] > 0 {
		return cmp.Or(err, error(exitCode(1)))
	}
	for code := range b.outcomes {
		if len(b.outcomes) == 1 && b.ctx.Err() == nil {
			return code
		}
	}
	return nil
}
