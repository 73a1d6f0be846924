package source

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

func read(text string) (*File, error) { return Read(strings.NewReader(text), dimacs.Options{}) }

func mustRead(t *testing.T, text string) *File {
	t.Helper()
	f, err := read(text)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return f
}

// clausesOf writes the clauses in labels, as in "a -b, c".
func clausesOf(f *File) string {
	var clauses []string
	for _, clause := range f.Formula.Clauses() {
		var labels []string
		for _, l := range clause {
			labels = append(labels, f.Label(l))
		}
		clauses = append(clauses, strings.Join(labels, " "))
	}
	return strings.Join(clauses, ", ")
}

// extensions counts the models that start with these values, trying both values of each further variable.
func extensions(f *cnf.Formula, m cnf.Model) int {
	for _, clause := range f.Clauses() {
		if !slices.ContainsFunc(clause, func(l cnf.Lit) bool { return l.Var() > len(m) || m.Holds(l) }) {
			return 0
		}
	}
	if len(m) == f.NumVars() {
		return 1
	}
	return extensions(f, append(slices.Clip(m), false)) + extensions(f, append(slices.Clip(m), true))
}

// agree holds a file against what it should mean, under every assignment of the user's variables.
func agree(t *testing.T, text string, f *File, meaning func(cnf.Model) bool) {
	t.Helper()
	for bits := range 1 << f.NumVars() {
		m, values := make(cnf.Model, f.NumVars()), "s 1\nv"
		for i := range m {
			m[i] = bits>>i&1 == 1
			values += fmt.Sprint(" ", m.Lit(i+1))
		}
		want := 0
		if meaning(m) {
			want = 1
		}
		if got := extensions(f.Formula, m); got != want {
			t.Fatalf("%q under %v: %d extensions, want %d", text, m, got, want)
		}
		if bits != len(text)%(1<<f.NumVars()) { // reading a result takes longer than all the rest
			continue
		}
		result, err := dimacs.ReadResult(strings.NewReader(values))
		if err != nil || len(f.Falsified(result)) == 0 != meaning(m) {
			t.Fatalf("%q under %v: falsified %v, %v", text, m, f.Falsified(result), err)
		}
	}
}

type meaning func(value func(string) bool) bool

var connectives = []struct {
	spellings []string
	apply     func(a, b bool) bool
}{
	{[]string{"<->", "↔", "<=>", " iff ", "《-》"}, func(a, b bool) bool { return a == b }},
	{[]string{"->", "→", "=>", " implies ", "－＞", "——》"}, func(a, b bool) bool { return !a || b }},
	{[]string{"|", "∨", " or ", "｜", " 或 ", "||\n"}, func(a, b bool) bool { return a || b }},
	{[]string{"^", "⊕", " XOR ", "……"}, func(a, b bool) bool { return a != b }},
	{[]string{"&", "∧", " AND ", "＆", " 且 ", " &\r\n"}, func(a, b bool) bool { return a && b }},
}

// randomFormula writes one with only the brackets that it needs in a place of this tightness.
func randomFormula(r *rand.Rand, depth, tightness int) (string, meaning) {
	pick := func(from ...string) string { return from[r.IntN(len(from))] }
	switch choice := r.IntN(20); {
	case depth > 0 && choice < 3:
		text, m := randomFormula(r, depth-1, len(connectives))
		return pick("!", "~", " -", "¬", " not ", "！") + text, func(v func(string) bool) bool { return !m(v) }
	case depth > 0 && choice < 18:
		level := r.IntN(len(connectives))
		left, right := level, level+1
		if level == 1 {
			left, right = right, left
		}
		a, first := randomFormula(r, depth-1, left)
		b, second := randomFormula(r, depth-1, right)
		text := a + pick(connectives[level].spellings...) + b
		if level < tightness {
			text = pick("(", "（") + text + pick(")", "）")
		}
		return text, func(v func(string) bool) bool { return connectives[level].apply(first(v), second(v)) }
	case choice == 18:
		text := pick("true", "false")
		return text, func(func(string) bool) bool { return text == "true" }
	case choice == 19:
		return "{c, ¬p}", func(v func(string) bool) bool { return v("c") || !v("p") }
	}
	name := pick("p", "c", "x1", "下雨", "on(a,b)")
	return name, func(v func(string) bool) bool { return v(name) }
}

func TestLogicKeepsItsModelsAndEachExtendsOnce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 600 {
		first, a := randomFormula(r, 4, 0)
		second, b := randomFormula(r, 2, 0)
		text := first + " # a note\n\n" + second + "\n{p, ¬p} & true"
		f := mustRead(t, text)
		agree(t, text, f, func(m cnf.Model) bool {
			value := func(name string) bool {
				l, _ := f.Lookup(name)
				return m.Holds(l)
			}
			return a(value) && b(value)
		})
		if typed, err := FromTyped(text); err != nil || clausesOf(mustRead(t, typed)) != clausesOf(f) {
			t.Fatalf("%q typed is %q, %v", text, typed, err)
		}
	}
}

func TestLogicClauses(t *testing.T) {
	for text, want := range map[string]string{
		"(b | !a | b) & (a | !a)\n{c, ¬b}\nb | !a | b": "b -a b, a -a, c -b, b -a b",
		"{{p, q}, {¬p},\n {}}":                         "p q, -p, ",
		"{p q} {r}; s":                                 "p q, r, s",
		"(a | b)\n& (c | d)\n& e":                      "a b, c d, e",
		"a & b -> c | d":                               "-a -b c d",
		"a -> b -> c":                                  "-a -b c",
		"a <-> b":                                      "-a b, a -b",
		"a | b & c":                                    `"[b & c]" -b -c, -"[b & c]" b, -"[b & c]" c, a "[b & c]"`,
		"（下雨｜！非洲）＆ｐ１。":                                 "下雨 -非洲, p1",
		"p或非q且r\nA组 与 p":                               `"[非q且r]" q -r, -"[非q且r]" -q, -"[非q且r]" r, p "[非q且r]", A组, p`,
		"q(1, 2) | q（1，2） | x[3]' | p_{1,2} | a.b":     "q(1,2) q(1,2) x[3]' p_{1,2} a.b",
		"p v q":                 "p q",
		"3 -> x1":               "-3 1",
		"p\n-p":                 "p, -p",
		"wifi or gps\nnot wifi": "wifi gps, -wifi",
		"cat -> c\nc | cow":     "-cat c, c cow",
	} {
		want = strings.ReplaceAll(want, `"[非q且r]"`, "[非q且r]")
		if got := clausesOf(mustRead(t, text)); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestOriginsOfLogicText(t *testing.T) {
	f := mustRead(t, "# rules\na <-> b  # same\n\n(a | c) & d &\r\n(b |\n c)\n")
	want := []Origin{{2, "a <-> b", false, 0, 2}, {4, "(a | c) & d", false, 2, 4}, {5, "(b |\n c)", false, 4, 5}}
	for i := range f.Formula.NumClauses() {
		if got := f.Origin(i); !slices.Contains(want, got) || i < got.First || i >= got.End {
			t.Errorf("clause %d comes from %+v", i, got)
		}
	}
}

func TestLogicErrors(t *testing.T) {
	for text, want := range map[string]SyntaxError{
		"a & b\r\n下雨 & & c":  {say.LogicWantOperand, 2, 6, "&", ""},
		"a | b\n| c":         {say.LogicWantOperand, 2, 1, "|", ""},
		"a | b\n& c":         {say.LogicWantOperand, 2, 1, "&", ""},
		"a & b ->\n":         {say.LogicUnfinished, 1, 7, "->", ""},
		"p -q r":             {say.LogicWantConnective, 1, 3, "-", ""},
		"a | b\nc d":         {say.LogicWantConnective, 2, 3, "d", ""},
		"p, q -> r":          {say.LogicCommas, 1, 2, ",", ""},
		"a & (b | c\nd -> e": {say.LogicUnclosed, 1, 5, "(", ""},
		"a & b)":             {say.LogicUnopened, 1, 6, ")", ""},
		"(a & b]":            {say.LogicUnopened, 1, 7, "]", ""},
		"{a b, c}":           {say.LogicWantConnective, 1, 4, "b", ""},
		"{(a), (b)}":         {say.LogicWantLiteral, 1, 7, "(", ""},
		"a | b = c":          {say.LogicEquals, 1, 7, "=", ""},
		"a | b @ c":          {say.LogicBadCharacter, 1, 7, "@", ""},
		"a | \xcf\xc2":       {say.LogicNotUTF8, 1, 5, "\ufffd", ""},
		"\xcf\xc2\xd3\xea -> \xb5\xd8\xca\xaa & !\xc7\xe7\xcc\xec\n\xcf\xc2\xd3\xea": {say.LogicNotUTF8, 1, 1, "\ufffd", ""},
		"wi-fi | gps":                            {say.LogicHyphen, 1, 1, "wi-fi", ""},
		"下雨或下雪 -> 冷":                             {say.LogicUnspaced, 1, 1, "下雨或下雪", ""},
		"雨 -> 湿\n非湿":                             {say.LogicUnspaced, 2, 1, "非湿", ""},
		"p & 1":                                  {say.LogicMixedNumbers, 1, 5, "1", ""},
		"1 | 0":                                  {say.LogicBadNumber, 1, 5, "0", ""},
		"Not Found":                              {say.LogicProse, 1, 1, "Not Found", ""},
		"a & " + strings.Repeat("(", MaxDepth+1): {say.LogicTooDeep, 1, 5 + MaxDepth, "(", ""},
		strings.Repeat("a | b\n", MaxLogicSize/6+1): {say.LogicTooLong, 1, 1, "", ""},
	} {
		_, err := read(text)
		if got, ok := errors.AsType[*SyntaxError](err); !ok || *got != want || strings.Contains(got.Error(), "%!") {
			t.Errorf("%.40q: got %v, want %+v", text, err, want)
		}
	}
}

func TestProseGetsNoVerdict(t *testing.T) {
	for _, text := range []string{
		"", "hello", "hello world", "Hello!", "apples\npears\n", "- milk\n- eggs\n", "Terms and Conditions", "not found\n",
		"To be, or not to be", "# Notes\n", "TODO", "true", "404: Not Found", "<html><body>a | b</body></html>", "{}", "{ }\n",
		`{"a": 1}`, "name,age\nann,3", "a=b", "1 2 3", "-1\n-2", "2026-01-02", "今天下雨或下雪。", "你好", "c only a comment", "Roe v Wade",
		"Pros and Cons\nQuestions and Answers", "- milk\n- eggs\n- milk",
		"size: 9", "1. apples\n2. pears", "[1, 2, 3]", `["apples", "pears"]`, `"Terms and Conditions"`, "Note: rain or snow", "Tōkyō",
	} {
		if f, err := read(text); err == nil {
			t.Errorf("%q is read as %s", text, clausesOf(f))
		}
	}
}

func TestSizeIsLinear(t *testing.T) {
	const n = 20_000
	nested := strings.Repeat("(a <-> b & ", MaxDepth) + "c" + strings.Repeat(")", MaxDepth)
	texts := []string{nested, strings.Repeat("!", n) + "a"}
	for _, op := range []string{"^", "<->", "->", "| b &"} {
		var chain strings.Builder
		for i := range n {
			fmt.Fprintf(&chain, "a%d %s ", i, op)
		}
		texts = append(texts, chain.String()+"z")
	}
	for _, text := range texts {
		f := mustRead(t, text)
		if f.Formula.NumLits() > 3*len(text) || len(f.Name(f.Formula.NumVars())) > 60 {
			t.Errorf("%.30s: %d literals for %d bytes", text, f.Formula.NumLits(), len(text))
		}
	}
}
