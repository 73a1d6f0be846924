package lab

import (
	"iter"
	"time"

	"github.com/satdoku/satdoku/app/internal/lab/study"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/sweep"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
)

const (
	// redrawInterval leaves the cores to the workers, not to the charts.
	redrawInterval = 150 * time.Millisecond
	// keepInterval is the most work that a reload loses while the experiment runs.
	keepInterval = time.Second
)

// setup is what the user has chosen for the next experiment, and for the charts.
type setup struct {
	Form                         study.Form
	Engine                       solver.Engine
	ByRatio, InTime, Logarithmic bool
}

// experiment runs a sweep on a pool of workers.
type experiment struct {
	host   shell.Host
	reveal func() // brings the experiment on show, from wherever the user is
	setup
	results study.Run
	fault   func() string // in the language of the moment

	keptSetup   *shell.Kept[setup]
	keptResults *shell.Kept[study.Run]
	keepDue     bool

	helper   *shell.Worker
	pool     []*shell.Worker
	started  time.Time // less the time spent before a stop
	next     func() (sweep.Batch, bool)
	release  func()
	inFlight int

	focus    int // the ID of the point under the pointer, or 0
	watched  int // how many formulas have gone to Watch
	revision int
	redrawn  time.Time
}

// newExperiment starts with DPLL, as the classic experiment does: CDCL decides every variable even of a trivial
// formula, which hides the easy side of the peak.
func newExperiment(host shell.Host, reveal func()) *experiment {
	e := &experiment{
		host: host, reveal: reveal, helper: host.NewWorker(),
		keptSetup: shell.Keep[setup](host, "lab-setup", 1), keptResults: shell.Keep[study.Run](host, "lab-results", 1),
		setup: setup{Engine: solver.DPLL, Form: study.Form{Texts: map[study.Field]string{
			study.Sizes: "50", study.From: "5", study.To: "500", study.Step: "5", study.Instances: "200", study.Seed: "0", study.Timeout: "20",
		}}},
	}
	e.keptSetup.Load(func(kept setup, _ []shell.File) {
		e.Form.Restore(kept.Form)
		kept.Form = e.Form
		e.setup, e.revision = kept, e.revision+1
	})
	e.keptResults.Load(func(kept study.Run, _ []shell.File) { e.results, e.revision = kept, e.revision+1 })
	return e
}

// edited follows each change to the setup.
func (e *experiment) edited() {
	e.Form.Check()
	e.revision++
	e.keptSetup.Save(e.setup)
}

func (e *experiment) keepSoon() {
	if !e.keepDue {
		e.keepDue = true
		time.AfterFunc(keepInterval, func() { e.host.Update(e.keepResults) })
	}
}

func (e *experiment) keepResults() {
	if e.keepDue = false; e.running() {
		e.results.Elapsed = time.Since(e.started)
	}
	e.keptResults.Save(e.results)
}

func (e *experiment) running() bool { return e.pool != nil }

func (e *experiment) finished() bool {
	return sweep.Sum(e.results.Tallies).Done() == sweep.Instances(e.results.Rows)
}

func (e *experiment) runForm() {
	e.Form.Check()
	e.run("phase-transition", e.Form.Rows(e.ByRatio))
}

func (e *experiment) open(file shell.File) {
	shell.Call(e.helper, protocol.LabReadSweep, file.Blob, nil, func(read protocol.LabSweep, err error) {
		if err != nil {
			e.fault = func() string { return e.host.Tr(msg.LabInFile, file.Name, e.host.FailureText(err)) }
		} else {
			e.Form.Check()
			e.run(filename.Stem(file.Name), read.Rows)
		}
	})
}

func (e *experiment) run(name string, rows []sweep.Row) {
	settings := e.Form.Settings(e.Engine)
	if !e.Form.Valid() {
		e.host.AfterRender(revealFault)
		return
	}
	e.stop()
	old := e.results
	if done := sweep.Sum(old.Tallies).Done(); done > 0 {
		e.host.OfferUndo(e.host.Tr(msg.LabReplaced, msg.Count(done)), func() {
			e.reveal()
			e.replace(old)
		})
	}
	e.replace(study.NewRun(name, rows, settings))
	e.goOn()
}

func (e *experiment) replace(results study.Run) {
	e.stop()
	e.results, e.fault, e.focus, e.revision = results, nil, 0, e.revision+1
	e.keepResults()
}

// goOn solves the formulas that the results still lack.
func (e *experiment) goOn() {
	if e.running() || e.finished() {
		return
	}
	e.fault, e.started = nil, time.Now().Add(-e.results.Elapsed)
	e.next, e.release = iter.Pull(e.results.Remaining())
	for range shell.WorkerCount() {
		w := e.host.NewWorker()
		e.pool = append(e.pool, w)
		// A second batch waits at each worker, so that none stands idle while the page draws.
		e.feed(w)
		e.feed(w)
	}
	e.host.AfterRender(func() { ui.ScrollTo(".lab-share") }) // on a phone, the charts lie below the form
}

// revealFault moves to the first field that is wrong, unfolding it if need be.
func revealFault() {
	const invalid = `.lab [aria-invalid="true"]`
	if folded := ui.Closest(ui.Document().Call("querySelector", invalid), "details"); folded.Truthy() {
		folded.Set("open", true)
	}
	ui.FocusOn(invalid)
}

func (e *experiment) feed(w *shell.Worker) {
	batch, more := e.next()
	if !more {
		return
	}
	e.inFlight++
	request := protocol.LabBatch{Batch: batch, Settings: e.results.Settings}
	started := e.started
	shell.Call(w, protocol.LabRunBatch, request, nil, func(tally sweep.Tally, err error) {
		if !e.running() || e.started != started {
			return
		}
		if err != nil {
			e.fault = func() string { return e.host.FailureText(err) }
			e.stop()
			return
		}
		e.inFlight--
		e.results.Count(batch, tally)
		if e.feed(w); e.inFlight == 0 {
			e.stop()
			return
		}
		if time.Since(e.redrawn) >= redrawInterval {
			e.revision, e.redrawn = e.revision+1, time.Now()
		}
		e.keepSoon()
	})
}

// stop ends the workers, which also gives their memory back, and keeps the results.
func (e *experiment) stop() {
	if !e.running() {
		return
	}
	e.keepResults()
	pool := e.pool
	e.pool, e.inFlight = nil, 0
	e.release()
	for _, w := range pool {
		w.Stop()
	}
	e.revision++
	ui.Announce(e.statusText())
}

func (e *experiment) statusText() string {
	done, total := sweep.Sum(e.results.Tallies).Done(), sweep.Instances(e.results.Rows)
	switch {
	case e.running():
		return e.host.Tr(msg.LabProgress, msg.Count(done), msg.Count(total))
	case done < total:
		return e.host.Tr(msg.LabStopped, msg.Count(done), msg.Count(total))
	}
	return e.host.Tr(msg.LabFinished, msg.Count(done), e.results.Elapsed.Seconds())
}

// watch opens one of a point's formulas in Watch, a different one each time.
func (e *experiment) watch(id int) {
	row := e.results.Rows[id-1]
	problem := protocol.LabProblem{
		Kind: protocol.LabKSAT, K: 3, N: row.Vars, Clauses: row.Clauses,
		Seed: e.results.Settings.InstanceSeed(row, e.watched%row.Instances),
	}
	e.watched++
	shell.Call(e.helper, protocol.LabGenerate, problem, nil, func(made protocol.LabFormula, err error) {
		if !e.host.Failed(err) {
			e.host.OpenFormulaInWatch(shell.FormulaHandover{File: fileOf(problem, made), Engine: e.results.Settings.Engine})
		}
	})
}
