package solve

import (
	"encoding/json"
	"slices"
	"sync"
	"time"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/checks"
)

// form is what the user has typed and chosen. It is kept apart from the batch, which a key press need not write again.
type form struct {
	Options options
	Typed   typed
	Timing  timingSettings
}

// keptBatch lists the jobs. Its numbers are places among the kept files.
type keptBatch struct {
	Jobs    []keptJob
	Shown   int
	Waiting []int
}

type keptJob struct {
	Record, File int
	Proof        int         `json:",omitzero"` // our own; 0 for none
	Checks       []keptCheck `json:",omitzero"`
	View         viewState   `json:",omitzero"`
}

type keptCheck struct {
	File    int
	Assumed bool
}

// pack puts the records first, so that answers are kept even if their formulas are too large.
func pack(jobs []*entry, shown *entry, waiting []shell.File) (kept keptBatch, files []shell.File) {
	add := func(file shell.File) int {
		files = append(files, file)
		return len(files) - 1
	}
	kept = keptBatch{Jobs: make([]keptJob, len(jobs)), Shown: slices.Index(jobs, shown)}
	for i, j := range jobs {
		if j.stored.IsZero() {
			text, _ := json.Marshal(j.record()) // it holds nothing that JSON cannot
			j.stored = protocol.NewBlob(text)
		}
		kept.Jobs[i] = keptJob{Record: add(shell.File{Name: "record", Blob: j.stored}), View: j.view}
	}
	for i, j := range jobs {
		kept.Jobs[i].File = add(j.File)
	}
	for _, file := range waiting {
		kept.Waiting = append(kept.Waiting, add(file))
	}
	for i, j := range jobs {
		for _, c := range j.checks {
			kept.Jobs[i].Checks = append(kept.Jobs[i].Checks, keptCheck{add(c.File), c.Assumed})
		}
		if !j.Proof.Blob.IsZero() {
			kept.Jobs[i].Proof = add(j.Proof)
		}
	}
	return kept, files
}

// readRecords waits for the browser. A record that was not kept stays empty, and its job comes back unsolved.
func readRecords(kept keptBatch, files []shell.File) []jobRecord {
	records := make([]jobRecord, len(kept.Jobs))
	var reading sync.WaitGroup
	for i, k := range kept.Jobs {
		reading.Go(func() {
			if json.NewDecoder(files[k.Record].Blob.Reader()).Decode(&records[i]) != nil {
				records[i] = jobRecord{}
			}
		})
	}
	reading.Wait()
	return records
}

func (b *batch) unpack(kept keptBatch, records []jobRecord, files []shell.File) (jobs []*entry, shown *entry, waiting []shell.File) {
	for i, k := range kept.Jobs {
		var attachments []checks.Attachment
		for _, c := range k.Checks {
			attachments = append(attachments, checks.Attachment{File: files[c.File], Assumed: c.Assumed})
		}
		j := b.revive(files[k.File], records[i], attachments)
		if j.stored, j.view = files[k.Record].Blob, k.View; k.Proof > 0 {
			j.Proof = files[k.Proof]
		}
		if jobs = append(jobs, j); i == max(0, kept.Shown) {
			shown = j
		}
	}
	for _, i := range kept.Waiting {
		waiting = append(waiting, files[i])
	}
	return jobs, shown, waiting
}

// keeper has the form, the batch and the files that wait for a formula outlive the tab.
type keeper struct {
	host      shell.Host
	keptForm  *shell.Kept[form]
	keptBatch *shell.Kept[keptBatch]
	batch     *batch
	claims    *claims

	form         form // as last saved
	loaded       bool
	held         []func() // until then
	due, pausing bool
}

func newKeeper(host shell.Host) *keeper {
	return &keeper{host: host, keptForm: shell.Keep[form](host, "solve.form", 1), keptBatch: shell.Keep[keptBatch](host, "solve", 1)}
}

// load takes the form first, so that a drop that is held back is solved with the user's options.
func (k *keeper) load(blank form, fill func(form)) {
	k.form = blank
	if !k.keptForm.Load(func(kept form, _ []shell.File) {
		k.form = kept
		fill(kept)
		k.loadBatch()
	}) {
		k.loadBatch()
	}
}

func (k *keeper) loadBatch() {
	if !k.keptBatch.Load(func(kept keptBatch, files []shell.File) {
		go func() {
			records := readRecords(kept, files)
			k.host.Update(func() {
				jobs, shown, waiting := k.batch.unpack(kept, records, files)
				k.batch.set(jobs, shown)
				k.claims.waiting = waiting
				k.release()
			})
		}()
	}) {
		k.release()
	}
}

func (k *keeper) release() {
	k.loaded = true
	for _, do := range k.held {
		do()
	}
	k.held = nil
}

// whenLoaded holds back what would replace the kept batch until that is there, to be put back or undone to.
func (k *keeper) whenLoaded(do func()) {
	if k.loaded {
		do()
	} else {
		k.held = append(k.held, do)
	}
}

func (k *keeper) saveForm(now form) {
	if k.loaded && now != k.form {
		k.form = now
		k.keptForm.Save(now)
	}
}

// pausePerJob spaces out the saves of a long batch, each of which lists every job, so that together they cost little.
const pausePerJob = 2 * time.Millisecond

// changed has the batch saved once the change is complete.
func (k *keeper) changed() {
	if k.due || !k.loaded {
		return
	}
	k.due = true
	k.host.Update(func() {
		k.due = false
		if k.batch.pending() == 0 || len(k.batch.jobs) <= batchRows {
			k.saveBatch()
		} else if !k.pausing {
			k.pausing = true
			time.AfterFunc(time.Duration(len(k.batch.jobs))*pausePerJob, func() {
				k.host.Update(func() {
					k.pausing = false
					k.saveBatch()
				})
			})
		}
	})
}

func (k *keeper) saveBatch() {
	kept, files := pack(k.batch.all(), k.batch.shown, slices.Concat(k.claims.waiting, k.claims.arrived))
	k.keptBatch.Save(kept, files...)
}
