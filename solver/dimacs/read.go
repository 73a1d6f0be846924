// Package dimacs reads and writes CNF formulas in the DIMACS format, and solvers' answers to them.
//
// The readers take files as people really have them (see package textfile). A fault that leaves the meaning clear
// is a warning, and any other is an error. Both are a [*Problem].
package dimacs

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/textfile"
)

// MaxVars is the highest variable that a file may declare or use. The largest competition formulas have about half
// as many, and a solver needs over a gigabyte for that.
const MaxVars = 20_000_000

// Comments are kept up to these sizes: enough for what an encoder says of itself.
const (
	maxComments      = 2000
	maxCommentLength = 4096
)

// Options says how to read a formula.
type Options struct {
	Strict bool // make the first warning an error

	// Relaxed reads as it stands a file that may not be what its author meant, such as one that seems cut off.
	// The errors for which [Relaxable] holds become warnings. Strict overrides it.
	Relaxed bool

	// Name is the file's name, if it has one. It matters only when there is no header: a name such as "f.wcnf" then
	// makes the file an error, and "f.cnf" keeps a formula from being taken for a proof, or a short one for WCNF.
	Name string

	// Extension, if it is set, is handed the comments and XOR lines.
	Extension Extension
}

// File is a formula as it was understood.
type File struct {
	Formula  *cnf.Formula
	Warnings []*Problem
	Comments []string // the first 2000, without their "c ", each cut to 4 KiB of valid UTF-8

	lines lineRuns
}

// Read parses a formula in one pass. Memory follows the clauses found, never the header's numbers.
// By itself it refuses XOR lines, and knows no names: package source reads both.
func Read(r io.Reader, options Options) (*File, error) {
	text, err := textfile.OpenWhole(r)
	if err != nil {
		return nil, atLine(1, err)
	}
	p := parser{scanner: newScanner(text), file: File{Formula: new(cnf.Formula)}, extension: options.Extension}
	err = p.parse()
	if failure := p.failure(); failure != nil {
		return nil, failure
	}
	if !p.header.saysCNF {
		if problem := p.impostor(options.Name, err == nil); problem != nil {
			return nil, problem
		}
	}
	if err != nil {
		return nil, err
	}
	if err := p.finish(); err != nil {
		return nil, err
	}
	file := p.file
	if i := slices.IndexFunc(file.Warnings, (*Problem).Relaxable); i >= 0 && !options.Relaxed {
		return nil, file.Warnings[i]
	}
	if options.Strict && len(file.Warnings) > 0 {
		return nil, file.Warnings[0]
	}
	return &file, nil
}

type header struct {
	line          int // 0 if there is none
	vars, clauses int
	saysCNF       bool
	fault         *Problem // if it is malformed; clauses is then unknown
}

type parser struct {
	*scanner
	file         File
	header       header
	clause       []cnf.Lit // read so far
	layout       layout
	closed       bool // whether a 0 has ended a clause
	emptyClauses int

	clauseLine int // where the clause being read starts

	extension    Extension
	xors         int
	highestInXOR int
	commentText  []byte // reused

	padded   bool // whether numbers are written with leading zeros
	deletion bool // whether parsing stopped at a "d" after some clauses

	// Where things were first seen, for the warnings.
	firstClauseLine, extraClauseLine, emptyClauseLine int
	aboveHeader, tail, zeroLed, glued                 *Problem
	lastNumberLine                                    int
}

func (p *parser) parse() error {
	for {
		switch p.next() {
		case number:
			if err := p.literal(); err != nil {
				return err
			}
		case word:
			if err := p.directive(); err != nil {
				return err
			}
		case endOfLine:
		case endOfFile:
			return nil
		}
	}
}

func (p *parser) literal() error {
	if p.line != p.lastNumberLine {
		p.startLine()
	} else if len(p.clause) == 0 {
		p.layout.free = true
	}
	if len(p.clause) == 0 {
		p.clauseLine = p.line
	}
	if p.value == 0 {
		p.endClause()
		p.closed = true
		return nil
	}
	if p.buf[p.start] == '0' || p.value < 0 && p.buf[p.start+1] == '0' {
		p.leadingZero()
	}
	if v := max(p.value, -p.value); v > p.header.vars {
		if v > MaxVars {
			return p.problem(TooManyVars, p.text())
		}
		if p.aboveHeader == nil {
			p.aboveHeader = p.problem(VarsAboveHeader, p.text())
		}
	}
	p.clause = append(p.clause, cnf.Lit(p.value))
	return nil
}

// leadingZero takes note of a literal such as 01. First in a clause, or after a minus, it shows that numbers are padded.
func (p *parser) leadingZero() {
	if len(p.clause) == 0 || p.value < 0 {
		p.padded = true
	} else if p.zeroLed == nil {
		p.zeroLed = p.problem(GluedZero, p.text())
	}
}

// startLine takes note of the first number on a line.
func (p *parser) startLine() {
	if p.firstClauseLine == 0 {
		p.firstClauseLine = p.line
	}
	if len(p.clause) > 0 {
		p.layout.continues(p.lastNumberLine, p.line, p.file.Formula.NumLits()+len(p.clause), p.value)
	}
	p.lastNumberLine = p.line
}

func (p *parser) endClause() {
	if p.file.Formula.NumClauses()+p.xors == p.header.clauses {
		p.extraClauseLine = p.lastNumberLine
	}
	if len(p.clause) == 0 {
		p.emptyClauses, p.emptyClauseLine = p.emptyClauses+1, cmp.Or(p.emptyClauseLine, p.line)
	}
	p.file.lines.note(p.file.Formula.NumClauses(), p.clauseLine)
	p.file.Formula.Add(p.clause...)
	p.clause = p.clause[:0]
}

// directive handles a word, which can only start a comment, the header or SATLIB's tail.
func (p *parser) directive() error {
	text := strings.ToLower(p.text())
	switch {
	case text == "c", text[0] == 'c' && (!p.midLine || len(p.clause) == 0):
		p.comment()
	case strings.HasPrefix(text, "0-") && len(p.clause) > 0:
		if p.glued == nil {
			p.glued = p.problem(GluedZero, text)
		}
		p.pos, p.value = p.start+1, 0
		return p.literal()
	case text == "p" && !p.midLine:
		return p.readHeader()
	case text[0] == '%' && len(p.clause) == 0, text == "%" && !p.midLine:
		// Other formats start comments with %, so only a bare one after some clauses ends the formula.
		if strings.TrimSpace(p.restOfLine(lookahead)) == "%" && p.firstClauseLine > 0 {
			p.skipTail()
		}
	case p.extension != nil && !p.midLine && text == "w" && p.header.saysCNF:
		p.extension.Comment(p.line, []byte(" "+p.restOfLine(lookahead))) // a weight, as Cachet writes it
	case p.extension != nil && !p.midLine && startsXOR(text):
		return p.readXOR()
	default:
		return p.foreignWord(text)
	}
	return nil
}

func (p *parser) comment() {
	limit, extended := maxCommentLength, p.extension != nil && !p.midLine
	if extended {
		limit = maxExtendedComment
	}
	p.commentText = p.appendRestOfLine(p.commentText[:0], limit)
	if extended {
		p.extension.Comment(p.line, p.commentText[1:])
	}
	if len(p.file.Comments) < maxComments {
		text := strings.TrimSpace(string(p.commentText[1:min(len(p.commentText), maxCommentLength)]))
		p.file.Comments = append(p.file.Comments, strings.ToValidUTF8(text, "\ufffd"))
	}
}

// skipTail reads on to the end of the file, so that an archive's checksum is still checked.
func (p *parser) skipTail() {
	for kind := p.next(); kind != endOfFile; kind = p.next() {
		if kind == endOfLine || kind == number && p.value == 0 {
			continue
		}
		isClause := kind == number || startsXOR(strings.ToLower(p.text()))
		switch text := p.restOfLine(lookahead); {
		case isClause && (p.tail == nil || p.tail.Cause == IgnoredTail):
			p.tail = p.problem(AfterEnd, text)
		case text[0] != 'c' && p.tail == nil:
			p.tail = p.problem(IgnoredTail, text)
		}
	}
}

// formatsByLetter has the relatives of DIMACS CNF by the letter that starts their own kind of line.
var formatsByLetter = map[byte]string{'h': "WCNF", 'a': "QDIMACS", 'e': "QDIMACS", 'x': "XOR-CNF"}

func (p *parser) readHeader() error {
	line := p.restOfLine(lookahead)
	fields := strings.FieldsFunc(strings.ToLower(strings.Map(toASCII, line)), isSpace)
	if len(fields) > 1 {
		if format := identify.ByHeader(fields[1]).Name; format != "" && format != identify.CNF {
			return p.otherFormat(format, line)
		}
	}
	if p.header.line > 0 || p.firstClauseLine > 0 {
		return p.problem(LateHeader, line)
	}
	p.header = header{line: p.line, saysCNF: len(fields) > 1 && fields[1] == "cnf", fault: p.problem(BadHeader, line)}
	if !p.header.saysCNF || len(fields) < 4 {
		return nil
	}
	vars, varsErr := strconv.ParseUint(fields[2], 10, strconv.IntSize-1)
	clauses, clausesErr := strconv.ParseUint(fields[3], 10, strconv.IntSize-1)
	if vars > MaxVars {
		return p.problem(TooManyVars, line)
	}
	p.header.vars, p.header.clauses = int(vars), int(clauses)
	if varsErr == nil && clausesErr == nil && (len(fields) == 4 || fields[4][0] == 'c') {
		p.header.fault = nil
	}
	return nil
}

func (p *parser) foreignWord(text string) error {
	problem := p.notLiteral()
	p.deletion = text == "d" && p.closed && !p.midLine
	format := formatsByLetter[text[0]]
	if format == "" || p.midLine || problem.Cause != NotLiteral {
		return problem
	}
	line := p.restOfLine(lookahead)
	if numbers := strings.TrimSpace(line[1:]); numbers == "" || strings.Trim(numbers, "-0123456789 \t") != "" {
		return problem
	}
	if text[0] == 'a' && (p.closed || p.header.line == 0) {
		format = "iCNF" // quantifiers stand between the header and the clauses, and assumptions anywhere
	}
	return p.otherFormat(format, line)
}

func (p *parser) otherFormat(format, line string) error {
	problem := p.problem(OtherFormat, line)
	problem.Format = format
	return problem
}
