package solve

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
)

// queue holds the formulas of the latest drop, solves them in turn, and knows which of them is shown.
type queue struct {
	host     shell.Host
	settings *settings
	onShow   func(*job)

	jobs      []*job
	shown     *job // nil only when there are none
	following bool // whether shown moves on with the queue, as it does until the user picks a job
	lastID    int
	lane      lane
}

func newQueue(host shell.Host, settings *settings, onShow func(*job)) *queue {
	q := &queue{host: host, settings: settings, onShow: onShow}
	q.lane = lane{worker: host.NewWorker(), onIdle: q.rest}
	return q
}

// fill solves formulas in a queue that is empty.
func (q *queue) fill(formulas []shell.File) {
	for _, file := range formulas {
		q.lastID++
		q.jobs = append(q.jobs, &job{host: q.host, id: q.lastID, file: file})
	}
	q.show(q.jobs[0])
	q.following = true
	for _, j := range q.jobs {
		q.solve(j)
	}
}

func (q *queue) clear() {
	q.jobs, q.shown = nil, nil
	q.stop()
}

func (q *queue) show(j *job) {
	q.shown = j
	q.onShow(j)
}

// stay keeps the job shown where it is, since the user has taken an interest in it.
func (q *queue) stay() { q.following = false }

func (q *queue) choose(j *job) {
	q.stay()
	q.show(j)
}

// pending is how many jobs are being solved or wait for it.
func (q *queue) pending() int { return len(q.lane.tasks) }

func (q *queue) stop() {
	q.stay()
	q.lane.cancelAll()
}

func (q *queue) skip() {
	if q.pending() > 0 {
		q.lane.cancel(q.lane.tasks[0])
	}
}

func (q *queue) solveAgain(j *job) {
	if !j.task.busy() {
		q.stay()
		q.solve(j)
	}
}

func (q *queue) solve(j *job) {
	j.restart(q.settings.request(j.source()))
	team := newTeam(j, q.lane.worker, q.settings.severalCores)
	enqueue(&q.lane, &j.task, protocol.SolveFile, team.request, team.report, func(result protocol.SolveResult) {
		j.finish(team.finish(result))
		if len(q.jobs) == 1 {
			ui.Announce(q.host.Tr(msg.SolveAnnounce, j.file.Name, j.verdict()))
		}
		if q.following && q.pending() > 0 {
			q.show(q.jobs[len(q.jobs)-q.pending()])
		}
	})
}

// smallRun is the size, in literals or conflicts, up to which a worker is worth keeping for the next file.
const smallRun = 200_000

func (q *queue) rest() {
	q.stay()
	if len(q.jobs) > 1 {
		ui.Announce(q.tally())
	}
	if slices.ContainsFunc(q.jobs, func(j *job) bool {
		return j.formula == nil || j.formula.Literals > smallRun || j.result.Stats.Conflicts > smallRun
	}) {
		q.lane.worker.Stop()
	}
}

func (q *queue) tally() string {
	count := map[string]int{}
	for _, j := range q.jobs {
		count[j.status()]++
	}
	sat, unsat := count[cnf.Sat.String()], count[cnf.Unsat.String()]
	if left := count[statusRunning]; left > 0 {
		return q.host.Tr(msg.SolveBatchBusy, msg.Count(len(q.jobs)-left), msg.Count(len(q.jobs)))
	}
	return q.host.Tr(msg.SolveBatchDone, msg.Count(sat), msg.Count(unsat), msg.Count(len(q.jobs)-sat-unsat))
}
