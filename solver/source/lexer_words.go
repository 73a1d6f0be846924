package source

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	say "github.com/satdoku/satdoku/internal/text"
)

// phrases are connectives of several words.
var phrases = []struct {
	words []string
	kind  kind
}{{[]string{"if", "and", "only", "if"}, iff}, {[]string{"only", "if"}, implies}}

// unspaced are the Chinese connectives that are seldom part of a name.
var unspaced = []string{"或", "且", "如果", "那么", "蕴含", "蕴涵"}

// scanWord scans a name or a connective in letters.
func (l *lexer) scanWord(t *token) (end int) {
	t.word = true
	if r, next := l.peek(l.at); isCircled(r) {
		t.kind = name
		return next
	}
	if t.kind, end = l.chineseKeyword(l.at); end > 0 {
		return end
	}
	end = l.endOfLetters(l.at)
	word := lowered(l.text[l.at:end])
	for _, phrase := range phrases {
		if word == phrase.words[0] && l.endOfWords(end, phrase.words[1:]...) > 0 {
			t.kind = phrase.kind
			return l.endOfWords(end, phrase.words[1:]...)
		}
	}
	if keyword, ok := keywords[word]; ok {
		t.kind = keyword
		return end
	}
	if callEnd := l.endOfCall(word, end); callEnd > 0 {
		t.kind, t.word = call, false
		return callEnd
	}
	if countEnd := l.endOfCountingWords(word, end); countEnd > 0 {
		return l.refuse(t, say.LogicCounting, countEnd)
	}
	t.kind, end = name, l.endOfSuffixes(end)
	if r, next := l.peek(end); r == '-' && l.endOfLetters(next) > next {
		return l.refuse(t, say.LogicHyphen, l.endOfLetters(next))
	}
	if text := l.text[l.at:end]; !isASCII(text) {
		if _, _, clear := withoutBars(text); !clear {
			return l.refuse(t, say.LogicOverbar, end)
		}
		if strings.HasPrefix(text, "若") && strings.Contains(text, "则") ||
			slices.ContainsFunc(unspaced, func(word string) bool { return strings.Contains(text, word) }) {
			return l.refuse(t, say.LogicUnspaced, end)
		}
	}
	return end
}

func lowered(text string) string { return strings.ToLower(strings.Map(halfWidth, text)) }

func isCircled(r rune) bool { return r >= '①' && r <= '⒇' }

// afterSpaces returns the first offset from this one on that holds no space.
func (l *lexer) afterSpaces(at int) int {
	for r, next := l.peek(at); isBlank(r) && r != '\n' && r != '\r'; r, next = l.peek(at) {
		at = next
	}
	return at
}

// endOfWords returns where the words end if they come next, or else 0.
func (l *lexer) endOfWords(at int, words ...string) int {
	for _, word := range words {
		start := l.afterSpaces(at)
		if at = l.endOfLetters(start); lowered(l.text[start:at]) != word {
			return 0
		}
	}
	return at
}

// scanQuoted scans the rest of a name in quotes.
func (l *lexer) scanQuoted(t *token, start int) (end int) {
	for at := start; ; {
		r, next := l.peek(at)
		switch {
		case next == at || r == '\n' || r == '\r':
			return l.refuse(t, say.LogicUnclosed, start)
		case r == utf8.RuneError:
			return l.refuse(t, say.LogicNotUTF8, next)
		case r == '"' && at == start:
			return l.refuse(t, say.LogicBadCharacter, next)
		case r == '"':
			t.kind = name
			return next
		case strings.HasPrefix(l.text[at:], `\"`), strings.HasPrefix(l.text[at:], `\\`):
			next++
		}
		at = next
	}
}

// endOfLetters stops before a Chinese connective that follows other letters, as in "p或q".
func (l *lexer) endOfLetters(at int) int {
	for start, afterHan := at, false; ; {
		r, next := l.peek(at)
		han := r > unicode.MaxLatin1 && unicode.Is(unicode.Han, r)
		if han && !afterHan && at > start {
			if _, end := l.chineseKeyword(at); end > 0 {
				return at
			}
		}
		if !inName(r) {
			return at
		}
		at, afterHan = next, han
	}
}

// chineseKeyword matches Chinese characters that are one connective, perhaps followed by 非 (not). Other runs of them
// are names, even if they start as a connective does, like 非洲 (Africa). The end is 0 if there is no match.
func (l *lexer) chineseKeyword(at int) (k kind, end int) {
	length := strings.IndexFunc(l.text[at:], func(r rune) bool { return r <= unicode.MaxLatin1 || !unicode.Is(unicode.Han, r) })
	if length < 0 {
		length = len(l.text) - at
	}
	run := strings.TrimRight(l.text[at:at+length], "非")
	if run == "" && length > 0 {
		run = "非"
	}
	if k, ok := keywords[run]; ok {
		return k, at + len(run)
	}
	return endOfText, 0
}

// endOfSuffixes takes in what may follow a name directly: primes, ".part", and indexes such as "[3]" or "(1,2)".
func (l *lexer) endOfSuffixes(at int) int {
	if r, _ := l.peek(l.at); unicode.IsDigit(r) {
		return at
	}
	for {
		switch r, next := l.peek(at); {
		case r == '\'':
			at = next
		case r == '.' && l.endOfLetters(next) > next:
			at = l.endOfLetters(next)
		case r == '(' && l.endOfIndex(next, ')') > 0:
			at = l.endOfIndex(next, ')')
		case r == '[' && l.endOfIndex(next, ']') > 0:
			at = l.endOfIndex(next, ']')
		case r == '{' && l.text[at-1] == '_' && l.endOfIndex(next, '}') > 0:
			at = l.endOfIndex(next, '}')
		default:
			return at
		}
	}
}

// endOfIndex returns where words parted by commas end in the closer, or 0 if they do not.
func (l *lexer) endOfIndex(at int, closer rune) int {
	for {
		end := l.endOfLetters(at)
		r, next := l.peek(end)
		switch {
		case end == at:
			return 0
		case r == closer:
			return next
		case r != ',':
			return 0
		}
		if at = next; strings.HasPrefix(l.text[at:], " ") {
			at++
		}
	}
}
