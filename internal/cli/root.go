// Package cli is the satdoku command line: flags in, library calls, text out.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/version"
)

// commands holds the top-level commands. Each command's file adds its own in init.
var commands []func() *cobra.Command

// exitCode ends a command with that status and no message, as SAT solvers report their answer.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit status %d", int(c)) }

// Main runs the command that the process's arguments name and returns its exit status.
func Main() int {
	ctx, stop := signal.NotifyContext(context.Background(), stopSignals...)
	defer stop()
	// The first Ctrl-C asks the command to wind up; a second one ends the process, even in a blocked read.
	context.AfterFunc(ctx, stop)

	root := &cobra.Command{
		Use:           "satdoku",
		Short:         "Play sudoku, solve CNF formulas and watch a SAT solver work",
		Example:       "  satdoku serve\n  satdoku FILE    (short for: satdoku solve FILE)",
		Version:       version.String(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetErr(newMessageWriter(os.Stderr, os.Args[1:]))
	root.SetVersionTemplate("satdoku {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version and commit") // cobra's own would take -v too
	for _, command := range commands {
		root.AddCommand(command())
	}
	root.SetGlobalNormalizationFunc(eitherSpelling)
	showUsageOnWrongArguments(root)
	if namesOnlyFiles(root, os.Args[1:]) {
		root.SetArgs(append([]string{"solve"}, os.Args[1:]...))
	}
	err := root.ExecuteContext(ctx)
	if code, ok := errors.AsType[exitCode](err); ok {
		return int(code)
	}
	if err != nil {
		printError(root, err)
		return 1
	}
	return 0
}

// namesOnlyFiles reports whether the arguments are those of solve without its name, as tools call an external solver.
// A command comes before a file of the same name, and a mistyped one still gets its suggestions.
func namesOnlyFiles(root *cobra.Command, args []string) bool {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	if command, _, _ := root.Find(args); command != root || len(args) == 0 {
		return false
	}
	isFile := func(arg string) bool {
		_, err := os.Stat(arg)
		return err == nil || arg == "-" || arg != "" && arg[0] != '-' && strings.ContainsAny(arg, `./\`)
	}
	return isFile(args[0]) || strings.HasPrefix(args[0], "-") && slices.ContainsFunc(args, isFile)
}
