package main

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
)

func init() {
	handle(protocol.SolveHowMany, solveHowMany)
	handle(protocol.SolveMore, solveMore)
	handle(protocol.SolveWriteAll, solveWriteAll)
	handle(protocol.SolveFixed, solveFixed)
}

func solveHowMany(space protocol.SolveSpace, progress func(protocol.SolveCount)) (protocol.SolveCount, error) {
	file, err := readSource(space.File)
	if err != nil {
		return protocol.SolveCount{}, err
	}
	count, err := answers.Space(file, space.Pins).Count(context.Background(), nil, func(known explore.Count) {
		progress(protocol.SolveCount{Digits: known.Models.String()})
	})
	return protocol.SolveCount{Digits: count.Models.String(), Exact: count.Exact}, err
}

// solveGrace is how long the search for more solutions goes on once it has one to show.
const solveGrace = 200 * time.Millisecond

// lateDeadline is a context that is given its deadline while in use. It needs no timer, as none fires during a search.
type lateDeadline struct {
	context.Context
	at time.Time
}

func (d *lateDeadline) Err() error {
	if !d.at.IsZero() && time.Now().After(d.at) {
		return context.DeadlineExceeded
	}
	return nil
}

func solveMore(request protocol.SolveMoreRequest, _ func(protocol.None)) (more protocol.SolveSolutions, err error) {
	file, err := readSource(request.Space.File)
	if err != nil {
		return more, err
	}
	space, ctx := answers.Space(file, request.Space.Pins), &lateDeadline{Context: context.Background()}
	gridOf := findSudoku(file, new(protocol.SolveFormula))
	counted := file.Counted()
	isFirst := func(model cnf.Model) bool {
		differs := func(v int) bool { return model[v-1] != (request.First[v-1] == 1) }
		return request.Have > 0 && !slices.ContainsFunc(counted, differs)
	}
	skip := request.Have - 1
	more.Complete, err = space.Models(ctx, func(model cnf.Model) bool {
		if isFirst(model) {
			return true
		}
		if skip--; skip >= 0 {
			return true
		}
		if len(more.Found) == 0 {
			ctx.at = time.Now().Add(solveGrace)
		} else if len(more.Found) == request.Most {
			return false
		}
		more.Found = append(more.Found, protocol.SolveSolution{Model: solveBytes(file.Own(model)), Grid: gridOf(model)})
		return true
	})
	if err != nil || request.Have+len(more.Found) > 0 {
		return more, err
	}
	conflict, err := space.Conflict(ctx, nil)
	for _, i := range conflict.Members {
		more.Conflict = append(more.Conflict, space.Assume[i])
	}
	return more, err
}

func solveWriteAll(space protocol.SolveSpace, progress func(protocol.SolveListing)) (all protocol.SolveListing, err error) {
	file, err := readSource(space.File)
	if err != nil {
		return all, err
	}
	var out protocol.BlobWriter // which never fails
	if len(space.Pins) > 0 {
		_, _ = fmt.Fprint(&out, "c assuming")
		for _, l := range space.Pins {
			_, _ = fmt.Fprint(&out, " ", file.Label(l))
		}
		_, _ = fmt.Fprintln(&out)
	}
	_, _ = fmt.Fprintln(&out, "s SATISFIABLE")
	models, bytes, reported := answers.NewModelWriter(file, file.HasNames()), 0, time.Now()
	all.Complete, err = answers.Space(file, space.Pins).Models(context.Background(), func(model cnf.Model) bool {
		if all.Listed == protocol.SolveMaxListed || bytes >= protocol.SolveMaxListedBytes {
			return false
		}
		n, _ := models.Write(&out, model)
		if all.Listed, bytes = all.Listed+1, bytes+n; time.Since(reported) >= 2*solveReportPeriod {
			reported = time.Now()
			progress(all)
		}
		return true
	})
	if all.Complete {
		_, _ = fmt.Fprintf(&out, "c models: %d\n", all.Listed)
	} else {
		_, _ = fmt.Fprintf(&out, "c models: >=%d (limit reached)\n", all.Listed)
	}
	all.File = out.Blob()
	return all, err
}

func solveFixed(space protocol.SolveSpace, progress func(protocol.SolveBackbone)) (protocol.SolveBackbone, error) {
	file, err := readSource(space.File)
	if err != nil {
		return protocol.SolveBackbone{}, err
	}
	own := make([]int, file.NumVars()) // the model view shows those outside the projection too
	for i := range own {
		own[i] = i + 1
	}
	found, err := explore.Space{Formula: file.Formula, Assume: space.Pins, Project: own}.Backbone(context.Background(),
		func(known explore.Backbone) {
			progress(protocol.SolveBackbone{Lits: known.Lits, Undecided: known.Undecided})
		})
	return protocol.SolveBackbone{Lits: found.Lits}, err
}
