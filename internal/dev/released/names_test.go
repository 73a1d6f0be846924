//go:build !wasm

package released

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// The released manuals name these beside the examples' names. If one goes, this file does not compile.
var (
	_, _, _ = solver.Solve, solver.Incremental{}, solver.Stepper{}
	_       = source.Read
	_, _, _ = sudoku.Read, sudoku.ReadRecords, sudoku.Rules{}.About
	_, _, _ = sudoku.Conflicting, sudoku.Unneeded, sudoku.MakeUnique
	_, _    = sudoku.TrueCandidates, sudoku.CountSolutions
	_, _    = sudoku.Record{}.Puzzle, sudoku.Record{}.Warnings
	_       = generate.Generate
	_, _, _ = (*technique.Tutor).Hint, (*technique.Tutor).Path, (*technique.Tutor).Rate
)

func TestTheManualsProgramsPrintWhatTheySay(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/library.md")
	if err != nil {
		t.Fatal(err)
	}
	programs := regexp.MustCompile("(?s)```go\n(.*?\\) // ([^\n]*)\n}\n)```").FindAllSubmatch(manual, -1)
	if want := strings.Count(string(manual), "```go"); len(programs) != want || want == 0 {
		t.Fatalf("%d of %d programs say what they print", len(programs), want)
	}
	for _, program := range programs {
		path := filepath.Join(t.TempDir(), "main.go")
		if err := os.WriteFile(path, program[1], 0o644); err != nil {
			t.Fatal(err)
		}
		if out, err := exec.Command("go", "run", path).CombinedOutput(); err != nil || string(out) != string(program[2])+"\n" {
			t.Errorf("%s\nprints %q: %v", program[1], out, err)
		}
	}
}
