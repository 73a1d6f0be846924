package sweep

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver"
)

func counts(t *testing.T, rows []Row, settings Settings, workers int) []Tally {
	t.Helper()
	tallies, err := Run(t.Context(), rows, settings, workers, func(Tally) {})
	if err != nil {
		t.Fatal(err)
	}
	for i := range tallies {
		tallies[i].Time = 0
	}
	return tallies
}

func TestSharesAgreeWithTheCorpus(t *testing.T) {
	const instances, theirs = 2000, 10_000
	for _, fields := range corpus.Rows(t, "phase.tsv")[1:] {
		clauses, _ := strconv.Atoi(fields[0])
		vars, _ := strconv.Atoi(fields[1])
		percent, _ := strconv.ParseFloat(fields[3], 64)
		got := float64(counts(t, []Row{{clauses, vars, instances}}, Settings{Seed: 1}, 2)[0].Sat) / instances
		pooled := (got*instances + percent/100*theirs) / (instances + theirs)
		// Three and a half standard errors of the difference, and the rounding of the corpus.
		if limit := 3.5*math.Sqrt(pooled*(1-pooled)*(1.0/instances+1.0/theirs)) + 0.0005; math.Abs(got-percent/100) > limit {
			t.Errorf("m = %d, n = %d: %.1f%% satisfiable, want %.1f%% ± %.1f", clauses, vars, 100*got, percent, 100*limit)
		}
	}
}

func TestCountsDependOnTheSeedAlone(t *testing.T) {
	rows := []Row{{130, 30, 150}, {90, 20, 333}, {0, 3, 1}}
	want := counts(t, rows, Settings{Seed: 5}, 1)
	if got := counts(t, rows, Settings{Seed: 5}, 7); !slices.Equal(got, want) || want[1].Done() != 333 {
		t.Errorf("seven workers count %v, one %v", got, want)
	}
	if got := counts(t, rows[1:2], Settings{Seed: 5, Engine: solver.DPLL}, 2); got[0].Sat != want[1].Sat {
		t.Errorf("DPLL on one row counts %v, want %v", got[0], want[1])
	}
	if got := counts(t, rows, Settings{Seed: 6}, 2); slices.Equal(got, want) {
		t.Error("another seed counts the same")
	}
}

func TestTimeOutsAreCountedApart(t *testing.T) {
	rows := []Row{{4500, 900, 3}}
	tallies := counts(t, rows, Settings{Timeout: time.Millisecond}, 2)
	if got := string(Dat(rows, tallies)); tallies[0].TimedOut != 3 || !strings.HasSuffix(got, "\n4500\t900\t5.000\t3\t0.000000\t0.00\t0.00\n") {
		t.Errorf("%+v gives %q", tallies[0], got)
	}
}

func TestStopKeepsWhatIsDone(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	tallies, err := Run(ctx, []Row{{40, 10, MaxInstances}, {4500, 900, 5}}, Settings{}, 2, func(Tally) { cancel() })
	if done := tallies[0].Done(); err != nil || done == 0 || done == MaxInstances || tallies[1].Done() > 0 {
		t.Errorf("%+v, %v", tallies, err)
	}
}

func TestBatchesGoFromCoarseToFine(t *testing.T) {
	var order []int
	for batch := range Batches(slices.Repeat([]Row{{100, 50, 30}}, 5)) {
		order = append(order, 100*batch.From+batch.Index)
	}
	if want := []int{0, 4, 2, 1, 3, 2000, 2004, 2002, 2001, 2003}; !slices.Equal(order, want) {
		t.Errorf("%v, want %v", order, want)
	}
}

func TestRead(t *testing.T) {
	for _, text := range []string{
		"#clauses atoms instances\n44 10 100\n99 22 5\n",
		"\ufeff# Clauses\tAtoms\tInstances\r\n\r\n 44\t10\t100 # small\r\n99 22 5",
		"atoms,clauses,instances\r10,44,100\r\"22\",\"99\",\"5\"\r,,\r",
		"instances atoms #clauses\n1E+02 10.0 44\n#7 7 7\n5 22 99\n",
		"44 10 100\n# 中文\n９９　２２　５\n",
	} {
		if got, err := Read(strings.NewReader(text)); err != nil || !slices.Equal(got, []Row{{44, 10, 100}, {99, 22, 5}}) {
			t.Errorf("%q: %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		"#clauses atoms instances\n":           "it has no rows",
		"#\n44 10 100\n44 ten 100":             `line 3, "44 ten 100": a row is three`,
		"#DIV/0! 10 100":                       `line 1, "#DIV/0! 10 100": a row is three`,
		"44.5 10 100":                          `line 1, "44.5 10 100": a row is three`,
		"44 10":                                `line 1, "44 10": a row is three`,
		"44 2 100":                             `line 1, "44 2 100": atoms must be from 3`,
		"-1 10 100":                            `line 1, "-1 10 100": a formula has from 0`,
		"44 10 0":                              `line 1, "44 10 0": instances must be`,
		strings.Repeat("1 3 1\n", MaxRows+100): fmt.Sprintf(`line %d, "1 3 1": an experiment has at most`, MaxRows+1),
	} {
		_, err := Read(strings.NewReader(text))
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.30q: %v, want %v", text, err, want)
		}
	}
}
