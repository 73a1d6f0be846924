package proof

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/textfile"
)

const (
	// maxVar leaves room for as many new variables as the largest readable formula has.
	maxVar = 40_000_000

	bufferSize = 64 << 10
	maxQuoted  = 60 // bytes of a clause or word in an Error
)

// stepReader yields the steps of a proof, one at a time.
type stepReader struct {
	r      *bufio.Reader
	binary bool

	// The current step.
	number  int64
	line    int64
	deletes bool
	clause  []cnf.Lit

	word      []byte
	lineEnds  int64
	afterCR   bool
	inComment bool
}

func newStepReader(r io.Reader) (*stepReader, error) {
	plain, err := textfile.Decompress(r)
	if err != nil {
		return nil, err
	}
	buffered := bufio.NewReaderSize(plain, bufferSize)
	head, err := buffered.Peek(bufferSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if isBinary(head) {
		return &stepReader{r: buffered, binary: true}, nil
	}
	text, err := textfile.Decode(buffered)
	if err != nil {
		return nil, err
	}
	return &stepReader{r: bufio.NewReaderSize(text, bufferSize)}, nil
}

// isBinary looks for the zero byte that ends a binary step. A "d" right before one is UTF-16 text.
func isBinary(head []byte) bool {
	zero := bytes.IndexByte(head, 0)
	return zero > 0 && (head[0] == 'a' || head[0] == 'd' && zero > 1)
}

// next reads a step. The checker asks only while it has no contradiction, so the end of the file is an error.
func (s *stepReader) next() error {
	s.number++
	s.clause, s.deletes = s.clause[:0], false
	read := s.readText
	if s.binary {
		read = s.readBinary
	}
	err := read()
	switch {
	case !errors.Is(err, io.EOF):
		return err
	case s.deletes || len(s.clause) > 0:
		return s.fail(CutOff, "")
	default:
		return &Error{Cause: Incomplete, Step: s.number - 1}
	}
}

// readBinary reads "a" or "d", then each literal as a varint of twice its variable, plus one if negative, then 0.
func (s *stepReader) readBinary() error {
	kind, err := s.r.ReadByte()
	if err != nil {
		return err
	}
	if kind != 'a' && kind != 'd' {
		return s.fail(NotDRAT, string([]byte{kind}))
	}
	s.deletes = kind == 'd'
	for {
		ahead, err := s.r.Peek(binary.MaxVarintLen32)
		code, size := binary.Uvarint(ahead)
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			return err
		case size == 0 && err != nil:
			return s.fail(CutOff, "")
		case size <= 0 || code == 1 || code/2 > maxVar:
			return s.fail(NotDRAT, fmt.Sprintf("% x", ahead))
		}
		_, _ = s.r.Discard(size) // cannot fail after Peek
		if code == 0 {
			return nil
		}
		s.clause = append(s.clause, cnf.Lit(code/2)*(1-2*cnf.Lit(code%2)))
	}
}

func (s *stepReader) readText() error {
	for {
		if err := s.readWord(); err != nil {
			return err
		}
		if len(s.clause) == 0 && !s.deletes && string(s.word) == "d" {
			s.deletes = true
			continue
		}
		l, ok := parseLit(s.word)
		if !ok {
			return s.fail(NotDRAT, string(s.word))
		}
		if l == 0 {
			return nil
		}
		s.clause = append(s.clause, l)
	}
}

// readWord reads the next word outside a comment, and notes its line.
func (s *stepReader) readWord() error {
	s.word = s.word[:0]
	for len(s.word) < maxQuoted {
		c, err := s.r.ReadByte()
		if errors.Is(err, io.EOF) && len(s.word) > 0 {
			return nil
		} else if err != nil {
			return err
		}
		if c == '\r' || c == '\n' {
			if c == '\r' || !s.afterCR {
				s.lineEnds++
			}
			s.inComment = false
		}
		s.afterCR = c == '\r'
		switch {
		case s.inComment:
		case c == ' ' || c >= '\t' && c <= '\r' || c == '\x1a':
			if len(s.word) > 0 {
				return nil
			}
		case c == 'c' && len(s.word) == 0:
			s.inComment = true
		default:
			s.word, s.line = append(s.word, c), s.lineEnds+1
		}
	}
	return s.fail(NotDRAT, string(s.word))
}

func parseLit(word []byte) (cnf.Lit, bool) {
	digits, negative := bytes.CutPrefix(word, []byte("-"))
	var v cnf.Lit
	for _, c := range digits {
		if v = v*10 + cnf.Lit(c-'0'); c-'0' > 9 || v > maxVar {
			return 0, false
		}
	}
	if negative {
		return -v, v > 0
	}
	return v, true
}

func (s *stepReader) falseStep() error {
	var text strings.Builder
	for _, l := range s.clause {
		if text.Len() > maxQuoted {
			text.WriteString("… ")
			break
		}
		fmt.Fprintf(&text, "%d ", l)
	}
	return s.fail(FalseStep, text.String()+"0")
}

func (s *stepReader) fail(cause Cause, text string) error {
	return &Error{Cause: cause, Step: s.number, Line: s.line, Text: strings.ToValidUTF8(text, "\ufffd")}
}
