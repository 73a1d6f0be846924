package cli

import (
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
)

// newProgressBar is a status line for work of known length.
func newProgressBar(cmd *cobra.Command, total int) statusLine {
	if newStatusLine(cmd).spinner == nil {
		return statusLine{}
	}
	return statusLine{progressbar.NewOptions(total, progressbar.OptionSetWriter(cmd.ErrOrStderr()),
		progressbar.OptionShowCount(), progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())}
}

func (s statusLine) advance(by int) {
	if s.spinner != nil {
		_ = s.spinner.Add(by) // a lost progress line is no failure of the command
	}
}
