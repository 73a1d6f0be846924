package frames

import (
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/solver/trace"
)

// BenchmarkDeepRun is the worker's share of stepping and seeking a million events into a formula of 10,000 clauses.
func BenchmarkDeepRun(b *testing.B) {
	f, err := problems.KSAT(3, 2340, 10_000, 1)
	if err != nil {
		b.Fatal(err)
	}
	v := open(b, written(b, f))
	v.view.Unit = protocol.WatchByEvent
	v.do(protocol.WatchMove{Action: protocol.WatchSeek, Step: 1_000_000})
	for name, action := range map[string]protocol.WatchAction{"forward": protocol.WatchForward, "back": protocol.WatchBack} {
		b.Run(name, func(b *testing.B) {
			v.do(protocol.WatchMove{Action: protocol.WatchSeek, Step: 1_000_000})
			for i := 0; b.Loop(); i++ {
				v.view.Tab = tabs[i%len(tabs)]
				v.act(action)
			}
		})
	}
	b.Run("seek", func(b *testing.B) {
		v.view.Tab = protocol.WatchTrailTab
		for i := int64(1); b.Loop(); i++ {
			v.do(protocol.WatchMove{Action: protocol.WatchSeek, Step: i * 618_034 % 1_000_000})
		}
	})
}

// BenchmarkGridBeat is the worker's share of a beat on the grid.
func BenchmarkGridBeat(b *testing.B) {
	v := open(b, lesson.Opening.Source())
	for b.Loop() {
		if v.act(protocol.WatchForward).Kind == trace.Result {
			v.do(protocol.WatchMove{Action: protocol.WatchSeek})
		}
	}
}
