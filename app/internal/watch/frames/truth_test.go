package frames

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/generate"
)

var (
	cellName    = regexp.MustCompile(`r\d+c\d+`)
	regionName  = regexp.MustCompile(`(row|column|box|extra region|region|window|disjoint group) (\d+)|the (?:anti-)?diagonal`)
	cageName    = regexp.MustCompile(`(?:cage at |across from |down from |Σ|→|↓)(r\d+c\d+)`)
	placement   = regexp.MustCompile(`^(?:Guess that |That guess failed, so |.* safe to say that )?(r\d+c\d+) is (\w)[.:]`)
	aboutABit   = regexp.MustCompile(`[Bb]it \d of`)
	ruledOut    = regexp.MustCompile(`digit rules out (one|\d+)|(One|[\d,]+) candidates? (?:is|are) ruled out`)
	regionKinds = map[string][]sudoku.RegionKind{
		"row": {sudoku.Row}, "column": {sudoku.Column}, "box": {sudoku.Box}, "region": {sudoku.Jigsaw},
		"extra region": {sudoku.ExtraRegion}, "disjoint group": {sudoku.DisjointGroup},
		"window": {sudoku.Window}, "": {sudoku.Diagonal, sudoku.AntiDiagonal},
	}
)

// reading is what a reader can take from a frame's words alone.
type reading struct {
	text         string
	cells, areas map[int]bool // named, and in a region or cage that is named
}

func words(f protocol.WatchFrame) string {
	text := f.Sentence + " " + f.Idea + " " + f.Evidence.Label
	for _, l := range f.Evidence.Lits {
		text += " " + l.Name
	}
	return text
}

func cellNamed(rules *sudoku.Rules, name string) int {
	target, _ := protocol.ParseWatchTarget(name, 0, rules)
	return target.Index
}

func read(f protocol.WatchFrame, rules *sudoku.Rules) reading {
	r := reading{words(f), map[int]bool{}, map[int]bool{}}
	include := func(cells []int) {
		for _, cell := range cells {
			r.areas[cell] = true
		}
	}
	for _, name := range cellName.FindAllString(r.text, -1) {
		r.cells[cellNamed(rules, name)] = true
	}
	for _, m := range regionName.FindAllStringSubmatch(r.text, -1) {
		for _, region := range rules.Regions {
			if slices.Contains(regionKinds[m[1]], region.Kind) && (m[2] == "" || m[2] == strconv.Itoa(region.Index)) {
				include(region.Cells)
			}
		}
	}
	for _, m := range cageName.FindAllStringSubmatch(r.text, -1) {
		for i, cage := range rules.Clues {
			if rules.IsCage(i) && cage.Cells[0] == cellNamed(rules, m[1]) {
				include(cage.Cells)
			}
		}
	}
	for _, clue := range rules.Clues {
		if strings.Contains(r.text, phrase.TheClue(msg.English, rules, clue)) {
			include(clue.Cells)
		}
	}
	return r
}

// highlightFault says how a frame's picture and words differ, or returns "".
func highlightFault(f protocol.WatchFrame, rules *sudoku.Rules) string {
	g, r := f.Grid, read(f, rules)
	complete := f.Evidence.More == 0 && !strings.Contains(r.text, " more")
	for cell := range g.Digits {
		tinted := g.Tint[cell] != drawing.None && g.Tint[cell] != drawing.Undone
		if complete && !r.cells[cell] && (g.Ring[cell] != drawing.None || tinted && !r.areas[cell]) {
			return rules.CellName(cell) + " is highlighted but not named"
		}
	}
	for _, name := range cellName.FindAllString(f.Sentence, -1) {
		if cell := cellNamed(rules, name); g.Ring[cell] == drawing.None && g.Tint[cell] == drawing.None {
			return name + " is in the sentence but not highlighted"
		}
	}
	subject := cellNamed(rules, cellName.FindString(f.Sentence))
	for _, link := range g.Links {
		if link.Sight && complete && !r.cells[link.From.Cell] ||
			!link.Sight && f.Move == 0 && link.From.Cell != subject && link.To.Cell != subject {
			return fmt.Sprintf("the link %+v is not about the sentence", link)
		}
	}
	return ""
}

// changeFault says how the change from one frame to the next differs from what the second says and strikes out.
func changeFault(before, f protocol.WatchFrame, rules *sudoku.Rules) string {
	was, g := before.Grid, f.Grid
	placed, lost := placement.FindStringSubmatch(f.Sentence), 0
	for cell, digit := range g.Digits {
		name, told := rules.CellName(cell), placed != nil && placed[1] == rules.CellName(cell)
		switch doubled := g.Rivals[cell] != was.Rivals[cell]; {
		case was.Digits[cell] != 0 && digit != was.Digits[cell]:
			return name + " changed its digit"
		case digit != was.Digits[cell] && !told && !aboutABit.MatchString(f.Sentence):
			return name + " got a digit that the sentence does not give it"
		case told && placed[2] != sudoku.Symbol(digit) && placed[2] != sudoku.Symbol(g.Rivals[cell]):
			return name + " does not show its digit"
		case doubled && !strings.Contains(f.Idea, name+" now holds both"),
			digit == 0 && g.Candidates[cell] == 0 && g.Ink[cell] != drawing.Conflict:
			return name + " is in trouble, unmarked"
		case digit != 0:
			continue
		}
		for gone := range (was.Candidates[cell] &^ g.Candidates[cell]).All() {
			lost++
			if !slices.ContainsFunc(g.Marks, func(m protocol.WatchMark) bool { return m.Cell == cell && m.Digit == gone }) {
				return fmt.Sprintf("the %d of %s just vanished", gone, name)
			}
		}
	}
	counted := lost <= 1 || aboutABit.MatchString(f.Sentence)
	if m := ruledOut.FindStringSubmatch(words(f)); m != nil {
		counted = strings.NewReplacer("one", "1", "One", "1", ",", "").Replace(m[1]+m[2]) == strconv.Itoa(lost)
	}
	if !counted {
		return fmt.Sprintf("%d candidates went", lost)
	}
	return ""
}

func followGrid(t *testing.T, source protocol.WatchSource, unit protocol.WatchUnit, frames int, seen map[string]bool) {
	t.Helper()
	v := open(t, source)
	v.view.Unit = unit
	before := v.act(protocol.WatchStay)
	for i := 0; i < frames && !before.Finished(); i++ {
		f := v.act(protocol.WatchForward)
		fault := highlightFault(f, v.Posed.Rules)
		if fault == "" && f.Kind != trace.Backtrack && !f.Finished() {
			fault = changeFault(before, f, v.Posed.Rules)
		}
		if fault != "" {
			t.Fatalf("%s %s %s by %s, step %d: %s\n%s", source.Puzzle.Rules.Variant, source.Encoding, source.Engine, unit, f.Step, fault, words(f))
		}
		for phrase := range seen {
			seen[phrase] = seen[phrase] || strings.Contains(words(f), phrase)
		}
		before = f
	}
}

func TestGridShowsWhatTheWordsSay(t *testing.T) {
	seen := map[string]bool{}
	for _, phrase := range []string{"by the givens", " sums", "holds both", "no digit left", "are both", "stops watching", "A detour", "Jump back"} {
		seen[phrase] = false
	}
	var sources []protocol.WatchSource
	for _, encoding := range encode.Encodings() {
		source := lesson.Opening.Source()
		source.Encoding = encoding
		sources = append(sources, source)
	}
	for _, kind := range generate.Kinds() {
		made, err := generate.Generate(t.Context(), generate.Options{Kind: kind.Name, Level: kind.Levels[0], Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		// Without most of its givens a puzzle needs guesses.
		for cell := range made.Puzzle.Givens {
			if cell%3 != 0 {
				made.Puzzle.Givens[cell] = 0
			}
		}
		if rules := made.Puzzle.Rules; len(rules.Cells) <= 100 {
			source := protocol.WatchSource{Puzzle: made.Puzzle, Encoding: sudoku.Extended}
			if sources = append(sources, source); len(rules.Clues) > 0 && rules.IsCage(0) {
				source.Encoding = sudoku.Binary
				sources = append(sources, source)
			}
		}
	}
	for _, source := range sources {
		for _, source.Engine = range []solver.Engine{solver.CDCL, solver.DPLL} {
			followGrid(t, source, protocol.WatchByDigit, 250, seen)
		}
	}
	source := lesson.Opening.Source()
	source.Encoding, source.Engine = sudoku.Extended, solver.CDCL
	followGrid(t, source, protocol.WatchByMove, 3000, seen)
	for phrase, cameUp := range seen {
		if !cameUp {
			t.Errorf("no frame said %q", phrase)
		}
	}
}

func TestClausesShowWhatTheWordsSay(t *testing.T) {
	for seed := range uint64(12) {
		source := randomFormula(t, 8+int(seed), seed)
		if seed%2 == 1 {
			source.Engine, source.Heuristic = solver.DPLL, solver.Heuristics()[int(seed/2)%len(solver.Heuristics())]
		}
		v := open(t, source)
		v.view.Unit, v.view.Tab = protocol.WatchByMove, protocol.WatchImplicationsTab
		var told []string
		for f := v.act(protocol.WatchForward); !f.Finished(); f = v.act(protocol.WatchForward) {
			text := f.Sentence + " " + f.Idea
			told = append(told, words(f))
			names := func(pattern string, number int) bool {
				return regexp.MustCompile(pattern + strconv.Itoa(number) + `\b`).MatchString(text)
			}
			current := 0
			for _, row := range slices.Concat(f.Clauses.Original.Rows, f.Clauses.Learned.Rows) {
				watched := 0
				for _, l := range row.Lits {
					if l.Current && !names("x", l.Lit.Var()) {
						t.Fatalf("seed %d: %s is highlighted at %q", seed, l.Name, text)
					}
					if l.Watched {
						watched++
					}
				}
				if row.Current && !names("lause ", row.Number) || (watched == 2) != (source.Engine != solver.DPLL && len(row.Lits) > 1) {
					t.Fatalf("seed %d: %+v at %q", seed, row, text)
				}
				if row.Current {
					current++
				}
			}
			if regexp.MustCompile(`lause \d`).MatchString(f.Sentence) && current != 1 {
				t.Fatalf("seed %d: %d clauses are highlighted at %q", seed, current, text)
			}
		}
		for _, want := range slices.Backward(told) {
			if got := words(v.act(protocol.WatchBack)); got != want {
				t.Fatalf("seed %d: going back gives %q, want %q", seed, got, want)
			}
		}
	}
}

func TestStepsSayWhy(t *testing.T) {
	percent := lesson.Opening.Source()
	percent.Engine, percent.Encoding = solver.CDCL, sudoku.Extended
	small := formula("-1 -2 0 1 3 5 0 2 -4 0 -3 4 5 0 -4 5 0 -1 2 0 1 4 -5 0")
	for _, c := range []struct {
		source protocol.WatchSource
		step   int64
		says   string
	}{
		{percent, 406, "candidates are ruled out by the givens."},
		{percent, 407, "Because r3c2=2 r6c7=2"},
		{percent, 547, "most active in recent conflicts"},
		{percent, 700, "not both r4c4=3 and r2c4≠3. Whatever else is guessed, together they lead to the conflict: row 3 has no place left for an 8."},
		{percent, 701, "The new clause forces r4c4≠3 once all its other literals are false. The last of them became so at level 1, so that level stays."},
		{percent, 837, "r1c9 now holds both 7 and 3"},
		{percent, 856, "A detour to a shorter clause"},
		{small, 15, "¬x4 alone forces every literal of clause 4 to be false, so it can never be true. It leaves out x1: what is false at level 0"},
	} {
		if got := words(open(t, c.source).do(protocol.WatchMove{Action: protocol.WatchSeek, Step: c.step})); !strings.Contains(got, c.says) {
			t.Errorf("step %d says %q, want %q", c.step, got, c.says)
		}
	}
}

func TestWithoutPropagationADigitRulesNothingOut(t *testing.T) {
	source := protocol.WatchSource{Puzzle: classic(t, strings.Repeat(".", 16)), Engine: solver.DPLL, Heuristic: solver.First}
	source.Rules.NoPropagation = true
	if f := open(t, source).act(protocol.WatchForward); f.Grid.Digits[0] != 1 || len(f.Grid.Links) > 0 || !f.Grid.Candidates[1].Has(1) {
		t.Errorf("%q has the links %v", words(f), f.Grid.Links)
	}
}
