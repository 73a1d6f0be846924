//go:build !wasm

package main

import "log"

// The package builds natively so that its handlers can be tested without a browser.
func main() { log.Fatal("the worker runs in a browser: build it with GOOS=js GOARCH=wasm") }
