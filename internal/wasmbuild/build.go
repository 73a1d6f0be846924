// Package wasmbuild compiles the page's WebAssembly programs with the Go toolchain on PATH.
package wasmbuild

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const loader = "wasm_exec.js"

// The pages build elements far more than they compute, so inlining there only makes them larger.
var pageFlags = []string{"-gcflags=./app/...=-l", "-gcflags=./internal/text/...=-l", "-gcflags=./sudoku/...=-l"}

var programs = []struct {
	file, pkg string
	flags     []string
}{
	{"play.wasm", "./app/playpage", pageFlags},
	{"play-worker.wasm", "./app/playworker", nil},
	{"app.wasm", ".", pageFlags},
	{"worker.wasm", "./app/worker", nil},
}

// Files returns the names of the files that Build writes.
func Files() []string {
	names := []string{loader}
	for _, p := range programs {
		names = append(names, p.file)
	}
	return names
}

// debugSetting leaves the programs as the linker wrote them, with the functions' names for the browser's profiler.
const debugSetting = "SATDOKU_WASM_DEBUG"

func debugging() bool { return os.Getenv(debugSetting) != "" }

// linkedFolder keeps the linker's output, so that go links only after a change, yet each build rewrites afresh.
const linkedFolder = ".linked"

func requireToolchain() error {
	if _, err := exec.LookPath("go"); err != nil {
		return errors.New("this binary builds the page on first use, and needs the go command on PATH to do so: " +
			"install Go from https://go.dev/dl/ and run it again, or use a binary made by `make build` or `make dist`")
	}
	return nil
}

// Build compiles the module in the folder source into the folder out.
func Build(ctx context.Context, source, out string) error {
	out, err := filepath.Abs(out)
	if err != nil {
		return err
	}
	for _, p := range programs {
		if err := compile(ctx, source, p.pkg, out, p.file, p.flags...); err != nil {
			return err
		}
	}
	// The loader has to come from the very release that compiled the programs.
	root, err := goCommand(ctx, source, "env", "GOROOT")
	if err != nil {
		return err
	}
	script, err := os.ReadFile(filepath.Join(root, "lib", "wasm", loader))
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(out, loader), script, 0o644)
}

func compile(ctx context.Context, source, pkg, out, name string, flags ...string) error {
	linked := filepath.Join(out, linkedFolder, name)
	if _, err := goCommand(ctx, source, slices.Concat([]string{"build", "-ldflags=-w", "-o", linked}, flags, []string{pkg})...); err != nil {
		return err
	}
	module, err := os.ReadFile(linked)
	if err != nil {
		return err
	}
	if !debugging() {
		if module, err = rewrite(module, hotFunctions); err != nil {
			return fmt.Errorf("%s: %w; set %s=1 to use it as it is", name, err, debugSetting)
		}
	}
	return os.WriteFile(filepath.Join(out, name), module, 0o644)
}

func goCommand(ctx context.Context, dir string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = dir
	// The user's GOFLAGS and workspace are meant for other builds: -race alone would fail this one.
	cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0",
		"GOWORK=off", "GOFLAGS=-mod=readonly -trimpath -buildvcs=false")
	var complaints bytes.Buffer
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for the browser: %w\n%s", args[0], err, bytes.TrimSpace(complaints.Bytes()))
	}
	return strings.TrimSpace(string(output)), nil
}
