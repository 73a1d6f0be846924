package source

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	say "github.com/satdoku/satdoku/internal/text"
)

// Label returns the name or number that the user gave to a clause's line of logic text, such as "C1" or "3", or "" if
// there is none. Text starts with it, as in "C1: a | b" or "3. a | b".
func (o Origin) Label() string {
	l := lexer{text: o.Text}
	first, second := l.next(), l.next()
	if first.kind != name || second.kind != colon && (second.kind != fullStop || !isNumber(first.of(o.Text))) {
		return ""
	}
	text, _ := spelling(first.of(o.Text))
	return text
}

// labelPrefix writes a label in a form that is read as one whatever the other lines are.
func labelPrefix(text string) string {
	if text == "" {
		return ""
	}
	if !isQuoted(text) {
		text, _ = spelling(text)
	}
	if isNumber(text) {
		return text + ". "
	}
	return text + ": "
}

func identityOf(text string, t token) string {
	name, _ := spelling(t.of(text))
	return identity(name)
}

// labelLength returns how many tokens, from a name on, are a label such as "C1:", "F =", "1.", "a)" or "①", or else 0.
func labelLength(text string, before kind, tokens []token) int {
	startsLine := before == endOfLine || before == label
	first, _ := utf8.DecodeRuneInString(tokens[0].of(text))
	switch mark := tokens[1]; {
	case !startsLine && !before.isPunctuation():
	case mark.kind == colon, mark.kind == equals && mark.of(text) != "==":
		return 2
	case isCircled(first):
		return 1
	case !startsLine || mark.kind == endOfText || !tokens[2].kind.startsOperand() && !tokens[2].word:
	case mark.kind == closing && mark.shape == '(':
		return 2
	case mark.kind == fullStop && isNumber(lowered(tokens[0].of(text))) && (tokens[2].start > mark.end || !isNumber(tokens[2].of(text))):
		return 2
	}
	return 0
}

// tag is a name in brackets at the start or the end of a line: a label, or a clause of one literal.
type tag struct {
	line, tokens []token
	name         token
	apart        bool // a space parts it from the rest
}

func leadingTag(text string, line []token) (tag, bool) {
	if len(line) > 2 && line[0].kind == name && line[1].of(text) == "、" {
		return tag{line, line[:2], line[0], false}, true
	}
	if len(line) < 4 || !isTag(line) || !line[3].kind.startsOperand() && line[3].kind != label {
		return tag{}, false
	}
	return tag{line, line[:3], line[1], line[2].end < line[3].start}, true
}

func trailingTag(_ string, line []token) (tag, bool) {
	n := len(line)
	if n < 4 || !isTag(line[n-3:]) || !line[n-4].kind.endsOperand() && !line[n-4].kind.isPunctuation() {
		return tag{}, false
	}
	return tag{line, line[n-3:], line[n-2], line[n-4].end < line[n-3].start}, true
}

// isTag reports whether the tokens start with a name in brackets.
func isTag(t []token) bool {
	return len(t) >= 3 && t[0].kind == opening && t[0].shape != '{' && t[1].kind == name && t[2].kind == closing
}

// takeLineNumbers makes labels of "(1)", "(a)" or "(C1)" if one stands before, or after, every line.
func takeLineNumbers(text string, lines [][]token) *fault {
	// Where all variables are numbers, "(1)" is most likely one of them, as "(c1)" is beside "c2 | c3".
	named, usesC := false, false
	for _, line := range lines {
		for i, t := range line {
			if t.kind == name {
				word := identityOf(text, t)
				named = named || !isNumber(word)
				usesC = usesC || isClauseName(word) && (i == 0 || !isTag(line[i-1:]))
			}
		}
	}
	for _, find := range []func(string, []token) (tag, bool){leadingTag, trailingTag} {
		var numbers, series []tag
		untagged, outOfSeries := false, false
		for _, line := range lines {
			t, ok := find(text, line)
			isNumbered := ok && (named && isNumber(identityOf(text, t.name)) || t.apart && !usesC && isClauseName(identityOf(text, t.name)))
			inSeries := ok && t.apart && isNth(identityOf(text, t.name), len(series))
			needsOne := line[0].kind != label && line[0].kind != and && (len(line) > 1 || !line[0].kind.isConstant())
			if untagged = untagged || !isNumbered && needsOne; isNumbered {
				numbers = append(numbers, t)
			}
			if outOfSeries = outOfSeries || !inSeries && needsOne; inSeries {
				series = append(series, t)
			}
		}
		switch {
		case numbers != nil && untagged:
			return &fault{say.LogicSomeNumbered, span{numbers[0].tokens[0].start, numbers[0].tokens[len(numbers[0].tokens)-1].end}}
		case numbers == nil && len(series) > 1 && !outOfSeries:
			numbers = series
		}
		for _, t := range numbers {
			t.makeLabel()
		}
		if numbers != nil {
			break
		}
	}
	if named {
		return strayNumber(text, lines)
	}
	return nil
}

// strayNumber finds a "(2)" beside a formula that was not taken for the number of its line.
func strayNumber(text string, lines [][]token) *fault {
	for _, line := range lines {
		for i := range line {
			if isTag(line[i:]) && isNumber(identityOf(text, line[i+1])) &&
				(i > 0 && line[i-1].kind.endsOperand() || i+3 < len(line) && line[i+3].kind.startsOperand()) {
				return &fault{say.LogicSomeNumbered, span{line[i].start, line[i+2].end}}
			}
		}
	}
	return nil
}

func isClauseName(name string) bool { return strings.EqualFold(stemOf(name), "c") }

// isNth reports whether a name is what the line at an index is called in some usual series.
func isNth(name string, i int) bool {
	roman := []string{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"}
	number := strconv.Itoa(i + 1)
	return name == number || name == "c"+number || strings.ToLower(name) == string(rune('a'+i)) || i < len(roman) && name == roman[i] ||
		name != "" && name[0] != 'X' && name[0] >= 'A' && name[0] <= 'Z' && name[1:] == number
}

func (t tag) makeLabel() {
	for i := range t.tokens {
		t.tokens[i] = dropped
	}
	if t.line[0] != dropped {
		copy(t.line[1:], t.line)
	}
	t.line[0] = token{span: t.name.span, line: t.name.line, kind: label}
}

// dropSummary drops a line such as "F = C1 ∧ C2" or "F = {C1, C2}", which says that all other labelled lines hold.
func dropSummary(text string, lines [][]token) {
	labelled := map[string]bool{}
	for _, line := range lines {
		if line[0].kind == label {
			labelled[identityOf(text, line[0])] = true
		}
	}
	for _, line := range lines {
		if len(labelled) > 0 && isSummary(text, line, labelled) {
			for i := range line {
				line[i] = dropped
			}
		}
	}
}

func isSummary(text string, line []token, labelled map[string]bool) bool {
	own, depth, listed := "", 0, map[string]bool{}
	for i, t := range line {
		switch {
		case t.kind == label && i == 0:
			own = identityOf(text, t)
		case t.kind == name && labelled[identityOf(text, t)] && !isBarred(t.of(text)) && !isNumber(identityOf(text, t)):
			listed[identityOf(text, t)] = true
		case t.kind == opening:
			depth++
		case t.kind == closing:
			depth--
		case t.kind != and && t.kind != comma:
			return false
		}
	}
	others := len(labelled)
	if own != "" {
		others--
	}
	return depth == 0 && others > 0 && len(listed) == others && !listed[own]
}

// conclusions are labels of what is to be shown, which is no condition.
var conclusions = []string{"conclusion", "goal", "query", "prove", "show", "therefore", "claim", "结论", "求证", "目标", "证明"}

// doubtfulLabel finds a label that may be meant as something else.
func (p *parser) doubtfulLabel() *fault {
	if p.labelled() == 0 {
		return nil
	}
	stems := map[string]bool{}
	for _, a := range p.atoms {
		stems[stemOf(identity(a.name))] = true
	}
	for _, t := range p.labels {
		if text := identityOf(p.text, t); p.isAtom(text) && !isNumber(text) {
			return &fault{say.LogicLabelAsName, p.atoms[p.atomIndex[text]].first}
		}
	}
	for i, t := range p.labels {
		if t.kind != label {
			continue
		}
		text := identityOf(p.text, t)
		switch {
		case slices.Contains(conclusions, strings.ToLower(text)):
			return &fault{say.LogicEntails, t.span}
		case t.shape == '=' && (!looksLikeLabel(text, stems) || p.isValue(text, &p.lines[i])):
			return &fault{say.LogicEquals, span{t.start, p.lines[i].outer.end}}
		}
	}
	return nil
}

// stemOf returns "x" for "x12", and "" for a name that ends in no number.
func stemOf(name string) string {
	if stem := strings.TrimRight(name, "0123456789"); stem != name {
		return stem
	}
	return ""
}

// looksLikeLabel tells "F =", "c1 =" and "φ =" from "wet =", "p =" and, beside x2, "x1 =".
func looksLikeLabel(text string, stemsOfVariables map[string]bool) bool {
	text, _, _ = strings.Cut(strings.TrimRight(text, "'"), "(")
	first, _ := utf8.DecodeRuneInString(text)
	if stem := stemOf(text); stem != "" {
		return !stemsOfVariables[stem]
	}
	return unicode.Is(unicode.Greek, first) || unicode.IsUpper(first) && text == strings.ToUpper(text) ||
		slices.Contains([]string{"f", "phi", "psi", "formula", "cnf", "clauses", "公式", "子句集"}, strings.ToLower(text))
}

// isValue reports whether what follows "=" makes it an equation, as in "A = true", "A = 1" or "A = ¬B".
func (p *parser) isValue(label string, n *node) bool {
	if n.op == name && !n.bracketed && stemOf(label) == "" && utf8.RuneCountInString(p.atoms[n.atom].name) == utf8.RuneCountInString(label) {
		return true
	}
	return slices.Contains([]string{"true", "false", "0", "1"}, lowered(n.outer.of(p.text)))
}

// labelled returns how many statements have a label.
func (t *tree) labelled() (statements int) {
	for _, l := range t.labels {
		if l.kind == label {
			statements++
		}
	}
	return statements
}
