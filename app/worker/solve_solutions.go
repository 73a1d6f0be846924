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
	"github.com/satdoku/satdoku/solver/source"
)

func init() {
	handleAbout(protocol.SolveHowMany, solveHowMany)
	handleAbout(protocol.SolveMore, solveMore)
	handleAbout(protocol.SolveWriteAll, solveWriteAll)
	handleAbout(protocol.SolveFixed, solveFixed)
}

func solveHowMany(file *source.File, pins []cnf.Lit, progress func(protocol.SolveCount)) (protocol.SolveCount, error) {
	count, err := answers.Space(file, pins).Count(context.Background(), nil, func(known explore.Count) {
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

func solveMore(file *source.File, request protocol.SolveMoreRequest, _ func(protocol.None)) (more protocol.SolveSolutions, err error) {
	space, ctx := answers.Space(file, request.Pins), &lateDeadline{Context: context.Background()}
	gridOf := findSudoku(file.Original(), new(protocol.SolveFormula))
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

func solveWriteAll(file *source.File, pins []cnf.Lit, progress func(protocol.SolveListing)) (all protocol.SolveListing, err error) {
	var out protocol.BlobWriter // which never fails
	if len(pins) > 0 {
		fmt.Fprint(&out, "c assuming")
		for _, l := range pins {
			fmt.Fprint(&out, " ", file.Label(l))
		}
		fmt.Fprintln(&out)
	}
	if file != file.Original() {
		fmt.Fprintln(&out, "c with added rules")
	}
	fmt.Fprintln(&out, "s SATISFIABLE")
	models, bytes, reported := answers.NewModelWriter(file, file.HasNames()), 0, time.Now()
	all.Complete, err = answers.Space(file, pins).Models(context.Background(), func(model cnf.Model) bool {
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
		fmt.Fprintf(&out, "c models: %d\n", all.Listed)
	} else {
		fmt.Fprintf(&out, "c models: >=%d (limit reached)\n", all.Listed)
	}
	all.File = out.Blob()
	return all, err
}

func solveFixed(file *source.File, pins []cnf.Lit, progress func(explore.Backbone)) (explore.Backbone, error) {
	return answers.Backbone(context.Background(), file, pins, progress)
}
