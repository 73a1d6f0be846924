package dimacs

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// layout keeps what is needed to read a file again as one clause a line, should it turn out to lack zeros.
type layout struct {
	free      bool     // some line shows that line ends mean nothing here
	breaks    []uint32 // how many literals came before each line end inside a clause
	resumed   lineRuns // the line on which the clause goes on after each of them
	firstLine int      // of the first such line end
}

// continues notes that a clause goes on past the end of a line, with the number next on nextLine.
func (l *layout) continues(line, nextLine, literals, next int) {
	if l.free = l.free || next == 0; l.free {
		return
	}
	if len(l.breaks) == 0 {
		l.firstLine = line
	}
	l.resumed.note(len(l.breaks), nextLine)
	l.breaks = append(l.breaks, uint32(literals))
}

// joinsAVariableTwice reports whether a clause over several lines repeats a variable, as two that ran together do.
func (l *layout) joinsAVariableTwice(f *cnf.Formula) bool {
	end, breaks := 0, l.breaks
	for _, clause := range f.Clauses() {
		end += len(clause)
		inside, _ := slices.BinarySearch(breaks, uint32(end))
		if breaks = breaks[inside:]; inside == 0 {
			continue
		}
		variables := make([]int, len(clause))
		for i, l := range clause {
			variables[i] = l.Var()
		}
		if slices.Sort(variables); len(slices.Compact(variables)) < len(clause) {
			return true
		}
	}
	return false
}

// split ends a clause of the file at every line end.
func (l *layout) split(file *File) {
	split, breaks := new(cnf.Formula), l.breaks
	var lines lineRuns
	for i, clause := range file.Formula.Clauses() {
		lines.note(split.NumClauses(), file.Line(i))
		for len(breaks) > 0 && int(breaks[0]) < split.NumLits()+len(clause) {
			length := int(breaks[0]) - split.NumLits()
			split.Add(clause[:length]...)
			lines.note(split.NumClauses(), l.resumed.line(len(l.breaks)-len(breaks)))
			clause, breaks = clause[length:], breaks[1:]
		}
		split.Add(clause...)
	}
	file.Formula, file.lines = split, lines
}

// finish holds the clauses against the header.
func (p *parser) finish() error {
	if (p.header.line == 0 || p.header.fault != nil) && !p.closed {
		return &Problem{Cause: NoFormula, Line: max(1, p.firstClauseLine)}
	}
	stopsShort := len(p.clause) > 0 && p.lastNumberLine == p.line && p.closed && !p.layout.free
	if len(p.clause) > 0 {
		p.endClause()
	}
	if p.padded {
		p.zeroLed = nil
	}
	// These come first, since they explain any clauses that are missing.
	for _, problem := range []*Problem{cmp.Or(p.zeroLed, p.glued), p.tail} {
		if problem != nil {
			p.warn(problem)
		}
	}
	switch {
	case p.header.line == 0:
		p.warn(&Problem{Cause: NoHeader, Line: p.firstClauseLine})
	case p.header.fault != nil:
		p.warn(p.header.fault)
	default:
		p.checkVars()
		p.checkClauseCount()
	}
	// A last 0 is often left out by hand, but then the line has an end, or other lines lack theirs too.
	if stopsShort && !slices.ContainsFunc(p.file.Warnings, func(w *Problem) bool { return w.Relaxable() || w.Cause == MissingZeros }) {
		p.warn(&Problem{Cause: OpenEnd, Line: p.line})
	}
	p.file.Formula.Declare(max(p.header.vars, p.highestInXOR))
	return nil
}

func (p *parser) warn(problem *Problem) { p.file.Warnings = append(p.file.Warnings, problem) }

func (p *parser) checkVars() {
	if p.aboveHeader != nil {
		p.aboveHeader.Declared, p.aboveHeader.Found = p.header.vars, max(p.file.Formula.NumVars(), p.highestInXOR)
		p.warn(p.aboveHeader)
	}
}

func (p *parser) checkClauseCount() {
	declared, found := p.header.clauses, p.file.Formula.NumClauses()+p.xors
	switch {
	case found == declared, found-p.xors == declared: // encoders differ on whether XOR lines count
	case found > declared && found-p.emptyClauses <= declared:
		p.warn(&Problem{Cause: UncountedZero, Line: p.emptyClauseLine})
	case found > declared:
		p.warn(&Problem{Cause: ClauseCount, Line: p.extraClauseLine, Declared: declared, Found: found})
		if p.emptyClauseLine > 0 {
			p.warn(&Problem{Cause: StrayZero, Line: p.emptyClauseLine})
		}
	case !p.layout.free && found+len(p.layout.breaks) == declared:
		// A file with clauses over several lines has as many lines as declared too, if it is cut at the right place.
		cause := OpenLines
		if !p.closed || p.layout.joinsAVariableTwice(p.file.Formula) {
			cause = MissingZeros
		}
		p.layout.split(&p.file)
		p.warn(&Problem{Cause: cause, Line: p.layout.firstLine, Declared: declared, Found: found})
	default:
		p.warn(&Problem{Cause: CutOff, Line: p.header.line, Declared: declared, Found: found})
	}
}
