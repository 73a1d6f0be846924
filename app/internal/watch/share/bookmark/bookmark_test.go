package bookmark

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

func samples() []Bookmark {
	formula := protocol.NewBlob([]byte("雨 -> wet_1\n!wet_1 | b\n"))
	options := protocol.WatchSource{Engine: solver.DPLL, Heuristic: solver.JW, Encoding: sudoku.Minimal}
	view := protocol.WatchView{Tab: protocol.WatchTreeTab, Unit: protocol.WatchByEvent}
	typed := Bookmark{Source: options, View: view, Packed: Pack(formula), Typed: true, FileName: "a&b=c #1%.cnf", Lesson: "pure"}
	typed.Source.Formula = formula
	typed.Source.Rules = protocol.WatchRules{Order: "¬雨, b", Alphabetical: order.Negative, NoPure: true, NoPropagation: true, NoMinimise: true}
	typed.Source.Classic = protocol.WatchClassic{Kind: protocol.LabQueens, N: 8}
	typed.Record = protocol.WatchRecord{Step: 7, Move: 2, Choices: map[int64]cnf.Lit{2: -3, 11: 1}, Decisions: []cnf.Lit{1, -3}, Check: 0xabc}

	position := Bookmark{Source: options, View: view}
	position.Source.Puzzle, _ = sudoku.ParseLine(sudoku.Classic, "...43....1....2.")
	position.Source.Entries, position.Source.Assume = append(make(sudoku.Grid, 15), 1), &protocol.WatchClaim{Digit: 2}
	position.View.Deciding, position.View.Presenting, position.View.Beside = true, true, protocol.WatchImplicationsTab
	position.View.Selection, position.View.Filter = protocol.WatchTarget{Kind: protocol.WatchCell}, protocol.WatchSelectedFilter
	position.View.Breakpoints = []protocol.WatchTarget{{Kind: protocol.WatchVariable, Index: 9}, {Kind: protocol.WatchCell, Index: 3}}
	return []Bookmark{typed, position, {Source: options, View: view, FileName: "big.cnf", FileSize: 1 << 33}}
}

func TestEverythingComesBack(t *testing.T) {
	for _, want := range samples() {
		if got, err := Parse(want.Fragment()); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s gives\n%+v, %v", want.Fragment(), got, err)
		}
	}
}

func TestALinkThatIsCutShortIsRefused(t *testing.T) {
	for _, b := range samples() {
		fragment := b.Fragment()
		for end := len("watch="); end < len(fragment); end++ {
			if _, err := Parse(fragment[:end]); !errors.Is(err, ErrCut) {
				t.Fatalf("%s: %v", fragment[:end], err)
			}
		}
	}
}

func TestALinkSurvivesItsSentence(t *testing.T) {
	for _, want := range samples() {
		fragment := want.Fragment()
		if !strings.ContainsAny(fragment[len(fragment)-1:], "0123456789abcdef") {
			t.Errorf("%s ends in punctuation", fragment)
		}
		for _, tail := range []string{".", ")", ").", "]", ";", "%3E", "%E3%80%82", "%EF%BC%89"} {
			if got, err := Parse(fragment + tail); err != nil || !reflect.DeepEqual(got, want) {
				t.Errorf("before %s it gives\n%+v, %v", tail, got, err)
			}
		}
	}
}

func TestDamageIsNamed(t *testing.T) {
	both := samples()[0].Fragment() + " " + samples()[1].Fragment()
	for _, c := range [][3]string{
		{"watch=1", "watch=2", "later version"}, {"watch=1", "v=classic", "no bookmark"}, {"step=7", "step=-7", "step"},
		{"step=7", "step=7&step=8", "step"}, {"step=7", "stride=7", "stride"}, {"=dpll", "=quick", "engine"},
		{"=1.-3", "=1.0", "decisions"}, {"=1.-3", "=-2147483648", "decisions"}, {".11.1", ".11", "choices"},
		{"formula=H4sIAAAAAAAA_", "formula=H4sIAAAAAAAA_x", "formula"}, {"no-pure", "no-rest", "with"}, {"=tree", "=bush", "view"},
		{"assume=0.", "assume=16.", "assume"}, {"entries=0", "entries=5", "entries"}, {"entries=0", "entries=", "entries"},
		{"variable-9", "variable-0", "breaks"}, {"...43", "..43", "puzzle"}, {"&n=8", "&n=9999", "classic"},
	} {
		first, second, _ := strings.Cut(strings.Replace(both, c[0], c[1], 1), " ")
		_, err := Parse(first)
		if err == nil {
			_, err = Parse(second)
		}
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %s: %v", c[1], err)
		}
	}
}

func TestALargeFileIsNotPacked(t *testing.T) {
	noise := make([]byte, MaxPacked)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	if Pack(protocol.NewBlob(noise)) != "" || Pack(protocol.NewBlob(make([]byte, maxFormula+1))) != "" {
		t.Error("it was packed")
	}
	if formula, err := unpack(Pack(protocol.NewBlob(make([]byte, maxFormula)))); err != nil || len(formula) != maxFormula {
		t.Errorf("the largest file comes back as %d bytes, %v", len(formula), err)
	}
}
