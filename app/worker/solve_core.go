package main

import (
	"context"
	"errors"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

func init() {
	handleAbout(protocol.SolveWhyNot, solveWhyNot)
	handleAbout(protocol.SolveWriteCore, solveWriteCore)
}

func solveWhyNot(file *source.File, _ protocol.None, progress func(protocol.SolveCore)) (protocol.SolveCore, error) {
	parts, sent := answers.Parts(file), explore.Conflict{}
	describe := func(core explore.Conflict) protocol.SolveCore {
		return protocol.SolveCore{Members: core.Members, Needed: core.Needed, Of: parts}
	}
	core, err := answers.Core(context.Background(), file, func(best explore.Conflict) {
		if len(best.Members) != len(sent.Members) || best.Needed != sent.Needed {
			sent = best
			progress(describe(best))
		}
	})
	if err == nil && core.Status != cnf.Unsat {
		err = errors.New("the formula is satisfiable")
	}
	return describe(core), err
}

func solveWriteCore(file *source.File, request protocol.SolveCoreRequest, _ func(protocol.None)) (_ protocol.Blob, err error) {
	var out protocol.BlobWriter
	if core := request.Core; request.ForWatch {
		err = answers.WriteExcerpt(&out, file, core.Members)
	} else {
		err = answers.WriteCore(&out, file, explore.Conflict{Status: cnf.Unsat, Members: core.Members, Needed: core.Needed})
	}
	return out.Blob(), err
}
