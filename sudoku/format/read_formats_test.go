package format_test

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
)

const (
	pieces9 = "111222233111222333111223333444555666444555666444555666777888999777888999777888999"
	small   = "1.....2..3.....4"
	pieces4 = "1112122233343444"
)

// summary is a record as one line: its variant, its puzzle line, any entries, and its warnings.
func summary(record sudoku.Record) string {
	text := string(record.Puzzle.Rules.Variant) + " " + record.Puzzle.Line()
	if about := record.Puzzle.Rules.About; record.Warnings != nil && !about.Assumed && !about.Prose {
		text += " trusted"
	} else if record.Warnings != nil && about.Drawings == nil { // which of the two it is has a test of its own
		text = strings.NewReplacer(" assumed=on", "", " prose=on", "").Replace(text)
	}
	if record.Entries != nil {
		text += " +" + strings.TrimRight(record.Puzzle.Rules.FormatGrid(record.Entries), ".")
	}
	for _, w := range record.Warnings {
		text += fmt.Sprintf(" !%s:%.10s", w.Cause, w.Text)
	}
	return text
}

func summarise(text []byte) string {
	records, err := sudoku.ReadRecords(strings.NewReader(string(text)), sudoku.Classic)
	if fault, ok := errors.AsType[*sudoku.ParseError](err); ok {
		return string(fault.Cause)
	}
	var lines []string
	for _, record := range records {
		lines = append(lines, summary(record))
	}
	return strings.Join(lines, "\n")
}

func checkTexts(t *testing.T, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		for form, data := range savedForms([]byte(text)) {
			if got := summarise(data); got != want || !looksLikePuzzle(data) {
				t.Errorf("%s:\n%s\n got %s\nwant %s", form, text, got, want)
				break
			}
		}
	}
}

// eachCell joins what write makes of each cell's index and digit.
func eachCell(cells string, write func(cell, digit int) string) string {
	var text strings.Builder
	for i, c := range cells {
		digit, _ := sudoku.ParseSymbol(c)
		text.WriteString(write(i, int(digit)))
	}
	return text.String()
}

func inBase(n, base, width int) string {
	return fmt.Sprintf("%0*s", width, strconv.FormatInt(int64(n), base))
}

func packed(cells string) string {
	const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwx"
	return regexp.MustCompile(`\d0{0,5}`).ReplaceAllStringFunc(strings.ReplaceAll(cells, ".", "0"), func(run string) string {
		return string(alphabet[int(run[0]-'0')+10*(len(run)-1)])
	})
}

// rowCages is a killer whose cages are the thirds of each row, with the sums 10, 11, 12 and so on.
func rowCages(t testing.TB) (line string, sum func(cell int) int) {
	sum = func(cell int) int { return 10 + cell/3%12 }
	var sums []string
	for cage := range 27 {
		sums = append(sums, strconv.Itoa(sum(3*cage)))
	}
	ids := eachCell(testpuzzle.Sample, func(cell, _ int) string { return string(rune('A' + cell/3)) })
	return testpuzzle.Parse(t, sudoku.Classic, strings.Repeat(".", 81)+" cages="+ids+" sums="+strings.Join(sums, ",")).Line(), sum
}

func otherPrograms(t testing.TB) map[string]string {
	const classic, wiki = "classic " + testpuzzle.Sample, "https://www.sudokuwiki.org/"
	const jigsaw, played = classic + " regions=" + pieces9, classic + " +.7"
	zeros := strings.ReplaceAll(testpuzzle.Sample, ".", "0")
	killer, sum := rowCages(t)
	clue := func(cell int) int { return sum(cell) * (1 - min(cell%3, 1)) }
	colour := func(cell int) int { return cell / 3 % 2 }
	// content is a given, the player's 7 in r1c2, or all candidates.
	content := func(cell, digit, given, entry, open int) int {
		if digit != 0 {
			return given
		}
		return map[bool]int{true: entry, false: open}[cell == 1]
	}
	wikiCells := func(width int, above func(cell int) int) string {
		return eachCell(testpuzzle.Sample, func(i, d int) string { return inBase(above(i)<<10|content(i, d, d, 9+7, 18+511), 36, width) })
	}
	none := func(int) int { return 0 }
	piece := func(cell int) int { return int(pieces9[cell] - '1') }
	openSudoku := func(version int, notes string) string {
		return fmt.Sprintf(`<opensudoku version="2"><folder name="a"><game state="0" time="9" note="a &amp; b" data="version: %d&#10;%s"/></folder></opensudoku>`,
			version, eachCell(testpuzzle.Sample, func(i, d int) string {
				return fmt.Sprintf("%d|%s|%d|", content(i, d, d, 7, 0), notes, content(i, d, 0, 1, 1))
			}))
	}
	jSudoku := eachCell(testpuzzle.Sample, func(i, _ int) string { return strconv.Itoa(sum(i)<<8|i/3) + ":" })
	return map[string]string{
		small + "|" + pieces4: "classic " + small + " regions=" + pieces4,
		testpuzzle.Sample + "||X\n" + testpuzzle.Sample + "||h": "diagonal " + testpuzzle.Sample + "\nwindoku " + testpuzzle.Sample,
		testpuzzle.Sample + "|" + pieces9 + "|P":                "percent " + testpuzzle.Sample + " regions=" + pieces9,
		testpuzzle.Sample + "||C":                               classic + " !unread-rule:colour sud",
		strings.Repeat(".", 24) + "1||X":                        "diagonal " + strings.Repeat(".", 24) + "1",
		testpuzzle.Sample + "|2" + pieces9[1:] + "|X ":          "field",

		"2x2:1e2b3e4":                     "classic " + small,
		"2x2xdb:1e2b3e4 # mine\n2x2:1_2n": "diagonal " + small + "\nclassic 12..............",
		"4j:1e2b3e4,b_ab_a_aa_a___":       "damaged",
		"2x3:6zi":                         "classic 6" + strings.Repeat(".", 35),
		"3x2:6zi":                         "classic 6" + strings.Repeat(".", 35) + " regions=112233112233112233445566445566445566",
		"4x4:16_10zzzzzzzzzt":             "classic GA" + strings.Repeat(".", 254),
		"5x5:12z":                         "other-size",
		"3x3db#123456":                    "elsewhere",
		"2x2:1e2b3e":                      "damaged",
		"https://example.org/js/solo.html#2x2x%3A1e2b3e4": "diagonal " + small,

		":0000:x:1+7" + testpuzzle.Sample[2:] + ":::":              played,
		":0100-1:7:1+7" + testpuzzle.Sample[2:] + ":214 315:411::": played,
		"1+7" + testpuzzle.Sample[2:]:                              played,
		":0000:x:" + testpuzzle.Sample[1:] + ":::":                 "cell-count",

		openSudoku(1, "1,2,"): played, openSudoku(2, "3|"): played, openSudoku(3, "511"): played,
		openSudoku(4, "1|2"): played, openSudoku(5, "1|2|3"): played,
		openSudoku(4, "1"): "damaged", openSudoku(9, "1"): "other-format", openSudoku(3, "1")[:300]: "damaged",

		"3x3::k:" + jSudoku:      "classic " + killer,
		"3x3:d:k:" + jSudoku:     "diagonal " + killer,
		"3x3:w:k:" + jSudoku:     "classic " + killer + " !unread-field:w",
		"3x3::k:" + jSudoku[:50]: "damaged",
		"2x2::k:769:769:2:3:4:5:6:7:8:9:10:11:12:13:14:1039:": "classic ................ cages=AA.............B sums=3,4",

		wiki + "sudoku.htm?bd=" + zeros:                                  classic,
		wiki + "SudokuX.aspx?bd=" + zeros + "&utm_source=mail":           "diagonal " + testpuzzle.Sample,
		wiki + "Windoku.aspx?bd=" + zeros + "&knight=1":                  "windoku " + testpuzzle.Sample + " !unread-field:knight",
		wiki + "ColourSudoku.aspx?bd=" + zeros:                           classic + " !unread-rule:coloursudo",
		wiki + "jigsaw.aspx?shape=33&bd=" + zeros + "&jigmap=" + pieces9: jigsaw,
		wiki + "jigsaw.aspx?shape=4&bd=" + zeros:                         "elsewhere",
		wiki + "Str8ts.htm?bd=" + zeros:                                  "other-format",
		wiki + "sudoku.htm?bd=" + zeros[1:]:                              "damaged",
		wiki + "sudoku.htm?bd=" + eachCell(testpuzzle.Sample, func(i, d int) string {
			return inBase(content(i, d, 1<<d|1, 1<<7, 1022), 32, 2)
		}): played,
		wiki + "killersudoku.htm?bd=" + eachCell(testpuzzle.Sample, func(i, _ int) string { return strconv.Itoa(1 + colour(i)) }) + "," +
			eachCell(testpuzzle.Sample, func(i, _ int) string { return inBase(clue(i), 10, 2) }): "classic " + killer,
		wiki + "killersudoku.htm?bd=" + eachCell(testpuzzle.Sample, func(i, _ int) string { return inBase(clue(i)<<3|colour(i), 32, 2) }) + "," +
			"04" + strings.Repeat("vu", 80): "classic " + killer + " +2",
		"S9B" + wikiCells(2, none):                                                               played,
		wiki + "SudokuX.aspx?bd=X9B" + wikiCells(2, none):                                        "diagonal " + testpuzzle.Sample + " +.7",
		wiki + "Jigsaw.aspx?bd=J9B" + wikiCells(3, piece):                                        jigsaw + " +.7",
		wiki + "sudoku.htm?bd=S9B" + wikiCells(2, none)[2:]:                                      "damaged",
		"bd=L9B" + wikiCells(4, func(i int) int { return colour(i)<<6 | clue(i) }):               classic + killer[81:] + " +.7",
		"bd=M9B" + wikiCells(5, func(i int) int { return piece(i)<<9 | colour(i)<<6 | clue(i) }): jigsaw + killer[81:] + " +.7",

		"https://sudokuexchange.com/play/?s=" + zeros + "&d=3":                        classic,
		"Try <sudokuexchange.com/play/?d=1&s=" + packed(testpuzzle.Sample) + "&q=2>!": classic + " !unread-field:q",
		"https://sudokuexchange.com/play/?s=" + packed(testpuzzle.Sample)[3:]:         "damaged",

		"https://sudokupad.app/scf" + packed(testpuzzle.Sample) + "?setting-nogrid=1":               classic,
		"https://sudokupad.app/scf" + packed(testpuzzle.Sample) + "x":                               "diagonal " + testpuzzle.Sample,
		"https://app.crackingthecryptic.com/sudoku/scf" + packed(testpuzzle.Sample) + "*wtA**x*aMe": "windoku " + testpuzzle.Sample + " titled=A~2Ax set-by=Me",
		"https://beta.sudokupad.app/?puzzleid=scf" + packed(testpuzzle.Sample) + "*xwk": "diagonal " + testpuzzle.Sample +
			" !unread-rule:windoku !unread-field:k",
		"sudokupad://puzzle/classic" + packed(testpuzzle.Sample):     classic,
		"https://sudokupad.app/scf" + packed(testpuzzle.Sample)[:20]: "damaged",

		"https://example.org/play/" + zeros:                             classic,
		"https://example.org/killer?p=" + zeros + "&c=AABB":             classic + " !unread-rule:killer !unread-field:c",
		"https://example.org/#v=x&p=" + testpuzzle.Sample + "&thermo=1": "diagonal " + testpuzzle.Sample + " !unread-field:thermo",
	}
}

func TestReadOtherPrograms(t *testing.T) { checkTexts(t, otherPrograms(t)) }

// soloWalls writes the borders between cells of different ids as Solo does.
func soloWalls(ids string, side int) string {
	var walls []bool
	for _, step := range [][2]int{{side, 1}, {1, side}} {
		for line := range side {
			for i := range side - 1 {
				cell := line*step[0] + i*step[1]
				walls = append(walls, ids[cell] != ids[cell+step[1]])
			}
		}
	}
	text := ""
	for walls = append(walls, true); len(walls) > 0; {
		run := slices.Index(walls, true)
		text, walls = text+string("_abcdefghijklmnopqrstuvwxy"[run]), walls[run+1:]
	}
	return text
}

func TestReadSoloWalls(t *testing.T) {
	const cages = "AABBCDDECFFEGGHH"
	killer := " cages=" + cages + " sums=3,7,5,4,6,5,7,3"
	sums := ",3a7a5_4a6a5b7a3a"
	checkTexts(t, map[string]string{
		"4j:1e2b3e4," + soloWalls(pieces4, 4):                                "classic " + small + " regions=" + pieces4,
		"2x2k:p," + soloWalls(cages, 4) + sums:                               "classic ................" + killer,
		"4jxk:p," + soloWalls(pieces4, 4) + "," + soloWalls(cages, 4) + sums: "diagonal ................ regions=" + pieces4 + killer,
		"2x2k:p," + soloWalls(cages, 4) + ",3o":                              "damaged",
	})
}

func besideTexts(t testing.TB) map[string]string {
	const classic = "classic " + testpuzzle.Sample
	const jigsaw = classic + " regions=" + pieces9
	p := testpuzzle.Parse(t, sudoku.Classic, testpuzzle.Sample)
	solution := p.Rules.FormatGrid(testpuzzle.Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), p)).Solution)
	wrong := solution[1:] + solution[:1]
	letters := eachCell(pieces9, func(_, id int) string { return string(rune('a' + id - 1)) })
	fromZero := eachCell(pieces9, func(_, id int) string { return strconv.Itoa(id - 1) })
	cages := eachCell(testpuzzle.Sample, func(cell, _ int) string { return string(rune('A' + cell/4)) })
	rows := func(cells string) string { return layOut(cells, 9, ".", "", "%s") }
	abreast := ""
	for i := 0; i < 81; i += 9 {
		abreast += testpuzzle.Sample[i:i+9] + "   " + pieces9[i:i+9] + "\n"
	}
	return map[string]string{
		testpuzzle.Sample + " " + pieces9: jigsaw, pieces9 + "," + testpuzzle.Sample: jigsaw, testpuzzle.Sample + "\t" + letters: jigsaw,
		testpuzzle.Sample + ";" + fromZero: jigsaw, testpuzzle.Sample + "\n" + pieces9: jigsaw, testpuzzle.Sample + "\n" + letters: jigsaw,
		rows(testpuzzle.Sample) + "\n" + rows(fromZero): jigsaw, rows(letters) + "\n" + rows(testpuzzle.Sample): jigsaw, abreast: jigsaw,
		rows(testpuzzle.Sample) + "Regions:\n" + layOut(letters, 9, "", " ", "%s"):     jigsaw,
		pieces9 + "\n" + testpuzzle.Sample + "\n" + pieces9 + "\n" + testpuzzle.Sample: jigsaw + "\n" + jigsaw,
		pieces9 + "\n" + testpuzzle.Sample + "\n" + testpuzzle.Sample:                  jigsaw + "\n" + classic + " !unread-grid:1112222331",
		small + " " + pieces4: "classic " + small + " regions=" + pieces4,
		"id,regions,puzzle,variant\n1," + letters + "," + testpuzzle.Sample + ",hyper": "windoku " + testpuzzle.Sample + " regions=" + pieces9,

		"7 2024-01-02 " + testpuzzle.Sample + " " + solution + " ED=7.1/1.2/1.2 by Ann":         classic,
		"# diagonal symmetry, needs an X-Wing\n" + testpuzzle.Sample:                            classic,
		rows(solution) + "\n" + rows(testpuzzle.Sample):                                         classic,
		`{"puzzle": "` + testpuzzle.Sample + `", "tags": ["daily", "killer"]}`:                  classic + " !unread-rule:killer",
		"<opensudoku><name>Windoku</name><game data='" + testpuzzle.Sample + "'/></opensudoku>": classic + " !unread-rule:windoku",
		"Puzzle: " + testpuzzle.Sample + "\nSolution: " + solution:                              classic,
		"quiz;steps;source\n" + testpuzzle.Sample + ";12;https://sudokupad.app/abc":             classic,
		testpuzzle.Sample + " 17" + testpuzzle.Sample[2:]:                                       classic + " +.7",
		"[Puzzle]\n" + rows(testpuzzle.Sample) + "[State]\n" + rows("17"+testpuzzle.Sample[2:]): classic + " +.7",
		strings.Replace(layOut(testpuzzle.Sample, 9, "1379", " ", "%s"), "1379", "u7", 1):       classic + " +.7",

		testpuzzle.Sample + " " + wrong:                                classic + " !wrong-solution:",
		testpuzzle.Sample + " " + cages:                                classic + " !unread-grid:AAAABBBBCC",
		testpuzzle.Sample + "\n2" + pieces9[1:]:                        classic + " !unread-grid:2112222331",
		testpuzzle.Sample + " 2" + pieces9[1:]:                         classic + " !unread-grid:2112222331",
		testpuzzle.Sample + " " + strings.Repeat("12,", 20):            classic + " !unread-grid:12 12 12 1",
		rows(testpuzzle.Sample) + "\n" + rows(cages):                   classic + " !unread-grid:AAAABBBBC",
		rows(testpuzzle.Sample) + "15: r1c1 r1c2\n":                    classic + " !unread-rule:cages",
		testpuzzle.Sample + ",X":                                       classic + " !unread-rule:X",
		testpuzzle.Sample + " # Anti-Knight":                           classic + " !unread-rule:anti-knigh",
		"对角线数独\n" + rows(testpuzzle.Sample):                            classic + " !unread-rule:对角线",
		"Sudoku X\n" + testpuzzle.Sample + " variant=x":                "diagonal " + testpuzzle.Sample,
		testpuzzle.Sample + " dots=r1c1":                               classic + " !unread-field:dots",
		"puzzle,lines\n" + testpuzzle.Sample + ",a1-a2":                classic + " !unread-field:lines",
		"[Puzzle]\n" + rows(testpuzzle.Sample) + "[Dots]\n12\n":        classic + " !unread-field:[Dots]",
		"https://sudokupad.app/QM8RdBLBb9\n" + rows(testpuzzle.Sample): classic + " !unread-link:https://su",
		"name,map,answer\nA,K" + cages + "," + solution:                "only-solution",
		cages + " " + solution:                                         "only-solution",
		`{"cages": [{"sum": 3}], "solution": "` + solution + `"}`:      "only-solution",
		"17 " + solution: "classic " + solution,
	}
}

func TestDataBesideAPuzzle(t *testing.T) { checkTexts(t, besideTexts(t)) }

func programTexts() map[string]string {
	const classic = "classic " + testpuzzle.Sample
	list := func(cells string, side int, blank string) string {
		return "[" + strings.TrimSuffix(layOut(cells, side, blank, ",", "[%s],"), ",\n") + "]"
	}
	grid, rows := list(testpuzzle.Sample, 9, "0"), layOut(testpuzzle.Sample, 9, ".", "", "%s")
	flat := strings.NewReplacer("[", "", "]", "", "\n", "").Replace(grid)
	floats := regexp.MustCompile(`\d`).ReplaceAllString(layOut(testpuzzle.Sample, 9, "", ",", "%s"), "$0.0")
	big := "G" + strings.Repeat(".", 254) + "A"
	return map[string]string{
		layOut(testpuzzle.Sample, 9, "-1", " ", "%s"): classic, layOut(testpuzzle.Sample, 9, "-1", ",", "%s"): classic,
		layOut(small, 4, "-1", "\t", "%s"): "classic " + small, "board = " + list(testpuzzle.Sample, 9, "None"): classic,
		floats: classic, strings.ReplaceAll(floats, ",", "\t"): classic, layOut(testpuzzle.Sample, 9, "NaN", " ", "%s"): classic,
		strings.TrimSpace(layOut(testpuzzle.Sample, 9, "0", ",", "%s")) + " easy": classic,
		strings.TrimSpace(rows) + " [ok]":                                         classic,
		strings.TrimSpace(layOut(testpuzzle.Sample, 9, "0", " ", "%s")) + " ok":   classic,
		strings.Replace(rows, "\n", "  (28 clues)\n", 2):                          classic,
		strings.TrimSpace(rows) + " 3 oops":                                       "cell-count",

		strings.NewReplacer(",", ",\n    ", "[", "[\n").Replace(grid):                       classic,
		strings.ReplaceAll(grid, "\n", ""):                                                  classic,
		"[" + strings.ReplaceAll(flat, "5,", "5,\n") + "]":                                  classic,
		"const board = " + list(testpuzzle.Sample, 9, "null") + ";":                         classic,
		list(testpuzzle.Sample, 9, "-1"):                                                    classic,
		list(small, 4, `""`):                                                                "classic " + small,
		strings.NewReplacer("G", "16", "A", "10").Replace(list(big, 16, "0")):               "classic " + big,
		`{"rows": ["` + strings.Join(strings.Fields(rows), `","`) + `"]}`:                   classic,
		`{"board": "` + strings.ReplaceAll(rows, "\n", `\n`) + `"}`:                         classic,
		`{"new": {"grids": [{"value": ` + grid + `, "difficulty": "Easy"}], "results": 1}}`: classic,
		`{"easy": {"puzzle": [` + flat + `]}, "hard": {"puzzle": "` + small + `"}}`:         classic + "\nclassic " + small,
		`{"id": 1, "grid": ` + grid + "}\n" + `{"id": 2, "grid": ` + grid + "}\n":           classic + "\n" + classic,
		`["` + testpuzzle.Sample + `", "2x2:1e2b3e4"]`:                                      classic + "\nclassic " + small,
		`{"variant": "x", "puzzles": [` + grid + "," + grid + `]}`:                          "diagonal " + testpuzzle.Sample + "\ndiagonal " + testpuzzle.Sample,
		`{"grid": ` + grid + `, "regions": ` + list(pieces9, 9, "") + `}`:                   classic + " regions=" + pieces9,
		`{"board": "17` + testpuzzle.Sample[2:] + `", "initial": ` + grid + `}`:             classic + " +.7",
		`{"grid": ` + grid + `, "antiKnight": true, "dots": [[1, 2]], "arrows": [], "fog": false}`: classic +
			" !unread-field:antiKnight !unread-field:dots",
		`{"grid": ` + strings.Replace(grid, "1,0,", "1,", 1) + `}`: "cell-count",
		`{"grid": ` + strings.ReplaceAll(grid, "\n", "") + `,}`:    classic,
		`[` + grid + "," + grid[:100]:                              "damaged",
	}
}

func TestReadWhatProgramsPrint(t *testing.T) { checkTexts(t, programTexts()) }

func TestWhatIsNotReadIsNamed(t *testing.T) {
	huge := strings.Repeat("1.3.5.7.9.B.D.F.H.J.L.N.P", 25)
	checkTexts(t, map[string]string{
		"https://f-puzzles.com/?id=abcdefgh": "elsewhere", "https://sudokupad.app/ann/my-first-puzzle": "elsewhere",
		"tinyurl.com/abcdefgh": "elsewhere", "https://example.org/puzzles/12": "elsewhere",

		huge: "other-size", layOut(huge, 25, ".", "", "%s"): "other-size",
		strings.Repeat(strings.Repeat("25 0 3 0 17 ", 5)+"\n", 25):                                               "other-size",
		"[" + strings.Repeat("["+strings.Repeat("25,0,", 12)+"1],", 24) + "[" + strings.Repeat("0,", 24) + "1]]": "other-size",
	})
}

func TestTitlesAreKept(t *testing.T) {
	for _, text := range []string{
		"https://sudokupad.app/scf" + packed(testpuzzle.Sample) + "*tA%20**%20B*aAnn",
		`{"title": "A * B", "author": "Ann", "puzzle": "` + testpuzzle.Sample + `"}`,
	} {
		records := testpuzzle.Must[[]sudoku.Record](t)(sudoku.ReadRecords(strings.NewReader(text), sudoku.Classic))
		if records[0].Title != "A * B" || records[0].Author != "Ann" {
			t.Errorf("%q by %q from %s", records[0].Title, records[0].Author, text)
		}
	}
}

func formatSeeds(t testing.TB) []string {
	texts := otherPrograms(t)
	maps.Copy(texts, besideTexts(t))
	maps.Copy(texts, programTexts())
	maps.Copy(texts, fPuzzlesTexts())
	return slices.Collect(maps.Keys(texts))
}
