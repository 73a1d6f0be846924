package cli

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/filename"
)

// readFile parses the file at path, or standard input for "-", and puts the file's name on any error.
func readFile[T any](cmd *cobra.Command, path string, parse func(io.Reader) (T, error)) (T, error) {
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
		err = fmt.Errorf("%s: %w", displayName(path), err)
	}
	return parsed, err
}

// displayName is how messages refer to a FILE argument.
func displayName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return filename.Printable(path)
}
