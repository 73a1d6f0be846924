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
)

// bothWays reads text as a file, and as what was typed.
func bothWays(t *testing.T, text string) []*File {
	t.Helper()
	typed, err := FromTyped(text)
	if err != nil {
		t.Fatalf("%q typed: %v", text, err)
	}
	return []*File{mustRead(t, text), mustRead(t, typed)}
}

func TestLectureNotes(t *testing.T) {
	for text, want := range map[string]string{
		`$F = \{\{p, \neg q\},\ \{\bar{p}, \overline{r}\},\, \{q\}\}$.`:                           "p -q, -p -r, q",
		`\[ \varphi := \left( x_1 \vee \lnot x_{2} \right) \wedge \big(\bar{x}_1 \lor x₂\big) \]`: "x_1 -x2, -x_1 x2",
		`\overline{a \lor b} \land (\mathit{rain} \Rightarrow \text{wet})`:                        "-a, -b, -rain wet",
		`\neg{(p \land q)} \text{ and } \bar r`:                                                   "-p -q, -r",
		"\\begin{align*}\nC_1 &= (a \\lor b), \\\\\nC_2 &= (\\neg a).\n\\end{align*}":             "a b, -a",
		"\\begin{array}{ll}\n & (a \\lor b) \\\\\n\\land & (\\neg a \\lor c)\n\\end{array}":       "a b, -a c",
		`$$p \to q \quad (1) \\ \neg q \quad (2)$$`:                                               "-p q, -q",
		"C1 = (a ∨ ¬b)\nC2 = (b ∨ c)\nF = C1 ∧ C2":                                                "a -b, b c",
		"Δ = {c₁, c₂}.\nc₁ = (x₁ ∨ x̄₂), c₂ = (x₂)":                                               "x1 -x2, x2",
		"φ := (p ∨ q̄) ∧\n     (p̄ ∨ r̅)\n   ∧ ā":                                                 "p -q, -p -r, -a",
		"F(x, y) = (x ∨ y)(x̄ ∨ ȳ)":                                                               "x y, -x -y",
		"1. p ⊃ q,\n2. q ⊃ r,\n3. ~r.":                                                            "-p q, -q r, -r",
		"(1) (x1 ∨ x2)\n(2) (¬x1 ∨ x3)\n(3) (¬x3)":                                                "x1 x2, -x1 x3, -x3",
		"(x1 ∨ x2)   (1)\n¬x1   (2).":                                                             "x1 x2, -x1",
		"(1) (2 ∨ 3)\n(2) (¬2)":                                                                   "2 3, -2",
		"(1)(2 ∨ 3)\n(2)(¬3)":                                                                     "1, 2 3, 2, -3",
		"(i) (p ∨ q)\n(ii) (¬p)":                                                                  "p q, -p",
		"(p ∨ q) (C1)\n(¬p) (C2)":                                                                 "p q, -p",
		"(A) (p ∨ q)\n(B) (¬p)":                                                                   "p q, -p",
		"(C1) (p ∨ q)\n(C3) (¬p)":                                                                 "p q, -p",
		"(c1) (c2 ∨ c3)":                                                                          "c1, c2 c3",
		`a \lor b \\[2pt] \neg a`:                                                                 "a b, -a",
		"AMO(a, b) & neg(c) & imp(a, b)":                                                          "-a -b, -c, -a b",
		"T | F | W\nφ ≡ T\n¬φ":                                                                    "T F W, -φ T, φ -T, -φ",
		"a) P V Q\nb) ~P Λ R":                                                                     "P Q, -P, R",
		"{a ∨ b, ¬a ∨ b, ¬b}":                                                                     "a b, -a b, -b",
		"KB = { p → q,\n q → r,\n p, }":                                                           "-p q, -q r, p",
		"{p v q, -p}\n{p v r}":                                                                    "p q, -p, p r",
		"a ∨ b, ¬a":                                                                               "a b, -a",
		"[[x1, ~x2], [x2], []]":                                                                   "x1 -x2, x2, ",
		"cnf = [[1, -2], [2]]":                                                                    "1 -2, 2",
		"1、如果 下雨，那么 地湿。\n2、若p则q；\n3、非 地湿。":                                                        "-下雨 地湿, -p q, -地湿",
		"①（𝑝∨𝑞）∧￢𝑝，\n② ｑ→ｒ。":                                                                      "p q, -p, -q r",
		"公式：｛｛甲，乙｝，｛！甲｝｝":                                                                         "甲 乙, -甲",
		"if rain then wet":                                                                        "-rain wet",
		"If (a and b),\nthen not c.":                                                              "-a -b -c",
		"p only if q\np if and only if r":                                                         "-p q, -p r, p -r",
		"a nand b\nc nor d\nnand(a, b, c)":                                                        "-a -b, -c, -d, -a -b -c",
		"And(Or(a, Not(b)), c)\nAnd(d, e)\nImplies(a, e)":                                         "a -b, c, d, e, -a e",
		`"Real time clock" -> “Wi-Fi” | "7" | "if"`:                                               `-"Real time clock" Wi-Fi "7" if`,
		"exactly_one(a, b, c)":                                                                    "a b c, -a -b, -a -c, -b -c",
		"AtMost(a, b, 1) & on(a,b) & Tōkyō":                                                       "-a -b, on(a,b), Tōkyō",
		"至少两个（甲、乙、丙）":                                                                             "甲 乙, 甲 丙, 乙 丙",
		"p' | !p\n(a|-b) & (a v b)\na ^ b":                                                        "p' -p, a -b, a b, a b, -a -b",
	} {
		for _, f := range bothWays(t, text) {
			if got := clausesOf(f); got != want {
				t.Errorf("%q gives %s, want %s", text, got, want)
			}
		}
	}
}

func TestWhatCouldBeAnotherFormulaIsRefused(t *testing.T) {
	for text, want := range map[string]SyntaxError{
		"(p | q')(p' | q')(q)":               {say.LogicPrime, 1, 6, "q'", ""},
		"(a | b)' & c":                       {say.LogicPrime, 1, 8, "'", ""},
		"(p v q) ^ -p ^ -q":                  {say.LogicCaret, 1, 9, "^", ""},
		"(p ∨ q) ^ r":                        {say.LogicCaret, 1, 9, "^", ""},
		"p -> q |- q":                        {say.LogicEntails, 1, 8, "|-", ""},
		"p|-q":                               {say.LogicEntails, 1, 2, "|-", ""},
		"p ∧ q ⊨ p":                          {say.LogicEntails, 1, 7, "⊨", ""},
		`p \models q`:                        {say.LogicEntails, 1, 3, `\models`, ""},
		"p -> q\nConclusion: q":              {say.LogicEntails, 2, 1, "Conclusion", ""},
		"wet = rain | hose":                  {say.LogicEquals, 1, 1, "wet = rain | hose", ""},
		"x1 = x2 & x3":                       {say.LogicEquals, 1, 1, "x1 = x2 & x3", ""},
		"A = ¬B":                             {say.LogicEquals, 1, 1, "A = ¬B", ""},
		"B | C\nA = true":                    {say.LogicEquals, 2, 1, "A = true", ""},
		"a != b":                             {say.LogicEquals, 1, 3, "!=", ""},
		"C1 = a | b\nC2 = !a\nF = C1 ∨ C2":   {say.LogicLabelAsName, 3, 5, "C1", ""},
		"C1: a\nC2: b\nC3: !a\nF = C1 ∧ C2":  {say.LogicLabelAsName, 4, 5, "C1", ""},
		"φ := p → q\n¬φ":                     {say.LogicLabelAsName, 2, 2, "φ", ""},
		"(1) (x1 ∨ x2)\n(¬x1)":               {say.LogicSomeNumbered, 1, 1, "(1)", ""},
		"(1) (x1 ∨ x2), (2) (¬x1)":           {say.LogicSomeNumbered, 1, 16, "(2)", ""},
		"φ ≡ (a ∨ b) ∧ ¬a":                   {say.LogicEquals, 1, 1, "φ", ""},
		"(p ∨ F) ∧ ¬p":                       {say.LogicConstant, 1, 6, "F", ""},
		"AB ∨ ¬A ∨ ¬B":                       {say.LogicUnspaced, 1, 1, "AB", ""},
		"p -> q and q -> r":                  {say.LogicGrouping, 1, 8, "and", ""},
		`$a \lor b$ and $\neg a$`:            {say.LogicGrouping, 1, 12, "and", ""},
		"a ⋁ b":                              {say.LogicBadCharacter, 1, 3, "⋁", ""},
		"- p -> q\n- p":                      {say.LogicBullet, 1, 1, "-", ""},
		"p → q, p":                           {say.LogicCommas, 1, 6, ",", ""},
		"{{a ∨ b, c}, {d}}":                  {say.LogicWantLiteral, 1, 2, "{", ""},
		"{p, □}":                             {say.LogicWantLiteral, 1, 5, "□", ""},
		"a nand b nand c":                    {say.LogicGrouping, 1, 10, "nand", ""},
		"a | b nor c":                        {say.LogicGrouping, 1, 7, "nor", ""},
		"if a then b and if c then d":        {say.LogicGrouping, 1, 17, "if", ""},
		"if a & b, c":                        {say.LogicWantThen, 1, 1, "if", ""},
		"ab̄ ∨ c":                            {say.LogicOverbar, 1, 1, "ab̄", ""},
		"x1x2 ∨ ¬x1":                         {say.LogicUnspaced, 1, 1, "x1x2", ""},
		"(pvq) & !p & !q":                    {say.LogicUnspaced, 1, 2, "pvq", ""},
		"如果下雨那么地湿":                           {say.LogicUnspaced, 1, 1, "如果下雨那么地湿", ""},
		`\bigvee_i x_i \lor y`:               {say.LogicLaTeX, 1, 1, `\bigvee`, ""},
		`x_1 \lor \dots \lor x_n`:            {say.LogicLaTeX, 1, 10, `\dots`, ""},
		`x_1^{2} \lor x_2`:                   {say.LogicLaTeX, 1, 4, "^{2}", ""},
		`x_1^2 \land x_2`:                    {say.LogicLaTeX, 1, 4, "^", ""},
		`\neg a \lor~b`:                      {say.LogicLaTeX, 1, 12, "~", ""},
		`\begin{array}{ll} a \lor b & c`:     {say.LogicLaTeX, 1, 28, "&", ""},
		`\overline{a b}`:                     {say.LogicWantConnective, 1, 13, "b", ""},
		`(a \lor \neg b`:                     {say.LogicUnclosed, 1, 1, "(", ""},
		`"Real -> a`:                         {say.LogicUnclosed, 1, 1, `"`, ""},
		"(a + b̄)(ā + c)":                    {say.LogicBadCharacter, 1, 4, "+", ""},
		"a * b + c":                          {say.LogicBadCharacter, 1, 3, "*", ""},
		"a :- b, c.":                         {say.LogicBadCharacter, 1, 3, ":-", ""},
		"at most 2 of a, b, c":               {say.LogicCounting, 1, 1, "at most", ""},
		"AtMost(a, b)":                       {say.LogicCounting, 1, 1, "AtMost", ""},
		"ite(a, b)":                          {say.LogicArguments, 1, 1, "ite", ""},
		"a & b\nor (c & d)":                  {say.LogicWantOperand, 2, 1, "or", ""},
		"features\n\tPhone\n\t\toptional\n":  {say.LogicUVL, 1, 1, "", ""},
		"namespace A\n\nfeatures\n  \"B c\"": {say.LogicUVL, 1, 1, "", ""},
	} {
		_, fromFile := read(text)
		_, fromBox := FromTyped(text)
		for _, err := range []error{fromFile, fromBox} {
			if got, ok := errors.AsType[*SyntaxError](err); !ok || *got != want || strings.Contains(got.Error(), "%") {
				t.Errorf("%q: got %v, want %+v", text, err, want)
			}
		}
	}
}

func TestLabelsNameTheirClauses(t *testing.T) {
	for text, want := range map[string][]string{
		"C_{1} = a <-> b\nb | c\n\"rule 2\": {a | c, !b}": {"C1 C1: a <-> b", "C1 C1: a <-> b", " b | c", `rule 2 "rule 2": a | c`, `rule 2 "rule 2": !b`},
		"a | b  (4)\n!a  (7)":                             {"4 4. a | b", "7 7. !a"},
		"① a | b":                                         {"① ①: a | b"},
	} {
		f, again := mustRead(t, text), ""
		for i := range f.Formula.NumClauses() {
			origin := f.Origin(i)
			if got := origin.Label() + " " + origin.Text; got != want[i] {
				t.Errorf("%q: clause %d is from %q, want %q", text, i, got, want[i])
			}
			if i == origin.First {
				again += origin.Text + "\n"
			}
		}
		if got := clausesOf(mustRead(t, again)); got != clausesOf(f) {
			t.Errorf("%q is quoted as %q, which gives %s", text, again, got)
		}
	}
}

// term is a formula that owes nothing to the parser. Its op is a key of a notation's forms.
type term struct {
	op       string
	number   int // of a variable, or the bound of a count
	operands []term
}

func randomTerm(r *rand.Rand, depth int) term {
	if depth == 0 || r.IntN(6) == 0 {
		return term{op: []string{"var", "bar"}[r.IntN(2)], number: 1 + r.IntN(4)}
	}
	ops := []string{"not", "and", "or", "xor", "implies", "iff", "nand", "nor", "ite", "most", "least", "exactly"}
	t, operands := term{op: ops[r.IntN(len(ops))]}, 2
	switch t.op {
	case "not":
		operands = 1
	case "ite":
		operands = 3
	case "most", "least", "exactly":
		operands = 1 + r.IntN(5)
		t.number = r.IntN(operands + 2)
	}
	for range operands {
		t.operands = append(t.operands, randomTerm(r, depth-1))
	}
	return t
}

func (t term) holds(value func(int) bool) bool {
	in, trues := make([]bool, 5), 0
	for i, operand := range t.operands {
		if in[i] = operand.holds(value); in[i] {
			trues++
		}
	}
	if t.operands == nil {
		return value(t.number) == (t.op == "var")
	}
	return map[string]bool{
		"not": !in[0], "and": trues == 2, "or": trues > 0, "xor": trues == 1, "implies": !in[0] || in[1], "iff": trues != 1,
		"nand": trues < 2, "nor": trues == 0, "ite": in[0] && in[1] || !in[0] && in[2],
		"most": trues <= t.number, "least": trues >= t.number, "exactly": trues == t.number,
	}[t.op]
}

// notation maps an op to its form, in which # is the number, @ the list, and A, B and C the operands.
type notation map[string]string

var notations = map[string]notation{
	"symbols": {
		"var": "x#", "bar": "x̄#", "not": "¬A", "and": "(A ∧ B)", "or": "(A ∨ B)", "xor": "(A ⊕ B)", "implies": "(A ⊃ B)", "iff": "(A ≡ B)",
		"nand": "(A ↑ B)", "nor": "(A ↓ B)", "ite": "ite(@)", "most": "at most # of {@}", "least": "at least # of [@]",
		"exactly": "exactly # of (@)", "text": "(1) A\n(2) B",
	},
	"LaTeX": {
		"var": "x_{#}", "bar": `\bar{x}_#`, "not": `\overline{A}`, "and": `\left(A \land B\right)`, "or": `(A \vee\, B)`,
		"xor": `(A \oplus B)`, "implies": `(A \Rightarrow B)`, "iff": `[A \leftrightarrow B]`, "nand": `\neg(A \wedge B)`,
		"nor": `\overline{A \lor B}`, "ite": "ite(@)", "most": "at most # of (@)", "least": "at least # of (@)",
		"exactly": `exactly # of \{@\}`, "text": `$c_1 = A, \\ c_2 = B.$`,
	},
	"words": {
		"var": `"x#"`, "bar": `not x#`, "not": "not A", "and": "(A and B)", "or": "(A V B)", "xor": "(A xor B)",
		"implies": "(if A, then B)", "iff": "(A if and only if B)", "nand": "(A nand B)", "nor": "(A nor B)",
		"ite": "(if A then B else C)", "most": "At most # of (@)", "least": "at least # (@)", "exactly": "exactly # of (@)",
		"text": "1. A.\n2. B.\n⊤",
	},
	"calls": {
		"var": "x_#", "bar": "Not(x#)", "not": "Not(A)", "and": "And(@)", "or": "Or([A, B])", "xor": "Xor(@)", "implies": "Implies(@)",
		"iff": "Iff(@)", "nand": "nand(@)", "nor": "nor(@)", "ite": "If(@)", "most": "AtMost(@, #)", "least": "at_least(#, @)",
		"exactly": "Exactly(#, @)", "text": "F = {A & true, B}",
	},
	"Chinese": {
		"var": "ｘ#", "bar": "x̅#", "not": "！A", "and": "（A 且 B）", "or": "（A 或 B）", "xor": "（A 异或 B）", "implies": "（如果 A，那么 B）",
		"iff": "（A 当且仅当 B）", "nand": " 非（A＆B）", "nor": " 非【A｜B】", "ite": "（若 A 则 B 否则 C）", "most": "至多#个（@）",
		"least": "至少 # 个 (@)", "exactly": "恰好（#，@）", "text": "甲：A；乙：B。\n⊤",
	},
}

func (n notation) write(t term) string {
	operands := make([]string, len(t.operands))
	for i, operand := range t.operands {
		operands[i] = n.write(operand)
	}
	pairs := []string{"#", fmt.Sprint(t.number), "@", strings.Join(operands, ", "), "And", "And", "At", "At"}
	for i, operand := range operands[:min(3, len(operands))] {
		pairs = append(pairs, "ABC"[i:i+1], operand)
	}
	return strings.NewReplacer(pairs...).Replace(n[t.op])
}

func TestEveryNotationHasTheSameModels(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 150 {
		whole := term{op: "text", operands: []term{randomTerm(r, 3), randomTerm(r, 1)}}
		for _, n := range notations {
			text := n.write(whole)
			for _, f := range bothWays(t, text) {
				agree(t, text, f, func(m cnf.Model) bool {
					value := func(v int) bool {
						for own := 1; own <= f.NumVars(); own++ {
							if strings.HasSuffix(f.Label(cnf.Lit(own)), fmt.Sprint(v)) {
								return m.Holds(cnf.Lit(own))
							}
						}
						t.Fatalf("%q lacks x%d", text, v)
						return false
					}
					return whole.operands[0].holds(value) && whole.operands[1].holds(value)
				})
			}
		}
	}
}

func names(n int) string {
	list := make([]string, n)
	for i := range list {
		list[i] = fmt.Sprint("a", i)
	}
	return strings.Join(list, ", ")
}

func TestCountersAndAddersCount(t *testing.T) {
	const n = 7
	for k := range n + 2 {
		for relation, holds := range map[string]func(int) bool{
			"at most": func(trues int) bool { return trues <= k }, "at least": func(trues int) bool { return trues >= k },
			"exactly": func(trues int) bool { return trues == k },
		} {
			for _, sign := range []string{"", "!"} {
				text := fmt.Sprintf("%s%s %d of (%s)", sign, relation, k, names(n))
				for _, cells := range []int{0, maxCounterCells} {
					parsed, _ := parse(text)
					f := newLogicFile()
					vars, _ := parsed.number(f)
					c := converter{builder: newBuilder(f), text: text, vars: vars, cells: cells}
					c.group(&parsed.lines[0])
					agree(t, text, f, func(m cnf.Model) bool {
						return holds(len(slices.DeleteFunc(slices.Clone(m), func(b bool) bool { return !b }))) == (sign == "")
					})
				}
			}
		}
	}
}

func TestCountingStaysSmall(t *testing.T) {
	const n = 5000
	for k, perItem := range map[int]int{1: 12, n / 2: 16, n - 1: 12, 63: 256} {
		f := mustRead(t, fmt.Sprintf("exactly %d of (%s)", k, names(n)))
		if f.Formula.NumClauses() > perItem*n || len(f.Name(f.Formula.NumVars())) > 4*maxHelperText {
			t.Errorf("%d of %d take %d clauses", k, n, f.Formula.NumClauses())
		}
	}
	if f := mustRead(t, "p | at most 1 of (a, !b, c, d)"); f.Name(f.Formula.NumVars()) != "[a + … + d ≥ 2]" {
		t.Errorf("the count is named %s", f.Name(f.Formula.NumVars()))
	}
	_, err := read("at most 1 of (" + strings.Repeat("a,", MaxCounted) + "a)")
	if got, ok := errors.AsType[*SyntaxError](err); !ok || got.Cause != say.LogicTooManyCounted {
		t.Errorf("too long a list gives %v", err)
	}
}
