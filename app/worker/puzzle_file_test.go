package main

import (
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/sudoku"
)

func TestPlayReadsASizeThatTheVariantLacks(t *testing.T) {
	text := protocol.PlayText{Blob: protocol.NewBlob([]byte("1004001001004001\r\n")), Variant: sudoku.Percent}
	if read, err := playRead(text, nil); err != nil || string(read.Lines) != "classic 1..4..1..1..4..1\n" {
		t.Errorf("got %+v, %v", read, err)
	}
}
