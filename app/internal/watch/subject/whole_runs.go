package subject

import (
	"time"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku/encode"
)

const (
	// compareTime is how long each run of a comparison may take.
	compareTime = 3 * time.Second
	clockSteps  = 1024
	// MaxExport is the size at which a downloaded trace is cut short: some four million steps.
	MaxExport     = 256 << 20
	progressSteps = 1 << 16
)

// Compare runs both engines on the source and, for a puzzle, the source's engine on each other encoding.
// They are the runs that Watch would show, so the counts agree with the timeline's.
func Compare(source protocol.WatchSource, report func(protocol.WatchRun)) error {
	type trial struct {
		engine   solver.Engine
		encoding encode.Encoding
	}
	trials := []trial{{solver.DPLL, source.Encoding}, {solver.CDCL, source.Encoding}}
	for _, encoding := range encode.Encodings() {
		if source.Formula.IsZero() && encoding != source.Encoding {
			trials = append(trials, trial{source.Engine, encoding})
		}
	}
	for _, t := range trials {
		source.Engine, source.Encoding = t.engine, t.encoding
		run, err := measure(source, compareTime)
		if err != nil {
			return err
		}
		report(run)
	}
	return nil
}

func measure(source protocol.WatchSource, limit time.Duration) (protocol.WatchRun, error) {
	loaded, err := Load(source)
	if err != nil {
		return protocol.WatchRun{}, err
	}
	run := protocol.WatchRun{
		Engine: source.Engine, Encoding: source.Encoding,
		Vars: loaded.Formula.NumVars(), Clauses: loaded.Formula.NumClauses(),
	}
	start := time.Now()
	stepper, err := solver.NewStepper(loaded.Formula, loaded.Options)
	if err != nil {
		return run, err
	}
	var kinds [trace.Result + 1]int64
	for e, more := stepper.Next(); more; e, more = stepper.Next() {
		kinds[e.Kind]++
		run.Status = e.Status
		if run.Steps++; run.Steps%clockSteps == 0 && time.Since(start) > limit {
			break
		}
	}
	run.Time = time.Since(start)
	run.Decisions, run.Propagations = kinds[trace.Decide], kinds[trace.Propagate]
	run.Conflicts, run.Learned = kinds[trace.Conflict], kinds[trace.Learn]
	return run, nil
}

// Export writes a run as JSON Lines, with the user's decisions. Past limit bytes it ends the trace as unknown.
func Export(request protocol.WatchExportRequest, limit int, progress func(steps int64)) (protocol.WatchExported, error) {
	source := request.Source
	loaded, err := Load(source)
	if err != nil {
		return protocol.WatchExported{}, err
	}
	timeline, err := replay.NewTimeline(loaded.Formula, loaded.Options, request.Plan)
	if err != nil {
		return protocol.WatchExported{}, err
	}
	var (
		out  protocol.BlobWriter
		line []byte
	)
	write := func(e trace.Event) {
		line = append(e.AppendJSON(line[:0]), '\n')
		written, _ := out.Write(line)
		limit -= written
	}
	timeline.Forward(func(s *replay.State) bool {
		write(s.Event)
		if s.Step%progressSteps == 0 {
			progress(s.Step)
		}
		return limit <= 0
	})
	cut := !timeline.State().Finished()
	if cut {
		write(trace.Event{Kind: trace.Result, Status: cnf.Unknown})
	}
	return protocol.WatchExported{Trace: out.Blob(), Steps: timeline.State().Step, Cut: cut}, nil
}
