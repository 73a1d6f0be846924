//go:build !wasm

// Satdoku serves the sudoku and SAT page, and is a command-line SAT tool.
package main

import (
	"os"

	"github.com/satdoku/satdoku/internal/cli"
)

func main() {
	cli.Carried = carried
	os.Exit(cli.Main())
}
