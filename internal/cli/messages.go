package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/filename"
)

// messageWriter is every command's standard error. Names come into messages from the operating system and from cobra
// too, so it is here that they are kept from steering the terminal.
type messageWriter struct {
	file      *os.File
	arguments *strings.Replacer // tells a line end or a tab in a name from the message's own
}

func newMessageWriter(file *os.File, arguments []string) messageWriter {
	var pairs []string
	for _, argument := range arguments {
		if strings.ContainsAny(argument, "\n\t") && strings.Trim(argument, "\n\t") != "" {
			pairs = append(pairs, argument, filename.Printable(argument))
		}
	}
	return messageWriter{file, strings.NewReplacer(pairs...)}
}

func (w messageWriter) Write(message []byte) (int, error) {
	_, err := io.WriteString(w.file, filename.PrintableBut(w.arguments.Replace(string(message)), "\n\t"))
	return len(message), err
}

// printError words the end of a context as the user knows it.
func printError(cmd *cobra.Command, err error) {
	words := strings.NewReplacer(context.Canceled.Error(), "interrupted", context.DeadlineExceeded.Error(), "time limit reached")
	_, _ = fmt.Fprintln(cmd.ErrOrStderr(), "satdoku:", words.Replace(err.Error()))
}
