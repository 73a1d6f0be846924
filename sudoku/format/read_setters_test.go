package format_test

import (
	"errors"
	"maps"
	"math/rand/v2"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const (
	blank4  = "classic ................"
	solved4 = "1234341221434321"
	// nearlySolved4 has one solution whatever else is said of it.
	nearlySolved4 = `[{"value":1,"given":true},{"value":"2","given":true},{"value":3,"given":true},{}],` +
		`[{"value":3,"given":true},{},{"value":1,"given":true},{}],[{"value":2,"given":true},{"value":1,"given":true},{},{}],` +
		`[{},{},{"value":2,"given":true},{}]`
	sound4 = "classic 123.3.1.21....2."
)

func readOne(t *testing.T, text string) sudoku.Record {
	t.Helper()
	records, err := sudoku.ReadRecords(strings.NewReader(text), sudoku.Classic)
	if err != nil || len(records) != 1 {
		t.Fatalf("%d puzzles, %v, from %s", len(records), err, text)
	}
	return records[0]
}

func checkRoundTrips(t *testing.T, p sudoku.Puzzle) {
	t.Helper()
	for _, text := range []string{
		p.Line() + " variant=" + string(p.Rules.Variant), p.Text(sudoku.SDKFormat), p.Text(sudoku.GridFormat),
		testpuzzle.Must[string](t)(format.SudokuPadLink(p)),
	} {
		if got, want := summary(readOne(t, text)), summary(sudoku.Record{Puzzle: p}); got != want {
			t.Errorf("through %s\n got %s\nwant %s", text, got, want)
		}
	}
}

// fPuzzle returns a 4x4 whose first row starts with some cells, and that has some keys.
func fPuzzle(cells, keys string) string {
	row := slices.Repeat([]string{"{}"}, 4)
	copy(row, strings.Fields(cells))
	return strings.Replace(`{"size":4,"grid":[[`+strings.Join(row, ",")+"]"+strings.Repeat(",[{},{},{},{}]", 3)+"],"+keys+"}", "],}", "]}", 1)
}

func soundPuzzle(keys string) string { return `{"size":4,"grid":[` + nearlySolved4 + `],` + keys + "}" }

func fPuzzlesTexts() map[string]string {
	texts := map[string]string{}
	for keys, fields := range map[string]string{
		`"antiknight":null,"antiking":false,"negative":[],"odd":null,"arrow":false,"spiral":[],"solution":"0000000000000000"`:                 "",
		`"diagonal+":true,"negative":["xv","foglight"],"disabledlogic":["x"]`:                                                                 " anti-diagonal=on negative-xv=on fog=everywhere",
		`"killercage":[{"cells":["R1C1","R1C2"],"value":3},{"cells":["R1C2","R2C2"],"value":"7"},{"cells":["R4C4","R4C3"],"value":""}]`:       " cages=AA.............. sums=3 cage=r1c2r2c2:7,r4c3r4c4",
		`"thermometer":[{"lines":[["R1C1","R1C2","R1C3"],["R1C1","R2C2"],["R1C1"]]}]`:                                                         " thermometer=r1c1-r1c3,r1c1r2c2",
		`"arrow":[{"cells":["R1C2","R1C1"],"lines":[["R1C2","R1C3","R2C3"],["R1C1","R2C1"]]}]`:                                                " arrow=r1c1-r1c3r2c3:2,r1c1r1c2r2c1:2",
		`"sandwichsum":[{"cell":"R0C1","value":"0"},{"cell":"R2C5","value":5},{"cell":"R0C2"},{"cell":"R0C3","value":""}]`:                    " sandwich=r1c1-r4c1:0,r2c4-r2c1:5",
		`"littlekillersum":[{"cell":"R0C1","direction":"DR","value":"6"}]`:                                                                    " little-killer=r1c2-r3c4:6",
		`"xv":[{"cells":["R1C1","R1C2"],"value":"v"},{"cells":["R2C1","R2C2"]}],"ratio":[{"cells":["R3C1","R3C2"],"value":"3"}]`:              " ratio=r3c1r3c2:3 xv-v=r1c1r1c2",
		`"quadruple":[{"cells":["R2C2","R1C1","R1C2","R2C1"],"values":["2",1]}]`:                                                              " quadruple=r1c1r1c2r2c1r2c2:1:2",
		`"renban":[{"lines":[["R1C1","R1C2"]]}],"line":[{"lines":[["R1C2","R1C1"]],"isNewConstraint":true}]`:                                  " renban=r1c1r1c2",
		`"cage":[{"value":"title: A b"},{"cells":["R1C1"],"value":"FOW"},{"value":"msgcorrect: Yes"}],"ruleset":"Normal sudoku rules apply."`: " fog=r1c1r1c2r2c1r2c2 titled=A_b rules-text=Normal_sudoku_rules_apply.",

		`"ruleset":"No 2x2 is all odd"`:                        " prose=on rules-text=No_2x2_is_all_odd",
		`"killercage":[{"cells":["R1C1"],"value":"<3"}]`:       " cage=r1c1 prose=on drawings=cage:r1c1:::::000000::~3C3",
		`"littlekillersum":[{"cell":"R0C1","direction":"DR"}]`: " prose=on drawings=text:r0c1::0.35:::::~E2~86~98",
		`"spiral":[{"lines":[["R1C1","R1C2"]]}]`:               " prose=on drawings=line:r1c1r1c2:0.2::::b0b0b0 !unread-field:spiral",
		`"spiral":[{"lines":[["R1C1","R1C2"]]}],"line":[{"lines":[["R1C1","R1C2"]],"outlineC":"url(x)","width":"1","fromConstraint":"L"}]`: " prose=on drawings=line:r1c1r1c2:0.5::::b0b0b0 !unread-field:spiral",
		`"circle":[{"cells":["R1C1","R1C2"],"baseC":"#F00","outlineC":"#0000","value":5}]`:                                                 " prose=on drawings=circle:r1c1.5:0.5:0.5::ff0000:::5",
		`"ruleset":"x","antiking":true,"killercage":[{"cells":["R1C1"],"value":9}]`:                                                        " anti-king=on cage=r1c1:9 prose=on drawn-only=cage rules-text=x",
		`"ruleset":"x","odd":[{"cell":"R1C1"}],"even":[{"cell":"R1C3"}],"solution":"` + solved4 + `"`:                                      " even=r1c3 odd=r1c1 prose=on drawn-only=even rules-text=x stored-solution=" + solved4,
	} {
		texts[fPuzzle("", keys)] = blank4 + fields
	}
	maps.Copy(texts, map[string]string{
		fPuzzle(`{"value":1,"given":true} {"value":2} {"givenPencilMarks":[3,"4"],"centerPencilMarks":[1]}`, ""): "classic 1............... candidates=r1c3:3:4 +.2",
		fPuzzle(`{"c":"#D0D0FF"} {"cArray":["#d0d0ff"]} {"highlight":"#fff"}`, ""):                               blank4 + " prose=on drawings=shade:r1c1r1c2::::d0d0ff",
		fPuzzle(`{} {"region":1} {"region":"0"}`, ""):                                                            blank4 + " regions=1212112233443344",
		fPuzzle(`{"region":null} {} {"region":null}`, ""):                                                        blank4 + " regions=........11221122 prose=on drawings=cage:r1c2r2c1r2c2:::::000000,cage:r1c4r2c3r2c4:::::000000",
		fPuzzle("", `"solution":"`+solved4+`"`):                                                                  blank4 + " stored-solution=" + solved4,
		fPuzzle("", `"diagonal+":true,"diagonal-":true`):                                                         "diagonal ................",
		fPuzzle("", "") + "\n" + fPuzzle("", `"antiking":true`) + "\n" + small:                                   blank4 + "\n" + blank4 + " anti-king=on\nclassic " + small,

		soundPuzzle(`"title":"\u201cHi\u201d #1","newrule":true`):     sound4 + " titled=~E2~80~9CHi~E2~80~9D_~231 !unread-field:newrule",
		soundPuzzle(`"solution":[1,2,3,4,3,4,1,2,2,1,4,3,4,3,2,"1"]`): sound4 + " stored-solution=" + solved4,
		soundPuzzle(`"solution":"1234341221434322"`):                  sound4 + " !wrong-solution:",

		fPuzzle("", `"odd":[{"cell":"A1"}]`): "damaged", fPuzzle("", `"thermometer":true`): "damaged", fPuzzle("", "")[:60]: "damaged",
		`{"size": 4, "grid": [[{}, {"value": 1, "given": true}]]}`: "damaged", `{"size":2,"grid":[[{},{}],[{},{}]]}`: "other-size",
	})
	return texts
}

func TestReadFPuzzles(t *testing.T) {
	checkTexts(t, fPuzzlesTexts())
	const title = "“Hi”…，１"
	if got := readOne(t, fPuzzle("", `"title":"`+title+`"`)).Puzzle.Rules.About.Title; got != title {
		t.Errorf("the title is %s", got)
	}
}

func TestReadSudokuPad(t *testing.T) {
	const regions = "re:[[[1,1],[1,2],[2,1],[2,2]],[[1,3],[1,4],[2,3],[2,4]],[[3,1],[3,2],[4,1],[4,2]],[[3,3],[3,4],[4,3],[4,4]]]"
	link := func(text string) string { return "https://sudokupad.app/scl" + lzstring.Pack(text) }
	checkTexts(t, map[string]string{
		link(`{id:'x',ce:[[,,,],[,{v:2},,],[,,,],[,,,]],ca:[{ce:[[0,0],[0,1]],v:4,unique:t},{v:'title: Ann\'s'}],metadata:{antiking:t}}`): "classic .....2.......... cages=AA.............. sums=4 anti-king=on titled=Ann~27s",
		link(`{ce:[[,{v:7},,,],[,{v:1},,,],[,,,,],[,,,,],[,,,,]],` + regions + `,l:[{wp:[[1.5,1.5],[1.5,2.5]],c:000123,th:16}],` +
			`metadata:{solution:'.7....1234.3412.2143.4321'}}`): "classic 1............... prose=on drawings=text:r0c1::0.6:::::7,line:r1c1r1c2:0.25::::000123 stored-solution=" + solved4,
		link(`{ce:[[,,,],[,,,],[,,,],[,,,]],ca:[{ce:[[0,0],[0,1]],v:3,unique:f}],metadata:{solution:` + solved4 + `}}`):                  blank4 + " repeat-cage=r1c1r1c2:3 stored-solution=" + solved4,
		`{"cells":[` + nearlySolved4 + `],"cages":[{"cells":[[0,0],[0,1],[0,2],[0,3]],"unique":true,"hidden":true}],"foglight":[[0,0]]}`: sound4 + " fog=r1c1",
		`{"cells":[[{},{},{},{}]]}`: "shaped .... width=4 digit-count=9 no-repeats=r1c1-r1c4 prose=on",
	})
}

func TestDamagedLinks(t *testing.T) {
	json := fPuzzle("", `"title":"`+"a\ufffe b\uffff c\ufffb d\ufff7 e\uffef f\uffdf g\uffbf"+`"`)
	payload := lzstring.Pack(json)
	if !strings.Contains(payload, "//") || !strings.Contains(payload, "+") {
		t.Fatalf("%s has nothing to damage", payload)
	}
	want, texts := summary(readOne(t, json)), map[string]string{}
	for _, start := range []string{
		"https://www.f-puzzles.com/?load=", "f-puzzles.com/?a=1&load=", "https:/sudokupad.app/fpuzzles", "https://beta.sudokupad.app/fpuz",
		"https://app.crackingthecryptic.com/sudoku/?puzzleid=fpuzzles", "sudokupad://puzzle/fpuzzles", "fpuzzles", "",
	} {
		for _, form := range []string{
			payload, url.QueryEscape(payload), url.QueryEscape(url.QueryEscape(payload)), strings.TrimRight(payload, "=") + "&x=1",
			strings.ReplaceAll(payload, "+", " "), strings.ReplaceAll(payload, "+", "%20"), strings.ReplaceAll(payload, "//", "/"),
			payload[:60] + "\n" + payload[60:],
		} {
			texts[start+form] = want
		}
		texts[start+payload[:40]] = "damaged"
	}
	link := "https://sudokupad.app/fpuzzles" + payload
	texts["Try <"+link+"?setting-nogrid=1> today"], texts[link+"\n"+link], texts[link+" "+link] = want, want+"\n"+want, want+"\n"+want
	texts[link+"\n"+small] = want + "\nclassic " + small
	checkTexts(t, texts)

	_, err := sudoku.Read(strings.NewReader("fpuzzles"+lzstring.Pack(`{"s`+strings.Repeat("s", lzstring.MaxUnits))), sudoku.Classic)
	if fault, ok := errors.AsType[*sudoku.ParseError](err); !ok || fault.Cause != rules.TooLarge {
		t.Errorf("a link that unpacks to too much gives %v", err)
	}
}

func TestWriteFPuzzles(t *testing.T) {
	checkRoundTrips(t, testpuzzle.Parse(t, sudoku.Classic, small+" regions=1111............ box-indexer=r1c1 double-arrow=r1c1-r1c3 "+
		"little-killer=r1c4:3,r1c1-r4c4:9 negative-ratio=on x-sum=r4c1-r1c1:5 fog=on titled=数独_~23~2F~2F~EF~BC~91~E2~80~A6"))
	if text := testpuzzle.Must[string](t)(format.FPuzzles(testpuzzle.Parse(t, sudoku.Classic, small+" renban=r1c1r1c2"))); !strings.Contains(text, `"line":[{"lines":[["R1C1","R1C2"]]`) {
		t.Errorf("no drawn copy in %s", text)
	}
	for _, line := range []string{"xxxx..x.. width=3 across=3,7 down=4,6", testpuzzle.Sample + strings.Repeat(".", 81), small + " arrow=r1c2r1c1r2c1:2"} {
		if _, err := format.FPuzzles(testpuzzle.Parse(t, sudoku.Classic, line)); err == nil || !strings.Contains(err.Error(), "cannot hold") {
			t.Errorf("%s: %v", line, err)
		}
	}
}

func TestAboutIsChecked(t *testing.T) {
	for _, field := range []string{
		"drawings=blob:r1c1", "drawings=line:r99c1", "drawings=circle:r1c1:NaN", `drawings=circle:r1c1::::"/><x`, "titled=~zz", "prose=yes",
		"drawn-only=arrow", "prose=on drawn-only=blob", "stored-solution=" + small, "titled=" + strings.Repeat("a", 2000),
	} {
		if _, err := sudoku.ParseLine(sudoku.Classic, small+" "+field); err == nil {
			t.Errorf("%.40s is taken", field)
		}
	}
	p := testpuzzle.Parse(t, sudoku.Classic, solved4+" cages=AA.............. sums=7 even=r1c1 prose=on drawn-only=cage,even")
	if len(p.Rules.Clues) != 2 || !p.Rules.Solved(p.Givens) {
		t.Errorf("clues that are only drawn bind in %s", p.Line())
	}
}

func TestEverySizeIsReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for digits := 4; digits <= 16; digits++ {
		for _, variant := range []sudoku.Variant{sudoku.Classic, sudoku.Diagonals} {
			for _, share := range []float64{0.2, 0.5, 1} {
				p := sudoku.Puzzle{Rules: sudoku.MustRules(variant, digits), Givens: make(sudoku.Grid, digits*digits)}
				for cell := range p.Givens {
					if cell == 0 || random.Float64() < share {
						p.Givens[cell] = uint8((cell+cell/digits+digits-1)%digits + 1)
					}
				}
				checkRoundTrips(t, p)
				for _, format := range []sudoku.Format{sudoku.LineFormat, sudoku.SDKFormat, sudoku.GridFormat} {
					text := strings.Repeat(p.Text(format)+"\n", 50)
					got, err := sudoku.Read(strings.NewReader(text), sudoku.Classic)
					if err != nil || len(got) != 50 || !reflect.DeepEqual(got[49].Givens, p.Givens) {
						t.Errorf("%d puzzles, %v, from 50 of\n%s", len(got), err, p.Text(format))
					}
				}
			}
		}
	}
	no9 := strings.ReplaceAll(testpuzzle.Sample, "9", ".")
	checkTexts(t, map[string]string{testpuzzle.Sample[:64]: "cell-count", testpuzzle.Sample[:49]: "cell-count", testpuzzle.Sample + "\n" + no9[:64]: "cell-count"})
}

func TestReadSukaku(t *testing.T) {
	places := "12.4....9" + "..3......" + strings.Repeat("123456789", 79)
	want := "classic .3" + strings.Repeat(".", 79) + " candidates=r1c1:1:2:4:9"
	checkTexts(t, map[string]string{
		places: want, layOut(places, 81, "0", "", "%s"): want, places + "\n" + places: want + "\n" + want,
		"1249 3 " + strings.Repeat("123456789 ", 7) + strings.Repeat("\n"+strings.Repeat("123456789 ", 9), 8): want,
		strings.Repeat(".", 9) + places[9:]: "damaged", strings.Repeat("12.4....9 ", 9): "damaged",
	})
}
