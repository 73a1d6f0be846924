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

func solveWhyNot(file *source.File, assume []cnf.Lit, progress func(protocol.SolveCore)) (protocol.SolveCore, error) {
	parts, sent := answers.Parts(file), explore.Conflict{}
	describe := func(core answers.Reason) protocol.SolveCore {
		return protocol.SolveCore{Members: core.Members, Needed: core.Needed, Of: parts, Assumed: core.Assumed, MaybeSpare: core.MaybeSpare}
	}
	core, err := answers.Core(context.Background(), file, assume, func(best explore.Conflict) {
		if len(best.Members) != len(sent.Members) || best.Needed != sent.Needed {
			sent = best
			progress(describe(answers.Reason{Conflict: best, Assumed: assume, MaybeSpare: true}))
		}
	})
	if err == nil && core.Status != cnf.Unsat {
		err = errors.New("the formula is satisfiable")
	}
	return describe(core), err
}

func solveWriteCore(file *source.File, request protocol.SolveCoreRequest, _ func(protocol.None)) (protocol.Blob, error) {
	core, write := request.Core, answers.WriteCore
	if request.ForWatch {
		write = answers.WriteExcerpt
	}
	var out protocol.BlobWriter
	conflict := explore.Conflict{Status: cnf.Unsat, Members: core.Members, Needed: core.Needed}
	err := write(&out, file, answers.Reason{Conflict: conflict, Assumed: core.Assumed, MaybeSpare: core.MaybeSpare})
	return out.Blob(), err
}
