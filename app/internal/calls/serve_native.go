//go:build !wasm

package calls

import "log"

// Serve exists natively so that the workers' handlers can be tested without a browser.
func Serve() { log.Fatal("a worker runs in a browser: build it with GOOS=js GOARCH=wasm") }
