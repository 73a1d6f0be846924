package proof

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
)

const (
	// maxVar leaves room for as many new variables as the largest readable formula has.
	maxVar = 40_000_000
	// maxID is far above what a solver reaches, and ten times it does not overflow.
	maxID = 1 << 59

	bufferSize = 64 << 10
	maxQuoted  = 60 // bytes of a clause or word in an Error
)

// stepReader yields the steps of a proof, one at a time.
type stepReader struct {
	*meter
	r            *bufio.Reader
	binary, lrat bool
	clauses      int64 // of the formula
	idScale      int64 // what binary LRAT multiplies an added clause's ID by; 0 until one is read

	// The current step.
	number  int64
	line    int64
	begun   bool
	deletes bool
	clause  []cnf.Lit
	id      int64   // in LRAT
	hints   []int64 // in LRAT; for a deletion, the IDs to delete

	word      []byte
	lineEnds  int64
	afterCR   bool
	inComment bool
}

// next reads a step. The checker asks only while it has no contradiction, so the end of the file is an error.
func (s *stepReader) next() error {
	s.number++
	s.clause, s.hints, s.deletes, s.begun = s.clause[:0], s.hints[:0], false, false
	err := s.readStep()
	switch {
	case !errors.Is(err, io.EOF):
		return err
	case s.begun:
		return s.fail(say.ProofCutOff, "")
	default:
		return &Error{Cause: say.ProofIncomplete, Step: s.number - 1}
	}
}

func (s *stepReader) readStep() error {
	start, number := s.startText, s.textNumber
	if s.binary {
		start, number = s.startBinary, s.binaryNumber
	}
	if err := start(); err != nil {
		return err
	}
	for !s.lrat || !s.deletes {
		l, err := number(maxVar)
		if err != nil {
			return err
		} else if l == 0 {
			break
		}
		s.clause = append(s.clause, cnf.Lit(l))
	}
	for s.lrat {
		id, err := number(maxID)
		if err != nil || id == 0 {
			return err
		}
		s.hints = append(s.hints, id)
	}
	return nil
}

// failClause quotes the step's clause.
func (s *stepReader) failClause(cause say.Text) error {
	var text strings.Builder
	for _, l := range s.clause {
		if text.Len() > maxQuoted {
			text.WriteString("… ")
			break
		}
		fmt.Fprintf(&text, "%d ", l)
	}
	return s.fail(cause, text.String()+"0")
}

func (s *stepReader) malformed(text string) error {
	if s.lrat {
		return s.fail(say.ProofNotLRAT, text)
	}
	return s.fail(say.ProofNotDRAT, text)
}

func (s *stepReader) fail(cause say.Text, text string) error {
	return &Error{Cause: cause, Step: s.number, Line: s.line, Text: strings.ToValidUTF8(text, "\ufffd")}
}
