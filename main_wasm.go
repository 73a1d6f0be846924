//go:build wasm

package main

import "github.com/satdoku/satdoku/app"

func main() { app.Run() }
