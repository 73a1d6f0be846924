package cli

import (
	"fmt"
	"os"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// statusLine shows how work of unknown length is going, on stderr if that is a terminal.
type statusLine struct{ spinner *progressbar.ProgressBar }

func newStatusLine(cmd *cobra.Command) statusLine {
	stderr, ok := cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(stderr.Fd())) {
		return statusLine{}
	}
	return statusLine{progressbar.NewOptions(-1, progressbar.OptionSetWriter(stderr),
		progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionClearOnFinish())}
}

func (s statusLine) show(format string, args ...any) {
	if s.spinner != nil {
		s.spinner.Describe(fmt.Sprintf(format, args...))
	}
}

func (s statusLine) clear() {
	if s.spinner != nil {
		_ = s.spinner.Finish() // a lost progress line is no failure of the command
	}
}
