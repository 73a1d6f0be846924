package source

import (
	"math"
	"slices"
	"strconv"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
)

// MaxCounted is how many items the lists of "at most", "at least" and "exactly" may have in all.
// Each takes a dozen clauses or more.
const MaxCounted = 500_000

// function is what a call such as nand(a, b) or "at most 2 of (a, b, c)" computes.
type function struct {
	op        kind
	arguments int // how many, or 0 for any number

	atLeast, atMost bool // which sides a count bounds
	bound           int  // -1 if it is among the arguments
}

var functions = map[string]function{
	"and": {op: and}, "or": {op: or}, "xor": {op: xor}, "nand": {op: nand}, "nor": {op: nor},
	"implies": {op: implies, arguments: 2}, "imp": {op: implies, arguments: 2}, "neg": {op: nor, arguments: 1},
	"amo": {op: count, atMost: true, bound: 1}, "alo": {op: count, atLeast: true, bound: 1},
	"ite": {op: ite, arguments: 3}, "if": {op: ite, arguments: 3},
	"iff": {op: iff, arguments: 2}, "xnor": {op: iff, arguments: 2}, "equiv": {op: iff, arguments: 2}, "equivalent": {op: iff, arguments: 2},
}

var relations = []struct {
	words           string
	atLeast, atMost bool
}{
	{"atmost", false, true}, {"至多", false, true}, {"最多", false, true},
	{"atleast", true, false}, {"至少", true, false}, {"最少", true, false},
	{"exactly", true, true}, {"恰好", true, true}, {"恰有", true, true},
}

var numerals = [][]string{
	{"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"},
	{"零", "一", "二", "三", "四", "五", "六", "七", "八", "九", "十"},
	{2: "两"},
}

// functionOf looks up what stands before a list, whatever its case, spaces and underscores.
func functionOf(text string) (function, bool) {
	text = strings.Join(strings.FieldsFunc(lowered(text), func(r rune) bool { return r == '_' || isBlank(r) }), "")
	for _, relation := range relations {
		rest, ok := strings.CutPrefix(text, relation.words)
		if !ok {
			continue
		}
		rest = strings.TrimPrefix(rest, "有")
		for _, filler := range []string{"of", "成立", "为真", "个", "k"} {
			rest = strings.TrimSuffix(rest, filler)
		}
		bound, ok := boundOf(rest)
		return function{op: count, atLeast: relation.atLeast, atMost: relation.atMost, bound: bound}, ok || rest == ""
	}
	f, ok := functions[text]
	return f, ok
}

// boundOf reads a number in digits or as a word. It is -1 if there is none.
func boundOf(text string) (int, bool) {
	if isNumber(text) {
		bound, _ := strconv.Atoi(text) // too large a one comes out as the largest
		return min(bound, math.MaxInt32-1), true
	}
	for _, words := range numerals {
		if bound := slices.Index(words, text); bound >= 0 && text != "" {
			return bound, true
		}
	}
	return -1, false
}

// endOfCall returns where the words before a function's list end, given the first of them, or 0 if they are no function.
func (l *lexer) endOfCall(first string, end int) int {
	isPhrase := first == "at" || startsCount(first)
	for range 5 { // words, as in "至多 有 2 个 成立"
		next := l.afterSpaces(end)
		r, _ := l.peek(next)
		if r == '(' || isPhrase && (next > end || !isASCII(first) || r == '\\') && l.opensAt(next) {
			if _, ok := functionOf(l.text[l.at:end]); ok {
				return end
			}
		}
		if end = l.endOfLetters(next); !isPhrase || end == next {
			break
		}
	}
	return 0
}

func (l *lexer) opensAt(at int) bool {
	ahead := lexer{text: l.text, at: at}
	ahead.skipBlanksAndComment()
	r, _ := ahead.peek(ahead.at)
	return r == '(' || r == '[' || r == '{' || ahead.match(`\{`) > 0
}

func startsCount(word string) bool {
	for _, relation := range relations {
		if strings.HasPrefix(word, relation.words) {
			return true
		}
	}
	return false
}

// endOfCountingWords returns where words end that can only begin a count, given the first, or 0 if they are others.
func (l *lexer) endOfCountingWords(first string, end int) int {
	if first == "at" {
		return max(l.endOfWords(end, "most"), l.endOfWords(end, "least"))
	}
	if !startsCount(first) || isASCII(first) && first != "exactly" {
		return 0
	}
	if _, ok := functionOf(first); !ok {
		return 0
	}
	return end
}

// isCall reports whether a connective in letters, in the place of an operand, is called, as in And(a, b).
// It takes a comma to tell that from a line that goes on with "or (a & b)", or from "if (a) then b".
func (p *parser) isCall() bool {
	if p.token.kind == call {
		return true
	}
	if !p.token.word || p.token.kind < ifWord || p.tokens[p.at+1].kind != opening {
		return false
	}
	if _, ok := functionOf(p.token.of(p.text)); !ok {
		return false
	}
	if len(p.open) > 0 && p.token.kind != ifWord || p.tokens[p.at+2].shape == '[' {
		return true
	}
	depth := 0
	for i := p.at + 1; p.tokens[i].kind != endOfText; i++ {
		switch p.tokens[i].kind {
		case opening:
			depth++
		case closing:
			depth--
		}
		if after := p.tokens[i+1].kind; depth == 0 || depth == 1 && p.tokens[i].kind == comma && after != thenWord && after != elseWord {
			return depth == 1
		}
	}
	return false
}

// call parses a function and its list.
func (p *parser) call() node {
	head := p.token
	f, _ := functionOf(head.of(p.text))
	p.symbols++
	p.advance()
	var operands []node
	p.inBrackets(func() {
		for p.token.kind != closing && p.fault == nil {
			// The bound comes first, or last as in Z3.
			after := p.tokens[min(p.at+1, len(p.tokens)-1)].kind
			if text := lowered(p.token.of(p.text)); f.bound < 0 && isNumber(text) && (len(operands) == 0 || after == closing) {
				f.bound, _ = boundOf(text)
				p.advance()
			} else {
				operands = append(operands, p.formula())
			}
			if p.token.kind != comma {
				break
			}
			p.advance()
		}
	})
	if len(operands) == 1 && operands[0].listed && !operands[0].negated {
		operands = operands[0].operands
	}
	switch {
	case f.bound < 0:
		p.fail(say.LogicCounting, head)
	case f.arguments > 0 && len(operands) != f.arguments, len(operands) == 0 && f.op != count:
		p.fail(say.LogicArguments, head)
	}
	n := p.connect(f.op, operands)
	if n.inner, n.bracketed = (span{head.start, p.previous.end}), true; f.op == count {
		if p.counted += len(operands); p.counted > MaxCounted {
			p.fail(say.LogicTooManyCounted, head)
		}
		if n.most = int32(len(operands)); f.atMost {
			n.most = min(n.most, int32(f.bound))
		}
		if f.atLeast {
			n.least = int32(f.bound)
		}
	}
	p.hasAnd = p.hasAnd || f.op == and
	return n
}
