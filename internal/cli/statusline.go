package cli

import (
	"fmt"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// statusLine shows how work is going, on stderr if that is a terminal.
type statusLine struct{ bar *progressbar.ProgressBar }

func newStatusLine(cmd *cobra.Command) statusLine {
	return onTerminal(cmd, -1, progressbar.OptionSetSpinnerChangeInterval(0))
}

// newProgressBar is a status line for work of known length.
func newProgressBar(cmd *cobra.Command, total int) statusLine {
	return onTerminal(cmd, total, progressbar.OptionShowCount(), progressbar.OptionThrottle(100*time.Millisecond))
}

func onTerminal(cmd *cobra.Command, total int, options ...progressbar.Option) statusLine {
	stderr, ok := cmd.ErrOrStderr().(messageWriter)
	if !ok || !term.IsTerminal(int(stderr.file.Fd())) {
		return statusLine{}
	}
	options = append(options, progressbar.OptionSetWriter(stderr.file), progressbar.OptionClearOnFinish())
	return statusLine{progressbar.NewOptions(total, options...)}
}

func (s statusLine) advance(by int) {
	if s.bar != nil {
		_ = s.bar.Add(by) // a lost progress line is no failure of the command
	}
}

func (s statusLine) show(format string, args ...any) {
	if s.bar != nil {
		s.bar.Describe(fmt.Sprintf(format, args...))
	}
}

func (s statusLine) clear() {
	if s.bar != nil {
		_ = s.bar.Finish() // a lost progress line is no failure of the command
	}
}
