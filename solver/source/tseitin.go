package source

import (
	"slices"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// converter turns a tree into clauses by Tseitin's method. A helper is defined in both directions, so that each model
// extends in one way, and only where a subformula cannot be part of a clause, so that CNF stays as it is.
type converter struct {
	*builder
	nesting
	text  string
	vars  []cnf.Lit // of each atom
	label string    // what precedes the text of the statement's groups
	cells int       // how many helpers the counters have so far
}

func newLogicFile() *File { return &File{Formula: new(cnf.Formula), Logic: true} }

func (t *tree) convert() (*File, *fault) {
	f := newLogicFile()
	vars, bad := t.number(f)
	if bad != nil {
		return nil, bad
	}
	t.addTo(f, vars)
	return f, nil
}

// addTo converts the lines, with a literal of the file for each atom.
func (t *tree) addTo(f *File, vars []cnf.Lit) {
	c := converter{builder: newBuilder(f), text: t.text, vars: vars}
	for i := range t.lines {
		c.label = labelPrefix(t.labels[i].of(t.text))
		c.group(&t.lines[i])
	}
}

// number declares the variables. Names count in order of first appearance, and numbers stand for themselves.
func (t *tree) number(f *File) ([]cnf.Lit, *fault) {
	vars := make([]cnf.Lit, len(t.atoms))
	firstNumber := slices.IndexFunc(t.atoms, func(a atom) bool { return isNumber(a.name) && !a.quoted })
	for i, a := range t.atoms {
		v, numbered := variableNumber(a.name)
		switch {
		case firstNumber < 0:
			v = i + 1
			f.names.add(cnf.Lit(v), a.name)
		case !numbered || a.quoted:
			return nil, &fault{say.LogicMixedNumbers, t.atoms[firstNumber].first}
		case v < 1 || v > dimacs.MaxVars:
			return nil, &fault{say.LogicBadNumber, a.first}
		}
		vars[i] = cnf.Lit(v)
		f.Formula.Declare(v)
	}
	return vars, nil
}

// group converts a statement. A set is taken member by member, and a conjunction over several lines line by line.
func (c *converter) group(n *node) {
	if n.op != and || n.negated || n.line == n.lastLine && !n.listed {
		c.assert(n, true)
		c.endGroup(int(n.line), c.label+n.outer.of(c.text))
		return
	}
	for rest := n.operands; len(rest) > 0; {
		taken := 1
		for !n.listed && taken < len(rest) && rest[taken].lastLine == rest[0].line {
			taken++
		}
		line := join(and, rest[:taken])
		c.deeper(func() { c.group(&line) })
		rest = rest[taken:]
	}
}

// assert adds clauses that hold just if the subformula has the value.
func (c *converter) assert(n *node, value bool) {
	switch inner := value != n.negated; {
	case n.op == xor || n.op == iff:
		c.parity(c.literals(n), inner == n.trueIfOdd())
	case n.op == count && inner:
		c.demandCount(c.literals(n), int(n.least), int(n.most))
	case n.op == name || n.op == count || n.op == ite || n.isClause(inner):
		c.Formula.Add(c.appendDisjuncts(nil, n, value)...)
	default:
		c.deeper(func() {
			for i := range n.operands {
				c.assert(&n.operands[i], inner)
			}
		})
	}
}

// isClause reports whether one operand with the value is enough to give it to the subformula, negations aside.
func (n *node) isClause(value bool) bool { return n.op == or && value || n.op == and && !value }

// trueIfOdd reports whether a chain of xor or iff holds when an odd number of its operands do. Each iff is a negated xor.
func (n *node) trueIfOdd() bool { return n.op == xor || len(n.operands)%2 == 1 }

// appendDisjuncts appends literals of which one is true just if the subformula has the value.
func (c *converter) appendDisjuncts(lits []cnf.Lit, n *node, value bool) []cnf.Lit {
	inner := value != n.negated
	switch {
	case n.isClause(inner):
		c.deeper(func() {
			for i := range n.operands {
				lits = c.appendDisjuncts(lits, &n.operands[i], inner)
			}
		})
		return lits
	case value:
		return append(lits, c.literal(n))
	}
	return append(lits, -c.literal(n))
}

func (c *converter) literals(n *node) []cnf.Lit {
	lits := make([]cnf.Lit, len(n.operands))
	c.deeper(func() {
		for i := range lits {
			lits[i] = c.literal(&n.operands[i])
		}
	})
	return lits
}

// literal returns one that equals the subformula.
func (c *converter) literal(n *node) (l cnf.Lit) {
	switch text := n.inner.of(c.text); {
	case n.op == name:
		l = c.vars[n.atom]
	case n.op == xor || n.op == iff:
		l = c.defineParity(text, c.literals(n), n.trueIfOdd())
	case n.op == count:
		l = c.defineCount(text, c.literals(n), int(n.least), int(n.most))
	case n.op == ite:
		in := c.literals(n)
		l = c.define(helper{text: text}, func(h cnf.Lit) {
			for _, sign := range []cnf.Lit{1, -1} {
				c.Formula.Add(sign*h, -in[0], -sign*in[1])
				c.Formula.Add(sign*h, in[0], -sign*in[2])
			}
		})
	case len(n.operands) == 1:
		l = c.literals(n)[0]
	case n.op == or:
		lits := c.appendDisjuncts(nil, n, !n.negated)
		l = c.define(helper{text: text}, func(h cnf.Lit) { c.equateOr(h, lits) })
	default:
		lits := c.appendDisjuncts(nil, n, n.negated)
		l = c.define(helper{text: text}, func(h cnf.Lit) { c.equateOr(-h, lits) })
	}
	if n.negated {
		return -l
	}
	return l
}
