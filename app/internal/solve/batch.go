package solve

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
)

// batch is the formulas on the page, and which of them is shown. It is no queue: they wait their turn in a lane.
type batch struct {
	host     shell.Host
	settings *settings
	tools    *tools
	onShow   func(*job)
	onChange func()
	// onSettle says what came of a drop. replaced is nil unless it has taken the place of other jobs.
	onSettle func(dropped, replaced []*job)

	jobs      []*job
	shown     *job // nil only when there are none
	following bool // whether shown moves on to the job being solved, as it does until the user picks one
	lastID    int
	lane      lane

	// A drop is on trial until one of its files has been read. If none can be, the jobs before it come back.
	onTrial bool
	earlier []*job
}

func (b *batch) newJob(file shell.File) *job {
	b.lastID++
	return &job{host: b.host, id: b.lastID, file: file, lane: &b.lane, onChange: b.onChange}
}

// all includes the jobs that are set aside during a trial.
func (b *batch) all() []*job { return slices.Concat(b.earlier, b.jobs) }

// drop solves new formulas in place of the present ones.
func (b *batch) drop(formulas []shell.File) {
	b.earlier, b.jobs, b.onTrial = b.all(), nil, true
	if !slices.ContainsFunc(b.earlier, func(j *job) bool { return !j.worthless() }) {
		b.earlier = nil
	}
	free := &b.lane
	if len(free.tasks) > 0 {
		free = newThriftyLane(b.host)
	}
	for _, file := range formulas {
		j := b.newJob(file)
		j.whenRead(func() {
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
		// Another try at a faulty file takes the place of the last one.
		b.earlier = slices.DeleteFunc(b.earlier, func(j *job) bool { return j.worthless() && j.file.Name == dropped[0].file.Name })
		b.jobs, replaced = b.all(), nil
	}
	b.earlier, b.onTrial = nil, false
	b.onSettle(dropped, replaced)
	b.show(b.shown)
}

// set puts jobs that are at rest in place of the present ones. shown is nil only if there are none.
func (b *batch) set(jobs []*job, shown *job) {
	before := b.all()
	b.jobs, b.earlier, b.onTrial, b.following = jobs, nil, false, false
	stopJobs(before)
	b.show(shown)
}

// swap puts a job in another's place, if that is still there.
func (b *batch) swap(old, next *job) {
	if i := slices.Index(b.jobs, old); i >= 0 {
		b.jobs[i], next.view = next, old.view
		if old.retire(); b.shown == old {
			b.show(next)
		}
		b.onChange()
	}
}

// remove takes one of several jobs off the list.
func (b *batch) remove(j *job) {
	at := slices.Index(b.jobs, j)
	if at < 0 || len(b.jobs) == 1 {
		return
	}
	b.jobs = slices.Delete(b.jobs, at, at+1)
	b.choose(b.jobs[max(0, at-1)])
	b.host.OfferUndo(b.host.Tr(msg.SolveRemoved, j.file.Name), func() {
		b.jobs = slices.Insert(b.jobs, min(at, len(b.jobs)), j)
		b.choose(j)
	})
}

func (b *batch) show(j *job) {
	if b.shown != nil && b.shown != j {
		b.shown.sheet.putAway()
	}
	if b.shown = j; j != nil {
		b.onShow(j)
	}
	b.onChange()
}

// stay keeps the job shown where it is, since the user has taken an interest in it.
func (b *batch) stay() { b.following = false }

func (b *batch) choose(j *job) {
	b.stay()
	b.show(j)
}

func (b *batch) count(test func(*job) bool) (n int) {
	for _, j := range b.jobs {
		if test(j) {
			n++
		}
	}
	return n
}

// pending is how many jobs are being solved or wait for it.
func (b *batch) pending() int { return b.count(func(j *job) bool { return j.task.busy() }) }

// stopJobs stops those that wait first, so that none starts on the way.
func stopJobs(jobs []*job) {
	for _, state := range []taskState{taskQueued, taskRunning} {
		for _, j := range slices.Backward(jobs) {
			if j.task.state == state {
				j.stop()
			}
		}
	}
}

func (b *batch) stopAll() {
	b.stay()
	stopJobs(b.jobs)
}

func (b *batch) skip() {
	if i := slices.IndexFunc(b.jobs, func(j *job) bool { return j.task.state == taskRunning }); i >= 0 {
		b.jobs[i].stop()
	}
}

// resume solves the stopped jobs. Those that had begun go last, since the user may have found them too slow.
func (b *batch) resume() {
	for _, begun := range []bool{false, true} {
		for _, j := range b.jobs {
			if j.resumable() && (j.formula != nil) == begun {
				b.solve(j, &b.lane)
			}
		}
	}
}

func (b *batch) solveAgain(j *job) {
	if j.task.busy() {
		return
	}
	if j.result.Status != cnf.Unknown {
		record, proof := j.record(), j.proof
		b.host.OfferUndo(b.host.Tr(msg.SolveAnswerReplaced, j.file.Name), func() {
			before := b.revive(j.file, record, j.attachments())
			before.proof = proof
			b.swap(j, before)
		})
	}
	b.stay()
	b.solve(j, &b.lane)
}

func (b *batch) solve(j *job, in *lane) {
	j.lane = in
	j.restart(b.settings.request(j.source()))
	team := newTeam(j, in.worker, b.settings.SeveralCores)
	enqueue(in, &j.task, protocol.SolveFile, team.request, team.report, func(result protocol.SolveResult) {
		if j.finish(team.finish(result)); slices.Contains(b.jobs, j) {
			b.moveOn(j)
		}
	})
}

// moveOn follows the end of a job.
func (b *batch) moveOn(ended *job) {
	if next := slices.IndexFunc(b.jobs, func(j *job) bool { return j.task.busy() }); next >= 0 {
		if b.following {
			b.show(b.jobs[next])
		}
		return
	}
	if b.stay(); len(b.jobs) == 1 {
		ui.Announce(b.host.Tr(msg.SolveAnnounce, ended.file.Name, ended.verdict()))
	} else {
		ui.Announce(b.tally())
	}
	if b.onTrial {
		b.settle(false)
	}
}

// smallRun is the size, in literals or conflicts, up to which a worker is worth keeping for the next file.
const smallRun = 200_000

// rest is for when the lane has run empty.
func (b *batch) rest() {
	if slices.ContainsFunc(b.all(), func(j *job) bool {
		return j.formula == nil || j.formula.Literals > smallRun || j.result.Stats.Conflicts > smallRun
	}) {
		b.lane.worker.Stop()
	}
}

func (b *batch) tally() string {
	count := map[string]int{}
	for _, j := range b.jobs {
		count[j.status()]++
	}
	sat, unsat := count[cnf.Sat.String()], count[cnf.Unsat.String()]
	if left := count[statusRunning]; left > 0 {
		return b.host.Tr(msg.SolveBatchBusy, msg.Count(len(b.jobs)-left), msg.Count(len(b.jobs)))
	}
	return b.host.Tr(msg.SolveBatchDone, msg.Count(sat), msg.Count(unsat), msg.Count(len(b.jobs)-sat-unsat))
}

// bringBack takes the formulas for those that were too large to keep, and reports false if they are a new drop.
// A job keeps its answer only if its file is still the same.
func (b *batch) bringBack(formulas []shell.File) bool {
	byName := map[string]*job{}
	for _, j := range b.jobs {
		byName[j.file.Name] = j
	}
	if slices.ContainsFunc(formulas, func(file shell.File) bool { return byName[file.Name] == nil }) ||
		!slices.ContainsFunc(formulas, func(file shell.File) bool { return byName[file.Name].missing() }) {
		return false
	}
	for _, file := range formulas {
		old := byName[file.Name]
		enqueue(&b.lane, new(task), protocol.SolveChecksum, file.Blob, nil, func(checksum uint32) {
			if !slices.Contains(b.jobs, old) {
				return
			}
			if old.formula != nil && old.formula.Checksum == checksum {
				b.swap(old, b.revive(file, old.record(), old.attachments()))
				return
			}
			next := b.revive(file, jobRecord{}, old.attachments())
			b.swap(old, next)
			b.solve(next, &b.lane)
			if old.formula != nil {
				b.host.OfferUndo(b.host.Tr(msg.SolveFileDiffers, file.Name), func() { b.swap(next, old) })
			}
		})
	}
	return true
}
