package format_test

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
)

// packedRows returns the rows of a compressed table in the corpus, without its header.
// makerLink returns a link to an empty 4x4 with boxes and some more constraints.
func makerLink(constraints string) string {
	text := `{"formatVersion":"1.5.0","puzzle":{"size":4,"cells":[{}` + strings.Repeat(",{}", 15) +
		`],"constraints":[{"type":0},{"type":1,"regions":[0,0,1,1,0,0,1,1,2,2,3,3,2,2,3,3]},` + constraints + `]}}`
	return "https://sudokumaker.app/?puzzle=" + strings.NewReplacer("/", "-", "+", "%2B", "=", "").Replace(lzstring.Pack(text))
}

func TestReadSudokuMaker(t *testing.T) {
	for constraints, want := range map[string]string{
		`{"type":10},{"type":13,"disabled":true},{"type":101,"cells":[0,5]}`:                                                     "diagonal=on odd=r1c1,r2c2",
		`{"type":200,"clues":[{"edge":1,"value":1},{"edge":13,"value":2}],"negative":[1]}`:                                       "difference=r1c1r1c2,r2c2r3c2:2 non-consecutive=on",
		`{"type":202,"clues":[{"edge":4,"value":5}]},{"type":303,"clues":[{"corner":7,"digits":[1,2]}]}`:                         "quadruple=r1c2r1c3r2c2r2c3:1:2 xv-v=r1c1r2c1",
		`{"type":300,"slow":true,"thermometers":[[0,5]]},{"type":408,"bulbsWithArrows":[{"bulbCells":[3],"arrows":[[3,7,11]]}]}`: "arrow=r1c4-r3c4 slow-thermometer=r1c1r2c2",
		`{"type":500,"clues":[{"outerCell":18,"diagonal":1,"value":3}]},{"type":504,"clues":[{"outerCell":31,"value":2}]}`:       "little-killer=r2c1r1c2:3 numbered-room=r4c1-r1c1:2",
		`{"type":4000,"cells":[0]}`:               "fog=r1c1",
		`{"type":1000,"definition":{"name":"x"}}`: "prose=on",
		`{"type":301,"cages":7}`:                  "prose=on",
		`{"type":201,"clues":[],"negative":[3]}`:  "prose=on",
		`{"type":499,"lines":[[0,1]]}`:            "prose=on drawings=line:r1c1r1c2:0.15::::b0b0b0",
	} {
		if got := readOne(t, makerLink(constraints)).Puzzle.Line(); got != strings.Repeat(".", 16)+" "+want {
			t.Errorf("%s\n got %s\nwant %s", constraints, got, want)
		}
	}
	link := makerLink(`{"type":10}`)
	if _, err := sudoku.ReadRecords(strings.NewReader(link[:len(link)-20]), sudoku.Classic); err == nil || !strings.Contains(err.Error(), "SudokuMaker") {
		t.Errorf("a link that was cut: %v", err)
	}
}

// Stored solutions confirm the types: a clue that one of them breaks would be only drawn.
func TestSudokuMakerLinksOpen(t *testing.T) {
	verdicts, confirmed := map[string]int{}, map[sudoku.ClueKind]int{}
	for i, row := range corpus.Rows(t, "sudokupad/sudokumaker.tsv.xz")[1:] {
		records, err := sudoku.ReadRecords(strings.NewReader(row[1]), sudoku.Classic)
		if err != nil {
			t.Errorf("%d, %s: %v", i, row[0], err)
			continue
		}
		r := records[0].Puzzle.Rules
		switch about := r.About; {
		case about.Prose:
			verdicts["unchecked"]++
		case about.Assumed:
			verdicts["assumed"]++
		default:
			verdicts["read whole"]++
		}
		if r.About.Solution == nil || r.About.Symbols != "" {
			continue
		}
		if len(r.About.DrawnOnly) > 0 {
			t.Errorf("%d, %s: the solution breaks %v", i, row[0], r.About.DrawnOnly)
		}
		for index, c := range r.Clues {
			if len(r.Constraints[index]) > 0 {
				confirmed[c.Kind]++
			}
		}
	}
	t.Log(verdicts, confirmed)
	for kind := range strings.FieldsSeq(`diagonal anti-diagonal anti-king anti-knight disjoint-groups non-consecutive even odd maximum minimum
		row-indexer column-indexer difference ratio xv-x xv-v negative-xv negative-ratio quadruple extra-region whispers palindrome between
		little-killer sandwich x-sum numbered-room thermometer slow-thermometer cage arrow parity-line`) {
		if confirmed[sudoku.ClueKind(kind)] == 0 {
			t.Errorf("no stored solution confirms a %s", kind)
		}
	}
}
