package check_test

import (
	"bytes"
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

// withPuzzle gives two in five cells of a random solution, and always the first two and the last.
func (s *student) withPuzzle(t *testing.T, rng *rand.Rand) *student {
	right := newStudent(s.variant, s.n, numberings["rrccdd"], styles["extended"]).write()
	for c, d := range rng.Perm(s.n) {
		right.add(right.lit(0, place{0, c}, d))
	}
	result, err := solver.Solve(t.Context(), right.formula(), solver.Options{})
	if err != nil || result.Status != cnf.Sat {
		t.Fatal(result.Status, err)
	}
	s.givens = map[place]int{}
	for i, at := range block("", 0, 0, s.n, s.n).cells {
		given := i < 2 || i == s.n*s.n-1 || rng.IntN(5) < 2
		for d := range s.n {
			if given && result.Model.Holds(right.lit(0, at, d)) {
				s.givens[at] = d
			}
		}
	}
	return s
}

// What the check may say of a program.
const (
	passes   = "ok"
	fails    = "fails" // under the student's own numbering and variant
	unsure   = "unsure unread"
	anyFault = fails + " " + unsure
)

func numbered(number numbering) func(*student) {
	return func(s *student) { s.number = number; s.write() }
}

// boxAndPlace numbers the boxes, and the cells within each, in reading order.
func boxAndPlace(n, r, c int) (box, at int) {
	high := boxHeight[n]
	return r/high*high + c/(n/high), r%high*(n/high) + c%(n/high)
}

// reindexed moves the cells of the regions of one kind.
func reindexed(kind string, to func(n int, p place) place) func(*student) {
	return func(s *student) {
		for _, g := range s.regions {
			for i := 0; strings.HasPrefix(g.name, kind) && i < len(g.cells); i++ {
				g.cells[i] = to(s.n, g.cells[i])
			}
		}
		s.write()
	}
}

// givensAt writes the givens by a function of their own.
func givensAt(to func(p place, d int) (place, int)) func(*student) {
	return func(s *student) {
		givens := s.givens
		s.givens = nil
		s.write()
		for _, at := range block("", 0, 0, s.n, s.n).cells {
			if d, ok := givens[at]; ok {
				at, d = to(at, d)
				s.add(s.lit(0, at, d))
			}
		}
		s.givens = givens
	}
}

// glued leaves out the 0 after the first clause of a length.
func glued(length func(n int) int) func(*student) {
	return func(s *student) {
		i := slices.IndexFunc(s.write().clauses, func(c []cnf.Lit) bool { return len(c) == length(s.n) && c[0] > 0 })
		s.clauses = slices.Replace(s.clauses, i, i+2, slices.Concat(s.clauses[i], s.clauses[i+1]))
	}
}

var programs = []struct {
	name, variants, want string // all variants if none is named
	write                func(*student)
}{
	{"right", "", passes, func(s *student) { s.write() }},
	{"by columns", "", passes + " turned", numbered(func(n, _, r, c, d int) int { return c*n*n + r*n + d + 1 })},
	{"by boxes", "", unsure, numbered(func(n, _, r, c, d int) int {
		box, at := boxAndPlace(n, r, c)
		return box*n*n + at*n + d + 1
	})},
	{"back and forth", "", unsure, numbered(func(n, _, r, c, d int) int { return r*n*n + (c+r%2*(n-1-2*c))*n + d + 1 })},
	{"short rows", "", "shared-var", numbered(func(n, _, r, c, d int) int { return r*n*(n-1) + c*n + d + 1 })},
	{"short cells", "", "shared-var", numbered(func(n, _, r, c, d int) int { return r*n*n + c*(n-1) + d + 1 })},
	{"short radix", "", "shared-var", numbered(func(n, _, r, c, d int) int { return (r*(n-1)+c)*(n-1) + d + 1 })},
	{"no square", "", "shared-var", numbered(func(n, _, r, c, d int) int { return r*n + c*n + d + 1 })},
	{"from 0", "", "zero-var unread", func(s *student) {
		numbered(func(n, _, r, c, d int) int { return r*n*n + c*n + d })(s)
		var cut [][]cnf.Lit
		for _, clause := range s.clauses {
			if i := slices.Index(clause, 0); i >= 0 {
				cut, clause = append(cut, clause[:i]), clause[i+1:]
			}
			cut = append(cut, clause)
		}
		s.clauses = cut
	}},
	{"all loops stop short", "", anyFault + " short", func(s *student) {
		s.edit = func(_ string, _ bool, _ place, _ int, lits []cnf.Lit) []cnf.Lit {
			return slices.DeleteFunc(slices.Clone(lits), func(lit cnf.Lit) bool {
				for i := range s.n * s.n {
					a, b, last := i/s.n, i%s.n, s.n-1
					if lit == s.lit(0, place{a, b}, last) || lit == s.lit(0, place{a, last}, b) || lit == s.lit(0, place{last, a}, b) {
						return true
					}
				}
				return false
			})
		}
		s.write()
	}},
	{"givens a row down", "", fails, givensAt(func(p place, d int) (place, int) { return place{p.r + 1, p.c}, d })},
	{"givens counted from 1", "", fails, givensAt(func(p place, d int) (place, int) { return place{p.r + 1, p.c + 1}, d + 1 })},
	{"givens in one row", "", fails, givensAt(func(p place, d int) (place, int) { return place{0, p.c}, d })},
	{"no 0 after a given", "", fails, glued(func(int) int { return 1 })},
	{"no 0 after a cell", "", fails, glued(func(n int) int { return n })},
	{"boxes by remainder", "", anyFault + " turned", reindexed("box", func(n int, p place) place {
		high := boxHeight[n]
		return place{p.r%high*(n/high) + p.r/high, p.c%(n/high)*high + p.c/(n/high)}
	})},
	{"box corners not multiplied", "", anyFault, reindexed("box", func(n int, p place) place {
		high := boxHeight[n]
		return place{p.r%high + p.r/high, p.c%(n/high) + p.c/(n/high)}
	})},
	{"boxes a cell on", "", anyFault, reindexed("box", func(_ int, p place) place { return place{p.r, p.c + 1} })},
	{"boxes counted from 1", "", anyFault, reindexed("box", func(_ int, p place) place { return place{p.r + 1, p.c + 1} })},
	{"boxes on their sides", "classic6", fails + " turned", reindexed("box", func(_ int, p place) place { return place{p.c, p.r} })},
	{"columns are rows again", "", fails, reindexed("column", func(_ int, p place) place { return place{p.c, p.r} })},
	{"columns slant", "", anyFault, reindexed("column", func(n int, p place) place { return place{p.r, (p.r + p.c) % n} })},
	{"no windows", "percent9", fails, func(s *student) { s.without("window2 2", "window6 6"); s.write() }},
	{"one window less", "percent9 windoku9", fails, func(s *student) { s.without("window6 6"); s.write() }},
	{"windows up and left", "percent9 windoku9", fails, reindexed("window", func(_ int, p place) place { return place{p.r - 1, p.c - 1} })},
	{"windows down and right", "percent9 windoku9", fails, reindexed("window", func(_ int, p place) place { return place{p.r + 1, p.c + 1} })},
	{"windows mirrored", "percent9", fails, reindexed("window", func(n int, p place) place { return place{p.r, n - 1 - p.c} })},
	{"no diagonal", "diagonal9 diagonal6", fails, func(s *student) { s.without("down"); s.write() }},
	{"no anti-diagonal", "diagonal9 percent9", fails, func(s *student) { s.without("up"); s.write() }},
	{"the diagonal for the anti-diagonal", "diagonal9 percent9", fails, reindexed("up", func(_ int, p place) place { return place{p.r, p.r} })},
	{"anti-diagonal off by one", "diagonal9 percent9", fails, reindexed("up", func(n int, p place) place { return place{p.r, (p.c + 1) % n} })},
}

// outcome is what the check says, or how it misleads.
func outcome(t *testing.T, s *student, mirrored bool) string {
	reading, ok := check.Read(s.formula(), nil)
	if !ok {
		return "unread"
	}
	rules := reading.Rules[0]
	report, err := reading.Check(t.Context(), rules, nil)
	if err != nil {
		t.Fatal(err)
	}
	if d := report.Doubt; d.Cause != "" && !report.OK() && cmp.Or(d.Digits, s.n) == s.n {
		return string(d.Cause)
	}
	if string(rules.Variant) != s.variant || rules.Digits != s.n || rules.Has(sudoku.Jigsaw) {
		return fmt.Sprintf("taken for %s %d, ok: %v", rules.Variant, rules.Digits, report.OK())
	}
	for cell, at := range block("", 0, 0, s.n-1, s.n-1).cells {
		if cell += at.r; mirrored && reading.Mirrorable {
			at = place{at.c, at.r}
		}
		if fact, _ := reading.Fact(s.lit(0, at, 1)); fact != (check.Fact{Cell: cell, Digit: 2}) {
			return "misread as " + reading.Numbering
		}
	}
	if report.OK() {
		return passes
	}
	if !mirrored {
		diagnose(t, s) // each finding has a true witness
	}
	return fails
}

func TestSeededSlipsNeverMislead(t *testing.T) {
	const seeds = 2
	styleNames, numbers := []string{"minimal", "extended", "efficient", "somewhere", "sequential"}, []string{"rcd", "from 1", "rcd", "radix+1"}
	for i, program := range programs {
		for j, kind := range strings.Fields(cmp.Or(program.variants, "classic4 classic6 classic9 diagonal9 percent9 windoku9")) {
			for seed := range seeds {
				style, number := styleNames[(i+j+seed)%len(styleNames)], numbers[(i+seed)%len(numbers)]
				t.Run(fmt.Sprint(program.name, ",", kind, ",", style, ",", number, ",", seed), func(t *testing.T) {
					t.Parallel()
					s := newStudent(kind[:len(kind)-1], int(kind[len(kind)-1]-'0'), numberings[number], styles[style])
					program.write(s.withPuzzle(t, rand.New(rand.NewPCG(uint64(i), uint64(10*seed+j)))))
					if got := outcome(t, s, program.name == "by columns"); !slices.Contains(strings.Fields(program.want), got) {
						t.Errorf("got %s, want %s", got, program.want)
					}
				})
			}
		}
	}
}

func TestTheGivensChooseAmongCloseVariants(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		variant, without string
		givens           map[place]int
		want             string
	}{
		{"percent", "", nil, "percent"},
		{"diagonal", "down", nil, "percent diagonal"},
		{"diagonal", "down", map[place]int{{1, 1}: 0, {2, 3}: 0}, "diagonal percent"}, // they clash in a window
		{"diagonal", "up", map[place]int{{0, 0}: 0, {8, 8}: 0}, "classic diagonal"},
		{"diagonal", "", map[place]int{{0, 0}: 0, {8, 8}: 0}, "diagonal classic"},
	} {
		s := newStudent(c.variant, 9, numberings["rcd"], styles["minimal"])
		s.without(c.without)
		s.givens = c.givens
		reading, _ := check.Read(s.write().formula(), nil)
		got := string(reading.Rules[0].Variant)
		if reading.Close {
			got += " " + string(reading.Rules[1].Variant)
		}
		if got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestTwodokuWithAWrongOffsetIsNotRead(t *testing.T) {
	t.Parallel()
	for _, offset := range []int{81, 540, 728} {
		number := func(_, g, r, c, d int) int { return g*offset + (r-6*g)*81 + (c-6*g)*9 + d + 1 }
		reading, ok := check.Read(newStudent("twodoku", 9, number, styles["minimal"]).write().formula(), nil)
		if ok && reading.Doubt.Cause == "" {
			t.Errorf("%d is read as %s", offset, reading.Numbering)
		}
	}
}

func TestCagesAreNoWindows(t *testing.T) {
	t.Parallel()
	s := newStudent("classic", 9, numberings["rcd"], styles["minimal"])
	for i := range 12 {
		s.regions = append(s.regions, block("cage", i/3*2, []int{1, 4, 5}[i%3], 2, 3))
	}
	if reading, _ := check.Read(s.write().formula(), nil); reading.Rules[0].Variant != sudoku.Classic || reading.Close {
		t.Errorf("taken for %s, close: %v", reading.Rules[0].Variant, reading.Close)
	}
}

func TestAFaultyJigsawIsNotToldToAddBoxes(t *testing.T) {
	t.Parallel()
	for slip, want := range []check.Cause{"", check.Pieces} {
		s := newStudent("classic", 6, numberings["rcd"], styles["minimal"])
		for piece := range 6 {
			s.regions[3*piece+2].cells = nil
		}
		for i, piece := range "000011" + "002111" + "222221" + "333444" + "335544" + "355554" {
			g := &s.regions[3*(piece-'0')+2]
			g.cells = append(g.cells, place{i / 6, i % 6})
		}
		s.regions[2].cells[5].r += slip
		reading, _ := check.Read(s.write().formula(), nil)
		if reading.Doubt.Cause != want || reading.Rules[0].Has(sudoku.Jigsaw) != (want == "") {
			t.Errorf("got %+v, want %q", reading.Doubt, want)
		}
	}
}

func TestCorpusFaults(t *testing.T) {
	t.Parallel()
	const windows = "percent: missing-region window at r2c2; missing-region window at r6c6"
	for name, want := range map[string]string{
		"percent-no-windows.cnf.xz":           windows,
		"percent-both-windows-shifted.cnf.xz": windows + "; extra-region window at r5c5",
		"percent-givens-row-shifted.cnf.xz":   "percent: 4 lost",
		"percent-numbered-by-box.cnf.xz":      "unsure 0",
		"wrong-stride.cnf.xz":                 "shared-var 9",
		"faulty-4x4.cnf":                      "classic: missing-region row at r1c1",
		"glued-zero.cnf":                      "classic: missing-digit r4c4",
	} {
		data, err := os.ReadFile(corpus.Path(t, "faults/encodings/"+name))
		if err != nil {
			t.Fatal(err)
		}
		file, err := dimacs.Read(bytes.NewReader(data), dimacs.Options{Relaxed: true})
		if err != nil {
			t.Fatal(err)
		}
		reading, _ := check.Read(file.Formula, nil)
		report, err := reading.Check(t.Context(), reading.Rules[0], nil)
		got := fmt.Sprintf("%s: %s%d lost", reading.Rules[0].Variant, summary(reading.Rules[0], report), len(report.Lost))
		if d := report.Doubt; d.Cause != "" {
			got = fmt.Sprint(d.Cause, " ", d.Digits)
		}
		if err != nil || report.OK() || !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, %v", name, got, err)
		}
	}
}
