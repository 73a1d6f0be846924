package source

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
)

// FromTyped turns what was typed or pasted into a box into text that [Read] takes, line for line.
//
// What is typed is meant as a formula, so more is understood than in a file: literals side by side are a clause, as in
// "p -q r" or "(1, -2)", and get braces. DIMACS is returned as it is. The error is a [*SyntaxError] in the typed text.
func FromTyped(text string) (string, error) {
	if isTypedDIMACS(text) {
		return text, nil
	}
	if len(text) > MaxLogicSize {
		return "", (&fault{say.LogicTooLong, span{}}).in(text)
	}
	t := typed{text: text}
	bad := t.scan()
	if bad == nil {
		bad = t.braceClauses()
	}
	if bad != nil {
		return "", bad.in(text)
	}
	result := t.edited()
	parsed, bad := parse(result)
	if bad == nil && len(parsed.lines) == 0 {
		bad = &fault{say.LogicEmpty, span{}}
	}
	if bad == nil {
		_, bad = parsed.number(newLogicFile())
	}
	if bad != nil {
		return "", (&fault{bad.cause, span{t.unedited(bad.start, true), t.unedited(bad.end, false)}}).in(text)
	}
	if parsed.wantsOwnNumbers() {
		// As numbers, variables in brackets could be taken for the numbers of lines, or the other way round.
		t.dropXs()
		if numbered, bad := parse(t.edited()); bad == nil && numbered.labelled() == parsed.labelled() {
			result = numbered.text
		}
	}
	if parsed.mayBeProse() || !IsLogic([]byte(result)) {
		result += "\n⊤" // adds no clause, and shows that the words are a formula
	}
	return result, nil
}

// isTypedDIMACS reports whether there is a header or an XOR line, or every clause ends in 0.
func isTypedDIMACS(text string) bool {
	clauses, others := 0, 0
	for line := range lines(text) {
		switch words := strings.FieldsFunc(strings.Map(halfWidth, line), isBlank); {
		case isHeader(words), isXORLine(words) && len(words) > 2:
			return true
		case len(words) == 0, words[0] == "c":
		case isClosedClause(words) && words[0] != "0":
			clauses++
		default:
			others++
		}
	}
	return clauses > 0 && others == 0
}

// typed is text with the edits that make a file of it.
type typed struct {
	text   string
	tokens []token // ending in endOfText
	edits  []edit
}

type edit struct {
	span
	with string
}

// scan finds the tokens. Among numbered variables, a line such as "c a note" is a comment as in DIMACS.
func (t *typed) scan() (bad *fault) {
	var all []token
	var comments []edit
	named := false
	for l, line := (lexer{text: t.text}), 0; len(all) == 0 || all[len(all)-1].kind != endOfText; {
		if all = append(all, l.next()); all[len(all)-1].kind > endOfLine {
			continue
		}
		tokens := all[line:]
		if line = len(all); len(tokens) > 2 && tokens[0].of(t.text) == "c" && tokens[1].word && !tokens[1].kind.isBinary() &&
			slices.ContainsFunc(tokens[1:], t.isNamed) {
			comments, tokens = append(comments, edit{tokens[0].span, "#"}), tokens[len(tokens)-1:]
		}
		named, t.tokens = named || slices.ContainsFunc(tokens, t.isNamed), append(t.tokens, tokens...)
	}
	if t.edits = comments; named || !slices.ContainsFunc(t.tokens, func(t token) bool { return t.kind == name }) {
		t.tokens, t.edits = all, nil
	}
	t.tokens, bad = statements(t.text, t.tokens)
	return bad
}

func (t *typed) isNamed(token token) bool {
	if token.kind != name {
		return false
	}
	text, _ := spelling(token.of(t.text))
	_, numbered := variableNumber(text)
	return !numbered && text != "v"
}

func (t *typed) edited() string {
	slices.SortStableFunc(t.edits, func(a, b edit) int { return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.end, b.end)) })
	var out strings.Builder
	done := int32(0)
	for _, e := range t.edits {
		out.WriteString(t.text[done:e.start] + e.with)
		done = e.end
	}
	return out.String() + t.text[done:]
}

// unedited maps the start or the end of a span of the edited text back.
func (t *typed) unedited(offset int32, isStart bool) int32 {
	for _, e := range t.edits {
		length := int32(len(e.with))
		if offset < e.start || offset == e.start && (length > 0 || !isStart) {
			break
		}
		if offset < e.start+length {
			return e.end
		}
		offset += e.end - e.start - length
	}
	return offset
}

// wantsOwnNumbers reports whether this is CNF over x1 to xn that meets them out of order. Solvers that take the lowest
// variable first should take x1.
func (t *tree) wantsOwnNumbers() bool {
	seen, inOrder := make([]bool, len(t.atoms)+1), true
	for i, a := range t.atoms {
		v, numbered := variableNumber(a.name)
		if !numbered || a.quoted || isNumber(a.name) || v < 1 || v > len(t.atoms) || seen[v] {
			return false
		}
		seen[v], inOrder = true, inOrder && v == i+1
	}
	return !inOrder && !t.arrows && isCNF(t.lines)
}

func isCNF(lines []node) bool {
	for pending := [][]node{lines}; len(pending) > 0; pending = pending[1:] {
		for _, n := range pending[0] {
			if n.op != name && (n.negated || n.op != and && n.op != or) ||
				n.op == or && slices.ContainsFunc(n.operands, func(operand node) bool { return operand.op == and }) {
				return false
			}
			pending = append(pending, n.operands)
		}
	}
	return true
}

func (t *typed) dropXs() {
	for _, token := range t.tokens {
		if token.kind != name {
			continue
		}
		text, barred := spelling(token.of(t.text))
		if v, numbered := variableNumber(text); numbered && barred {
			t.edits = append(t.edits, edit{token.span, "¬" + strconv.Itoa(v)})
		} else if numbered {
			t.edits = append(t.edits, edit{token.span, strconv.Itoa(v)})
		}
	}
}
