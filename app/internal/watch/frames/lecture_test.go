package frames

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/share/bookmark"
	"github.com/satdoku/satdoku/internal/order"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/trace"
)

var treeInEnglish = protocol.WatchView{Lang: msg.English, Tab: protocol.WatchTreeTab, Unit: protocol.WatchByEvent}

func completed(s *Session, move protocol.WatchMove, view protocol.WatchView) protocol.WatchFrame {
	frame := s.Show(protocol.WatchRequest{Move: move, View: view})
	for frame.Busy {
		frame = s.Show(protocol.WatchRequest{Move: protocol.WatchMove{Action: protocol.WatchContinue}, View: view})
	}
	return frame
}

func resumed(t *testing.T, source protocol.WatchSource, record protocol.WatchRecord) (*Session, protocol.WatchFrame) {
	t.Helper()
	s, opened, move, err := Open(source, record)
	if s == nil {
		t.Fatalf("%+v, %v", opened, err)
	}
	return s, completed(s, move, treeInEnglish)
}

// These links are out in the world. Never edit one: a change that fails here must keep their runs as they were.
func TestRecordedLinksShowWhatTheyShowed(t *testing.T) {
	text, err := os.ReadFile("testdata/links.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		fragment, want, _ := strings.Cut(strings.TrimSpace(line), " ")
		b, err := bookmark.Parse(fragment)
		if err != nil {
			t.Fatal(err)
		}
		s, frame := resumed(t, b.Source, b.Record)
		if got := string(s.timeline.State().Event.AppendJSON(nil)); got != want || s.Record().Check != b.Record.Check || frame.Move != b.Record.Move {
			t.Errorf("%s shows %s with the check %x", fragment, got, s.Record().Check)
		}
	}
}

func TestARecordOutlastsItsHeuristic(t *testing.T) {
	source := lesson.Find("pigeonhole").Source()
	s, _ := resumed(t, source, protocol.WatchRecord{})
	completed(s, protocol.WatchMove{Action: protocol.WatchChoose, Lit: -5}, treeInEnglish)
	want := completed(s, protocol.WatchMove{Action: protocol.WatchSeek, Step: 40}, treeInEnglish)
	record := s.Record()
	if _, got := resumed(t, source, record); got.Sentence != want.Sentence || got.Idea != want.Idea || len(got.Plan.Pinned) > 0 {
		t.Errorf("under the same heuristic: %+v", got)
	}
	for _, source.Heuristic = range []solver.Heuristic{solver.DLIS, solver.MOMS, solver.JW} {
		s, got := resumed(t, source, record)
		if len(got.Plan.Pinned) == 0 || got.Known != want.Known || !reflect.DeepEqual(got.Graph, want.Graph) || !reflect.DeepEqual(s.Record(), record) {
			t.Errorf("%s: %+v, want %+v", source.Heuristic, s.Record(), record)
		}
		completed(s, protocol.WatchMove{Action: protocol.WatchSeek}, treeInEnglish)
		if got = completed(s, protocol.WatchMove{Action: protocol.WatchChoose, Lit: 2}, treeInEnglish); len(got.Plan.Pinned) > 0 || s.Record().Decisions[0] != 2 {
			t.Errorf("%s: after another choice the record is %+v", source.Heuristic, s.Record())
		}
	}
}

func TestDecisionsAreExplainedByTheRulesInForce(t *testing.T) {
	for _, id := range []string{"backtracking", "encoding"} {
		source := lesson.Find(id).Source()
		source.Rules = protocol.WatchRules{Alphabetical: order.Positive, NoPure: true, NoPropagation: true}
		s, frame := resumed(t, source, protocol.WatchRecord{})
		conflicts := 0
		for !frame.Finished() && frame.Step < 400 {
			frame = completed(s, protocol.WatchMove{Action: protocol.WatchForward, Unit: protocol.WatchByEvent, Count: 1}, treeInEnglish)
			// On a grid, a clash that the guess makes is told instead.
			ordered := frame.Kind != trace.Decide || frame.Grid != nil || strings.Contains(frame.Idea, "decision order")
			if strings.Contains(frame.Sentence+frame.Idea, "forced") || !ordered {
				t.Fatalf("%s, step %d: %s %s", id, frame.Step, frame.Sentence, frame.Idea)
			}
			if frame.Kind == trace.Conflict {
				conflicts++
			}
		}
		if conflicts == 0 {
			t.Errorf("%s has no conflict", id)
		}
	}
}

var awkwardNames = []string{`a_b#c%d`, `&\input{x}`, `p|q`, `<script>`, `下雨`, `$x^2~"--[1]`, "é`*α₁"}

func awkwardHandout(t *testing.T, tab protocol.WatchTab, format protocol.WatchFormat) string {
	t.Helper()
	source := lesson.Find("learning").Source()
	clauses, _ := io.ReadAll(source.Formula.Reader())
	var names string
	for i, name := range awkwardNames {
		names += "c varname " + string(rune('1'+i)) + " " + name + "\n"
	}
	source.Formula = protocol.NewBlob(append([]byte(names), clauses...))
	s, _ := resumed(t, source, protocol.WatchRecord{Step: 13})
	file, err := s.Handout(protocol.WatchHandoutRequest{Lang: msg.English, Tab: tab, Format: format})
	if err != nil || file.Partial {
		t.Fatalf("%+v, %v", file, err)
	}
	return file.Text
}

func TestNamesStayTextInSVG(t *testing.T) {
	decoder := xml.NewDecoder(strings.NewReader(awkwardHandout(t, protocol.WatchImplicationsTab, protocol.WatchSVG)))
	var texts []string
	for token, err := decoder.Token(); !errors.Is(err, io.EOF); token, err = decoder.Token() {
		if err != nil {
			t.Fatal(err)
		}
		if text, is := token.(xml.CharData); is {
			texts = append(texts, string(text))
		}
	}
	for _, name := range awkwardNames {
		if !slices.Contains(texts, name) {
			t.Errorf("%s is not among %q", name, texts)
		}
	}
}

func TestNamesStayTextInTables(t *testing.T) {
	for format, rows := range map[protocol.WatchFormat][]string{
		protocol.WatchMarkdown: {
			`| 1 | 1 | Decision | a\_b#c%d |  |`, `| 3 | 2 | Propagation | p\|q | #1 (¬&amp;\\input{x} ∨ p\|q) |`, "| &lt;script&gt; |", "| 下雨 |",
		},
		protocol.WatchLaTeX: {
			`1 & 1 & Decision & a\_b\#c\%d &  \\`, `\&\texttt{\char92}input\texttt{\char123}x\texttt{\char125}`, `p\texttt{\char124}q`, "& 下雨 &",
		},
	} {
		text := awkwardHandout(t, "", format)
		for _, row := range rows {
			if !strings.Contains(text, row) {
				t.Errorf("%s is not in\n%s", row, text)
			}
		}
	}
}

func TestLaTeXCompiles(t *testing.T) {
	if exec.CommandContext(t.Context(), "kpsewhich", "tikz.sty").Run() != nil {
		t.Skip("LaTeX with TikZ is not installed")
	}
	folder := t.TempDir()
	for _, tab := range []protocol.WatchTab{"", protocol.WatchTreeTab, protocol.WatchImplicationsTab} {
		name := "steps" + string(tab) + ".tex"
		if err := os.WriteFile(filepath.Join(folder, name), []byte(awkwardHandout(t, tab, protocol.WatchLaTeX)), 0o600); err != nil {
			t.Fatal(err)
		}
		latex := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", name)
		latex.Dir = folder
		if log, err := latex.CombinedOutput(); err != nil || !strings.Contains(string(log), "(1 page") {
			t.Errorf("%v: %s", err, log)
		}
	}
}

func TestAnAmbiguousOrderIsRefusedAsAnOrder(t *testing.T) {
	formula := protocol.NewBlob([]byte("c varname 1 2\np cnf 2 1\n1 2 0\n"))
	_, opened, _, err := Open(protocol.WatchSource{Formula: formula, Rules: protocol.WatchRules{Order: "2"}}, protocol.WatchRecord{})
	if err != nil || !opened.BadOrder || !strings.Contains(opened.Refusal.En, "#2") {
		t.Errorf("got %+v, %v", opened, err)
	}
}
