//go:build !wasm

package cli

import (
	"fmt"

	"github.com/spf13/cobra"
)

func init() { commands = append(commands, exportCommand) }

func exportCommand() *cobra.Command {
	var base string
	cmd := &cobra.Command{
		Use:   "export DIR",
		Short: "Write the page as a static site",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			site, err := loadSite(cmd, base)
			if err != nil {
				return err
			}
			if err := site.Export(args[0]); err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "Wrote the site to %s. Serve that folder at %s\n", args[0], base)
			return err
		},
	}
	cmd.Flags().StringVar(&base, "base", "/", "URL `path` at which the folder will be served, such as /sub/")
	return cmd
}
