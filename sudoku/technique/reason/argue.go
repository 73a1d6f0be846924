package reason

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
)

// Case is a supposition that fails: its last finding is a dead end, or it splits into cases that all fail.
// An inner case goes on from the findings of the case around it.
type Case struct {
	Suppose  Choice
	Findings []Finding `json:",omitempty"`
	Cases    []Case    `json:",omitempty"` // between them, every digit left in one cell
}

// Length counts what a person must follow.
func (c Case) Length() int {
	length := 1
	for _, finding := range c.Findings {
		length += finding.length()
	}
	for _, inner := range c.Cases {
		length += inner.Length()
	}
	return length
}

// AppendRules appends the rules that the case uses, some perhaps twice.
func (c Case) AppendRules(rules []Rule) []Rule {
	for _, finding := range c.Findings {
		rules = append(rules, finding.Rules...)
	}
	for _, inner := range c.Cases {
		rules = inner.AppendRules(rules)
	}
	return rules
}

// Told returns a case as it is handed out: with what each finding leaves of the candidates, by the eliminations that
// the argument has kept, and with none of the arguer's notes.
func (f *Finder) Told(c Case) Case { return told(c, f.left) }

func told(c Case, left []set) Case {
	out, left := Case{Suppose: c.Suppose}, slices.Clone(left)
	left[c.Suppose.Cell] = c.Suppose.Digits
	for _, f := range c.Findings {
		f.Cells, f.premises, f.part, f.effort = append([]int(nil), f.Cells...), nil, nil, 0
		for _, removed := range f.Removed {
			left[removed.Cell] &^= removed.Digits
			f.Left = append(f.Left, Choice{Cell: removed.Cell, Digits: left[removed.Cell]})
		}
		out.Findings = append(out.Findings, f)
	}
	for _, inner := range c.Cases {
		out.Cases = append(out.Cases, told(inner, left))
	}
	return out
}

// Arguer tells why candidates fail under some rules, in the steps that a person would take.
// It is of use until its finder is next used.
type Arguer struct {
	*Finder
	inUse []Rule
	parts []*cluefit.Part
	now   []set // the candidates within the present case
	cases int   // how many more may be opened

	patternsFirst bool // it looks at clues and subsets before it follows singles

	findings []Finding // of the present case
	ended    bool      // the last of them is a dead end
	noDigits sudoku.Grid
}

// Arguer returns an arguer for these rules.
func (f *Finder) Arguer(rules []Rule) *Arguer {
	f.use(rules)
	a := &Arguer{Finder: f, inUse: rules, noDigits: make(sudoku.Grid, len(f.left))}
	for _, part := range f.parts {
		if f.active[f.rules.RuleOfClue(part.Clue)] && !part.OnlyDiffers() {
			a.parts = append(a.parts, part.Seeing(f.seeingBy(rules)))
		}
	}
	return a
}

// Argue refutes some digits of a cell, in groups that fail alike. It leaves out those that take more than so many cases.
func (a *Arguer) Argue(victims Choice, cases int) (argued []Case) {
	a.now = slices.Clone(a.left)
	for _, digits := range a.alike(victims) {
		a.cases = cases
		if c, ok := a.refute(Choice{Cell: victims.Cell, Digits: digits}, make([]set, len(a.now))); ok {
			argued = append(argued, c)
		}
	}
	return argued
}

// Retell returns the shorter of a case and the same supposition argued in another order.
func (a *Arguer) Retell(c Case, cases int) Case {
	a.now, a.cases, a.patternsFirst = slices.Clone(a.left), cases, true
	defer func() { a.patternsFirst = false }()
	if other, ok := a.refute(c.Suppose, make([]set, len(a.now))); ok && other.Length() < c.Length() {
		return other
	}
	return c
}

// alike parts a cell's digits into runs that can be supposed together and still fail with no further split.
func (a *Arguer) alike(c Choice) (runs []set) {
	fails := func(digits set) bool {
		before := slices.Clone(a.now)
		defer copy(a.now, before)
		a.follow(Choice{Cell: c.Cell, Digits: digits})
		return a.ended
	}
	if !c.Digits.IsOpen() || fails(c.Digits) {
		return []set{c.Digits}
	}
	for digit := range c.Digits.All() {
		if last := len(runs) - 1; last >= 0 && fails(runs[last]|constraint.Only(digit)) {
			runs[last] |= constraint.Only(digit)
		} else {
			runs = append(runs, constraint.Only(digit))
		}
	}
	return runs
}

// refute argues a case, and adds to outer the earlier eliminations that it rests on.
func (a *Arguer) refute(supposed Choice, outer []set) (c Case, ok bool) {
	if a.cases--; a.cases < 0 {
		return c, false
	}
	before, needed := slices.Clone(a.now), make([]set, len(a.now))
	defer copy(a.now, before)
	a.follow(supposed)
	c = Case{Suppose: supposed, Findings: a.findings}
	if !a.ended {
		cell := a.bestSplit()
		if cell < 0 {
			return c, false
		}
		for _, digits := range a.alike(Choice{Cell: cell, Digits: a.now[cell]}) {
			inner, ok := a.refute(Choice{Cell: cell, Digits: digits}, needed)
			if !ok {
				return c, false
			}
			c.Cases = append(c.Cases, inner)
		}
		needed[cell] |= a.left[cell] &^ a.now[cell]
	}
	c.Findings = a.trim(c.Findings, needed)
	needed[supposed.Cell] &= supposed.Digits
	for cell, digits := range needed {
		outer[cell] |= digits
	}
	return c, true
}

// bestSplit returns the open cell whose digits the solver refutes in the fewest dead ends, or -1.
func (a *Arguer) bestSplit() int {
	const mostTried, mostFailures = 24, 200
	var open []int
	for cell, digits := range a.now {
		if a.narrow(cell, digits); digits.IsOpen() && a.degree(cell) > 0 {
			open = append(open, cell)
		}
	}
	a.propagate()
	a.blame = make([]int, len(a.now))
	defer func() { a.blame = nil; a.undo(0) }()
	slices.SortStableFunc(open, func(x, y int) int { return a.now[x].Len()*a.degree(y) - a.now[y].Len()*a.degree(x) })
	if len(open) > 0 && a.broken {
		return open[0]
	}
	best, fewest := -1, math.MaxInt
	for _, cell := range open[:min(len(open), mostTried)] {
		failures := 0
		for digit := range a.now[cell].All() {
			if failures < fewest {
				a.try(Choice{Cell: cell, Digits: constraint.Only(digit)}, min(fewest-failures, mostFailures))
				failures += a.failures
			}
		}
		if failures < fewest {
			best, fewest = cell, failures
		}
	}
	return best
}

// trim keeps the findings that lead to the dead end or the needed eliminations, and needs their premises in turn.
func (a *Arguer) trim(findings []Finding, needed []set) (kept []Finding) {
	for _, f := range slices.Backward(findings) {
		var removed []Choice
		for _, c := range f.Removed {
			if c.Digits &= needed[c.Cell]; c.Digits != 0 {
				removed = append(removed, c)
			}
		}
		if removed == nil && f.Removed != nil {
			continue
		}
		f.Removed = removed
		a.settle(&f)
		for _, premise := range f.premises {
			needed[premise.Cell] |= premise.Digits
		}
		if last := len(kept) - 1; last >= 0 && f.runsInto(kept[last]) {
			kept[last].Removed = slices.Concat(f.Removed, kept[last].Removed)
		} else {
			kept = append(kept, f)
		}
	}
	slices.Reverse(kept)
	return kept
}
