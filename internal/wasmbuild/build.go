// Package wasmbuild compiles the page's two WebAssembly programs with the Go toolchain on PATH.
package wasmbuild

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// The files that Build writes.
const (
	App    = "app.wasm"
	Worker = "worker.wasm"
	Loader = "wasm_exec.js"
)

func requireToolchain() error {
	if _, err := exec.LookPath("go"); err != nil {
		return errors.New("this binary builds the page on first use, and needs the go command on PATH to do so: " +
			"install Go from https://go.dev/dl/ and run it again, or use a binary made by `make build` or `make dist`")
	}
	return nil
}

// Build compiles the module in the folder source into the folder out. What is up to date there is kept.
func Build(ctx context.Context, source, out string) error {
	out, err := filepath.Abs(out)
	if err != nil {
		return err
	}
	for _, program := range []struct{ name, pkg string }{{App, "."}, {Worker, "./app/worker"}} {
		_, err := goCommand(ctx, source, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w",
			"-o", filepath.Join(out, program.name), program.pkg)
		if err != nil {
			return err
		}
	}
	// The loader has to come from the very release that compiled the programs.
	root, err := goCommand(ctx, source, "env", "GOROOT")
	if err != nil {
		return err
	}
	loader, err := os.ReadFile(filepath.Join(root, "lib", "wasm", Loader))
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(out, Loader), loader, 0o644)
}

func goCommand(ctx context.Context, dir string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = dir
	// The user's GOFLAGS and workspace are meant for other builds: -race alone would fail this one.
	cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off", "GOFLAGS=-mod=readonly", "CGO_ENABLED=0")
	var complaints bytes.Buffer
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for the browser: %w\n%s", args[0], err, bytes.TrimSpace(complaints.Bytes()))
	}
	return strings.TrimSpace(string(output)), nil
}
