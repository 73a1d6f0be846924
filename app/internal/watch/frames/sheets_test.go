package frames

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/app/internal/watch/share/bookmark"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
)

var oneEvent = protocol.WatchMove{Action: protocol.WatchForward, Unit: protocol.WatchByEvent, Count: 1}

func litSet(lits []cnf.Lit) map[cnf.Lit]bool {
	set := map[cnf.Lit]bool{}
	for _, l := range lits {
		set[l] = true
	}
	return set
}

// checkDerivation follows a proof to the formula's own clauses, and checks each resolution on the way.
func checkDerivation(t *testing.T, f *cnf.Formula, d *replay.Derivation, checked map[*replay.Derivation]bool) {
	t.Helper()
	if checked[d] {
		return
	}
	if checked[d] = true; d.From == nil {
		if d.Clause < 1 || d.Clause > f.NumClauses() || !slices.Equal(d.Lits, f.Clause(d.Clause-1)) {
			t.Fatalf("%+v is no clause of the formula", d)
		}
		return
	}
	pivot, from, with := cnf.Lit(d.Pivot), litSet(d.From.Lits), litSet(d.With.Lits)
	if !from[pivot] {
		pivot = -pivot
	}
	opposed := from[pivot] && with[-pivot]
	delete(from, pivot)
	delete(with, -pivot)
	if maps.Copy(from, with); !opposed || !maps.Equal(from, litSet(d.Lits)) {
		t.Fatalf("%v and %v do not give %v", d.From.Lits, d.With.Lits, d.Lits)
	}
	checkDerivation(t, f, d.From, checked)
	checkDerivation(t, f, d.With, checked)
}

func TestEverySheetsRulesAreToldDrawnAndLinked(t *testing.T) {
	grid := protocol.WatchSource{Puzzle: classic(t, "12....3........."), Encoding: sudoku.Minimal, Engine: solver.CDCL}
	tabs := []protocol.WatchTab{protocol.WatchProofTab, protocol.WatchImplicationsTab, protocol.WatchClausesTab, protocol.WatchTrailTab}
	refuted := 0
	for switches := range 16 {
		for _, source := range []protocol.WatchSource{pigeonhole(t, 3), randomFormula(t, 16, uint64(switches)), grid} {
			on := func(bit int) bool { return switches>>bit&1 != 0 }
			source.Rules = protocol.WatchRules{LearnDecisions: on(0), ClauseOrder: on(1), Chronological: on(2), Pure: on(3), Refute: true}
			s, frame := resumed(t, source, protocol.WatchRecord{})
			for !frame.Finished() {
				view := protocol.WatchView{Lang: []msg.Lang{msg.English, msg.Chinese}[frame.Step%2], Tab: tabs[frame.Step/2%4], Remaining: on(0)}
				frame = completed(s, oneEvent, view)
				if said := frame.Sentence + frame.Idea + frame.Evidence.Label; frame.Sentence == "" || strings.Contains(said, "%!") {
					t.Fatalf("%+v, step %d: %q", source.Rules, frame.Step, said)
				}
			}
			if proof := s.timeline.State().Analysis.Derivation; frame.Status == cnf.Unsat {
				if checkDerivation(t, s.Formula, proof, map[*replay.Derivation]bool{}); len(proof.Lits) > 0 {
					t.Errorf("%+v: the proof ends in %v", source.Rules, proof.Lits)
				}
				refuted++
			}
			b := bookmark.Bookmark{Source: source, FileSize: 1, View: treeInEnglish, Record: s.Record()}
			b.Source.Puzzle, b.Source.Engine, b.Source.Heuristic, b.Source.Encoding = sudoku.Puzzle{}, solver.CDCL, solver.MOMS, sudoku.Minimal
			read, err := bookmark.Parse(b.Fragment())
			if again, _ := resumed(t, source, read.Record); err != nil || read.Source.Rules != source.Rules || again.Record().Check != b.Record.Check {
				t.Errorf("%s leads elsewhere: %v", b.Fragment(), err)
			}
		}
	}
	if refuted < 32 {
		t.Errorf("only %d runs were refuted", refuted)
	}
}

func TestGridShowsWhatTheWordsSayUnderASheetsRules(t *testing.T) {
	source := lesson.Find("percent").Source()
	source.Rules = protocol.WatchRules{LearnDecisions: true, Chronological: true, ClauseOrder: true}
	followGrid(t, source, protocol.WatchByDigit, 400, map[string]bool{})
}

func TestTheDiagonalsHaveDifferentNames(t *testing.T) {
	puzzle, err := sudoku.ParseLine(sudoku.Diagonals, "1...............")
	if err != nil {
		t.Fatal(err)
	}
	s, _ := resumed(t, protocol.WatchSource{Puzzle: puzzle, Encoding: sudoku.Extended}, protocol.WatchRecord{})
	sc, counts := s.scene(treeInEnglish, false), map[string]int{}
	for number := range sc.state.Original() {
		for _, name := range []string{"the diagonal", "the anti-diagonal"} {
			counts[name] += strings.Count(sc.narrator.Rule(sc.state, number), name)
		}
	}
	if counts["the diagonal"] == 0 || counts["the diagonal"] != counts["the anti-diagonal"] {
		t.Errorf("the clauses speak of %v", counts)
	}
}

func TestAConflictThatNoStandingGuessLedToEndsTheRun(t *testing.T) {
	source := formula("p cnf 4 4\n3 4 0\n3 -4 0\n-3 4 0\n-3 -4 0\n")
	source.Rules = protocol.WatchRules{LearnDecisions: true, Chronological: true, Refute: true}
	s, _ := resumed(t, source, protocol.WatchRecord{})
	frame := completed(s, protocol.WatchMove{Action: protocol.WatchToEnd}, protocol.WatchView{Lang: msg.English, Tab: protocol.WatchImplicationsTab})
	proof := s.timeline.State().Analysis.Derivation
	checkDerivation(t, s.Formula, proof, map[*replay.Derivation]bool{})
	if frame.Level != 2 || frame.Graph.Cut || len(proof.Lits) > 0 || frame.Sentence != msg.WatchStepNoGuessHelps.En {
		t.Errorf("%+v", frame)
	}
}

func TestAProofIsExportedWithItsLabels(t *testing.T) {
	source := formula("C1: ¬p ∨ q\nC2: ¬p ∨ ¬q\nC3: p ∨ q\nC4: p ∨ ¬q\n")
	source.Rules.Refute = true
	s, _ := resumed(t, source, protocol.WatchRecord{})
	if frame := completed(s, protocol.WatchMove{Action: protocol.WatchSeek, Step: 2}, treeInEnglish); !strings.HasPrefix(frame.Sentence, "Clause C1 has") {
		t.Error(frame.Sentence)
	}
	completed(s, protocol.WatchMove{Action: protocol.WatchToEnd}, treeInEnglish)
	file, err := s.Handout(protocol.WatchHandoutRequest{Lang: msg.English, Tab: protocol.WatchProofTab, Format: protocol.WatchSVG})
	for _, want := range []string{">C1<", ">C2<", ">C3<", ">C4<", ">#5 on q<", ">⊥<"} {
		if err != nil || file.Partial || !strings.Contains(file.Text, want) {
			t.Errorf("no %s in %+v, %v", want, file, err)
		}
	}
}

func TestEarlierDecisionsAreDrawnOrSaidToBeLeftOut(t *testing.T) {
	for _, links := range []int{2, implicationNodes} {
		var f cnf.Formula
		last := cnf.Lit(links + 1)
		for v := cnf.Lit(1); v < last; v++ {
			f.Add(-v, v+1)
		}
		f.Add(-last, -last-1, last+2)
		f.Add(-last, -last-1, -last-2)
		source := written(t, &f)
		source.Rules.Alphabetical = "positive"
		s, frame := resumed(t, source, protocol.WatchRecord{})
		for frame.Kind != trace.Conflict {
			frame = completed(s, oneEvent, protocol.WatchView{Lang: msg.English, Tab: protocol.WatchImplicationsTab})
		}
		drawn := slices.ContainsFunc(frame.Graph.Nodes, func(n protocol.WatchNode) bool { return n.Label == "x1" })
		if drawn != (links == 2) || drawn == strings.Contains(frame.Graph.Omits, "partial") {
			t.Errorf("%d links: the first decision is drawn: %t, and the note is %q", links, drawn, frame.Graph.Omits)
		}
		for _, format := range []protocol.WatchFormat{protocol.WatchSVG, protocol.WatchLaTeX} {
			file, _ := s.Handout(protocol.WatchHandoutRequest{Lang: msg.English, Tab: protocol.WatchImplicationsTab, Format: format})
			if strings.Contains(file.Text, "partial") == drawn {
				t.Errorf("%d links: %s", links, file.Text)
			}
		}
	}
}

func TestAPictureIsGivenItsConflict(t *testing.T) {
	source := lesson.Find("pigeonhole").Source()
	source.Classic = protocol.WatchClassic{Kind: protocol.LabPigeonhole, N: 3}
	for s, frame := resumed(t, source, protocol.WatchRecord{}); !frame.Finished(); frame = completed(s, oneEvent, treeInEnglish) {
		if (len(frame.Conflict) >= 2) != (frame.Kind == trace.Conflict) {
			t.Fatalf("step %d, a %s, marks %v", frame.Step, frame.Kind, frame.Conflict)
		}
	}
}
