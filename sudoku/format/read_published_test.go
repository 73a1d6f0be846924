package format_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const boxes4 = `re:[[[0,0],[0,1],[1,0],[1,1]],[[0,2],[0,3],[1,2],[1,3]],[[2,0],[2,1],[3,0],[3,1]],[[2,2],[2,3],[3,2],[3,3]]]`

// pad returns an empty 4x4 in SudokuPad's abbreviated form.
func pad(members string) string { return `{ce:[[,,,],[,,,],[,,,],[,,,]],` + members + `}` }

func TestPublishedPuzzlesKeepTheirMeaning(t *testing.T) {
	const prose = blank4 + " prose=on"
	for text, want := range map[string]string{
		pad(`ca:[{v:'title: Ann’s #3'}]`):                                                                                     blank4 + " titled=Ann~E2~80~99s_~233",
		pad(boxes4 + `,ca:[{v:'rules:Hm'},{v:'solution:` + solved4 + `'}]`):                                                   prose + " rules-text=Hm stored-solution=" + solved4,
		pad(boxes4 + `,metadata:{rules:'Hm',solution:'12?434122143432.'}`):                                                    prose + " rules-text=Hm may-stay-blank=on stored-solution=12.434122143432.",
		pad(boxes4 + `,metadata:{rules:'Hm',solution:'1230301221030321'}`):                                                    prose + " shown-as=1230 rules-text=Hm stored-solution=" + solved4,
		pad(`metadata:{rules:'Find the regions'}`):                                                                            blank4 + " regions=................ prose=on rules-text=Find_the_regions",
		pad(`ca:[{v:'FogLight',ce:[[0,1]]},{v:'foglight:r4c4'}]`):                                                             blank4 + " fog=r1c2r4c4",
		pad(`foglight:[],triggereffect:[{trigger:{type:'cellvalue',cell:'r1c1r1c2'},effect:{type:'foglight',cells:'r3c3'}}]`): blank4 + " fog=everywhere,r1c1r1c2:r3c3",
		pad(`global:['disjoint'],ca:[{unique:t,type:'disjoint',ce:[[0,0],[0,2],[2,0],[2,2]]}]`):                               blank4 + " disjoint-groups=on",
		pad(`ca:[{style:'extraregion',unique:t,sum:6,ce:[[0,3],[1,0],[2,0]]}]`):                                               blank4 + " extra-region=r1c4r2c1r3c1",
		pad(`l:[{d2:'M0,0L64,64',c:'#0',th:8,'stroke-dasharray':'16,8',target:'overlay'}]`):                                   prose + " drawings=path:r1c1:0.125::::000000:::over::0.25_0.125::M0_0L64_64",
		`{ce:[[,,],[,,]],metadata:{rules:'Hm',solution:'1.2241'}}`: "shaped ...... width=3 digit-count=9 no-repeats=r1c1-r1c3,r1c1r2c1,r1c2r2c2,r1c3r2c3,r2c1-r2c3" +
			" prose=on rules-text=Hm may-stay-blank=on stored-solution=1.2241",

		// One cage that cannot hold is a mistake, and leaves the others binding.
		fPuzzle("", `"ruleset":"Hm","killercage":[{"cells":["R1C1"],"value":9},{"cells":["R2C2"],"value":1}]`): blank4 + " cages=A....B.......... sums=9,1 prose=on rules-text=Hm",

		"https://example.org/penpa-edit/#m=solve&p=7VRNb5tAEL": "other-format", "https://example.org/p?sudoku/9/9/1g2h3": "other-format",
		"https://example.org/?q=" + strings.Repeat("xY", 40): "other-format", "https://example.org/?id=abc": "elsewhere",
	} {
		got := summarise([]byte(text))
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		} else if variant, line, isPuzzle := strings.Cut(got, " "); isPuzzle {
			p := testpuzzle.Parse(t, sudoku.Variant(variant), line)
			for _, format := range []sudoku.Format{sudoku.LineFormat, sudoku.SDKFormat, sudoku.GridFormat} {
				if again := summarise([]byte(p.Text(format))); again != want {
					t.Errorf("%s reads back as %s", p.Text(format), again)
				}
			}
		}
	}
}

func TestSamuraiPictureIsASamurai(t *testing.T) {
	samurai := sudoku.MustRules(sudoku.Samurai, 9)
	var regions []string
	for _, region := range samurai.Regions {
		if region.Kind == sudoku.Box {
			var cells []string
			for _, cell := range region.Cells {
				cells = append(cells, fmt.Sprintf("[%d,%d]", samurai.Cells[cell].Row, samurai.Cells[cell].Col))
			}
			regions = append(regions, "["+strings.Join(cells, ",")+"]")
		}
	}
	rows := slices.Repeat([]string{"[" + strings.Repeat(",", 20) + "{v:7}]"}, 1)
	rows = append(rows, slices.Repeat([]string{"[" + strings.Repeat(",", 20) + "]"}, 20)...)
	p := readOne(t, "{ce:["+strings.Join(rows, ",")+"],re:["+strings.Join(regions, ",")+"]}").Puzzle
	if corner, _ := p.Rules.CellAt(sudoku.Pos{Col: 20}); p.Rules.Variant != sudoku.Samurai || p.Givens[corner] != 7 {
		t.Errorf("it is read as %s", p.FullLine())
	}
}

func TestUnsettledPuzzleIsSettledLater(t *testing.T) {
	giveUp := func(context.Context, rules.Puzzle, int) ([]rules.Grid, error) { return nil, format.ErrUnsettled }
	for keys, want := range map[string]string{
		`"ruleset":"Hm"`: " assumed=on rules-text=Hm",
		`"ruleset":"Hm","solution":"` + solved4 + `"`: " rules-text=Hm stored-solution=" + solved4,
	} {
		for record, err := range format.Records(strings.NewReader(soundPuzzle(keys)), sudoku.Classic, giveUp) {
			if err != nil || !strings.Contains(record.Puzzle.Line(), " prose=on unsettled=on") {
				t.Fatalf("it opens as %s, %v", summary(record), err)
			}
			if got := summary(testpuzzle.Must[sudoku.Record](t)(sudoku.Settle(t.Context(), readOne(t, record.Puzzle.Line())))); got != sound4+want {
				t.Errorf("it is settled as %s, want %s", got, sound4+want)
			}
		}
	}
}
