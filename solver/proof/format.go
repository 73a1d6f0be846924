package proof

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/internal/proofshape"
	"github.com/satdoku/satdoku/solver/textfile"
)

// maxHead holds a step with a literal of every variable.
const maxHead = 10 * maxVar

// Recognise reports whether a file is plainly a proof, from its first 64 KiB as binary or UTF-8, or all of it if it is
// shorter. DRAT text that deletes nothing is not: it reads as a formula too.
func Recognise(head []byte) bool {
	return proofshape.Binary(head) || proofshape.DRAT(head) || proofshape.LRAT(head) > 0 || proofshape.FRAT(head)
}

// newStepReader tells the format of a proof for a formula of so many clauses.
func newStepReader(r io.Reader, clauses int, m *meter) (*stepReader, error) {
	plain, err := textfile.Decompress(r)
	if err != nil {
		return nil, err
	}
	head, plain, err := peekSteps(plain, m, func(head []byte) bool {
		return !proofshape.Binary(head) || bytes.Count(head, []byte{0}) > 2
	})
	if err != nil {
		return nil, err
	}
	if proofshape.FRAT(head) {
		return nil, &Error{Cause: text.ProofIsFRAT, Step: 1}
	}
	s := &stepReader{meter: m, binary: proofshape.Binary(head), clauses: int64(clauses)}
	if s.binary {
		s.lrat = proofshape.BinaryLRAT(head, clauses)
	} else {
		if head, plain, err = peekSteps(textfile.Decode(plain), m, endsAStep); err != nil {
			return nil, err
		}
		s.lrat = proofshape.LRAT(head) > 0
	}
	s.r = bufio.NewReaderSize(plain, bufferSize)
	return s, nil
}

// endsAStep reports whether text has a 0 outside its comments.
func endsAStep(head []byte) bool {
	for line := range bytes.FieldsFuncSeq(head, func(r rune) bool { return r == '\r' || r == '\n' }) {
		for word := range bytes.FieldsSeq(line) {
			if word[0] == 'c' {
				break
			} else if string(word) == "0" {
				return true
			}
		}
	}
	return false
}

// peekSteps reads ahead until it has enough, however long the first steps are, and returns a reader of the whole.
func peekSteps(r io.Reader, m *meter, enough func(head []byte) bool) (head []byte, whole io.Reader, err error) {
	var ahead bytes.Buffer
	for size := proofshape.HeadSize; m.spend(proofshape.HeadSize); {
		if _, err := io.CopyN(&ahead, r, proofshape.HeadSize); errors.Is(err, io.EOF) {
			return ahead.Bytes(), &ahead, nil
		} else if err != nil {
			return nil, nil, err
		}
		if ahead.Len() < size {
			continue
		}
		if size *= 2; size > maxHead || enough(ahead.Bytes()) {
			return ahead.Bytes(), io.MultiReader(&ahead, r), nil
		}
	}
	return nil, nil, m.err
}
