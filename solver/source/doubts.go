package source

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	say "github.com/satdoku/satdoku/internal/text"
)

// habits is what the notation of the whole text shows, by which one symbol may be doubted.
type habits struct {
	caret, tilde, bullet span    // the first of each, if any
	bullets              int     // statements that start with a dash and a space
	looseAnd             span    // an "and" that may join whole formulas
	defined              []token // names that start a statement, before ≡
	hasAnd, hasVee       bool
	negates              bool
	latex, latexNot      bool
}

// note takes in a connective.
func (h *habits) note(t token, text string) {
	text = strings.Map(halfWidth, text)
	switch {
	case t.kind == and:
		h.hasAnd = true
	case t.kind == or:
		h.hasVee = h.hasVee || text[0] == '\\' || text == "∨" || text == "v" || text == "V"
	case text == "^" && h.caret == span{}:
		h.caret = t.span
	case text == "~" && h.tilde == span{}:
		h.tilde = t.span
	}
	h.negates = h.negates || t.kind == not
	h.latex = h.latex || text[0] == '\\' && text != `\/`
	h.latexNot = h.latexNot || text == `\neg` || text == `\lnot`
}

// noteStatement takes in what stands outside the brackets of a statement.
func (p *parser) noteStatement(tokens []token) {
	if len(tokens) > 3 && tokens[0].kind == name && slices.Contains([]string{"≡", `\equiv`}, tokens[1].of(p.text)) {
		p.defined = append(p.defined, tokens[0])
	}
	var prose span
	depth, arrowBefore, arrowAfter, latexLooser := 0, false, false, false
	for _, t := range tokens {
		switch text := t.of(p.text); {
		case t.kind == opening:
			depth++
		case t.kind == closing:
			depth--
		case depth > 0 || !t.kind.isBinary():
		case t.kind == and && strings.Contains(text, "and") && text != `\land` && prose == span{}:
			prose = t.span
		case t.kind > and && !t.word:
			isArrow := t.kind == implies || t.kind == iff
			arrowBefore, arrowAfter = arrowBefore || isArrow && prose == span{}, arrowAfter || isArrow && prose != span{}
			latexLooser = latexLooser || text[0] == '\\' && text != `\/`
		}
	}
	// As in "p -> q and q -> r", or "$a \lor b$ and $c$".
	if p.looseAnd == (span{}) && (arrowBefore && arrowAfter || latexLooser) {
		p.looseAnd = prose
	}
}

// doubt finds what parses, but may well be meant as another formula.
func (p *parser) doubt() *fault {
	switch {
	case p.caret != span{} && p.hasVee && !p.hasAnd:
		return &fault{say.LogicCaret, p.caret}
	case p.caret != span{} && p.latex: // there it raises an index
		return &fault{say.LogicLaTeX, p.caret}
	case p.tilde != span{} && p.latexNot: // there it is a space
		return &fault{say.LogicLaTeX, p.tilde}
	case p.bullets > 1 && p.bullets == len(p.lines):
		return &fault{say.LogicBullet, p.bullet}
	case p.looseAnd != span{}:
		return &fault{say.LogicGrouping, p.looseAnd}
	}
	for _, t := range p.defined {
		text := identityOf(p.text, t)
		first, _ := utf8.DecodeRuneInString(text)
		if a := p.atoms[p.atomIndex[text]]; !a.repeats && !a.quoted && (unicode.Is(unicode.Greek, first) || text == "F" || stemOf(text) == "F") {
			return &fault{say.LogicEquals, t.span}
		}
	}
	for _, a := range p.atoms {
		if a.quoted || p.namesKnown {
			continue
		}
		if rest, ok := strings.CutSuffix(a.name, "'"); ok && !p.negates && p.isAtom(rest) {
			return &fault{say.LogicPrime, a.first}
		}
		if (a.name == "T" || a.name == "F") && !slices.ContainsFunc(p.atoms, isOtherCapital) {
			return &fault{say.LogicConstant, a.first}
		}
		// Chinese has no spaces, so 非雨 beside 雨 is more likely "not rain" than another name.
		if rest, ok := strings.CutPrefix(a.name, "非"); ok && p.isAtom(rest) || p.isRunTogether(a.name) {
			return &fault{say.LogicUnspaced, a.first}
		}
	}
	return p.doubtfulLabel()
}

// isOtherCapital reports whether a name makes T and F look like names too. Beside p, q or P, Q they look like constants.
func isOtherCapital(a atom) bool {
	first, _ := utf8.DecodeRuneInString(a.name)
	return unicode.IsUpper(first) && !slices.Contains([]string{"T", "F", "P", "Q", "R"}, a.name)
}

func (p *parser) isAtom(name string) bool {
	_, found := p.atomIndex[identity(name)]
	return found
}

// isRunTogether reports whether a name may be the "or" or the product of others, as pvq or pq beside p and q,
// or x1x2 beside x1. Past the alphabet, pq is just the next name.
func (p *parser) isRunTogether(name string) bool {
	if strings.Contains(name, "v") && !slices.ContainsFunc(strings.Split(name, "v"), func(part string) bool { return !p.isAtom(part) }) {
		return true
	}
	if len(name) > 1 && len(p.atoms) <= 26 &&
		!slices.ContainsFunc(strings.Split(name, ""), func(letter string) bool {
			return len(letter) > 1 || isNumber(letter) || !p.isAtom(letter) || strings.Count(name, letter) > 1
		}) {
		return true
	}
	letter, size := utf8.DecodeRuneInString(name)
	if !unicode.IsLetter(letter) || strings.Count(name, name[:size]) < 2 {
		return false
	}
	indexes := strings.Split(name[size:], name[:size])
	return !slices.ContainsFunc(indexes, func(index string) bool { return !isNumber(strings.TrimPrefix(index, "_")) }) &&
		slices.ContainsFunc(indexes, func(index string) bool { return p.isAtom(name[:size] + index) })
}
