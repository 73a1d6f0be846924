package main

import (
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/source"
)

func TestAFormulaIsKeptBetweenQuestions(t *testing.T) {
	var before *source.File
	for i, ask := range []struct {
		id            int
		relaxed, kept bool
	}{{1, false, false}, {1, false, true}, {1, true, false}, {2, true, false}, {2, true, true}, {0, false, false}, {0, false, false}} {
		file, err := readSource(protocol.SolveSource{ID: ask.id, Relaxed: ask.relaxed, Blob: protocol.NewBlob([]byte("p cnf 2 1\n1 2 0\n"))})
		if err != nil || (before == file) != ask.kept {
			t.Errorf("question %d: %v; want kept to be %t", i, err, ask.kept)
		}
		before = file
	}
}
