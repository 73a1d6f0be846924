package study

import (
	"maps"
	"math"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/sweep"
	"github.com/satdoku/satdoku/internal/text/msg"
)

func formWith(changes map[Field]string) *Form {
	f := &Form{Texts: map[Field]string{Sizes: "50", From: "5", To: "500", Step: "5", Instances: "200"}}
	maps.Copy(f.Texts, changes)
	f.Check()
	return f
}

func TestRangeMeansTheSameInEitherUnit(t *testing.T) {
	f := formWith(nil)
	for _, byRatio := range []bool{true, false} {
		f.Rescale(byRatio)
		rows := f.Rows(byRatio)
		if sweep.Instances(rows) != 20_000 || rows[0].Clauses != 5 || rows[42].Clauses != 215 || rows[99].Clauses != 500 {
			t.Errorf("%v gives %v", f.Texts, rows)
		}
	}
	f = formWith(map[Field]string{Sizes: "20, 50, 100"})
	if f.Rescale(true); f.Texts[To] != "10" {
		t.Errorf("for several sizes the range is %v", f.Texts)
	}
	rows := formWith(map[Field]string{Sizes: "20，10 20", From: "4", To: "4.3", Step: "0.05"}).Rows(true)
	if len(rows) != 4+7 || rows[0] != (sweep.Row{Clauses: 40, Vars: 10, Instances: 200}) {
		t.Errorf("two sizes give %v", rows)
	}
}

func TestFaultsNameTheirField(t *testing.T) {
	for _, test := range []struct {
		field      Field
		text, want string
	}{
		{Sizes, "", "3 to 100,000"}, {Sizes, "50, 2", "3 to 100,000"}, {Sizes, "fifty", "3 to 100,000"},
		{To, "4", "below"}, {Step, "0", "from 1 to"}, {From, "0.5", "whole number"}, {Instances, "-3", "from 1 to"},
	} {
		f := formWith(map[Field]string{test.field: test.text})
		if rows := f.Rows(false); rows != nil || !strings.Contains(f.Fault(test.field, msg.English), test.want) {
			t.Errorf("%s = %q: %q", test.field, test.text, f.Fault(test.field, msg.English))
		}
	}
}

func TestWilsonInterval(t *testing.T) {
	share, low, high := Share(sweep.Tally{Sat: 8, Unsat: 2, TimedOut: 90})
	if share != 0.8 || math.Abs(low-0.4902) > 1e-4 || math.Abs(high-0.9433) > 1e-4 {
		t.Errorf("%v in [%v, %v]", share, low, high)
	}
}

func TestCrossing(t *testing.T) {
	for want, sat := range map[float64][]int{
		2.5: {100, 70, 30, 0},
		3.5: {100, 90, 45, 55, 10}, // the rise is noise, and is pooled
		0:   {100, 90, 60},
	} {
		var r Results
		for i, n := range sat {
			r.Rows = append(r.Rows, sweep.Row{Clauses: 10 * (i + 1), Vars: 10})
			r.Tallies = append(r.Tallies, sweep.Tally{Sat: n, Unsat: 100 - n})
		}
		if got := r.Shares().Series[0].Crossing; math.Abs(got-want) > 1e-9 {
			t.Errorf("%v crosses at %v, want %v", sat, got, want)
		}
	}
}
