//go:build unix

package e2e

import (
	"archive/zip"
	"bufio"
	"bytes"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/browser"
	"github.com/satdoku/satdoku/internal/wasmbuild"
)

// installed is a satdoku binary that runs in an empty folder, far from the checkout.
type installed struct{ path, cache string }

// withoutGo takes the toolchain away.
const withoutGo = "PATH=/nonexistent"

func (b installed) command(t *testing.T, env string, args ...string) *exec.Cmd {
	cmd := exec.Command(b.path, args...)
	cmd.Dir = t.TempDir()
	cmd.Env = append(cmd.Environ(), "SATDOKU_CACHE="+b.cache, env)
	return cmd
}

// serve returns the URL that the server prints, and a function that interrupts it and returns its stderr.
func (b installed) serve(t *testing.T, env string) (url string, interrupt func() string) {
	t.Helper()
	cmd := b.command(t, env, "serve", "--addr", "127.0.0.1:0")
	var said bytes.Buffer
	cmd.Stderr = &said
	out, err := cmd.StdoutPipe()
	mustSucceed(t, err)
	mustSucceed(t, cmd.Start())
	t.Cleanup(func() { _ = cmd.Process.Kill() })
	line, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatalf("the server printed no URL: %v\n%s", cmd.Wait(), &said)
	}
	return strings.TrimSpace(line), func() string {
		mustSucceed(t, cmd.Process.Signal(os.Interrupt))
		if err := cmd.Wait(); err != nil {
			t.Errorf("Ctrl-C ended the server with %v", err)
		}
		return said.String()
	}
}

func runIn(t *testing.T, dir string, command ...string) {
	t.Helper()
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", command, err, output)
	}
}

func mustFailSaying(t *testing.T, cmd *exec.Cmd, want string) {
	t.Helper()
	if output, _ := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != 1 || !bytes.Contains(output, []byte(want)) {
		t.Errorf("%s ended with %v and said %q, want %q", cmd.Args[1:], cmd.ProcessState, output, want)
	}
}

// freshClone copies the checkout without anything that was built in it.
func freshClone(t *testing.T) string {
	t.Helper()
	clone, checkout := t.TempDir(), os.DirFS(chromium(t).Root)
	built := append(wasmbuild.Files(), ".git", ".linked", ".tools", "bin", "dist")
	mustSucceed(t, fs.WalkDir(checkout, ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case slices.Contains(built, path) && entry.IsDir():
			return fs.SkipDir
		case slices.Contains(built, path):
			return nil
		case entry.IsDir():
			return os.MkdirAll(filepath.Join(clone, path), 0o755)
		}
		data, err := fs.ReadFile(checkout, path)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(clone, path), data, 0o644)
	}))
	return clone
}

func TestInstallFromAClone(t *testing.T) {
	t.Parallel()
	clone, bin := freshClone(t), t.TempDir()
	runIn(t, clone, "env", "GOBIN="+bin, "go", "install", ".")
	mustSucceed(t, os.RemoveAll(clone))
	satdoku := installed{path: filepath.Join(bin, "satdoku"), cache: t.TempDir()}

	mustFailSaying(t, satdoku.command(t, withoutGo, "serve", "--addr", "127.0.0.1:0"), "install Go")

	url, interrupt := satdoku.serve(t, "GOFLAGS=-race")
	t.Run("serves", func(t *testing.T) { solvesInWorker(open(t, url)) })
	busy := strings.Trim(strings.TrimPrefix(url, "http:"), "/")
	mustFailSaying(t, satdoku.command(t, withoutGo, "serve", "--addr", busy), busy+" is already in use")
	mustFailSaying(t, satdoku.command(t, withoutGo, "serve", "--addr", "8080"), "not a host and port")
	if said := interrupt(); !strings.Contains(said, "Building the page") {
		t.Errorf("the first run did not say that it builds: %q", said)
	}

	// From here on the cache must do, without a toolchain.
	for _, base := range []string{"/", "/games/satdoku/"} {
		t.Run("export at "+base, func(t *testing.T) {
			root := t.TempDir()
			mustSucceed(t, satdoku.command(t, withoutGo, "export", filepath.Join(root, base), "--base", base).Run())
			server := serveForTest(t, http.FileServer(http.Dir(root)))
			p := open(t, server.URL+base+"watch#v=classic&p="+smallPuzzle)
			frameAt(p, "Watch")
			p.Wait(id("board"))
			solvesInWorker(p)
			p.WaitFor("location.pathname === '" + base + "solve'")
		})
	}
}

// TestDist builds this machine's archive only: each further platform compiles all of Go's library again.
func TestDist(t *testing.T) {
	t.Parallel()
	out, name := t.TempDir(), "satdoku-"+runtime.GOOS+"-"+runtime.GOARCH
	runIn(t, chromium(t).Root, "go", "run", "-ldflags=-X github.com/satdoku/satdoku/internal/version.stamped=0123abc",
		"./internal/dev/dist", "-out", out, "-platforms", runtime.GOOS+"/"+runtime.GOARCH, "-precompress=false")
	runIn(t, out, "tar", "-xzf", name+".tar.gz")

	site, err := zip.OpenReader(filepath.Join(out, "satdoku-site.zip"))
	mustSucceed(t, err)
	defer func() { _ = site.Close() }()
	checkNotices(t, site, "satdoku-site", "go-app", "wasm_exec.js", "ulikunitz/xz", "MIT License")
	checkNotices(t, os.DirFS(out), name, "go-app", "spf13/cobra", "Apache License", "The Go Authors")
	if _, err := fs.Stat(site, "satdoku-site/solve/index.html"); err != nil {
		t.Error(err)
	}

	satdoku := installed{path: filepath.Join(out, name, "satdoku"), cache: t.TempDir()}
	printed, err := satdoku.command(t, withoutGo, "--version").Output()
	mustSucceed(t, err)
	url, interrupt := satdoku.serve(t, withoutGo)
	t.Run("serves", func(t *testing.T) {
		p := open(t, url+"solve")
		solvesInWorker(p)
		shown := browser.Eval[string](p, "satdoku.version")
		if !strings.HasSuffix(shown, "(commit 0123abc)") || string(printed) != "satdoku "+shown+"\n" {
			t.Errorf("the page has the version %q, and the command prints %q", shown, printed)
		}
	})
	interrupt()
}

func checkNotices(t *testing.T, archive fs.FS, folder string, wanted ...string) {
	t.Helper()
	notices, err := fs.ReadFile(archive, folder+"/THIRD-PARTY-NOTICES.txt")
	mustSucceed(t, err)
	for _, want := range wanted {
		if !bytes.Contains(notices, []byte(want)) {
			t.Errorf("the notices of %s lack %q", folder, want)
		}
	}
}
