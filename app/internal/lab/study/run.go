package study

import (
	"iter"
	"slices"
	"time"

	"github.com/satdoku/satdoku/internal/sweep"
)

// Run is an experiment with all that it takes to go on after a stop. It is stored as JSON.
type Run struct {
	Results
	Name     string // of the exports
	Settings sweep.Settings
	Elapsed  time.Duration
	Reached  []int         // how many of each row's formulas have been handed out
	Owed     []sweep.Batch // handed out, and not yet counted
}

// NewRun returns an experiment that has not begun.
func NewRun(name string, rows []sweep.Row, settings sweep.Settings) Run {
	return Run{
		Results: Results{Rows: rows, Tallies: make([]sweep.Tally, len(rows))},
		Name:    name, Settings: settings, Reached: make([]int, len(rows)),
	}
}

// Remaining hands out the work that has not been counted, beginning with what is owed.
func (r *Run) Remaining() iter.Seq[sweep.Batch] {
	owed := slices.Clone(r.Owed)
	return func(yield func(sweep.Batch) bool) {
		for _, batch := range owed {
			if !yield(batch) {
				return
			}
		}
		for batch := range sweep.Batches(r.Rows) {
			if batch.From = r.Reached[batch.Index]; batch.From >= batch.To {
				continue
			}
			r.Reached[batch.Index], r.Owed = batch.To, append(r.Owed, batch)
			if !yield(batch) {
				return
			}
		}
	}
}

// Count adds the outcome of a batch.
func (r *Run) Count(batch sweep.Batch, tally sweep.Tally) {
	r.Tallies[batch.Index].Add(tally)
	r.Owed = slices.DeleteFunc(r.Owed, func(owed sweep.Batch) bool { return owed == batch })
}
