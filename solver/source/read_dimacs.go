package source

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strconv"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/textfile"
)

// extras gathers what a DIMACS file holds beside its clauses. It is put to use once the variables are known.
type extras struct {
	names     nameComments
	xors      []xorLine
	projected bool
	shown     []shownVar
	weights   weightComments
	warnings  []*dimacs.Problem
}

type xorLine struct {
	line int
	text string
	lits []cnf.Lit
}

type shownVar struct{ v, line int }

func readDIMACS(r io.Reader, options dimacs.Options) (*File, error) {
	var e extras
	options.Extension = &e
	plain, err := dimacs.Read(textfile.Opened{Reader: r}, options)
	if err != nil {
		return nil, err
	}
	f := &File{Formula: plain.Formula, Comments: plain.Comments, plain: *plain, weights: e.weights}
	f.projection = e.projection(f.NumVars())
	f.names = e.names.table(f.NumVars())
	if line := e.names.undecodedLine; line > 0 {
		e.warnings = append(e.warnings, &dimacs.Problem{Cause: dimacs.NameEncoding, Line: line})
	}
	if f.Warnings = append(plain.Warnings, e.warnings...); options.Strict && len(f.Warnings) > 0 {
		return nil, f.Warnings[0]
	}
	b := newBuilder(f)
	for _, x := range e.xors {
		b.parity(x.lits, true)
		b.endGroup(x.line, x.text)
		if f.Formula.NumVars() > dimacs.MaxVars {
			return nil, &dimacs.Problem{Cause: dimacs.TooManyVars, Line: x.line, Text: say.Excerpt(x.text)}
		}
	}
	return f, nil
}

func (e *extras) XOR(line int, text string, lits []cnf.Lit) {
	e.xors = append(e.xors, xorLine{line, text, lits})
}

func (e *extras) Comment(line int, text []byte) {
	if len(text) == 0 || text[0] != ' ' && text[0] != '\t' {
		return
	}
	first, rest := cutWord(text)
	second, afterSecond := cutWord(rest)
	switch {
	case string(first) == "p" && string(second) == "show":
		e.show(line, afterSecond)
	case string(first) == "ind" && len(second) > 0 &&
		(len(bytes.Trim(rest, "-0123456789, \t")) == 0 || bytes.HasSuffix(rest, []byte(" 0"))):
		e.show(line, rest)
	case e.weights.add(line, text):
	default:
		e.names.add(line, first, rest)
	}
}

// show takes in a line of the projection. Such lines add up.
func (e *extras) show(line int, list []byte) {
	e.projected = true
	for word := range bytes.FieldsFuncSeq(list, func(r rune) bool { return r == ' ' || r == '\t' || r == ',' }) {
		if v, err := strconv.Atoi(string(word)); err != nil || v < 0 {
			e.leaveOut(line, string(word))
		} else if v > 0 {
			e.shown = append(e.shown, shownVar{v, line})
		}
	}
}

// leaveOut warns of the first such word only.
func (e *extras) leaveOut(line int, word string) {
	if len(e.warnings) == 0 {
		text := say.Excerpt(word)
		e.warnings = append(e.warnings, &dimacs.Problem{Cause: dimacs.BadProjection, Line: line, Text: text})
	}
}

func (e *extras) projection(vars int) []int {
	if !e.projected {
		return nil
	}
	projection := make([]int, 0, len(e.shown))
	for _, shown := range e.shown {
		if shown.v > vars {
			e.leaveOut(shown.line, strconv.Itoa(shown.v))
		} else {
			projection = append(projection, shown.v)
		}
	}
	slices.SortFunc(projection, cmp.Compare)
	return slices.Compact(projection)
}

func cutWord(text []byte) (word, rest []byte) {
	text = bytes.TrimSpace(text)
	for i, c := range text {
		if c == ' ' || c == '\t' {
			return text[:i], bytes.TrimSpace(text[i:])
		}
	}
	return text, nil
}
