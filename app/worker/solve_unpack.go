package main

import (
	"bytes"
	"io"
	"path"
	"slices"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/bundle"
	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/identify/guess"
	"github.com/satdoku/satdoku/internal/text"
)

func init() { calls.Handle(protocol.SolveUnpack, solveUnpack) }

func solveUnpack(archive protocol.Blob, _ func(protocol.None)) (protocol.SolveUnpacked, error) {
	unpacked, err := unpack(archive)
	if refusal := text.Known(err); refusal != nil {
		return protocol.SolveUnpacked{Refusal: refusal}, nil
	}
	slices.SortStableFunc(unpacked.Formulas, func(a, b protocol.NamedBlob) int { return filename.Compare(a.Name, b.Name) })
	dropFolders(&unpacked)
	return unpacked, err
}

func unpack(archive protocol.Blob) (unpacked protocol.SolveUnpacked, err error) {
	if archive.Size() > bundle.MaxSize {
		return unpacked, bundle.ErrTooLarge
	}
	packed := make([]byte, archive.Size())
	if _, err := io.ReadFull(archive.Reader(), packed); err != nil {
		return unpacked, err
	}
	for file, err := range bundle.Files(bytes.NewReader(packed), archive.Size()) {
		if err != nil {
			return unpacked, err
		}
		if list := listFor(&unpacked, file); list != nil {
			*list = append(*list, protocol.NamedBlob{Name: file.Name, Blob: protocol.NewBlob(file.Data)})
		} else {
			unpacked.LeftOut = append(unpacked.LeftOut, file.Name)
		}
	}
	return unpacked, nil
}

// listFor returns nil for a file that Solve has no use for.
func listFor(unpacked *protocol.SolveUnpacked, file bundle.File) *[]protocol.NamedBlob {
	switch guess.InArchive(file) {
	case identify.Formula:
		return &unpacked.Formulas
	case identify.Result:
		return &unpacked.Results
	case identify.Proof:
		return &unpacked.Proofs
	}
	return nil
}

// dropFolders leaves bare names where folders say nothing. Those of results say whose they are, and for which formula.
func dropFolders(unpacked *protocol.SolveUnpacked) {
	names := map[string]bool{}
	for _, file := range unpacked.Formulas {
		names[path.Base(file.Name)] = true
	}
	if len(names) < len(unpacked.Formulas) || len(unpacked.Results)+len(unpacked.Proofs) > 0 {
		return
	}
	for i, file := range unpacked.Formulas {
		unpacked.Formulas[i].Name = path.Base(file.Name)
	}
}
