package cli

import (
	"bytes"
	"fmt"
	"os/exec"
	"runtime"
	"strings"
	"testing"
)

func TestPuzzleListsTakeLittleMemory(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs Linux's ulimit -v")
	}
	const reservedByGo, allowed = 1536 << 10, 200_000 // in KiB
	run := func(command, input string) (stdout, stderr []byte) {
		cmd := exec.Command("sh", "-c", fmt.Sprintf("ulimit -v %d && exec satdoku sudoku %s -", reservedByGo+allowed, command))
		cmd.Env = append(cmd.Environ(), "GOMAXPROCS=2", "MALLOC_ARENA_MAX=1") // each thread reserves more
		var failure bytes.Buffer
		cmd.Stdin, cmd.Stderr = strings.NewReader(input), &failure
		stdout, _ = cmd.Output()
		return stdout, failure.Bytes()
	}
	// Each has rules of its own, which take some 200 KB.
	const rows = 8000
	list := strings.Repeat(strings.Repeat(".", 256)+" cage=r9c9:1\n", rows)
	if out, failure := run("convert", list); bytes.Count(out, []byte("\n")) != rows || len(failure) > 0 {
		t.Errorf("%d lines, %.300s", bytes.Count(out, []byte("\n")), failure)
	}
	if _, failure := run("solve", strings.Repeat(".", 20<<20)); !bytes.Contains(failure, []byte("limit of 4 MiB")) {
		t.Errorf("an endless line: %.300s", failure)
	}
}
