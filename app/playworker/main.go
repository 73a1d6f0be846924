// Play's worker makes puzzles and gives hints. It is a program of its own, so that a hint waits for no other download.
package main

import "github.com/satdoku/satdoku/app/internal/calls"

func main() { calls.Serve() }
