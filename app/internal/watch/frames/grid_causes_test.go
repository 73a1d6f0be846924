package frames

import (
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

var blank6 = strings.Repeat(".", 36)

func TestGridShowsWhatTheWordsSayOfClues(t *testing.T) {
	seen := map[string]bool{"by the thermometer at r1c1": false, " clues": false, "anti-knight rule": false, "case ": false, "disjoint group": false}
	for _, fields := range []string{
		"thermometer=r1c1-r1c4 anti-knight=on",
		"arrow=r2c2-r5c5 sandwich=r3c1-r3c6:7 quadruple=r1c4r1c5r2c4r2c5:1:2 little-killer=r1c3-r4c6:17",
		"non-consecutive=on odd=r1c1 maximum=r3c3 column-indexer=r4c1 ratio=r5c5r5c6",
		"disjoint-groups=on renban=r2c2-r2c4 clone=r1c1r4c5 cage=r5c1r5c2r6c3 between=r6c2-r3c5",
	} {
		for _, encoding := range encode.Encodings() {
			for _, engine := range []solver.Engine{solver.CDCL, solver.DPLL} {
				source := protocol.WatchSource{Puzzle: classic(t, blank6+" "+fields), Encoding: encoding, Engine: engine}
				followGrid(t, source, protocol.WatchByDigit, 150, seen)
			}
		}
	}
	for phrase, cameUp := range seen {
		if !cameUp {
			t.Errorf("no frame said %q", phrase)
		}
	}
}

func TestAStepLightsItsClue(t *testing.T) {
	const want = "r1c3 can't be 1: it is third of 3 on the thermometer at r1c1, and r1c2 has no digit left to go with a 1."
	v := open(t, protocol.WatchSource{Puzzle: classic(t, blank6+" thermometer=r1c1-r1c3"), Encoding: sudoku.Extended, Engine: solver.CDCL})
	v.view.Unit = protocol.WatchByEvent
	for f := v.act(protocol.WatchForward); !f.Finished(); f = v.act(protocol.WatchForward) {
		if f.Sentence == want {
			if !slices.Equal(f.Grid.Lit, []drawing.Lit{{Role: drawing.Area}}) || !strings.HasPrefix(f.Idea, "Digits rise") {
				t.Errorf("the step lights %v, with the idea %q", f.Grid.Lit, f.Idea)
			}
			return
		}
	}
	t.Errorf("no step says %q", want)
}

func classic(t *testing.T, line string) sudoku.Puzzle {
	t.Helper()
	puzzle, err := sudoku.ParseLine(sudoku.Classic, line)
	if err != nil {
		t.Fatal(err)
	}
	return puzzle
}
