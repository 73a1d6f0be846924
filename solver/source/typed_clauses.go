package source

import (
	"slices"
	"unicode"

	say "github.com/satdoku/satdoku/internal/text"
)

// braceClauses puts braces around literals that stand side by side, on a line or in brackets of their own.
func (t *typed) braceClauses() *fault {
	if doubtful := settleLetters(t.text, t.tokens); doubtful != nil {
		return doubtful
	}
	before := endOfLine
	for i, token := range t.tokens {
		listStart, listEnd := i, i
		switch {
		case (before == endOfLine || before == label || before == semicolon) && (token.kind == name || token.kind == not):
			end, _ := literalsFrom(t.tokens, i)
			if after := t.tokens[end].kind; end > i && (after <= endOfLine || after == semicolon || after == fullStop) {
				listEnd = end
				t.braceLine(t.tokens[i:end])
			}
		case token.kind == opening && token.shape != '{' && before != call:
			end, names := literalsFrom(t.tokens, i+1)
			closer := t.tokens[end]
			if closer.kind == closing && closer.shape == token.shape && names != 1 && !slices.ContainsFunc(t.tokens[i:end], isComma) {
				listStart, listEnd = i+1, end
				t.edits = append(t.edits, edit{token.span, "{"}, edit{closer.span, "}"})
			}
		}
		if before = token.kind; t.isSentence(t.tokens[listStart:listEnd]) {
			return &fault{say.LogicWords, span{t.tokens[listStart].start, t.tokens[listEnd-1].end}}
		}
	}
	return nil
}

func isComma(t token) bool { return t.kind == comma }

// literalsFrom returns the index of the first token from start on that is no part of a list of literals, and their number.
func literalsFrom(tokens []token, start int) (end, names int) {
	end = start
	for i := start; ; i++ {
		switch k := tokens[i].kind; {
		case k == name:
			end, names = i+1, names+1
		case i == end && k == comma && names > 0:
			end++
		case k != not:
			return end, names
		}
	}
}

// isSentence reports whether three words stand side by side, as in "maps requires gps" or "p unless q".
// A clause such as "p q r" or "x1 x2 x3" has none that is more than a letter and an index.
func (t *typed) isSentence(literals []token) bool {
	run, plain := 0, false
	for _, token := range literals {
		switch text := token.of(t.text); {
		case !token.word:
			run, plain = 0, false
		case token.kind == name:
			letters := []rune(text)
			isWord := !slices.ContainsFunc(letters, func(r rune) bool { return !unicode.IsLetter(r) })
			run, plain = run+1, plain || isWord && (len(letters) > 1 || unicode.Is(unicode.Han, letters[0]))
		}
		if run >= 3 && plain {
			return true
		}
	}
	return false
}

// braceLine makes clauses of a line of literals. A 0 ends one, as in DIMACS.
func (t *typed) braceLine(line []token) {
	isZero := func(token token) bool { return lowered(token.of(t.text)) == "0" }
	if isComma(line[len(line)-1]) {
		line = line[:len(line)-1]
	}
	single := !slices.ContainsFunc(line[:len(line)-1], func(token token) bool { return token.kind == name })
	for len(line) > 0 && !single {
		end := 1 + slices.IndexFunc(line[1:], isZero)
		if end > 0 && line[end-1].kind == not { // -0 is left for the parser to refuse
			end = 0
		}
		t.edits = append(t.edits, edit{span{line[0].start, line[0].start}, "{"})
		if last := line[len(line)-1]; end == 0 {
			t.edits = append(t.edits, edit{span{last.end, last.end}, "}"})
			return
		}
		t.edits, line = append(t.edits, edit{span{line[end-1].end, line[end].end}, "}"}), line[end+1:]
	}
}
