package main

import (
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

func TestMoreSolutionsAreAllButThePagesFirst(t *testing.T) {
	for text, want := range map[string]int{
		"p cnf 3 1\n1 2 0\n":               5,
		"c p show 1 0\np cnf 3 1\n1 2 0\n": 1,
		"(a & b) | (b & c) | (a & c)":      3,
	} {
		file, err := readSource(protocol.SolveSource{Blob: protocol.NewBlob([]byte(text))})
		if err != nil {
			t.Fatal(err)
		}
		more, err := solveMore(file, protocol.SolveMoreRequest{First: protocol.Bytes{1, 1, 1}, Have: 1, Most: 1}, nil)
		have := 1
		for err == nil && len(more.Found) > 0 {
			have += len(more.Found)
			more, err = solveMore(file, protocol.SolveMoreRequest{First: protocol.Bytes{1, 1, 1}, Have: have, Most: 1}, nil)
		}
		if err != nil || !more.Complete || have-1 != want {
			t.Errorf("%q: %d more, complete %t, %v; want %d", text, have-1, more.Complete, err, want)
		}
	}
}
