//go:build !wasm && bundled

package main

import "embed"

// carried is the page's programs, which make has just built.
//
//go:embed play.wasm play-worker.wasm app.wasm worker.wasm wasm_exec.js
var carried embed.FS
