package source

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	say "github.com/satdoku/satdoku/internal/text"
)

type kind uint8

const (
	endOfText kind = iota
	endOfLine
	invalid // causeOf says why
	label   // a name that stands for its line
	name
	constantTrue
	constantFalse
	call // what precedes a list in brackets, such as "ite" or "at most 2 of"
	ifWord
	thenWord
	elseWord
	not
	and
	xor
	or
	implies
	iff
	nand
	nor
	opening
	closing
	comma
	semicolon
	fullStop
	colon
	equals
	ite   // only in the tree
	count // only in the tree
)

func (k kind) isBinary() bool { return k >= and && k <= nor }

func (k kind) isConstant() bool { return k == constantTrue || k == constantFalse }

func (k kind) isPunctuation() bool { return k >= comma && k <= fullStop }

func (k kind) startsOperand() bool { return k >= name && k <= ifWord || k == not || k == opening }

func (k kind) endsOperand() bool { return k == name || k.isConstant() || k == closing }

// wantsMore reports whether a formula cannot end so, and goes on in the next line.
func (k kind) wantsMore() bool { return k >= call && k <= nor || k == colon || k == equals }

type token struct {
	span
	line  int32
	kind  kind
	word  bool // it is spelled in letters, as prose is
	shape byte // of a bracket: '(', '[' or '{'; of a label, '=' if that may mean "iff"
}

// refused are symbols with a meaning that is not read. They are matched before the others.
var refused = []struct {
	text  string
	cause Cause
}{
	{"|=", say.LogicEntails}, {"⊨", say.LogicEntails}, {"⊧", say.LogicEntails}, {"⊢", say.LogicEntails}, {"├", say.LogicEntails}, {"╞", say.LogicEntails}, {"⊭", say.LogicEntails}, {"∴", say.LogicEntails},
	{"!=", say.LogicEquals}, {"≠", say.LogicEquals}, {"'", say.LogicPrime}, {":-", say.LogicBadCharacter},
}

// symbols are matched in order, against text as halfWidth leaves it.
var symbols = []struct {
	text string
	kind kind
}{
	{"<-->", iff}, {"<->", iff}, {"<==>", iff}, {"<=>", iff}, {"↔", iff}, {"⇔", iff}, {"⟷", iff}, {"⟺", iff}, {"≡", iff},
	{"-->", implies}, {"->", implies}, {"==>", implies}, {"=>", implies}, {"→", implies}, {"⇒", implies}, {"⟶", implies}, {"⟹", implies}, {"⊃", implies},
	{"&&", and}, {"&", and}, {"∧", and}, {`/\`, and},
	{"||", or}, {"|", or}, {"∨", or}, {`\/`, or},
	{"!", not}, {"~", not}, {"-", not}, {"¬", not}, {"﹁", not}, {"∼", not},
	{"^", xor}, {"⊕", xor}, {"⊻", xor}, {"……", xor}, // the last is what Shift-6 types in Chinese
	{"↑", nand}, {"⊼", nand}, {"↓", nor}, {"⊽", nor},
	{":=", colon}, {":", colon}, {"≔", colon}, {"≝", colon}, {"≜", colon}, {"==", equals}, {"=", equals},
	{",", comma}, {";", semicolon}, {".", fullStop}, {"⊤", constantTrue}, {"⊥", constantFalse}, {"□", constantFalse},
}

var keywords = map[string]kind{
	"not": not, "and": and, "xor": xor, "or": or, "implies": implies, "iff": iff, "true": constantTrue, "false": constantFalse,
	"nand": nand, "nor": nor, "if": ifWord, "then": thenWord, "else": elseWord,
	"如果": ifWord, "若": ifWord, "那么": thenWord, "则": thenWord, "否则": elseWord,
	"非": not, "且": and, "并且": and, "与": and, "异或": xor, "或": or, "或者": or, "蕴含": implies, "蕴涵": implies, "当且仅当": iff,
}

// halfWidth undoes what a Chinese input method or a word processor makes of ASCII.
func halfWidth(r rune) rune {
	if r < utf8.RuneSelf {
		return r
	}
	if folded := width.LookupRune(r).Folded(); folded != 0 {
		r = folded
	}
	if r >= '𝐀' && r <= '𝚣' { // the alphabets of an equation editor, one after another
		return rune("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"[(r-'𝐀')%52])
	}
	const typed, meant = "−–—《》〈〉【】「」『』、。’′“”ℎ", `---<><>[]{}{},;''""h`
	if i := strings.IndexRune(typed, r); i >= 0 {
		return rune(meant[i/len("−")])
	}
	return r
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == 0x1a }

func inName(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r)
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// variableNumber reads "7", "x7" or "x_7". A number too large for an int comes out as the largest.
func variableNumber(text string) (v int, ok bool) {
	if rest, found := strings.CutPrefix(strings.ToLower(text), "x"); found {
		text = strings.TrimPrefix(rest, "_")
	}
	v, _ = strconv.Atoi(text)
	return v, isNumber(text)
}

type lexer struct {
	text string
	at   int
	line int32 // from 0

	cause Cause // of the last invalid token
}

// causeOf says why a token is invalid.
func causeOf(text string, t token) Cause {
	l := lexer{text: text, at: int(t.start)}
	l.next()
	return l.cause
}

func (l *lexer) refuse(t *token, cause Cause, end int) int {
	t.kind, l.cause = invalid, cause
	return end
}

// peek returns the character at an offset as halfWidth leaves it, and where the next starts. At the end it is 0.
func (l *lexer) peek(at int) (r rune, next int) {
	if at >= len(l.text) {
		return 0, at
	}
	r, size := utf8.DecodeRuneInString(l.text[at:])
	return halfWidth(r), at + size
}

// match returns where the symbol ends if it starts here, or else 0.
func (l *lexer) match(symbol string) int {
	at := l.at
	for _, want := range symbol {
		var r rune
		if r, at = l.peek(at); r != want {
			return 0
		}
	}
	return at
}

func (l *lexer) next() token {
	l.skipBlanksAndComment()
	t := token{line: l.line + 1}
	end := l.scan(&t)
	t.span, l.at = spanOf(l.at, end), end
	return t
}

func (l *lexer) skipBlanksAndComment() {
	for {
		switch r, next := l.peek(l.at); {
		case r == '\n' || r == '\r':
			return
		case isBlank(r), r == '$':
			l.at = next
		case r == '\\' && l.endOfLayout() > 0:
			l.at = l.endOfLayout()
		case r == '#' || r == '%' || r == '/' && l.match("//") > 0:
			l.skipLine()
		default:
			return
		}
	}
}

func (l *lexer) skipLine() {
	if length := strings.IndexAny(l.text[l.at:], "\r\n"); length >= 0 {
		l.at += length
	} else {
		l.at = len(l.text)
	}
}

// scan says what kind of token starts here, and returns its end.
func (l *lexer) scan(t *token) (end int) {
	r, next := l.peek(l.at)
	switch bracket := strings.IndexRune("([{)]}", r); {
	case l.at == len(l.text):
		return l.at
	case r == '\n' || r == '\r':
		t.kind, l.line = endOfLine, l.line+1
		return max(next, l.match("\r\n"))
	case inName(r):
		return l.scanWord(t)
	case bracket >= 0:
		t.kind, t.shape = opening+kind(bracket/3), "([{"[bracket%3]
		return next
	}
	if r == '^' && l.endOfSuperscript(next) > 0 {
		return l.refuse(t, say.LogicLaTeX, l.endOfSuperscript(next))
	}
	for _, symbol := range refused {
		if end := l.matchFrom(r, symbol.text); end > 0 {
			return l.refuse(t, symbol.cause, end)
		}
	}
	for _, symbol := range symbols {
		if end := l.matchFrom(r, symbol.text); end > 0 {
			t.kind = symbol.kind
			return end
		}
	}
	switch r {
	case '\\':
		return l.scanCommand(t)
	case '"':
		return l.scanQuoted(t, next)
	case utf8.RuneError:
		return l.refuse(t, say.LogicNotUTF8, next)
	}
	return l.refuse(t, say.LogicBadCharacter, next)
}

// matchFrom is match, and quick if the character here is not the symbol's first.
func (l *lexer) matchFrom(here rune, symbol string) int {
	if first, _ := utf8.DecodeRuneInString(symbol); first != here {
		return 0
	}
	return l.match(symbol)
}
