//go:build !wasm

package wasmbuild

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
)

const stress = "./testdata/stress"

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// build compiles the stress program into out, as Build would with this debug setting.
func build(t *testing.T, out, debug string) []byte {
	t.Helper()
	t.Setenv(debugSetting, debug)
	if err := compile(t.Context(), ".", stress, out, "app.wasm"); err != nil {
		t.Fatal(err)
	}
	return must(os.ReadFile(filepath.Join(out, "app.wasm")))(t)
}

// run runs a module in Node, which comes with npm, and returns what it prints.
func run(t *testing.T, module []byte) string {
	t.Helper()
	node, err := exec.LookPath("node")
	if err != nil && os.Getenv("CI") == "" {
		t.Skip("node is not on PATH")
	}
	path := filepath.Join(t.TempDir(), "app.wasm")
	if err := os.WriteFile(path, module, 0o644); err != nil {
		t.Fatal(err)
	}
	// Go's wasm has room for only a few kilobytes of environment, and a version manager's node may need all of it.
	node = strings.TrimSpace(string(must(exec.Command(node, "--print", "process.execPath").Output())(t)))
	root := must(goCommand(t.Context(), ".", "env", "GOROOT"))(t)
	cmd := exec.Command(node, "--stack-size=4096", filepath.Join(root, "lib", "wasm", "wasm_exec_node.js"), path)
	cmd.Env = []string{"GOGC=10"}
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return string(output)
}

func TestARewrittenProgramBehavesAsThePlainOne(t *testing.T) {
	out := t.TempDir()
	plain, shipped := build(t, out, "1"), build(t, out, "")
	allLoops := must(rewrite(plain, regexp.MustCompile(`^(main|slices)\.`)))(t)
	noLoops := must(rewrite(plain, regexp.MustCompile(`^$`)))(t)
	if len(allLoops) <= len(shipped) || len(shipped) <= len(noLoops) || !bytes.Contains(noLoops, returnIf) {
		t.Error("the rewrites left this toolchain's code alone")
	}

	want := run(t, plain)
	for _, line := range []string{"recover below the deferred call: kept after 0", "main.inlinedCallers panics.go:"} {
		if !strings.Contains(want, line) {
			t.Errorf("the plain program does not print %q:\n%s", line, want)
		}
	}
	for name, module := range map[string][]byte{"as shipped": shipped, "with all its loops rewritten": allLoops} {
		if got := run(t, module); got != want {
			t.Errorf("%s it prints\n%s\nand plain\n%s", name, got, want)
		}
	}
}

// Go takes a file with the right build ID to be up to date, whatever rewriter has been over it.
func TestAnotherRewritersOutputIsNotKept(t *testing.T) {
	out := t.TempDir()
	want := build(t, out, "")
	earlier := must(rewrite(build(t, out, "1"), regexp.MustCompile(`^$`)))(t)
	if err := os.WriteFile(filepath.Join(out, "app.wasm"), earlier, 0o644); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(build(t, out, ""), want) {
		t.Error("the build depends on what was in its folder")
	}
}

func TestADebugBuildIsCachedApart(t *testing.T) {
	key := func(debug string) string {
		t.Setenv(debugSetting, debug)
		return must(fingerprint(fstest.MapFS{"go.mod": {}}))(t)
	}
	if plain, debug := key(""), key("1"); plain == debug || debug != key("yes") {
		t.Errorf("the keys are %s, %s and %s", plain, debug, key("yes"))
	}
}
