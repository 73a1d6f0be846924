package source

import (
	"slices"
	"strings"
	"unicode/utf8"

	say "github.com/satdoku/satdoku/internal/text"
)

func tokensOf(text string) []token {
	l := lexer{text: text}
	tokens := []token{l.next()}
	for tokens[len(tokens)-1].kind != endOfText {
		tokens = append(tokens, l.next())
	}
	return tokens
}

// statements leaves one endOfLine after each statement and none inside, and puts its label first. It reuses the slice.
func statements(text string, tokens []token) ([]token, *fault) {
	if isUVL(text) {
		return nil, &fault{say.LogicUVL, span{}}
	}
	tokens, bad := withoutAlignment(text, tokens)
	if bad != nil {
		return nil, bad
	}
	kept, depth := tokens[:0], 0
	for i := 0; i < len(tokens); i++ {
		t, before := tokens[i], endOfLine
		if len(kept) > 0 {
			before = kept[len(kept)-1].kind
		}
		if depth == 0 && t.kind == name {
			if length := labelLength(text, before, tokens[i:]); length > 0 {
				if before.isPunctuation() {
					kept[len(kept)-1].kind = endOfLine
				}
				if t.kind = label; tokens[i+length-1].kind == equals {
					t.shape = '='
				}
				i += length - 1
			}
		}
		switch {
		case t.kind == opening:
			depth++
		case t.kind == closing:
			depth = max(0, depth-1)
		case t.kind == endOfLine && (depth > 0 || before == endOfLine || before == label || before.wantsMore()):
			continue
		case (t.kind == thenWord || t.kind == elseWord) && before == endOfLine && len(kept) > 0:
			kept = kept[:len(kept)-1]
		case depth == 0 && t.of(text) == "|" && strings.HasPrefix(text[t.end:], "-") && before != not:
			t.kind, t.end = invalid, t.end+1
		}
		kept = append(kept, t)
	}
	lines := splitLines(kept)
	if bad := takeLineNumbers(text, lines); bad != nil {
		return nil, bad
	}
	dropSummary(text, lines)
	return slices.DeleteFunc(kept, func(t token) bool { return t == dropped }), nil
}

// dropped marks a token for removal.
var dropped = token{kind: invalid}

// splitLines returns the tokens of each statement, without the punctuation at its end.
func splitLines(tokens []token) (lines [][]token) {
	start := 0
	for i, t := range tokens {
		if t.kind > endOfLine {
			continue
		}
		end := i
		for end > start && tokens[end-1].kind.isPunctuation() {
			end--
		}
		if end > start {
			lines = append(lines, tokens[start:end])
		}
		start = i + 1
	}
	return lines
}

// letterConnectives are letters that look like a connective, with their neighbours in the alphabet.
var letterConnectives = []struct {
	letter     string
	kind       kind
	neighbours []string
}{{"v", or, []string{"u", "w"}}, {"V", or, []string{"U", "W"}}, {"Λ", and, nil}}

// settleLetters takes v for "or" if it only ever stands between operands. Among u and w it may be a variable all the
// same: then it stays a name, and the doubt is returned.
func settleLetters(text string, tokens []token) (doubt *fault) {
	for _, c := range letterConnectives {
		var between []*token
		isName, hasNeighbours := false, false
		for i := range tokens {
			if tokens[i].kind != name || tokens[i].end-tokens[i].start > utf8.UTFMax {
				continue
			}
			word := strings.Map(halfWidth, tokens[i].of(text))
			if hasNeighbours = hasNeighbours || slices.Contains(c.neighbours, word); word != c.letter {
				continue
			}
			isName = isName || i == 0 || !tokens[i-1].kind.endsOperand() || !tokens[i+1].kind.startsOperand() || tokens[i+1].of(text) == word
			between = append(between, &tokens[i])
		}
		switch {
		case isName || between == nil:
		case hasNeighbours:
			doubt = &fault{say.LogicAmbiguousV, between[0].span}
		default:
			for _, t := range between {
				t.kind = c.kind
			}
		}
	}
	return doubt
}
