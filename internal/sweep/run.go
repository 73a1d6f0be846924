package sweep

import (
	"context"
	"sync"
)

// Run does the experiment on a pool of goroutines, and tells progress of each batch that ends, one at a time.
// If ctx ends, the tallies hold what was finished.
func Run(ctx context.Context, rows []Row, settings Settings, workers int, progress func(Tally)) ([]Tally, error) {
	var (
		tallies = make([]Tally, len(rows))
		batches = make(chan Batch, 4*workers)
		failure error
		lock    sync.Mutex
		pool    sync.WaitGroup
	)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	for range workers {
		pool.Go(func() {
			for batch := range batches {
				tally, err := Solve(ctx, batch, settings)
				lock.Lock()
				tallies[batch.Index].Add(tally)
				progress(tally)
				if err != nil {
					failure = err
					cancel()
				}
				lock.Unlock()
			}
		})
	}
	for batch := range Batches(rows) {
		if ctx.Err() != nil {
			break
		}
		batches <- batch
	}
	close(batches)
	pool.Wait()
	return tallies, failure
}
