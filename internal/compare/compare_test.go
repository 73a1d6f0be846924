package compare

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

func finished(ms time.Duration) Row { return Row{Status: cnf.Sat, Time: ms * time.Millisecond} }
func timedOut(ms time.Duration) Row { return Row{Time: ms * time.Millisecond} }

func TestRate(t *testing.T) {
	for _, test := range []struct {
		baseline, row Row
		want          string
	}{
		{finished(200), finished(50), "75.0%"},
		{finished(200), finished(500), "-150.0%"},
		{finished(100_000), finished(100_001), "0.0%"},
		{finished(100_000), finished(1), "99.9%"},
		{timedOut(3000), finished(1000), "> 66.6%"},
		{finished(3000), timedOut(5000), "< -66.6%"},
		{timedOut(3000), timedOut(3000), "?"},
	} {
		test.row.Engine = solver.CDCL
		if got := test.row.Rate(test.baseline); got != test.want {
			t.Errorf("%v against %v: got %s, want %s", test.row.Time, test.baseline.Time, got, test.want)
		}
	}
}

func TestMedian(t *testing.T) {
	for _, test := range []struct {
		runs []Row
		want Row
	}{
		{[]Row{finished(9), finished(1), finished(2)}, finished(2)},
		{[]Row{finished(4), finished(2)}, finished(3)},
		{[]Row{finished(8), timedOut(10), finished(9)}, finished(9)},
		{[]Row{finished(9), timedOut(10), timedOut(10)}, timedOut(10)},
	} {
		if got := median(test.runs); got != test.want {
			t.Errorf("got %v, want %v", got, test.want)
		}
	}
}

func TestCancelKeepsFinishedRows(t *testing.T) {
	var f cnf.Formula
	f.Add(1, 2)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	runs := 0
	rows, err := Run(ctx, &f, Options{Runs: 3, Progress: func(done []Row, _ Contender, _ int) {
		if runs++; len(done) == 2 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || len(rows) != 2 || runs != 7 {
		t.Fatalf("got %v, %v after %d runs", rows, err, runs)
	}
	if rows[0].Name() != "first" || rows[0].Status != cnf.Sat || rows[0].Time <= 0 {
		t.Errorf("got the baseline %+v", rows[0])
	}
}
