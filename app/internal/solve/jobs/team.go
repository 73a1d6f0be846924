package jobs

import (
	"math/rand/v2"
	"strconv"
	"time"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

// team brings more workers to a job that has run for a while. The first worker leads: the job lasts as long as its
// call does, so whatever ends that, Stop included, ends the helpers too.
type team struct {
	job     *Job
	request protocol.SolveRequest

	helpers  []*helper
	formed   bool
	memory   int64        // the most that any of the workers has
	stats    solver.Stats // the leader's
	reported time.Time
	answer   *protocol.SolveResult // a helper's
}

type helper struct {
	worker *shell.Worker
	stats  solver.Stats
}

// workerOverhead is about what a worker takes beside Go's memory.
const workerOverhead = 32 << 20

func newTeam(j *Job, wanted bool) *team {
	t := &team{job: j, request: j.Request}
	if wanted && j.Request.Engine != solver.DPLL && shell.WorkerCount() > 1 && shell.WorkersCanTalk() {
		t.request.Seat.Team = "satdoku.solve." + strconv.FormatUint(rand.Uint64(), 36)
	}
	return t
}

// report takes the leader's progress.
func (t *team) report(progress protocol.SolveProgress) {
	t.stats, t.reported, t.memory = progress.Stats, time.Now(), max(t.memory, progress.Memory)
	progress.Stats = t.withHelpers(progress.Stats)
	t.job.report(progress)
	if !t.formed && t.request.Seat.Team != "" && progress.Solving >= protocol.SolveAloneFor {
		t.form()
	}
	t.shed()
}

// room is how many workers of that size the device has memory for.
func room(memory int64) int { return int(shell.WorkerMemory() / (memory + workerOverhead)) }

// form leaves each worker room to double, as what it learns piles up.
func (t *team) form() {
	t.formed = true
	for seat := 1; seat < min(shell.WorkerCount(), room(2*t.memory)); seat++ {
		h, request := &helper{worker: t.job.Host.NewWorker()}, t.request
		request.Seat.Number, request.TimeLimit = seat, 0
		t.helpers = append(t.helpers, h)
		progress := func(progress protocol.SolveProgress) {
			h.stats, t.memory = progress.Stats, max(t.memory, progress.Memory)
		}
		shell.Call(h.worker, protocol.SolveFile, request, progress, func(result protocol.SolveResult, _ error) {
			t.retire(h, result)
		})
	}
}

// shed stops the helpers that memory has no room for any more, and counts who is left.
func (t *team) shed() {
	t.job.cores = 1
	for _, h := range t.helpers {
		if t.job.cores >= room(t.memory) {
			h.worker.Stop()
		} else if h.worker.Busy() {
			t.job.cores++
		}
	}
	t.job.MostCores = max(t.job.MostCores, t.job.cores)
}

// retire ends the job if the helper has the answer. One that fails is no loss: the others go on.
func (t *team) retire(h *helper, result protocol.SolveResult) {
	h.worker.Stop()
	if result.Status == cnf.Unknown {
		return
	}
	h.stats, t.answer = result.Stats, &result
	t.job.Task.Cancel()
}

// finish disbands the team, and returns the job's result, given the leader's.
func (t *team) finish(result protocol.SolveResult) protocol.SolveResult {
	for _, h := range t.helpers {
		h.worker.Stop()
	}
	if t.answer != nil {
		result, t.job.Task.Err = *t.answer, nil
		result.Stats = t.stats
		// The helper's own clock started late.
		result.Search = max(result.Search, t.job.Progress.Solving+time.Since(t.reported)-result.Preprocess)
	}
	result.Stats = t.withHelpers(result.Stats)
	return result
}

func (t *team) withHelpers(sum solver.Stats) solver.Stats {
	for _, h := range t.helpers {
		sum.Decisions += h.stats.Decisions
		sum.Propagations += h.stats.Propagations
		sum.Conflicts += h.stats.Conflicts
		sum.Restarts += h.stats.Restarts
		sum.Learned += h.stats.Learned
	}
	return sum
}
