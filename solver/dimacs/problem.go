package dimacs

import (
	"errors"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text"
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

func (p *Problem) Error() string { return p.Sentence().Error() }

// Sentence says it in each language.
func (p *Problem) Sentence() *text.Error {
	if p.Cause == Unreadable {
		return p.File.Sentence().AtLine(p.Line)
	}
	said := text.DIMACS[string(p.Cause)].Err(p.Text, text.Number(p.Declared), text.Number(p.Found),
		p.Format, "."+strings.ToLower(p.Format), p.Found, text.Number(MaxVars)).AtLine(p.Line)
	said.Relaxable = p.Relaxable()
	return said
}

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

// atLine places a fault of the archive. Other errors are not the file's, and pass unchanged.
func atLine(line int, err error) error {
	if fault, ok := errors.AsType[*textfile.Error](err); ok {
		return &Problem{Cause: Unreadable, Line: line, File: fault}
	}
	return err
}
