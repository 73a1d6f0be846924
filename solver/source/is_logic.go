package source

import (
	"bytes"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/satdoku/satdoku/internal/identify"
	say "github.com/satdoku/satdoku/internal/text"
)

// headSize is how much of a text tells its format.
const headSize = identify.HeadSize

// IsLogic reports whether [Read] takes text that starts so for logic text, be it faultless or not.
// It looks at up to 64 KiB of UTF-8.
func IsLogic(head []byte) bool {
	head = head[:min(len(head), headSize)]
	if bytes.IndexByte(head, 0) >= 0 {
		return false
	}
	text, onlyComments := string(head), true
	for line := range lines(text) {
		words := strings.FieldsFunc(strings.Map(halfWidth, line), isBlank)
		if isHeader(words) || isClosedClause(words) || isXORLine(words) {
			return false
		}
		onlyComments = onlyComments && (len(words) == 0 || words[0] == "c")
	}
	if onlyComments && len(head) == headSize {
		return false
	}
	parsed, bad := parse(text)
	if parsed == nil {
		return bad.cause == say.LogicUVL || bad.cause == say.LogicSomeNumbered || !strings.Contains(text, `":`) && mostlyFormulas(text) // not JSON
	}
	// Labels alone could head rows of numbers.
	return parsed.symbols+parsed.words > 0 ||
		parsed.labelled() > 0 && !slices.ContainsFunc(parsed.atoms, func(a atom) bool { return isNumber(a.name) })
}

// isUVL reports whether there is a line "features" with an indented tree below it, as in the Universal Variability Language.
func isUVL(text string) bool {
	underFeatures := false
	for line := range lines(text) {
		if line, _, _ = strings.Cut(line, "//"); strings.TrimSpace(line) == "" {
			continue
		}
		if underFeatures && (line[0] == ' ' || line[0] == '\t') {
			return true
		}
		underFeatures = strings.TrimSpace(line) == "features"
	}
	return false
}

func lines(text string) iter.Seq[string] {
	return strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' })
}

// isHeader also matches those of other DIMACS formats, such as "p wcnf 3 4".
func isHeader(words []string) bool {
	if len(words) < 2 || !strings.EqualFold(words[0], "p") {
		return false
	}
	format := strings.ToLower(words[1])
	return strings.HasSuffix(format, "cnf") && !strings.ContainsAny(format, negations) ||
		len(words) > 3 && strings.Trim(format, "abcdefghijklmnopqrstuvwxyz") == "" && isNumber(words[2]) && isNumber(words[3])
}

func isClosedClause(words []string) bool {
	return len(words) > 0 && words[len(words)-1] == "0" &&
		!slices.ContainsFunc(words, func(word string) bool { return !isNumber(strings.TrimPrefix(word, "-")) })
}

func isXORLine(words []string) bool {
	if len(words) < 2 || !isClosedClause(words[1:]) {
		return false
	}
	first, ok := strings.CutPrefix(words[0], "x")
	return ok && (first == "" || isNumber(strings.TrimPrefix(first, "-")))
}

// mostlyFormulas reports whether at least half the lines with several words look like formulas.
// It only chooses whose error a faulty text gets.
func mostlyFormulas(text string) bool {
	formulas, others := 0, 0
	for line := range lines(text) {
		connectives, words, sure := census(line)
		if sure || connectives > 0 && words > 0 && words <= 2*connectives+1 {
			formulas++
		} else if words > 1 {
			others++
		}
	}
	return formulas > 0 && formulas >= others
}

// census counts the connectives and the other words of a line. It is sure if the line has what only logic has.
func census(line string) (connectives, words int, sure bool) {
	l := lexer{text: line}
	inList, inWord := false, false
	for last, t := (token{}), l.next(); t.kind != endOfText; last, t = t, l.next() {
		text, cause := t.of(line), Cause{}
		if t.kind == invalid {
			cause = l.cause
		}
		goesOn := inWord && last.end == t.start
		inWord = t.kind == name || cause == say.LogicNotUTF8
		switch {
		case goesOn && inWord: // one word, in another encoding
		case t.kind == call, cause == say.LogicOverbar, cause == say.LogicEntails, cause == say.LogicUnspaced && strings.Contains(text, "如果"),
			text[0] == '\\' && (t.kind == not || t.kind.isBinary()), t.kind == name && isBarred(text), text == "¬":
			sure = true
		case t.kind == name && last.kind == not && !isNumber(text):
			connectives, words = connectives+1, words+1
		case t.kind == invalid && last.kind.endsOperand() && !isNumber(last.of(line)) && (strings.Contains("*·:-!=", text) || isMathSymbol(text)):
			connectives++ // of another notation
		case cause == say.LogicCounting:
			connectives, inList = connectives+1, true
		case t.kind == name, t.kind == fullStop && !last.kind.endsOperand(), t.kind == invalid && (!last.kind.endsOperand() || last.end == t.start):
			words++
		case t.kind.isBinary(), t.kind == ifWord, t.kind == thenWord, t.kind == opening && last.kind == not, t.kind == comma && inList:
			connectives++
		case t.kind == opening && (t.shape == '{' || t.shape == '[' && last.kind != name):
			connectives, inList = connectives+1, true
		}
	}
	return connectives, words, sure
}

func isMathSymbol(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.Is(unicode.Sm, first)
}

// mayBeProse reports whether text that parses could be words such as "Not Found" or "Terms and Conditions", or a list
// with dashes. A symbol rules that out, as do a name that recurs and names such as p or door_2.
func (t *tree) mayBeProse() bool {
	if len(t.lines) == 1 && len(t.atoms) == 0 && len(t.lines[0].operands) == 0 || t.symbols+t.words == 0 && len(t.lines) > 0 {
		return true // "true" or "{}", as in JSON, or "size: 9"
	}
	return t.symbols == 0 && !t.repeats && slices.ContainsFunc(t.atoms, func(a atom) bool {
		return utf8.RuneCountInString(a.name) > 1 && !strings.ContainsAny(a.name, "_0123456789([")
	}) && (t.words <= len(t.lines) || !t.hasConnectives())
}

// hasConnectives reports whether some line is more than a literal.
func (t *tree) hasConnectives() bool {
	return slices.ContainsFunc(t.lines, func(n node) bool { return n.op != name })
}
