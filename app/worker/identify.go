package main

import (
	"bytes"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/identify/guess"
)

func init() {
	calls.Handle(protocol.Identify, func(file protocol.FileHead, _ func(protocol.None)) (identify.Kind, error) {
		return guess.Kind(file.Name, bytes.NewReader(file.Head)), nil
	})
}
