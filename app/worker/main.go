// The worker does the heavy work of Solve, Watch and Lab off the UI thread, and reads and writes files for every page.
package main

import "github.com/satdoku/satdoku/app/internal/calls"

func main() { calls.Serve() }
