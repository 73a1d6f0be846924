package app

import (
	"iter"
	"time"

	"github.com/satdoku/satdoku/app/internal/lab"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/sweep"
	"github.com/satdoku/satdoku/solver"
)

// labRedrawInterval leaves the cores to the workers, not to the charts.
const labRedrawInterval = 150 * time.Millisecond

// labExperiment runs a sweep on a pool of workers.
type labExperiment struct {
	form    lab.Form
	byRatio bool
	engine  solver.Engine
	fault   func() string // in the language of the moment

	name     string // of the exports
	settings sweep.Settings
	results  lab.Results
	started  time.Time
	elapsed  time.Duration

	helper   worker
	pool     []*worker
	next     func() (sweep.Batch, bool)
	release  func()
	inFlight int

	inTime, logarithmic bool
	focus               int // the ID of the point under the pointer, or 0
	watched             int // how many formulas have gone to Watch
	revision            int
	redrawn             time.Time
}

// newLabExperiment starts with DPLL, as the classic experiment does: CDCL decides every variable even of a trivial
// formula, which hides the easy side of the peak.
func newLabExperiment() *labExperiment {
	return &labExperiment{engine: solver.DPLL, form: lab.Form{Texts: map[lab.Field]string{
		lab.Sizes: "50", lab.From: "5", lab.To: "500", lab.Step: "5", lab.Instances: "200", lab.Seed: "0", lab.Timeout: "20",
	}}}
}

func (e *labExperiment) running() bool { return e.pool != nil }

func (e *labExperiment) runForm() {
	e.form.Check()
	e.run("phase-transition", e.form.Rows(e.byRatio))
}

func (e *labExperiment) open(file userFile) {
	call(&e.helper, protocol.LabReadSweep, protocol.LabFile{Content: file.Blob}, nil, func(read protocol.LabSweep, err error) {
		switch {
		case err != nil:
			e.fault = func() string { return labRefusal(file.Name, 0, "", failureText(err)) }
		case read.Fault != nil:
			e.fault = func() string { return labRefusal(file.Name, 0, "", msg.FileFault(lang, read.Fault)) }
		case read.BadRow != nil:
			bad := read.BadRow
			e.fault = func() string { return labRefusal(file.Name, bad.Line, bad.Text, labRowFault(bad.Cause)) }
		default:
			e.form.Check()
			e.run(filename.Stem(file.Name), read.Rows)
		}
	})
}

func labRowFault(cause sweep.Cause) string {
	return map[sweep.Cause]string{
		sweep.NotARow:      tr(msg.LabNotARow),
		sweep.BadClauses:   tr(msg.LabBadClauses, msg.Count(sweep.MaxClauses)),
		sweep.BadVars:      tr(msg.LabBadVars, sweep.MinVars, msg.Count(sweep.MaxVars)),
		sweep.BadInstances: tr(msg.LabBadInstances, msg.Count(sweep.MaxInstances)),
		sweep.TooManyRows:  tr(msg.LabTooManyPoints, msg.Count(sweep.MaxRows)),
		sweep.NoRows:       tr(msg.LabNoRows),
	}[cause]
}

func (e *labExperiment) run(name string, rows []sweep.Row) {
	settings := e.form.Settings(e.engine)
	if !e.form.Valid() {
		afterRender(labRevealFault)
		return
	}
	e.stop()
	e.name, e.settings, e.fault, e.focus, e.started = name, settings, nil, 0, time.Now()
	e.results = lab.Results{Rows: rows, Tallies: make([]sweep.Tally, len(rows))}
	e.next, e.release = iter.Pull(sweep.Batches(rows))
	e.revision++
	for range workerCount() {
		w := &worker{}
		e.pool = append(e.pool, w)
		// A second batch waits at each worker, so that none stands idle while the page draws.
		e.feed(w)
		e.feed(w)
	}
	afterRender(labRevealResults)
}

// labRevealFault moves to the first field that is wrong, unfolding it if need be.
func labRevealFault() {
	const invalid = `.lab [aria-invalid="true"]`
	if folded := closest(document().Call("querySelector", invalid), "details"); folded.Truthy() {
		folded.Set("open", true)
	}
	focusOn(invalid)
}

// labRevealResults matters on a phone, where the charts lie below the form.
func labRevealResults() {
	if status := document().Call("querySelector", ".lab-share"); status.Truthy() {
		status.Call("scrollIntoView", map[string]any{"block": "nearest"})
	}
}

func (e *labExperiment) feed(w *worker) {
	batch, more := e.next()
	if !more {
		return
	}
	e.inFlight++
	request := protocol.LabBatch{Batch: batch, Settings: e.settings}
	started := e.started
	call(w, protocol.LabRunBatch, request, nil, func(tally sweep.Tally, err error) {
		if !e.running() || e.started != started {
			return
		}
		if err != nil {
			e.fault = func() string { return failureText(err) }
			e.stop()
			return
		}
		e.inFlight--
		e.results.Tallies[batch.Index].Add(tally)
		if e.feed(w); e.inFlight == 0 {
			e.stop()
		} else if time.Since(e.redrawn) >= labRedrawInterval {
			e.revision, e.redrawn = e.revision+1, time.Now()
		}
	})
}

// stop ends the workers, which also gives their memory back, and keeps the results.
func (e *labExperiment) stop() {
	if !e.running() {
		return
	}
	pool := e.pool
	e.pool, e.inFlight, e.elapsed = nil, 0, time.Since(e.started)
	e.release()
	for _, w := range pool {
		w.stop()
	}
	e.revision++
	announce(e.statusText())
}

func (e *labExperiment) statusText() string {
	done, total := sweep.Sum(e.results.Tallies).Done(), sweep.Instances(e.results.Rows)
	switch {
	case e.running():
		return tr(msg.LabProgress, msg.Count(done), msg.Count(total))
	case done < total:
		return tr(msg.LabStopped, msg.Count(done), msg.Count(total))
	}
	return tr(msg.LabFinished, msg.Count(done), e.elapsed.Seconds())
}

// watch opens one of a point's formulas in Watch, a different one each time.
func (e *labExperiment) watch(id int) {
	row := e.results.Rows[id-1]
	problem := protocol.LabProblem{
		Kind: protocol.LabKSAT, K: 3, N: row.Vars, Clauses: row.Clauses,
		Seed: e.settings.InstanceSeed(row, e.watched%row.Instances),
	}
	e.watched++
	call(&e.helper, protocol.LabGenerate, problem, nil, func(made protocol.LabFormula, err error) {
		if err != nil {
			notify(noticeError, failureText(err))
			return
		}
		openFormulaInWatch(formulaHandover{File: labFile(problem, made), Engine: e.settings.Engine})
	})
}
