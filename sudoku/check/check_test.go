package check_test

import (
	"context"
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

func names[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

func expectRight(t *testing.T, s *student) {
	t.Helper()
	reading, report := diagnose(t, s)
	rules := reading.Rules[0]
	if got := summary(rules, report); got != "" || len(report.Clashes)+len(report.Joined)+len(report.Implied)+len(report.Lost) > 0 || len(report.Solutions) == 0 {
		t.Errorf("read as %s: %s, %+v", reading.Numbering, got, report)
	}
	if string(rules.Variant) != s.variant || !reading.Likely || reading.Givens.Filled() != len(s.givens) {
		t.Errorf("taken for %s with %d givens, likely: %v", rules.Variant, reading.Givens.Filled(), reading.Likely)
	}
}

func TestRightEncodingsHaveNoFindings(t *testing.T) {
	run := func(name string, seed int, s *student) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			expectRight(t, s.write().jumble(rand.New(rand.NewPCG(1, uint64(seed)))))
		})
	}
	variants, styleNames := []string{"classic", "diagonal", "percent", "windoku"}, names(styles)
	for i, number := range names(numberings) {
		for j, style := range styleNames {
			n, variant := []int{4, 6}[(i+j)%2], "classic"
			if (i+j)%4 == 0 {
				n, variant = 9, variants[j%len(variants)]
			}
			s := newStudent(variant, n, numberings[number], styles[style])
			if variant == "classic" && i%3 > 0 {
				s.withGivens()
			}
			run(number+","+style, i, s)
		}
	}
	for i, number := range names(twodokuNumberings) {
		run("twodoku,"+number, i, newStudent("twodoku", 9, twodokuNumberings[number], styles[styleNames[2*i+1]]))
	}
	counting := newStudent("percent", 9, numberings["rcd"], style{true, false, true, totaliser})
	editing(0, func(_ string, atLeast bool, _ place, _ int) bool { return atLeast })(counting)
	run("totalisers", 0, counting)
	run("8x8", 0, newStudent("diagonal", 8, numberings["decimal"], styles["ladders"]))
	run("12x12", 0, newStudent("classic", 12, numberings["rcd"], styles["somewhere"]).withGivens())
	run("16x16", 0, newStudent("classic", 16, numberings["radix+1"], styles["minimal"]).withGivens())
}

func TestOtherBoards(t *testing.T) {
	t.Parallel()
	transposed := newStudent("classic", 6, numberings["rcd"], styles["minimal"])
	for i := range 6 {
		transposed.regions[3*i+2] = block("", i/3*3, i%3*2, 3, 2)
	}
	transposed.givens = map[place]int{{0, 0}: 1, {2, 1}: 1} // these clash only in the boxes as written
	unlinked := newStudent("twodoku", 9, twodokuNumberings["1458"], styles["extended"])
	unlinked.write().clauses = slices.DeleteFunc(unlinked.clauses, func(c []cnf.Lit) bool { return len(c) == 2 && c[0]*c[1] < 0 })
	unlinked.unlinked = place{6, 6}
	oneLink := newStudent("twodoku", 9, twodokuNumberings["grcd"], styles["extended"])
	oneLink.unlinked = place{8, 8}
	large := newStudent("diagonal", 16, numberings["rcd"], styles["minimal"])
	large.without("down", "box3")
	for want, s := range map[string]*student{
		"missing-region box x6; extra-region window at r1c1; extra-region window at r1c3; extra-region window at r1c5; " +
			"extra-region window at r4c1; extra-region window at r4c3; extra-region window at r4c5": transposed.write(),
		"missing-link x9":                 unlinked,
		"":                                oneLink.write(),
		"missing-region diagonal at r1c1": large.write(),
	} {
		reading, report := diagnose(t, s)
		if got := summary(reading.Rules[0], report); got != want || reading.Rules[0].Has(sudoku.Jigsaw) {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
}

func TestSingleClauses(t *testing.T) {
	t.Parallel()
	start := func() *student {
		return newStudent("classic", 9, numberings["decimal"], styles["minimal"]).withGivens()
	}
	find := func(s *student, lits ...cnf.Lit) int {
		return slices.IndexFunc(s.clauses, func(c []cnf.Lit) bool { return slices.Equal(c, lits) })
	}

	s := start().write()
	at := find(s, -115, -195)
	s.clauses[at][1] = 195
	_, report := diagnose(t, s)
	if f := report.Findings; len(f) != 1 || f[0].Kind != check.ExtraSign || !slices.Equal(f[0].Clauses, []int{at}) {
		t.Errorf("a wrong sign in clause %d: %+v", at, f)
	}

	s = start().write()
	at = find(s, 981, 982, 983, 984, 985, 986, 987, 988, 989)
	next := find(s, 991, 992, 993, 994, 995, 996, 997, 998, 999)
	s.clauses[at] = append(s.clauses[at], s.clauses[next]...)
	s.clauses = slices.Delete(s.clauses, next, next+1)
	_, report = diagnose(t, s)
	if f := report.Findings; len(f) != 1 || f[0].Kind != check.MissingDigit || !slices.Equal(f[0].Clauses, []int{at}) ||
		!slices.Equal(report.Joined, []int{at}) {
		t.Errorf("no 0 in clause %d: %+v", at, report)
	}

	s = start().write()
	s.add(20)
	s.add(121)
	_, report = diagnose(t, s)
	want := []check.Clash{{Givens: [2]check.Fact{{Digit: 1}, {Cell: 1, Digit: 1}}, Clauses: [2]int{0, len(s.clauses) - 1}}}
	if len(report.Findings)+len(report.Solutions) > 0 || !report.Counted || !slices.Equal(report.Clashes, want) ||
		!slices.Equal(report.Lost, []int{len(s.clauses) - 2}) {
		t.Errorf("clashing givens: %+v", report)
	}

	s = start().write()
	s.add(-112) // r1c1 is given as 1
	s.add(-121)
	expectRight(t, s)
	s.clauses[0][0] = -111
	s.add()
	reading, report := diagnose(t, s)
	if got := summary(reading.Rules[0], report); !strings.HasPrefix(got, "extra-ruled-out") || !strings.HasSuffix(got, "extra-empty x0") {
		t.Errorf("a given with a minus, and an empty clause: %s", got)
	}
}

func TestSkippingTheCellsThatAreGivenIsRight(t *testing.T) {
	t.Parallel()
	s := newStudent("classic", 9, numberings["rcd"], styles["minimal"]).withGivens()
	editing(0, func(rule string, _ bool, at place, _ int) bool {
		_, given := s.givens[at]
		return rule == "cell" && given
	})(s)
	expectRight(t, s.write())
}

func TestProgressAndStop(t *testing.T) {
	t.Parallel()
	reading, _ := check.Read(newStudent("classic", 9, numberings["rcd"], styles["minimal"]).write().formula(), nil)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var shares []float64
	_, err := reading.Check(ctx, reading.Rules[0], func(share float64) {
		if shares = append(shares, share); len(shares) == 3 {
			stop()
		}
	})
	if !errors.Is(err, context.Canceled) || !slices.IsSorted(shares) {
		t.Errorf("%v after %v", err, shares)
	}
}
