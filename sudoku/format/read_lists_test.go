package format_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// places returns a word for each row: the verdict on its rules, or its fault's line and cause.
func places(text string) string {
	var words []string
	for record, err := range sudoku.Records(strings.NewReader(text), sudoku.Classic) {
		switch fault, _ := errors.AsType[*sudoku.ParseError](err); {
		case fault != nil:
			words = append(words, "stop:"+string(fault.Cause))
		case record.Fault != nil:
			words = append(words, fmt.Sprintf("%d:%s", record.Fault.Line, record.Fault.Cause))
		case record.Puzzle.Rules.About.Prose:
			words = append(words, "unchecked")
		case record.Puzzle.Rules.About.Assumed:
			words = append(words, "assumed")
		case record.Puzzle.Rules.FormatGrid(record.Puzzle.Givens) != testpuzzle.Sample:
			words = append(words, "other")
		default:
			words = append(words, "ok")
		}
	}
	return strings.Join(words, " ")
}

// checkPlaces spells out in each text the sample as a line, as rows and as JSON, and its solution.
func checkPlaces(t *testing.T, cases map[string]string) {
	t.Helper()
	p := testpuzzle.Parse(t, sudoku.Classic, testpuzzle.Sample)
	solution := p.Rules.FormatGrid(testpuzzle.Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), p)).Solution)
	spell := strings.NewReplacer("$P", testpuzzle.Sample, "$S", solution, "$G", layOut(testpuzzle.Sample, 9, ".", "", "%s"), "$J", sampleJSON(),
		"$F", layOut(solution, 9, ".", "", "%s"))
	for text, want := range cases {
		for _, end := range []string{"\n", "\r\n"} {
			if got := places(strings.ReplaceAll(spell.Replace(text), "\n", end)); got != want {
				t.Errorf("%.400q\n got %.200s\nwant %.200s", text, got, want)
				break
			}
		}
	}
}

func sampleJSON() string {
	return "[" + strings.TrimSuffix(strings.ReplaceAll(layOut(testpuzzle.Sample, 9, "0", ",", "[%s],"), "\n", ""), ",") + "]"
}

func TestAFaultyRowKeepsItsPlace(t *testing.T) {
	grid := layOut(testpuzzle.Sample, 9, ".", "", "%s")
	short, lacking := grid[:41]+grid[42:], grid[10:]
	cases := map[string]string{
		"$P\n" + testpuzzle.Sample[1:] + "\n$P\n":  "ok 2:cell-count ok",
		"$P\no" + testpuzzle.Sample[1:] + "\n$P\n": "ok 2:symbol ok",
		"$P\n$P cages=A\n$P":                       "ok 2:field ok",
		"$P\n3.00E+80\n$P":                         "ok 2:not-a-puzzle ok",
		"$P\n1..2\n$P":                             "ok 2:not-a-puzzle ok",
		"$P\nwho knows\n$P":                        "ok 2:not-a-puzzle ok",
		"$P\n2x2:1e2b3e\n$P":                       "ok 2:damaged ok",
		"$P\n\nn/a\n\n$P":                          "ok 3:not-a-puzzle ok",
		"$G\nnull\n\n$G":                           "ok 11:not-a-puzzle ok",
		"puzzle\n$P\nsoon\n$P":                     "ok 3:not-a-puzzle ok",
		"1,$P\n2,\n3,$P":                           "ok 2:not-a-puzzle ok",
		"$P,$S\nn/a,$S\n$P,$S":                     "ok 2:not-a-puzzle ok",

		"$P\n" + testpuzzle.Sample[:20] + "\n" + testpuzzle.Sample[:22] + "\n$P": "ok 2:cell-count 3:cell-count ok",
		"$P\nhttps://sudokupad.app/abcdefgh\n$P":                                 "ok 2:elsewhere ok",
		"$P\nhttps://sudokupad.app/abcdefgh\n":                                   "ok 2:elsewhere",

		"Easy\n$P\n$P\nHard\n$P\n$P": "ok ok ok ok", "$P\nMonday\n$P\nTuesday": "ok ok", "2\n$P\n$P\n\n# end": "ok ok",
		"1\n$P\n2\n$P\n3\n$P": "ok ok ok", "$P\n-----\n$P": "ok ok",

		"$G\n" + short + "\n$G":         "ok 15:cell-count ok",
		"$G" + short + "$G":             "ok 14:cell-count ok",
		"$G\n" + lacking + "\n$G":       "ok 11:cell-count ok",
		"$G" + lacking + "$G":           "1:rows-adrift 10:rows-adrift 19:cell-count",
		short + "\n$F\n$G\n$F":          "5:cell-count ok",
		"$G\n-\terror\n\n$G":            "ok 11:not-a-puzzle ok",
		short + "\n" + pieces9 + "\n$P": "5:cell-count ok",

		"id,puzzle\n1,$P\n2,\n,\n#3,$P\n# a remark":           "ok 3:not-a-puzzle ok",
		"puzzle,solution\n$P,$S\n?,$S\n$P,$S":                 "ok 3:not-a-puzzle ok",
		"id,puzzle,variant\n1,lost,x\n2,$P,classic":           "2:not-a-puzzle ok",
		"id,puzzle\n1," + testpuzzle.Sample[2:] + "\n2,$P\n3": "2:cell-count ok 4:not-a-puzzle",
		`["$P", null, "soon", "$P"]`:                          "ok 1:not-a-puzzle 1:not-a-puzzle ok",
		`[{"id": 1, "puzzle": "$P"}, {"id": 2}]`:              "ok 1:not-a-puzzle",
		`[$J, [], $J]`:                                        "ok 1:not-a-puzzle ok",
		`[[1, "$P"], [2, "n/a"]]`:                             "ok 1:not-a-puzzle",
		`{"a": {"puzzle": "$P"}, "b": {"puzzle": null}}`:      "ok 1:not-a-puzzle",

		`[{"puzzle": "$P"}, {"puzzle": "n/a", "solution": "$S"}]`:                           "ok 1:not-a-puzzle",
		`[$J, ` + strings.Replace(sampleJSON(), "0", `"n/a"`, 1) + `, $J]`:                  "ok 1:not-one-symbol ok",
		"{\"grid\": $J}\n{\"grid\": [[1,\n{\"grid\": null}\n{\"grid\": $J}":                 "ok 2:damaged 3:not-a-puzzle ok",
		"[" + fPuzzle("", "") + ",\n" + `{"size":4,"grid":[[{}]]},` + fPuzzle("", "") + "]": "other 2:damaged other",
		"<opensudoku>\n<game data='n/a'/><game data='$P'/></opensudoku>":                    "2:not-a-puzzle ok",
	}
	for _, lost := range []string{"n/a", "#N/A", "NULL", "-\terror"} {
		cases[lost+"\n$P\n"+lost+"\n"+lost+"\n$P\n"+lost] = "1:not-a-puzzle ok 3:not-a-puzzle 4:not-a-puzzle ok 6:not-a-puzzle"
		cases["puzzle;level\n"+lost+";easy\n$P;easy"] = "2:not-a-puzzle ok"
	}
	checkPlaces(t, cases)
}

func TestAFaultyRowHasItsText(t *testing.T) {
	short := strings.TrimSpace(layOut(testpuzzle.Sample, 9, ".", " ", "%s")[2:])
	for text, want := range map[string]string{
		"Title\n" + short: short, testpuzzle.Sample + "\n7 " + testpuzzle.Sample[1:] + " hard": "7 " + testpuzzle.Sample[1:] + " hard",
		"id,puzzle\n1," + testpuzzle.Sample + "\n2,n/a": "2,n/a", "[[1,0,0,0],[0,0,0,0,0],[0,0,0,0],[0,0,0,2]]": "1000\n00000\n0000\n0002",
	} {
		var got string
		for record, err := range sudoku.Records(strings.NewReader(text), sudoku.Classic) {
			got += testpuzzle.Must[sudoku.Record](t)(record, err).Source
		}
		if got != want {
			t.Errorf("%q from %q, want %q", got, text, want)
		}
	}
}

func TestUnusualBlanks(t *testing.T) {
	spaced, rows := strings.ReplaceAll(testpuzzle.Sample, ".", " "), layOut(testpuzzle.Sample, 9, " ", "", "%s")
	trimmed := ""
	for row := range strings.Lines(rows) {
		trimmed += strings.TrimSpace(row) + "\n"
	}
	boxed := strings.ReplaceAll(testpuzzle.Parse(t, sudoku.Classic, testpuzzle.Sample).Text(sudoku.GridFormat), ".", " ")
	checkPlaces(t, map[string]string{
		spaced + "\n" + spaced: "ok ok", rows + "\n" + rows: "ok ok", "id,puzzle\n1," + spaced: "ok", `{"puzzle": "` + spaced + `"}`: "ok",
		"$P\n" + spaced[:78] + "\n$P": "ok 2:spaces-for-blanks ok", trimmed: "1:spaces-for-blanks", boxed: "1:spaces-for-blanks",
		layOut(testpuzzle.Sample, 9, " ", " ", "%s"): "1:spaces-for-blanks", `{"puzzle": "` + spaced[:78] + `"}`: "1:spaces-for-blanks",

		layOut(testpuzzle.Sample, 9, "(1)", ",", "%s"): "ok", layOut(testpuzzle.Sample, 9, "(1)", " ", "%s"): "ok", layOut(testpuzzle.Sample, 9, "(4)", " ", "%s"): "1:symbol",
		"#DIV/0!" + layOut(testpuzzle.Sample, 9, "0", ",", "%s")[1:]: "1:symbol",

		`{"puzzle": ` + strings.ReplaceAll(sampleJSON(), "0", "NaN") + `}`: "ok",
		"// mine\n{\"puzzle\": $J, /* more soon */}":                       "ok",
	})
}

func TestARuleThatWasNotRead(t *testing.T) {
	cases := map[string]string{
		"Anti-knight killer\n$G":                                       "assumed",
		"Rules: corners differ\n$G":                                    "assumed",
		"Normal rules apply. Corners differ\n$G":                       "assumed",
		"Rules: Normal sudoku rules apply.\n$G":                        "ok",
		"Anti-knight\n$G\n$F":                                          "ok", // the solution confirms the reading
		"Killer\n" + strings.Repeat(".", 80) + "1":                     "unchecked",
		"Jigsaw\n11" + testpuzzle.Sample[2:]:                           "unchecked",
		"$P\n# Thermo\n$P\n$P\n# Classic\n$P":                          "ok assumed assumed ok",
		"$G Anti-king\n\nClassic\n$G":                                  "assumed assumed",
		`{"puzzle": $J, "cages": [{"sum": 3}]}`:                        "assumed",
		"{\"puzzle\": $J // anti-king\n}":                              "assumed",
		"puzzle,dots\n$P,a1\n$P,":                                      "assumed ok",
		"Anti-king\n" + small + " anti-king=on":                        "other",
		"1234341221434... 1234341221434312":                            "unchecked",
		soundPuzzle(`"title":"Anti-knight"`):                           "assumed",
		soundPuzzle(`"ruleset":"x"`):                                   "assumed",
		soundPuzzle(`"ruleset":"x","solution":` + `"` + solved4 + `"`): "other",
	}
	checkPlaces(t, cases)
	for _, text := range []string{"Anti-knight killer\n" + testpuzzle.Sample, "Thermo\n1..............."} {
		_, err := sudoku.Read(strings.NewReader(text), sudoku.Classic)
		if fault, ok := errors.AsType[*sudoku.ParseError](err); !ok || fault.Cause != rules.RuleNotRead || fault.Line != 1 {
			t.Errorf("Read gives %v for %q", err, text)
		}
		p := readOne(t, text).Puzzle
		for _, written := range []string{p.Text(sudoku.LineFormat), p.Text(sudoku.SDKFormat), testpuzzle.Must[string](t)(format.FPuzzles(p))} {
			if got, want := places(written), places(text); got != want {
				t.Errorf("%s is %s, want %s", written, got, want)
			}
		}
	}
}

// countingReader tells how far ahead of its records a file has been read.
type countingReader struct {
	io.Reader
	read int
}

func (r *countingReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	r.read += n
	return n, err
}

func TestLongListsAreStreamed(t *testing.T) {
	t.Parallel()
	const size, mostAhead = 11 << 20, 9 << 20
	note := strings.Repeat("-", 2000) // so that there are few puzzles to parse
	object := `{"note":"` + note + `","puzzle":"` + testpuzzle.Sample + `"}`
	for name, list := range map[string][3]string{
		"lines":      {"", testpuzzle.Sample + " # " + note + "\n"},
		"old Mac":    {"", testpuzzle.Sample + " # " + note + "\r"},
		"grids":      {"", layOut(testpuzzle.Sample, 9, ".", "", "%s #"+note[:200])},
		"table":      {"puzzle,note\n", testpuzzle.Sample + "," + note + "\n"},
		"JSON Lines": {"", object + "\n"},
		"JSON":       {`{"puzzles":[`, object + ",", `null],"count":7}`},
		"XML":        {"<opensudoku>", "<game note='" + note + "' data='" + testpuzzle.Sample + "'/>", "</opensudoku>"},
		"f-puzzles":  {"[", fPuzzle("", `"metadata":{"source":"`+note+`"}`) + ",", "null]"},
	} {
		want, got := size/len(list[1]), 0
		file := &countingReader{Reader: strings.NewReader(list[0] + strings.Repeat(list[1], want) + list[2])}
		for record, err := range sudoku.Records(file, sudoku.Classic) {
			if ahead := file.read - got*len(list[1]); err != nil || got < want && record.Fault != nil || ahead > mostAhead {
				t.Fatalf("%s, puzzle %d: %v, %v, %d bytes ahead", name, got, err, record.Fault, ahead)
			}
			got++
		}
		if want += strings.Count(list[2], "null"); got != want {
			t.Errorf("%s: %d rows, want %d", name, got, want)
		}
	}
	for text, want := range map[string]sudoku.Cause{
		`{"puzzles":[` + strings.Repeat(object+",", 3000) + object + `],"variant":"x"}`: rules.LateRule,
		strings.Repeat(".", 5<<20): rules.TooLong,
	} {
		if got := places(text); !strings.HasSuffix(got, "stop:"+string(want)) {
			t.Errorf("%.20s… ends in %s, want %s", text, got[max(0, len(got)-40):], want)
		}
	}
}

func TestAPlayersMarksAreKept(t *testing.T) {
	set := func(digits ...uint8) (set sudoku.DigitSet) {
		for _, digit := range digits {
			set |= sudoku.Only(digit)
		}
		return set
	}
	// cells writes the sample with this in r1c2, which is blank.
	cells := func(second, blank string, given func(digit int) string) string {
		return eachCell(testpuzzle.Sample, func(cell, digit int) string {
			if digit != 0 {
				return given(digit)
			}
			return map[bool]string{true: second, false: blank}[cell == 1]
		})
	}
	openSudoku := func(version, notes, none string) string {
		return `<opensudoku><game data="version: ` + version + "&#10;" +
			cells("0|"+notes+"|1|", "0|"+none+"|1|", func(d int) string { return fmt.Sprintf("%d|%s|0|", d, none) }) + `"/></opensudoku>`
	}
	p := testpuzzle.Parse(t, sudoku.Classic, testpuzzle.Sample)
	open := p.Rules.AllDigits()
	for _, peer := range p.Rules.Peers(1) {
		open &^= sudoku.Only(p.Givens[peer])
	}
	centre := sudoku.Marks{Centre: set(2, 7)}
	for text, want := range map[string]sudoku.Marks{
		layOut(testpuzzle.Sample, 9, "27", " ", "%s"):                                                  centre,
		strings.Replace(layOut(testpuzzle.Sample, 9, "27", " ", "%s"), " 27\n", " u4\n", 1):            centre,
		fmt.Sprintf(":0000:x:%s:%d12::", testpuzzle.Sample, open.Min()):                                {Centre: open &^ sudoku.Only(open.Min())},
		openSudoku("1", "2,7,", "-"):                                                                   centre,
		openSudoku("3", "66", "0"):                                                                     centre,
		openSudoku("4", "5|66", "0|0"):                                                                 {Corner: set(1, 3), Centre: set(2, 7)},
		openSudoku("5", "5|0|3", "0|0|0"):                                                              {Corner: set(1, 3), Colours: set(3)},
		"bd=" + cells(inBase(66<<1, 32, 2), "vu", func(d int) string { return inBase(1<<d|1, 32, 2) }): centre,
		"S9B" + cells(inBase(18+66, 36, 2), "00", func(d int) string { return inBase(d, 36, 2) }):      centre,
		fPuzzle(`{} {"centerPencilMarks":[1,"2"],"cornerPencilMarks":[4],"highlight":"#FFA0A0"}`, ""):  {Centre: set(1, 2), Corner: set(4), Colours: set(1)},
		`{"cells":[[{"value":1},{"centremarks":[2,4],"pencilMarks":[2]},{"value":3},{"value":4}],` + nearlySolved4[strings.Index(nearlySolved4, "],")+2:] + `]}`: {Centre: set(2, 4), Corner: set(2)},
	} {
		if got := readOne(t, text).Marks; got == nil || got[0] != (sudoku.Marks{}) || got[1] != want {
			t.Errorf("%v, want %v in r1c2, from %s", got, want, text)
		}
	}
	if marks := readOne(t, testpuzzle.Sample).Marks; marks != nil {
		t.Errorf("a bare line has the marks %v", marks)
	}
}
