package source

import (
	"strings"
	"unicode"

	say "github.com/satdoku/satdoku/internal/text"
)

// MaxDepth is how many brackets, and "if"s, may be open at once in logic text. Chains of connectives may be of any length.
const MaxDepth = 1000

// node is a subformula. Its op is name, ite, count, and, or, xor or iff. The last five have any number of operands, so
// true is an empty and.
type node struct {
	operands       []node
	inner, outer   span // without and with its negations and brackets
	line, lastLine int32
	atom           int32 // for a name, its index in tree.atoms
	least, most    int32 // for a count, how many operands are true
	op             kind
	negated        bool
	bracketed      bool
	listed         bool // its operands are the members of a clause or a set
	arrow          bool // it was written as an implication
}

// tree is logic text, parsed.
type tree struct {
	text   string
	lines  []node
	labels []token // of each line; the zero token if it has none
	atoms  []atom  // in order of first appearance

	symbols, words  int // how many connectives are spelled each way
	repeats, arrows bool
}

type atom struct {
	name    string
	first   span
	quoted  bool
	repeats bool
}

type parser struct {
	tree
	habits
	nesting
	tokens          []token
	at              int // the index of token
	token, previous token
	open            []token // brackets and "if"s
	atomIndex       map[string]int32
	counted         int
	namesKnown      bool   // the names will be looked up in a file, which settles any doubt about them
	fault           *fault // the first; after it every token is endOfText
}

// parse returns a tree beside a fault if the text is well formed, and only its meaning is in doubt.
func parse(text string) (*tree, *fault) { return parseText(text, false) }

func parseText(text string, namesKnown bool) (*tree, *fault) {
	if len(text) > MaxLogicSize {
		return nil, &fault{say.LogicTooLong, span{}}
	}
	tokens, bad := statements(text, tokensOf(text))
	if bad != nil {
		return nil, bad
	}
	settleLetters(text, tokens) // one that is in doubt is "or" only where no name could stand
	p := parser{tree: tree{text: text}, tokens: tokens, at: -1, namesKnown: namesKnown, atomIndex: map[string]int32{}}
	for p.advance(); p.token.kind != endOfText; {
		if p.token.kind == endOfLine || p.token.kind.isPunctuation() && p.tokens[p.at+1].kind <= endOfLine {
			p.advance()
		} else {
			p.statement()
		}
	}
	if p.fault != nil {
		return nil, p.fault
	}
	parsed := p.tree // a copy, which does not keep the tokens alive
	return &parsed, p.doubt()
}

func (p *parser) fail(cause Cause, at token) {
	if at.kind == equals {
		cause = say.LogicEquals
	}
	if p.fault == nil {
		p.fault = &fault{cause, at.span}
	}
	p.token = token{}
}

func (p *parser) advance() {
	if p.previous = p.token; p.fault != nil || p.at == len(p.tokens)-1 {
		return
	}
	p.at++
	p.token = p.tokens[p.at]
	switch k := p.token.kind; {
	case k == invalid && p.token.of(p.text) == "|-":
		p.fail(say.LogicEntails, p.token)
	case k == invalid:
		p.fail(causeOf(p.text, p.token), p.token)
	case k < constantTrue || k > nor && p.token.shape != '{':
	default:
		p.countConnective()
	}
}

// countConnective takes a dash for no more than a word, and one that could be a bullet or a minus sign for nothing.
func (p *parser) countConnective() {
	p.note(p.token, p.token.of(p.text))
	l := lexer{text: p.text}
	first, next := l.peek(int(p.token.start))
	second, _ := l.peek(next)
	switch {
	case p.token.word:
		p.words++
	case p.token.kind != not || first != '-':
		p.symbols++
	case isBlank(second) && p.previous.kind <= endOfLine:
		if p.bullets++; p.bullets == 1 {
			p.bullet = p.token.span
		}
	case !isBlank(second) && !unicode.IsDigit(second):
		p.words++
	}
}

// statement parses up to the end of a line.
func (p *parser) statement() {
	var own token
	for ; p.token.kind == label; p.advance() {
		own = p.token
	}
	// A line may start with the "and" that joins it to the last, where that cannot bind more tightly than a line end.
	joint := p.token
	joined := joint.kind == and && len(p.lines) > 0 && p.lines[len(p.lines)-1].bindsAsAnd() && !p.isCall()
	if joined {
		if p.advance(); own.kind != label {
			own = p.labels[len(p.labels)-1]
			own.shape = 0
		}
	}
	start := p.at
	parts := []node{p.list(token{})}
	if joined && !parts[0].bindsAsAnd() {
		p.fail(say.LogicWantOperand, joint)
	}
	for p.token.kind == semicolon {
		if p.advance(); p.token.kind > endOfLine {
			parts = append(parts, p.list(token{}))
		}
	}
	if p.token.kind == fullStop && p.tokens[p.at+1].kind <= endOfLine {
		p.advance()
	}
	if p.token.kind == closing {
		p.fail(say.LogicUnopened, p.token)
	} else if p.token.kind > endOfLine {
		p.fail(say.LogicWantConnective, p.token)
	}
	p.noteStatement(p.tokens[start:p.at])
	p.lines, p.labels = append(p.lines, join(and, parts)), append(p.labels, own)
}

func (n *node) bindsAsAnd() bool { return n.op == name || n.op == and || n.bracketed }

// formula parses a whole formula, which unlike an operand may start with "if".
func (p *parser) formula() node {
	if p.token.kind != ifWord || p.isCall() {
		return p.chain(iff)
	}
	first := p.token
	var n node
	p.enter(func() {
		p.advance()
		operands := []node{p.chain(iff)}
		for _, word := range []kind{thenWord, elseWord} {
			if p.token.kind == comma && p.tokens[p.at+1].kind == word {
				p.advance()
			}
			if p.token.kind != word {
				break
			}
			p.advance()
			operands = append(operands, p.formula())
		}
		switch len(operands) {
		case 1:
			p.fail(say.LogicWantThen, first)
		case 2:
			n = p.connect(implies, operands)
		default:
			n = p.connect(ite, operands)
		}
	})
	n.inner = span{first.start, p.previous.end}
	n.outer, n.line, n.lastLine = n.inner, first.line, p.previous.line
	return n
}

// chain parses operands joined by a connective. Those that bind more tightly are the kinds before it.
func (p *parser) chain(op kind) node {
	if op == not {
		return p.operand()
	}
	first := p.chain(op - 1)
	// nand binds as and does, and nor as or, but neither is associative.
	isOpposite := func() bool { return op == and && p.token.kind == nand || op == or && p.token.kind == nor }
	joint := op
	if isOpposite() {
		joint = p.token.kind
	}
	if !p.takes(joint) {
		return first
	}
	operands := []node{first, p.chain(op - 1)}
	for joint == op && p.takes(op) {
		operands = append(operands, p.chain(op-1))
	}
	if isOpposite() || p.token.kind == op {
		p.fail(say.LogicGrouping, p.token)
	}
	return p.connect(joint, operands)
}

// takes passes over the connective if it comes next. Brackets side by side are an "and", and v between operands an "or".
func (p *parser) takes(op kind) bool {
	if op == or && p.token.kind == name && strings.EqualFold(p.token.of(p.text), "v") && p.token.line == p.previous.line {
		p.token.kind = or
		p.countConnective()
	}
	if p.token.kind == op {
		p.advance()
		return true
	}
	return op == and && p.previous.kind == closing && p.token.kind == opening
}

// connect applies a connective, by way of those that a node may have.
func (p *parser) connect(op kind, operands []node) node {
	n, negations := node{op: op, operands: operands}, 0
	switch op {
	case implies: // a -> (b -> c) is !a | !b | c
		n.op, n.arrow, p.arrows, negations = or, true, true, len(operands)-1
	case nand:
		n.op, negations = or, len(operands)
	case nor:
		n.op, negations = and, len(operands)
	}
	for i := range negations {
		operands[i].negated = !operands[i].negated
	}
	if len(operands) > 0 {
		first, last := &operands[0], &operands[len(operands)-1]
		n.inner = span{first.outer.start, last.outer.end}
		n.outer, n.line, n.lastLine = n.inner, first.line, last.lastLine
	}
	return n
}

func join(op kind, operands []node) node {
	first, last := &operands[0], &operands[len(operands)-1]
	if len(operands) == 1 {
		return *first
	}
	whole := span{first.outer.start, last.outer.end}
	return node{op: op, operands: operands, inner: whole, outer: whole, line: first.line, lastLine: last.lastLine}
}
