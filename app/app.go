// Package app is the pages for formulas: Solve, Watch and Lab inside one shell. Play is the program in playpage.
package app

import (
	"github.com/satdoku/satdoku/app/internal/lab"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve"
	"github.com/satdoku/satdoku/app/internal/watch"
)

// Run shows the page and never returns. Outside a browser it does nothing.
func Run() {
	shell.Run(map[shell.Route]func(shell.Host) shell.Page{
		shell.Solve: solve.New, shell.Watch: watch.New, shell.Lab: lab.New,
	})
}
