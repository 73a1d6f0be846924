package source

import (
	"errors"
	"strings"
	"testing"

	"pgregory.net/rapid"

	say "github.com/satdoku/satdoku/internal/text"
)

func TestTyped(t *testing.T) {
	for typed, want := range map[string]string{
		"p -q r\nc d\n-c":               "p -q r, c d, -c",
		"1 2\n-1":                       "1 2, -1",
		"1 2 0\r\n\r\n-1 0 3":           "1 2, -1, 3",
		"c 1 wifi\n1 2 0":               "wifi 2",
		"(x1 ∨ ¬x2) ∧ (x3)":             "x1 -x2, x3",
		"x2 | x1":                       "2 1",
		"x2 -> x1":                      "-x2 x1",
		"x5 x2":                         "x5 x2",
		"（x１，～x2）":                      "x1 -x2",
		"c a note: (1)\n1 2\n()":        "1 2, ",
		"p cnf 2 1\n1\n2 0":             "1 2",
		"x1 -2 0":                       "-1 2, 1 -2",
		"(1 | !2) & (10 | 20) & 30":     "1 -2, 10 20, 30",
		"x1 ||\nx2":                     "x1 x2",
		"x1 或 非 x2":                     "x1 -x2",
		"(x_1 v !!x2) && x3 and -4":     "1 2, 3, -4",
		"[[1, -2], [3]]":                "1 -2, 3",
		"(1 2)\n& (3 4)":                "1 2, 3 4",
		"p v q":                         "p q",
		"u v w\n-v":                     "u v w, -v",
		"C1: p -q\nC2 = (q r).":         "p -q, q r",
		"(1) x₂ x̄₁\n(2) x₁":            "2 -1, 1",
		"(x1) (x3 x2)\n(x2) (x3)":       "x1, x3 x2, x2, x3",
		"p q,\nr, s; t":                 "p q, r s, t",
		"rain, wet, sun\nrain -wet sun": "rain wet sun, rain -wet sun",
		`"a b" "c d" "e f"`:             `"a b" "c d" "e f"`,
		"wifi":                          "wifi",
		"rain or snow":                  "rain snow",
		"下雨，带伞\n！下雨":                    "下雨 带伞, -下雨",
	} {
		text, err := FromTyped(typed)
		if err != nil {
			t.Errorf("%q: %v", typed, err)
		} else if got := clausesOf(mustRead(t, text)); got != want {
			t.Errorf("%q gives %q and %s, want %s", typed, text, got, want)
		}
	}
}

func TestTypedErrorsPointIntoWhatWasTyped(t *testing.T) {
	for typed, want := range map[string]SyntaxError{
		"（a b） & & c":          {say.LogicWantOperand, 1, 9, "&", ""},
		"1 x2 y":               {say.LogicMixedNumbers, 1, 1, "1", ""},
		"0 1 2":                {say.LogicBadNumber, 1, 1, "0", ""},
		"1 2\n0":               {say.LogicBadNumber, 2, 1, "0", ""},
		"p q -> r":             {say.LogicWantConnective, 1, 3, "q", ""},
		"(1 2\n3\n":            {say.LogicWantConnective, 1, 4, "2", ""},
		"u v w":                {say.LogicAmbiguousV, 1, 3, "v", ""},
		"maps requires gps":    {say.LogicWords, 1, 1, "maps requires gps", ""},
		"a & (p unless not q)": {say.LogicWords, 1, 6, "p unless not q", ""},
		"地图 需要 定位":             {say.LogicWords, 1, 1, "地图 需要 定位", ""},
		"a wi-fi":              {say.LogicHyphen, 1, 3, "wi-fi", ""},
		" # nothing":           {say.LogicEmpty, 1, 1, "", ""},
	} {
		_, err := FromTyped(typed)
		if got, ok := errors.AsType[*SyntaxError](err); !ok || *got != want {
			t.Errorf("%q: got %v, want %+v", typed, err, want)
		}
	}
}

func TestWhatTypingAcceptsIsRead(t *testing.T) {
	pieces := rapid.SampledFrom(strings.Split("a|b|c|v|p|x1|x2|1|2|0|word|非|或|雨| | | |\n|\n|(|)|（|{|}|[|]|,|;|-|!|&|∨|->|#|\xff|true|.|:|=|F|(1)|\"|\\|\\bar|\\text{|\u0304|_|if|then|nor|ite|And(|at most 1 of|①|、|$", "|"))
	rapid.Check(t, func(t *rapid.T) {
		for _, text := range rapid.SliceOfN(rapid.SliceOfN(pieces, 1, 9), 30, 30).Draw(t, "texts") {
			typed := strings.Join(text, "")
			_, _ = read(typed)
			if file, err := FromTyped(typed); err == nil && !isTypedDIMACS(typed) {
				if f, err := read(file); err != nil || !f.Logic {
					t.Fatalf("%q becomes %q: %v", typed, file, err)
				}
			}
		}
	})
}
