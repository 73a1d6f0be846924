package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/identify/guess"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// readFile parses the file at path, or standard input for "-", and puts the file's name on any error.
func readFile[T any](cmd *cobra.Command, path string, wanted identify.Kind, parse func(io.Reader) (T, error)) (T, error) {
	in := cmd.InOrStdin()
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			var none T
			return none, err
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	parsed, err := parse(in)
	if err != nil {
		err = fmt.Errorf("%s: %w%s", displayName(path), err, redirection(path, wanted, err))
	}
	return parsed, err
}

var takenBy = map[identify.Kind]string{
	identify.Formula: "a formula is solved with: satdoku solve %s",
	identify.Archive: "the formulas in an archive are solved with: satdoku solve %s",
	identify.Result:  "a result is checked with: satdoku verify FORMULA %s",
	identify.Proof:   "a proof is checked with --proof %s, as in: satdoku verify FORMULA --proof %[1]s",
	identify.Puzzle:  "a puzzle is solved with: satdoku sudoku solve %s",
	identify.Sweep:   "an experiment is run with: satdoku sweep %s",
	identify.Graph:   "a graph becomes a formula with: satdoku gen colouring %s --colours K",
	identify.Backup:  "a backup of games is restored by dropping %s on the page of: satdoku serve",
}

// redirection is a line that names the command for a file of another kind than the wanted one, or "".
func redirection(path string, wanted identify.Kind, err error) string {
	kind := kindOf(path)
	if problem, ok := errors.AsType[*dimacs.Problem](err); ok && problem.Cause == dimacs.IsProof {
		kind = identify.Proof // the reader saw more than the head, and saw a pipe
	}
	// An unfinished proof looks like a formula.
	if kind == wanted || kind == identify.Unknown || wanted == identify.Proof && kind == identify.Formula {
		return ""
	}
	return fmt.Sprintf("\n"+takenBy[kind], filename.Printable(path))
}

// kindOf leaves pipes alone, which can be read only once.
func kindOf(path string) identify.Kind {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || path == "-" {
		return identify.Unknown
	}
	file, err := os.Open(path)
	if err != nil {
		return identify.Unknown
	}
	defer func() { _ = file.Close() }()
	return guess.Kind(path, bufio.NewReader(file)) // without its size, since an archive may be larger than a text
}

// displayName is how messages refer to a FILE argument.
func displayName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return filename.Printable(path)
}
