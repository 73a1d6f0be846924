package source

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// habits is what the notation of the whole text shows, by which one symbol may be doubted.
type habits struct {
	caret, tilde, bullet span // the first of each, if any
	bullets              int  // statements that start with a dash and a space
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

// doubt finds what parses, but may well be meant as another formula.
func (p *parser) doubt() *fault {
	switch {
	case p.caret != span{} && p.hasVee && !p.hasAnd:
		return &fault{Caret, p.caret}
	case p.caret != span{} && p.latex: // there it raises an index
		return &fault{LaTeX, p.caret}
	case p.tilde != span{} && p.latexNot: // there it is a space
		return &fault{LaTeX, p.tilde}
	case p.bullets > 1 && p.bullets == len(p.lines):
		return &fault{Bullet, p.bullet}
	}
	for _, a := range p.atoms {
		if a.quoted {
			continue
		}
		if rest, ok := strings.CutSuffix(a.name, "'"); ok && !p.negates && p.isAtom(rest) {
			return &fault{Prime, a.first}
		}
		// Chinese has no spaces, so 非雨 beside 雨 is more likely "not rain" than another name.
		if rest, ok := strings.CutPrefix(a.name, "非"); ok && p.isAtom(rest) || p.isRunTogether(a.name) {
			return &fault{Unspaced, a.first}
		}
	}
	return p.doubtfulLabel()
}

func (p *parser) isAtom(name string) bool {
	_, found := p.atomIndex[identity(name)]
	return found
}

// isRunTogether reports whether a name may be the "or" or the product of others, as pvq beside p and q, or x1x2 beside x1.
func (p *parser) isRunTogether(name string) bool {
	if strings.Contains(name, "v") && !slices.ContainsFunc(strings.Split(name, "v"), func(part string) bool { return !p.isAtom(part) }) {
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
