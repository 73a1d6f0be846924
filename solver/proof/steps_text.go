package proof

import (
	"bytes"
	"errors"
	"io"
)

// startText reads LRAT's ID and the "d" of a deletion. It leaves any other word for textNumber.
func (s *stepReader) startText() (err error) {
	if err = s.readWord(); err != nil {
		return err
	}
	s.begun = true
	if s.lrat {
		if s.id, err = s.textNumber(maxID); err != nil {
			return err
		} else if s.id < 0 {
			return s.malformed("-")
		}
		if err = s.readWord(); err != nil {
			return err
		}
	}
	if s.deletes = string(s.word) == "d"; s.deletes {
		s.word = s.word[:0]
	}
	return nil
}

func (s *stepReader) textNumber(limit int64) (int64, error) {
	if len(s.word) == 0 {
		if err := s.readWord(); err != nil {
			return 0, err
		}
	}
	digits, negative := bytes.CutPrefix(s.word, []byte("-"))
	var n int64
	for _, c := range digits {
		if n = n*10 + int64(c-'0'); c-'0' > 9 || n > limit {
			return 0, s.malformed(string(s.word))
		}
	}
	if negative && n == 0 {
		return 0, s.malformed(string(s.word))
	} else if negative {
		n = -n
	}
	s.word = s.word[:0]
	return n, nil
}

// readWord reads the next word outside a comment, and notes its line.
func (s *stepReader) readWord() error {
	for len(s.word) < maxQuoted {
		if s.r.Buffered() == 0 {
			_, _ = s.r.Peek(1) // the decoder repeats any error to ReadByte
			if !s.spend(s.r.Buffered()) {
				return s.err
			}
		}
		c, err := s.r.ReadByte()
		if err != nil {
			if errors.Is(err, io.EOF) && len(s.word) > 0 {
				return nil
			}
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
	return s.malformed(string(s.word))
}
