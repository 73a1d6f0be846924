package hinttext

import (
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

// Each 4x4 has a hint with these words.
func TestHintsSpeakInTheCluesTerms(t *testing.T) {
	for line, want := range map[string]string{
		"................ thermometer=r1c1-r1c4,r2c3r2c4r3c4,r3c1r4c1r4c2": "Look at the thermometer at r1c1.|Digits rise along a thermometer, from its bulb.|" +
			"With the digits and candidates there, the thermometer at r1c1 allows only 1 in r1c1.|So r1c1 is 1.",
		"123.4........... anti-knight=on":               "By the anti-knight rule, ",
		"12..3....1....2. odd=r2c3,r1c3 even=r3c1,r4c1": "A grey circle holds an odd digit.",
	} {
		p, err := sudoku.ParseLine(sudoku.Classic, line)
		if err != nil {
			t.Fatal(err)
		}
		var said []string
		for _, step := range allHints(t, p) {
			checkWording(t, phrase.Chinese, p.Rules, step, Explain(phrase.Chinese, p.Rules, step))
			e := Explain(phrase.English, p.Rules, step)
			said = append(said, e.Where+"|"+strings.Join(e.Reasoning, "|"))
		}
		if !slices.ContainsFunc(said, func(hint string) bool { return strings.Contains(hint, want) }) {
			t.Errorf("%s: no hint says %q:\n%s", line, want, strings.Join(said, "\n"))
		}
	}
}
