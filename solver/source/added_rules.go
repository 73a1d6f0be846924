package source

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// With returns the file with more rules: logic text in the file's own names or numbers, such as "gps -> maps".
// They add no variables but helpers. Their lines are counted on from one text to the next.
// A fault in a rule is a [*SyntaxError].
func (f *File) With(rules ...string) (*File, error) {
	if len(rules) == 0 {
		return f, nil
	}
	with := *f
	with.original, with.groups, with.helpers = f.Original(), slices.Clone(f.groups), slices.Clone(f.helpers)
	with.Formula = new(cnf.Formula)
	with.Formula.Declare(f.Formula.NumVars())
	for _, clause := range f.Formula.Clauses() {
		with.Formula.Add(clause...)
	}
	for _, text := range rules {
		if err := with.addRules(text); err != nil {
			err.Line += with.addedLines
			return nil, err
		}
		lines, _ := position(text, len(text))
		with.addedLines += lines
	}
	if with.Formula.NumVars() > dimacs.MaxVars {
		return nil, errors.New("the rules need more helper variables than a formula may have")
	}
	return &with, nil
}

// Original returns the file without the rules that [File.With] added.
func (f *File) Original() *File { return cmp.Or(f.original, f) }

func (f *File) addRules(text string) *SyntaxError {
	parsed, bad := f.parseRules(text)
	if bad != nil {
		return bad.in(text)
	}
	vars := make([]cnf.Lit, len(parsed.atoms))
	for i, a := range parsed.atoms {
		word := a.name
		if a.quoted {
			word = strconv.Quote(word)
		}
		if vars[i] = f.variable(word); vars[i] == 0 {
			return f.unknownName(text, a.first, a.name, f.term)
		}
	}
	first := len(f.groups)
	parsed.addTo(f, vars)
	for i := first; i < len(f.groups); i++ {
		f.groups[i].Added = true
		f.groups[i].Line += f.addedLines
	}
	return nil
}

// parseRules takes no literals side by side for a clause, since in a list of assumptions they all hold.
func (f *File) parseRules(text string) (*tree, *fault) {
	parsed, bad := parseText(text, true)
	if t := (typed{text: text}); bad != nil && bad.cause == say.LogicWantConnective && t.scan() == nil {
		bad = cmp.Or(t.braceClauses(), bad) // it knows a sentence, such as "maps requires gps"
	}
	if bad != nil {
		return nil, bad
	}
	if len(parsed.lines) == 0 {
		return nil, &fault{say.LogicEmpty, span{}}
	}
	// "GPS = MAPS" would be the rule MAPS, with a label.
	for i, t := range parsed.labels {
		if word := t.of(text); t.kind != label || f.variable(word) == 0 || isNumber(word) && t.shape != '=' {
			continue
		}
		if t.shape == '=' {
			return nil, &fault{say.LogicEquals, span{t.start, parsed.lines[i].outer.end}}
		}
		return nil, &fault{say.LogicLabelAsName, t.span}
	}
	return parsed, nil
}

// term writes a literal as a rule would.
func (f *File) term(l cnf.Lit) string {
	if l < 0 {
		return "!" + f.term(-l)
	}
	text := f.Name(l.Var())
	if number := strconv.Itoa(l.Var()); text == "" && f.variable("x"+number) == l {
		return "x" + number
	} else if text == "" {
		return number
	}
	tokens := tokensOf(text)
	if spelled, _ := spelling(text); tokens[0].kind != name || tokens[0].of(text) != text || spelled != text || isNumber(text) {
		return strconv.Quote(text)
	}
	return text
}

// Implication writes a clause as logic text in the file's names, such as "maps & car -> gps | radio".
func (f *File) Implication(clause []cnf.Lit) string {
	var conditions, results []cnf.Lit
	for _, l := range clause {
		if l < 0 {
			conditions = append(conditions, -l)
		} else {
			results = append(results, l)
		}
	}
	join := func(lits []cnf.Lit, connective string) string {
		terms := make([]string, len(lits))
		for i, l := range lits {
			terms[i] = f.term(l)
		}
		return strings.Join(terms, connective)
	}
	switch last := len(clause) - 1; {
	case last < 0:
		return "false"
	case last == 0:
		return f.term(clause[0])
	case results == nil:
		conditions, results = conditions[:last], clause[last:]
	case conditions == nil:
		conditions, results = []cnf.Lit{-clause[0]}, clause[1:]
	}
	return join(conditions, " & ") + " -> " + join(results, " | ")
}
