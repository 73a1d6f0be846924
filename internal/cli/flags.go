package cli

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// timeLimit is a flag for a duration that also takes bare seconds, as other solvers' limits do.
type timeLimit struct{ *time.Duration }

func addTimeoutFlag(cmd *cobra.Command, into *time.Duration, preset time.Duration, usage string) {
	*into = preset
	cmd.Flags().Var(timeLimit{into}, "timeout", usage)
}

func (timeLimit) Type() string { return "duration" }

func (l timeLimit) String() string {
	if *l.Duration == 0 {
		return "0"
	}
	return l.Duration.String()
}

func (l timeLimit) Set(text string) (err error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	if *l.Duration, err = time.ParseDuration(text); err != nil {
		return errors.New("want seconds, or a duration such as 500ms or 2m")
	}
	return nil
}

// eitherSpelling lets --colors stand for --colours.
func eitherSpelling(_ *pflag.FlagSet, name string) pflag.NormalizedName {
	return pflag.NormalizedName(strings.Replace(name, "colors", "colours", 1))
}

// showUsageOnWrongArguments makes every command answer a wrong count of arguments with its usage line.
func showUsageOnWrongArguments(cmd *cobra.Command) {
	if check := cmd.Args; check != nil && !cmd.HasSubCommands() {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			if err := check(cmd, args); err != nil {
				return fmt.Errorf("%w\nusage: %s", err, cmd.UseLine())
			}
			return nil
		}
	}
	for _, child := range cmd.Commands() {
		showUsageOnWrongArguments(child)
	}
}
