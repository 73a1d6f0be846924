package dimacs

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/solver/internal/proofshape"
	"github.com/satdoku/satdoku/solver/textfile"
)

// Cause is what is wrong with a file.
type Cause string

// These are warnings, and errors only when reading strictly.
const (
	NoHeader        Cause = "no-header"
	ClauseCount     Cause = "clause-count"      // Found clauses, more than the Declared number
	VarsAboveHeader Cause = "vars-above-header" // variables up to Found, above the Declared number
	MissingZeros    Cause = "missing-zeros"     // read as one clause a line, which gives the Declared number
	StrayZero       Cause = "stray-zero"        // an empty clause in a file with more clauses than declared
	IgnoredTail     Cause = "ignored-tail"      // words after the closing % line
	BadProjection   Cause = "bad-projection"    // Text, in a "c ind" or "c p show" line, is no variable of the formula
	NameEncoding    Cause = "name-encoding"     // a name that is not UTF-8, and is left out
)

// These may change the answer, so they are errors unless the reading is relaxed. It then gives them as warnings.
const (
	CutOff        Cause = "cut-off"        // Found clauses, fewer than the Declared number
	AfterEnd      Cause = "after-end"      // a clause after the closing % line; relaxed reading stops at the %
	BadHeader     Cause = "bad-header"     // a p line that is not "p cnf VARIABLES CLAUSES"
	OpenLines     Cause = "open-lines"     // as CutOff, but one clause a line, as relaxed reading takes it, gives Declared
	OpenEnd       Cause = "open-end"       // the file stops inside a clause, in the middle of a line
	GluedZero     Cause = "glued-zero"     // Text may be two numbers; relaxed reading takes 01 for 1, and 0-1 for 0 and -1
	UncountedZero Cause = "uncounted-zero" // an empty clause, without which the file has the Declared number

	Weights Cause = "weights" // literals have weights; only counting is refused, by package source
)

// These are always errors.
const (
	NoFormula    Cause = "no-formula"    // empty, only comments, or numbers with neither header nor 0
	NotText      Cause = "not-text"      // an image or other binary file
	NotLiteral   Cause = "not-literal"   // Text is not a number
	BadXOR       Cause = "bad-xor"       // a line that starts with x, and is not x, literals and 0
	LateHeader   Cause = "late-header"   // a p line after a header or a clause
	OtherFormat  Cause = "other-format"  // a relative of DIMACS CNF, named by Format
	OtherName    Cause = "other-name"    // no header, and a name whose extension, in Text, belongs to Format
	IsProof      Cause = "is-proof"      // no header, and the look of a proof in Format
	IsFRAT       Cause = "is-frat"       // a proof in FRAT, which nothing here reads
	IsWeighted   Cause = "is-weighted"   // no header, and clauses that seem to start with weights
	TooManyVars  Cause = "too-many-vars" // above MaxVars
	Unreadable   Cause = "unreadable"    // File says why
	NoResult     Cause = "no-result"     // neither a status nor values
	BadStatus    Cause = "bad-status"    // an s line that is not understood
	SecondResult Cause = "second-result" // one file, several answers
	BothSigns    Cause = "both-signs"    // a model makes variable Found true and false
)

// Problem is a fault at one place in a file: an error, or a warning if the file could be read all the same.
type Problem struct {
	Cause    Cause
	Line     int             // from 1
	Text     string          // the offending text, shortened, as valid UTF-8
	Declared int             // what the header says, where the cause has a count
	Found    int             // what the file has
	Format   string          // what the file is instead: "WCNF", "QDIMACS", "LRAT" and so on
	File     *textfile.Error // for Unreadable
}

func (p *Problem) Error() string { return fmt.Sprintf("line %d: %s", p.Line, p.explain()) }

// Unwrap returns the fault of the archive, if that is the cause.
func (p *Problem) Unwrap() error {
	if p.File == nil {
		return nil
	}
	return p.File
}

// Relaxable reports whether the problem is one that [Options.Relaxed] lets pass.
// A reader returns such an error only if the file has no worse fault.
func (p *Problem) Relaxable() bool {
	return slices.Contains([]Cause{CutOff, AfterEnd, BadHeader, OpenLines, OpenEnd, GluedZero, UncountedZero}, p.Cause)
}

// Relaxable reports whether relaxed reading would accept the file that gave this error.
func Relaxable(err error) bool {
	problem, ok := errors.AsType[*Problem](err)
	return ok && problem.Relaxable()
}

const addHeader = `; if it is a CNF formula, start it with "p cnf VARIABLES CLAUSES"`

func (p *Problem) explain() string {
	switch p.Cause {
	case NoHeader:
		return `no "p cnf" header before the first clause`
	case ClauseCount:
		return fmt.Sprintf("the header's clause count is %d, but the file has %d", p.Declared, p.Found)
	case CutOff:
		return fmt.Sprintf("the file has only %d of %d clauses that its header declares, so it may be cut off", p.Found, p.Declared)
	case AfterEnd:
		return fmt.Sprintf("%q comes after the %% that ends the formula, so what is before the %% may be only a part", p.Text)
	case OpenLines:
		return fmt.Sprintf("no 0 ends this line, and the file has only %d of %d clauses: it is cut off, or each line is meant as a clause",
			p.Found, p.Declared)
	case OpenEnd:
		return "the file stops inside this clause, with no 0 and no line end, so it may be cut off"
	case GluedZero:
		return fmt.Sprintf("%q may be a closing 0 that is glued to the next clause: put a space or a line end after the 0", p.Text)
	case UncountedZero:
		return "this 0 is an empty clause, which makes the formula unsatisfiable, but the header does not count it"
	case Weights:
		return fmt.Sprintf("%q gives weights, and models are counted here without weights", p.Text)
	case VarsAboveHeader:
		return fmt.Sprintf("literal %s is above the header's variable count of %d; the highest variable is %d",
			p.Text, p.Declared, p.Found)
	case MissingZeros:
		return fmt.Sprintf("no 0 ends this clause; only one clause a line gives the header's count of %d", p.Declared)
	case StrayZero:
		return "this 0 is an empty clause, which makes the formula unsatisfiable"
	case IgnoredTail:
		return fmt.Sprintf("%q comes after the %% that ends the formula", p.Text)
	case BadProjection:
		return fmt.Sprintf("the projection lists %q, which is not a variable of this formula", p.Text)
	case NameEncoding:
		return "names that are not in UTF-8 are left out: save the file as UTF-8 to keep them"
	case BadXOR:
		return fmt.Sprintf(`%q is not an XOR line: want x, literals and 0, as in "x1 -2 3 0", after a finished clause`, p.Text)
	case NoFormula:
		return `no formula: the file has neither a "p cnf" header nor a clause that ends in 0`
	case NotText:
		return fmt.Sprintf("%q is binary data, not DIMACS text", p.Text)
	case NotLiteral:
		return fmt.Sprintf("%q is not a literal: DIMACS has whole numbers here, such as 3 or -7", p.Text)
	case BadHeader:
		return fmt.Sprintf(`%q is not a header: want "p cnf VARIABLES CLAUSES"`, p.Text)
	case LateHeader:
		return fmt.Sprintf("%q is out of place: a file has one header, before its clauses", p.Text)
	case OtherFormat:
		return fmt.Sprintf("%q belongs to the %s format, not to DIMACS CNF", p.Text, p.Format)
	case OtherName:
		return fmt.Sprintf("by its name this is a %s file, not DIMACS CNF", p.Text) + addHeader
	case IsProof:
		return fmt.Sprintf("this looks like a proof in %s, not a formula", p.Format) + addHeader
	case IsFRAT:
		return proofshape.FRATRefusal
	case IsWeighted:
		return "each clause seems to start with a weight, as in WCNF, which is not DIMACS CNF" + addHeader
	case TooManyVars:
		return fmt.Sprintf("%q is over the limit of %d variables", p.Text, MaxVars)
	case Unreadable:
		return p.File.Error()
	case NoResult:
		return `no result: want a line such as "s 1" or "s SATISFIABLE"`
	case BadStatus:
		return fmt.Sprintf("%q is not a status: want s and 1, 0, -1, SATISFIABLE, UNSATISFIABLE or UNKNOWN", p.Text)
	case SecondResult:
		return fmt.Sprintf("%q starts a second result: a file holds one", p.Text)
	case BothSigns:
		return fmt.Sprintf("the model holds both %d and -%[1]d", p.Found)
	}
	return string(p.Cause)
}

// maxExcerpt is how many characters of the offending text a Problem quotes.
const maxExcerpt = 40

func excerpt(text string) string {
	runes := []rune(strings.TrimSpace(text))
	if len(runes) > maxExcerpt {
		return string(runes[:maxExcerpt]) + "…"
	}
	return string(runes)
}

// atLine places a fault of the archive. Other errors are not the file's, and pass unchanged.
func atLine(line int, err error) error {
	if fault, ok := errors.AsType[*textfile.Error](err); ok {
		return &Problem{Cause: Unreadable, Line: line, File: fault}
	}
	return err
}
