package dimacs

import (
	"io"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/textfile"
)

// Result is what a solver claims of a formula.
type Result struct {
	Status cnf.Status
	Model  cnf.Model // up to the highest variable given; one that was left out is false
	given  []bool
}

// Holds reports whether the result itself makes the literal true: neither sign holds of a variable it leaves out.
func (r *Result) Holds(l cnf.Lit) bool { return r.Model.Holds(l) && r.given[l.Var()-1] }

// Falsified returns the index of each clause that is false for some values of the variables that the result leaves out.
func (r *Result) Falsified(f *cnf.Formula) []int {
	var falsified []int
	for i, clause := range f.Clauses() {
		if !slices.ContainsFunc(clause, r.Holds) && !isTautology(clause) {
			falsified = append(falsified, i)
		}
	}
	return falsified
}

func isTautology(clause []cnf.Lit) bool {
	seen := map[cnf.Lit]bool{}
	for _, l := range clause {
		if seen[-l] {
			return true
		}
		seen[l] = true
	}
	return false
}

var (
	statusByNumber = map[string]cnf.Status{"1": cnf.Sat, "0": cnf.Unsat, "-1": cnf.Unknown}
	statusByName   = map[string]cnf.Status{
		"satisfiable": cnf.Sat, "sat": cnf.Sat, "unsatisfiable": cnf.Unsat, "unsat": cnf.Unsat,
		"unknown": cnf.Unknown, "indeterminate": cnf.Unknown, "indet": cnf.Unknown,
	}
)

// ReadResult parses a .res file, SAT Competition output or MiniSat's result file. It skips lines that are neither
// a status nor values, such as times and statistics, and refuses a model with both signs of a variable.
func ReadResult(r io.Reader) (*Result, error) { return ReadNamedResult(r, nil) }

// ReadNamedResult is [ReadResult] for values that may be names, or numbers that [WriteResultNames] gave names.
// lookup turns words that are parted by spaces into literals.
func ReadNamedResult(r io.Reader, lookup func(words string) ([]cnf.Lit, error)) (*Result, error) {
	text, err := textfile.Open(r)
	if err != nil {
		return nil, atLine(1, err)
	}
	p := resultParser{scanner: newScanner(text), lookup: lookup, numbering: map[int]cnf.Lit{}}
	if err = p.parse(); err == nil && len(p.numbering) > 0 {
		err = p.renumber()
	}
	switch {
	case p.failure() != nil:
		return nil, p.failure()
	case err != nil:
		return nil, err
	case !p.hasStatus && len(p.result.Model) == 0:
		return nil, &Problem{Cause: NoResult, Line: 1}
	case !p.hasStatus:
		p.result.Status = cnf.Sat
	case p.result.Status != cnf.Sat:
		return &Result{Status: p.result.Status}, nil
	}
	result := p.result
	return &result, nil
}

type resultParser struct {
	*scanner
	result    Result
	hasStatus bool
	inValues  bool // whether a number here is part of the model

	lookup    func(string) ([]cnf.Lit, error) // nil if the formula has no names
	numbering map[int]cnf.Lit                 // the formula's literal for each number that the result names
	byName    bool                            // the values are names, which need no numbering
}

func (p *resultParser) parse() error {
	for kind := p.next(); kind != endOfFile; kind = p.next() {
		var err error
		switch {
		case kind == endOfLine:
		case kind == number && p.inValues:
			err = p.assign(cnf.Lit(p.value))
		case !p.midLine:
			err = p.startLine()
		case p.hasStatus && p.result.Status != cnf.Sat: // such as "v none"
			p.restOfLine(0)
		case p.inValues && p.lookup != nil:
			err = p.assignNames()
		default:
			err = p.notLiteral()
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (p *resultParser) startLine() error {
	if strings.EqualFold(p.text(), "v") {
		p.inValues = true
		return nil
	}
	line := p.restOfLine(maxResultLine)
	if rest, ok := strings.CutPrefix(line, resultNamePrefix); ok && p.lookup != nil {
		return p.nameNumber(rest)
	}
	fields := strings.FieldsFunc(strings.ToLower(strings.Map(toASCII, line)), isSpace)
	if status, ok := statusByName[fields[0]]; ok && len(fields) == 1 {
		return p.setStatus(status, line)
	}
	if fields[0] != "s" {
		p.inValues = p.inValues && fields[0] == "c"
		return nil
	}
	if len(fields) > 1 {
		if status, ok := statusByName[fields[1]]; ok {
			return p.setStatus(status, line)
		}
		if status, ok := statusByNumber[fields[1]]; ok {
			return p.setStatus(status, line)
		}
	}
	return p.problem(BadStatus, line)
}

func (p *resultParser) setStatus(status cnf.Status, line string) error {
	if p.hasStatus && (status != p.result.Status || len(p.result.Model) > 0) {
		return p.problem(SecondResult, line)
	}
	p.result.Status, p.hasStatus, p.inValues = status, true, status == cnf.Sat
	return nil
}

func (p *resultParser) assign(l cnf.Lit) error {
	switch {
	case l == 0: // closes the model, or stands for a variable without a value
		return nil
	case l.Var() > MaxVars:
		return p.problem(TooManyVars, p.text())
	case p.result.Holds(-l):
		problem := p.problem(BothSigns, p.text())
		problem.Found = l.Var()
		return problem
	}
	if missing := l.Var() - len(p.result.Model); missing > 0 {
		p.result.Model = append(p.result.Model, make([]bool, missing)...)
		p.result.given = append(p.result.given, make([]bool, missing)...)
	}
	p.result.Model[l.Var()-1], p.result.given[l.Var()-1] = l > 0, true
	return nil
}
