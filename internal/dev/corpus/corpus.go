// Package corpus gives tests and benchmarks the files with known answers in the folder that SATDOKU_CORPUS names.
package corpus

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/solver/textfile"
)

// Path returns the path of a corpus file, and skips the test when there is no corpus.
func Path(t testing.TB, name string) string {
	t.Helper()
	dir := os.Getenv("SATDOKU_CORPUS")
	if dir == "" {
		t.Skip("SATDOKU_CORPUS is not set")
	}
	return filepath.Join(dir, filepath.FromSlash(name))
}

// Read returns the bytes of a corpus file.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Rows returns every row of a tab-separated corpus file, its header too if it has one. It may be compressed.
func Rows(t testing.TB, name string) [][]string {
	t.Helper()
	file, err := textfile.Open(bytes.NewReader(Read(t, name)))
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(file)
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(text)) {
		rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
	}
	if len(rows) == 0 {
		t.Fatalf("%s is empty", name)
	}
	return rows
}

// Peer returns the path of another program to check against, such as cadical.
// Without it the test is skipped, except in CI, where it fails.
func Peer(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil && os.Getenv("CI") != "" {
		t.Fatalf("CI needs %s: %v", name, err)
	} else if err != nil {
		t.Skipf("%s is not installed", name)
	}
	return path
}
