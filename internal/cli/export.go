//go:build !wasm

package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/web"
)

func init() { commands = append(commands, exportCommand) }

func exportCommand() *cobra.Command {
	var base string
	var precompress bool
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
			if precompress { // only now, so that a folder that will not do is refused at once
				if err := exportCompressed(cmd, site, args[0]); err != nil {
					return err
				}
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "Wrote the site to %s. Serve that folder at %s\n", displayName(args[0]), base)
			return err
		},
	}
	cmd.Flags().StringVar(&base, "base", "/", "URL `path` at which the folder will be served, such as /sub/")
	cmd.Flags().BoolVar(&precompress, "precompress", false, "also write each file as .br and .gz, for servers that use them")
	return cmd
}

func exportCompressed(cmd *cobra.Command, site *web.Site, dir string) error {
	cmd.PrintErrln("Compressing the site. This takes a minute or two.")
	done := make(chan struct{})
	go func() {
		site.Precompress()
		close(done)
	}()
	select {
	case <-done:
		return site.Export(dir)
	case <-cmd.Context().Done():
		return fmt.Errorf("stopped: %s holds the site, without compressed files", dir)
	}
}
