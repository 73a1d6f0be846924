package link

import (
	"errors"
	"net/url"
	"strings"
	"testing"
	"unicode"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const small = "1..4........4..1"

func TestLinksSurviveAURL(t *testing.T) {
	for line, variant := range map[string]sudoku.Variant{
		"5" + strings.Repeat(".", 80):                            sudoku.Percent,
		strings.Repeat(".", 161) + "9":                           sudoku.Twodoku,
		strings.Repeat(".", 255) + "G":                           sudoku.Classic,
		small + " regions=1112122233343444":                      sudoku.Classic,
		small + " cages=AABB............ sums=3,7":               sudoku.Classic,
		small + " right=L............... below=...G............": sudoku.Classic,
		"1" + strings.Repeat(".", 15):                            sudoku.Classic,
		small + " thermometer=r1c2r1c3":                          sudoku.Classic,
		"xxxx..x.. width=3 across=3,7 down=4,6":                  sudoku.Kakuro,
	} {
		puzzle, err := sudoku.ParseLine(variant, line)
		if err != nil {
			t.Fatal(err)
		}
		address, err := url.Parse("http://localhost/#" + Fragment(puzzle))
		if err != nil {
			t.Fatal(err)
		}
		got, err := Parse(address.EscapedFragment())
		if err != nil || got.Line() != line || got.Rules.Variant != variant {
			t.Errorf("%s came back as %v, %v", address, got, err)
		}
		for _, fragment := range []string{Fragment(puzzle), PositionFragment(puzzle, "4:2")} {
			if last := rune(fragment[len(fragment)-1]); !unicode.IsLetter(last) && !unicode.IsDigit(last) {
				t.Errorf("%s ends in punctuation", fragment)
			}
			for _, after := range []string{".", ").", "!", ",", "%E3%80%82", "。", "%22%3E"} {
				if got, err := Parse(fragment + after); err != nil || got.Line() != line {
					t.Errorf("%s followed by %s came back as %v, %v", fragment, after, got, err)
				}
			}
		}
	}
}

func TestLooseLinks(t *testing.T) {
	for _, fragment := range []string{
		"#p=" + small, "p=1004000000004001&v=Classic", "v=&p=" + small + "&", "p=%31..4........4..1",
	} {
		if got, err := Parse(fragment); err != nil || got.Line() != small {
			t.Errorf("%s: got %v, %v", fragment, got, err)
		}
	}
}

func TestBadLinks(t *testing.T) {
	for fragment, want := range map[string]error{
		"": ErrNone, "main": ErrNone, "v=percent": ErrMalformed, "v=percent&p=": ErrMalformed, "p=%zz": ErrMalformed,
		"p=" + small + "&p=" + small: ErrMalformed, "p=" + strings.Repeat("1", MaxLength): ErrTooLong,
	} {
		if _, err := Parse(fragment); !errors.Is(err, want) {
			t.Errorf("%.30s: got %v, want %v", fragment, err, want)
		}
	}
	for fragment, want := range map[string]sudoku.Cause{
		"v=percent&p=123": rules.WrongCellCount, "v=knight&p=" + small: rules.UnknownVariant,
		"p=" + small + "&sums=3": rules.BadField, "p=9" + small[1:]: rules.BadSymbol,
	} {
		_, err := Parse(fragment)
		if problem, ok := errors.AsType[*sudoku.ParseError](err); !ok || problem.Cause != want {
			t.Errorf("%s: got %v, want %s", fragment, err, want)
		}
	}
}

func TestInText(t *testing.T) {
	if fragment, ok := InText(" https://example.org/sub/#v=classic&p=" + small + "\n"); !ok || fragment[:2] != "v=" {
		t.Errorf("got %q, %v", fragment, ok)
	}
	if _, ok := InText("https://example.org/?s=" + small + "#step=2"); ok {
		t.Error("another site's link was taken for ours")
	}
	if _, ok := InText("# from https://example.org/#p=1\n" + small); ok {
		t.Error("a comment that holds a link was taken for one")
	}
}

func FuzzParse(f *testing.F) {
	f.Add("v=classic&p=" + small + "&cages=AABB............&sums=3,7")
	f.Add("v=kakuro&p=xxxx..x..&width=3&across=3,7&down=4,6")
	f.Fuzz(func(t *testing.T, fragment string) {
		puzzle, err := Parse(fragment)
		if err != nil {
			return
		}
		if again, err := Parse(Fragment(puzzle)); err != nil || again.Line() != puzzle.Line() {
			t.Errorf("%q does not survive being linked again: %v", fragment, err)
		}
	})
}
