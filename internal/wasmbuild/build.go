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

// debugSetting keeps symbols and source positions in the programs, for tracebacks and the browser's profiler.
const debugSetting = "SATDOKU_WASM_DEBUG"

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
	toolchain, err := goCommand(ctx, source, "env", "GOVERSION", "GOROOT")
	if err != nil {
		return err
	}
	release, root, _ := strings.Cut(toolchain, "\n")
	for _, program := range []struct{ name, pkg string }{{App, "."}, {Worker, "./app/worker"}} {
		if err := compile(ctx, source, program.pkg, filepath.Join(out, program.name), release); err != nil {
			return err
		}
	}
	// The loader has to come from the very release that compiled the programs.
	loader, err := os.ReadFile(filepath.Join(root, "lib", "wasm", Loader))
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(out, Loader), loader, 0o644)
}

func compile(ctx context.Context, source, pkg, path, release string) error {
	if os.Getenv(debugSetting) != "" {
		_, err := goCommand(ctx, source, "build", "-o", path, pkg)
		return err
	}
	if _, err := goCommand(ctx, source, "build", "-ldflags=-w", "-o", path, pkg); err != nil {
		return err
	}
	module, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	edit := dropPositions
	if !strings.HasPrefix(release+".", knownRelease+".") {
		edit = func([]byte) error { return nil }
	}
	// The build ID survives, so go links again only after a change. Shrinking twice does no harm.
	if module, err = shrink(module, edit); err != nil {
		return fmt.Errorf("%s: %w; set %s=1 to use it as it is", path, err, debugSetting)
	}
	return os.WriteFile(path, module, 0o644)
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
