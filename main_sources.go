//go:build !wasm && !bundled

package main

import "embed"

// carried is the sources of the page's programs. No wasm is committed, so the binary
// from a plain `go install .` builds its own when it is first asked for the page.
//
//go:embed go.mod go.sum main_wasm.go app internal solver sudoku
var carried embed.FS
