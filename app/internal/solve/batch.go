package solve

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/checks"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// batch is the formulas on the page, and which of them is shown. It is no queue: they wait their turn at the worker.
type batch struct {
	host     shell.Host
	settings *settings
	workers  *jobs.Workers
	onShow   func(*entry)
	onChange func()
	// onSettle says what came of a drop. replaced is nil unless it has taken the place of other jobs.
	onSettle func(dropped, replaced []*entry)

	jobs      []*entry
	shown     *entry // nil only when there are none
	following bool   // whether shown moves on to the job being solved, as it does until the user picks one
	lastID    int
	worker    *shell.Worker

	// A drop is on trial until one of its files has been read. If none can be, the jobs before it come back.
	onTrial bool
	earlier []*entry
}

func (b *batch) newEntry(file shell.File) *entry {
	b.lastID++
	j := &entry{}
	j.Job = jobs.New(b.host, b.workers, b.lastID, file, func() bool { return j == b.shown }, func() {
		j.stored = protocol.Blob{}
		b.onChange()
	})
	j.OnRestart(func() { j.asked = askedRecord{} })
	j.WhenRead(func() {
		for _, c := range j.checks {
			if c.Task.Idle() {
				c.Start()
			}
		}
	})
	return j
}

// attach has a file checked against a job's formula, once that has been read.
func (b *batch) attach(j *entry, a checks.Attachment) {
	j.checks = slices.DeleteFunc(j.checks, func(c *checks.Check) bool { return c.File.Blob.IsZero() && c.File.Name == a.File.Name })
	c := checks.New(j.Job, a)
	j.checks = append(j.checks, c)
	c.Start()
	j.Changed()
}

// all includes the jobs that are set aside during a trial.
func (b *batch) all() []*entry { return slices.Concat(b.earlier, b.jobs) }

// drop solves new formulas in place of the present ones.
func (b *batch) drop(formulas []shell.File) {
	b.earlier, b.jobs, b.onTrial = b.all(), nil, true
	if !slices.ContainsFunc(b.earlier, func(j *entry) bool { return !j.worthless() }) {
		b.earlier = nil
	}
	formulas = slices.SortedStableFunc(slices.Values(formulas), func(a, b shell.File) int { return filename.Compare(a.Name, b.Name) })
	free := b.worker
	if slices.ContainsFunc(b.earlier, func(j *entry) bool { return j.Task.Busy() }) {
		free = newBriefWorker(b.host)
	}
	for _, file := range formulas {
		j := b.newEntry(file)
		j.WhenRead(func() {
			if b.onTrial && slices.Contains(b.jobs, j) {
				b.settle(true)
			}
		})
		b.jobs = append(b.jobs, j)
	}
	b.show(b.jobs[0])
	b.following = true
	for _, j := range b.jobs {
		b.solve(j, free)
	}
}

func (b *batch) settle(usable bool) {
	dropped, replaced := b.jobs, b.earlier
	if !usable {
		// Another try at a faulty file takes the place of the last one, as an edit of the typed text does.
		b.earlier = slices.DeleteFunc(b.earlier, func(j *entry) bool { return (j.worthless() || j.onlyTyped()) && j.File.Name == dropped[0].File.Name })
		b.jobs, replaced = b.all(), nil
	}
	b.earlier, b.onTrial = nil, false
	b.onSettle(dropped, replaced)
	b.show(b.shown)
}

// set puts jobs that are at rest in place of the present ones. shown is nil only if there are none.
func (b *batch) set(jobs []*entry, shown *entry) {
	before := b.all()
	b.jobs, b.earlier, b.onTrial, b.following = jobs, nil, false, false
	stopJobs(before)
	b.show(shown)
}

// swap puts a job in another's place, if that is still there.
func (b *batch) swap(old, next *entry) {
	if i := slices.Index(b.jobs, old); i >= 0 {
		b.jobs[i], next.view = next, old.view
		if old.retire(); b.shown == old {
			b.show(next)
		}
		b.onChange()
	}
}

// remove takes one of several jobs off the list.
func (b *batch) remove(j *entry) {
	at := slices.Index(b.jobs, j)
	if at < 0 || len(b.jobs) == 1 {
		return
	}
	b.jobs = slices.Delete(b.jobs, at, at+1)
	b.choose(b.jobs[max(0, at-1)])
	b.host.OfferUndo(b.host.Tr(msg.SolveRemoved, j.File.Name), func() {
		b.jobs = slices.Insert(b.jobs, min(at, len(b.jobs)), j)
		b.choose(j)
	})
}

func (b *batch) show(j *entry) {
	if b.shown != nil && b.shown != j {
		b.shown.full.details.putAway()
	}
	if b.shown = j; j != nil {
		b.onShow(j)
	}
	b.onChange()
}

// stay keeps the job shown where it is, since the user has taken an interest in it.
func (b *batch) stay() { b.following = false }

func (b *batch) choose(j *entry) {
	b.stay()
	b.show(j)
}

func (b *batch) count(test func(*entry) bool) (n int) {
	for _, j := range b.jobs {
		if test(j) {
			n++
		}
	}
	return n
}

// pending is how many jobs are being solved or wait for it.
func (b *batch) pending() int { return b.count(func(j *entry) bool { return j.Task.Busy() }) }

// stopJobs stops those that wait first, so that none starts on the way.
func stopJobs(jobs []*entry) {
	for _, running := range []bool{false, true} {
		for _, j := range slices.Backward(jobs) {
			if j.Task.Running() == running {
				j.Task.Cancel()
			}
		}
	}
}

func (b *batch) stopAll() {
	b.stay()
	stopJobs(b.jobs)
}

func (b *batch) skip() {
	if i := slices.IndexFunc(b.jobs, func(j *entry) bool { return j.Task.Running() }); i >= 0 {
		b.jobs[i].Task.Cancel()
	}
}

// resume solves the stopped jobs. Those that had begun go last, since the user may have found them too slow.
func (b *batch) resume() {
	for _, begun := range []bool{false, true} {
		for _, j := range b.jobs {
			if j.Resumable() && (j.Formula != nil) == begun {
				b.solve(j, b.worker)
			}
		}
	}
}

func (b *batch) solveAgain(j *entry) {
	if j.Task.Busy() {
		return
	}
	if j.Result.Status != cnf.Unknown {
		record, proof := j.record(), j.Proof
		b.host.OfferUndo(b.host.Tr(msg.SolveAnswerReplaced, j.File.Name), func() {
			before := b.revive(j.File, record, j.attachments())
			before.Proof = proof
			b.swap(j, before)
		})
	}
	b.stay()
	b.solve(j, b.worker)
}

func (b *batch) solve(j *entry, w *shell.Worker) {
	j.Solve(w, b.settings.request(j.Source()), b.settings.SeveralCores, func() {
		if j.carried != nil && j.full != nil && len(j.Result.Model) > 0 {
			j.full.questions.Restore(*j.carried)
			j.carried = nil
		}
		if slices.Contains(b.jobs, j) {
			b.moveOn(j)
		}
	})
}

// moveOn follows the end of a job.
func (b *batch) moveOn(ended *entry) {
	if next := slices.IndexFunc(b.jobs, func(j *entry) bool { return j.Task.Busy() }); next >= 0 {
		if b.following {
			b.show(b.jobs[next])
		}
		return
	}
	if b.stay(); len(b.jobs) == 1 {
		ui.Announce(b.host.Tr(msg.SolveAnnounce, ended.File.Name, ended.Verdict()))
	} else {
		ui.Announce(b.tally())
	}
	if b.onTrial {
		b.settle(false)
	}
}

// smallRun is the size, in literals or conflicts, up to which a worker is worth keeping for the next file.
const smallRun = 200_000

// rest is for when the worker has run out of jobs.
func (b *batch) rest() {
	if slices.ContainsFunc(b.all(), func(j *entry) bool {
		return j.Formula == nil || j.Formula.Literals > smallRun || j.Result.Stats.Conflicts > smallRun
	}) {
		b.worker.Stop()
	}
}

func (b *batch) tally() string {
	count := map[string]int{}
	for _, j := range b.jobs {
		count[j.Status()]++
	}
	sat, unsat := count[cnf.Sat.String()], count[cnf.Unsat.String()]
	if left := count[jobs.StatusRunning]; left > 0 {
		return b.host.Tr(msg.SolveBatchBusy, msg.Count(len(b.jobs)-left), msg.Count(len(b.jobs)))
	}
	return b.host.Tr(msg.SolveBatchDone, msg.Count(sat), msg.Count(unsat), msg.Count(len(b.jobs)-sat-unsat))
}

// bringBack takes the formulas for those that were too large to keep, and reports false if they are a new drop.
// A job keeps its answer only if its file is still the same.
func (b *batch) bringBack(formulas []shell.File) bool {
	byName := map[string]*entry{}
	for _, j := range b.jobs {
		byName[j.File.Name] = j
	}
	if slices.ContainsFunc(formulas, func(file shell.File) bool { return byName[file.Name] == nil }) ||
		!slices.ContainsFunc(formulas, func(file shell.File) bool { return byName[file.Name].Missing() }) {
		return false
	}
	for _, file := range formulas {
		old := byName[file.Name]
		shell.Start(b.worker, new(shell.Task), protocol.SolveChecksum, file.Blob, nil, func(checksum uint32) {
			if !slices.Contains(b.jobs, old) {
				return
			}
			if old.Formula != nil && old.Formula.Checksum == checksum {
				b.swap(old, b.revive(file, old.record(), old.attachments()))
				return
			}
			next := b.revive(file, jobRecord{}, old.attachments())
			b.swap(old, next)
			b.solve(next, b.worker)
			if old.Formula != nil {
				b.host.OfferUndo(b.host.Tr(msg.SolveFileDiffers, file.Name), func() { b.swap(next, old) })
			}
		})
	}
	return true
}
