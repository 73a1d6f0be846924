// Play is a program of its own, so that a player does not wait for the download of the other pages.
package main

import (
	"github.com/satdoku/satdoku/app/internal/play"
	"github.com/satdoku/satdoku/app/internal/shell"
)

func main() { shell.Run(map[shell.Route]func(shell.Host) shell.Page{shell.Play: play.New}) }
