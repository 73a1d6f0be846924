package answers_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

// The names of the variables as comments give them, and as rules do. The last has none.
var (
	commented = []string{"gps", "Real time", "T", "a-b", "and", "x_1", "x1"}
	written   = []string{"gps", `"Real time"`, "T", `"a-b"`, `"and"`, "x_1", "x1", "x8"}
)

// condition is a rule as a function of an assignment, which has a bit a variable.
type condition func(values int) bool

func literal(l cnf.Lit) condition {
	return func(values int) bool { return values>>(l.Var()-1)&1 == 1 == (l > 0) }
}

func randomLits(r *rand.Rand, n int) (lits []cnf.Lit) {
	for range n {
		lits = append(lits, cnf.Lit((1+r.IntN(len(written)))*(1-2*r.IntN(2))))
	}
	return lits
}

func randomRule(r *rand.Rand, depth int) (string, condition) {
	if depth == 0 {
		v := r.IntN(len(written))
		return written[v], literal(cnf.Lit(v + 1))
	}
	left, a := randomRule(r, depth-1)
	right, b := randomRule(r, r.IntN(depth))
	forms := []struct {
		text  string
		holds condition
	}{
		{"(%s & !%s)", func(v int) bool { return a(v) && !b(v) }},
		{"(%s | %s)", func(v int) bool { return a(v) || b(v) }},
		{"(%s -> %s)", func(v int) bool { return !a(v) || b(v) }},
		{"(%s <-> %s)", func(v int) bool { return a(v) == b(v) }},
		{"(at most 1 of (%s, %s))", func(v int) bool { return !a(v) || !b(v) }},
	}
	form := forms[r.IntN(len(forms))]
	return fmt.Sprintf(form.text, left, right), form.holds
}

// question is a random file with added rules and pins, and what each of its lines means.
type question struct {
	file  *source.File
	pins  []cnf.Lit
	lines map[place]condition
}

type place struct {
	line  int
	added bool
}

func randomQuestion(t *testing.T, r *rand.Rand) question {
	q := question{pins: randomLits(r, r.IntN(4)), lines: map[place]condition{}}
	var text []string
	for i, name := range commented {
		text = append(text, fmt.Sprintf("c varname %d %s", i+1, name))
	}
	clauses := r.IntN(14)
	text = append(text, fmt.Sprintf("p cnf %d %d", len(written), clauses))
	for range clauses {
		clause := randomLits(r, 2+r.IntN(2))
		text = append(text, strings.Trim(fmt.Sprint(clause), "[]")+" 0")
		q.lines[place{line: len(text)}] = func(v int) bool {
			return slices.ContainsFunc(clause, func(l cnf.Lit) bool { return literal(l)(v) })
		}
	}
	rules := make([]string, r.IntN(4))
	for i := range rules {
		rules[i], q.lines[place{i + 1, true}] = randomRule(r, 1+r.IntN(3))
	}
	var err error
	if q.file, err = read(t, strings.Join(text, "\n")).With(rules...); err != nil {
		t.Fatal(rules, err)
	}
	return q
}

func read(t *testing.T, text string) *source.File {
	t.Helper()
	file, err := source.Read(strings.NewReader(text), dimacs.Options{})
	if err != nil {
		t.Fatal(text, err)
	}
	return file
}

// models tries every assignment on the pins and on the lines with the given first clauses, or all lines for nil.
func (q question) models(members []int, pins []cnf.Lit) (models []int) {
	var all []condition
	for _, l := range pins {
		all = append(all, literal(l))
	}
	for at, holds := range q.lines {
		if members == nil || slices.ContainsFunc(members, func(i int) bool { return at == place{q.file.Origin(i).Line, q.file.Origin(i).Added} }) {
			all = append(all, holds)
		}
	}
	for values := range 1 << len(written) {
		if !slices.ContainsFunc(all, func(holds condition) bool { return !holds(values) }) {
			models = append(models, values)
		}
	}
	return models
}

func TestCountsAndBackbonesUnderPinsAndRules(t *testing.T) {
	for seed := range uint64(1000) {
		q := randomQuestion(t, rand.New(rand.NewPCG(seed, 1)))
		models := q.models(nil, q.pins)
		count, err := answers.Space(q.file, q.pins).Count(t.Context(), nil, nil)
		if err != nil || count.String() != strconv.Itoa(len(models)) {
			t.Fatalf("seed %d: counted %v, %v; want %d", seed, count, err, len(models))
		}
		var want []cnf.Lit
		for l := cnf.Lit(-len(written)); int(l) <= len(written) && models != nil; l++ {
			if l != 0 && !slices.ContainsFunc(models, literal(-l)) {
				want = append(want, l)
			}
		}
		found, err := answers.Backbone(t.Context(), q.file, q.pins, nil)
		if slices.Sort(found.Lits); err != nil || !slices.Equal(found.Lits, want) || found.Status == cnf.Sat != (models != nil) {
			t.Fatalf("seed %d: the backbone is %+v, %v; want %v", seed, found, err, want)
		}
	}
}

func without[T int | cnf.Lit](all []T, i int) []T {
	return append(append([]T{}, all[:i]...), all[i+1:]...)
}

func TestCoresUnderPinsAndRules(t *testing.T) {
	blamed := 0
	for seed := range uint64(1000) {
		q := randomQuestion(t, rand.New(rand.NewPCG(seed, 2)))
		core, err := answers.Core(t.Context(), q.file, q.pins, nil)
		if err != nil || core.Minimal() != (q.models(nil, q.pins) == nil) || core.MaybeSpare {
			t.Fatalf("seed %d: %+v, %v", seed, core, err)
		}
		if !core.Minimal() {
			continue
		}
		if q.models(core.Members, core.Assumed) != nil {
			t.Fatalf("seed %d: %+v has a model", seed, core)
		}
		for i := range core.Members {
			if q.models(without(core.Members, i), q.pins) == nil {
				t.Fatalf("seed %d: %+v does not need member %d", seed, core, i)
			}
		}
		for i, l := range core.Assumed {
			if blamed++; !slices.Contains(q.pins, l) || q.models(core.Members, without(core.Assumed, i)) == nil {
				t.Fatalf("seed %d: %+v does not need %d", seed, core, l)
			}
		}
		var out bytes.Buffer
		if err := answers.WriteExcerpt(&out, q.file, core); err != nil {
			t.Fatal(err)
		}
		readCore(t, out.String())
	}
	if blamed < 100 {
		t.Errorf("only %d pins took part", blamed)
	}
}

func TestAnImplicationReadsBackAsItsClause(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 3))
	file := randomQuestion(t, r).file.Original()
	for range 300 {
		clause := randomLits(r, r.IntN(5))
		with, err := file.With(file.Implication(clause))
		if err != nil {
			t.Fatal(file.Implication(clause), err)
		}
		got := with.Formula.Clause(file.Formula.NumClauses())
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(clause))) {
			t.Fatalf("%v is written %s, which reads as %v", clause, file.Implication(clause), got)
		}
	}
}

func TestAModelInNamesReadsBack(t *testing.T) {
	file := read(t, "c varname 1 a\nc varname 2 -a\nc varname 3 7\nc varname 4 b,c\nc varname 5 say \"v\"\nc varname 6 'q'\np cnf 8 0\n")
	for values := range 1 << 8 {
		model := make(cnf.Model, 8)
		for i := range model {
			model[i] = values>>i&1 == 1
		}
		var out bytes.Buffer
		if err := answers.WriteNamed(&out, file, model); err != nil {
			t.Fatal(err)
		}
		if result, err := file.ReadResult(bytes.NewReader(out.Bytes())); err != nil || !slices.Equal(result.Model, model) {
			t.Fatalf("%s reads as %+v, %v", &out, result, err)
		}
	}
}

func TestRulesInDoubtAreRefused(t *testing.T) {
	file := read(t, "GPS | MAPS | wifi")
	for _, rule := range []string{"GPS = MAPS", "GPS: MAPS", "GPS -MAPS", "GPS MAPS", "GPS ->", "radio", "4", "", "# a note"} {
		_, err := file.With(rule)
		if _, ok := errors.AsType[*source.SyntaxError](err); !ok {
			t.Errorf("%q gives %v", rule, err)
		}
	}
}

func TestBackbonesOfFeatureModels(t *testing.T) {
	rows := corpus.Rows(t, "cnf/feature-models/answers.tsv")[1:]
	for _, row := range rows {
		file := read(t, string(corpus.Read(t, "cnf/feature-models/"+row[0])))
		found, err := answers.Backbone(t.Context(), file, nil, nil)
		slices.Sort(found.Lits)
		off, _ := slices.BinarySearch(found.Lits, 0)
		if err != nil || found.Undecided > 0 || strconv.Itoa(len(found.Lits)-off) != row[3] || strconv.Itoa(off) != row[4] {
			t.Errorf("%s: %d always true and %d always false, %v; want %v", row[0], len(found.Lits)-off, off, err, row[3:5])
		}
	}
	if len(rows) < 6 {
		t.Errorf("only %d models", len(rows))
	}
}

func TestCountsOfFeatureModels(t *testing.T) {
	for _, row := range corpus.Rows(t, "cnf/feature-models/answers.tsv")[1:] {
		file := read(t, string(corpus.Read(t, "cnf/feature-models/"+row[0])))
		count := func(assume ...cnf.Lit) *big.Int {
			found, err := explore.Space{Formula: file.Formula, Assume: assume}.Count(t.Context(), nil, nil)
			if err != nil || !found.Exact {
				t.Fatalf("%s: %v, %v", row[0], found, err)
			}
			return found.Models
		}
		// Of one model the corpus knows only the number of digits, so each count must also be the sum of two halves.
		whole, middle := count(), cnf.Lit(file.Formula.NumVars()/2)
		halves := new(big.Int).Add(count(middle), count(-middle))
		if digits := whole.String(); whole.Cmp(halves) != 0 || strconv.Itoa(len(digits)) != row[2] || row[1] != "?" && digits != row[1] {
			t.Errorf("%s has %s models, and its halves %s; want %s", row[0], whole, halves, row[1])
		}
	}
}
