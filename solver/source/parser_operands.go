package source

import (
	"slices"

	say "github.com/satdoku/satdoku/internal/text"
)

// operand parses a name, a constant, a call or brackets, with the negations before it.
func (p *parser) operand() node {
	first, negated := p.token, false
	for ; p.token.kind == not; p.advance() {
		negated = !negated
	}
	var n node
	switch t := p.token; {
	case t.kind == name:
		n = p.name()
	case t.kind == constantTrue:
		n = node{op: and, inner: t.span}
		p.advance()
	case t.kind == constantFalse:
		n = node{op: or, inner: t.span}
		p.advance()
	case t.kind == opening:
		n = p.brackets()
	case p.isCall():
		n = p.call()
	case t.kind == ifWord: // "if a then b and if c then d"
		p.fail(say.LogicGrouping, t)
	case t.kind == endOfText:
		if len(p.open) > 0 && p.previous.kind == opening {
			p.fail(say.LogicUnclosed, p.previous)
		}
		p.fail(say.LogicUnfinished, p.previous)
	default:
		p.fail(say.LogicWantOperand, t)
	}
	n.negated = n.negated != negated
	n.outer, n.line, n.lastLine = span{first.start, p.previous.end}, first.line, p.previous.line
	return n
}

func (p *parser) name() node {
	t := p.token
	text, barred := spelling(t.of(p.text))
	key, quoted := identity(text), isQuoted(t.of(p.text))
	if quoted && isNumber(text) {
		key = `"` + text
	} else if p.namesKnown { // a file may have both x_1 and x1
		key = text
	}
	index, seen := p.atomIndex[key]
	if p.repeats = p.repeats || seen; !seen {
		index = int32(len(p.atoms))
		p.atomIndex[key], p.atoms = index, append(p.atoms, atom{name: text, first: t.span, quoted: quoted})
	}
	p.atoms[index].repeats = seen
	if barred {
		p.symbols, p.negates = p.symbols+1, true
	}
	p.advance()
	return node{op: name, atom: index, inner: t.span, negated: barred}
}

// enter parses what the current token opens.
func (p *parser) enter(inside func()) {
	if p.open = append(p.open, p.token); len(p.open) > MaxDepth {
		p.fail(say.LogicTooDeep, p.token)
	}
	p.deeper(inside)
	p.open = p.open[:len(p.open)-1]
}

// inBrackets passes over a pair of brackets, and has their content parsed.
func (p *parser) inBrackets(content func()) {
	opener := p.token
	p.enter(func() {
		p.advance()
		content()
	})
	switch t := p.token; {
	case t.kind == closing && t.shape == opener.shape:
	case t.kind == closing:
		p.fail(say.LogicUnopened, t)
	case t.kind == endOfText, t.line > p.previous.line:
		p.fail(say.LogicUnclosed, opener)
	default:
		p.fail(say.LogicWantConnective, t)
	}
	p.advance()
}

func (p *parser) brackets() (n node) {
	opener := p.token
	// The braces of \overline{a b} hold no clause.
	isSet := opener.shape == '{' && (p.previous.kind != not || p.text[p.previous.start] != '\\' || p.text[opener.start] == '\\')
	p.inBrackets(func() {
		if p.fault == nil && (isSet && p.atSpacedClause() || opener.shape == '[' && p.token.kind == closing && len(p.open) > 1) {
			for n = (node{op: or, listed: true}); p.token.kind == name || p.token.kind == not; {
				n.operands = append(n.operands, p.operand())
			}
		} else {
			n = p.list(opener)
		}
	})
	if n.listed && !n.bracketed {
		n.inner = span{opener.start, p.previous.end}
	}
	n.bracketed = true
	return n
}

// atSpacedClause reports whether literals without commas, or none, reach to a closing bracket, as in {p -q}.
func (p *parser) atSpacedClause() bool {
	end, names := literalsFrom(p.tokens, p.at)
	return p.tokens[end].kind == closing && names != 1 && !slices.ContainsFunc(p.tokens[p.at:end], isComma)
}

// list parses a formula, or several with commas between. Literals in brackets are a clause. Others all hold.
func (p *parser) list(opener token) node {
	var items []node
	var separator, unclear token
	literals, simple, arrows, holdsSet := 0, 0, 0, false // simple: a constant, or a literal in round brackets
	for {
		start := p.token
		item := p.formula()
		items = append(items, item)
		switch {
		case item.op == name && start.kind != opening:
			literals++
		case item.op == name && start.shape == '(', start.kind.isConstant() && len(item.operands) == 0:
			simple, unclear = simple+1, start
		case item.listed && item.op == and && opener.kind == opening:
			holdsSet, unclear = true, start
		case item.arrow && !item.bracketed:
			arrows++
		}
		if p.token.kind != comma {
			break
		}
		separator = p.token
		if p.advance(); p.token.kind <= endOfLine || p.token.kind == closing {
			break
		}
	}
	n := join(and, items)
	switch inBrackets := opener.kind == opening; {
	case len(items) == 1:
		return n
	case !inBrackets && (literals == len(items) || literals > 0 && arrows > 0):
		p.fail(say.LogicCommas, separator)
	case literals == len(items):
		n.op = or
	case inBrackets && (holdsSet || literals+simple == len(items) && (literals > 0 || opener.shape == '{')):
		p.fail(say.LogicWantLiteral, unclear)
	}
	if n.listed = true; opener.shape == '[' && (n.op == and || len(p.open) > 1 || !isNumber(items[0].outer.of(p.text))) {
		p.words++ // unless it is a plain array of numbers
	}
	return n
}
