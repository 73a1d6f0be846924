package dimacs

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	say "github.com/satdoku/satdoku/internal/text"
)

const (
	bufferSize = 64 << 10
	lookahead  = 256 // bytes kept in view, so that no token of a valid file straddles a refill
)

type token uint8

const (
	endOfFile token = iota
	endOfLine
	number
	word
)

// scanner splits text into numbers, words and line ends in constant memory, however long a line is.
type scanner struct {
	kept    headKeeper
	buf     []byte
	start   int   // of the last token
	pos     int   // of the first byte not yet scanned
	err     error // why reading stopped; io.EOF at the end
	line    int
	value   int  // of the last number, or anything past MaxVars if it is larger
	midLine bool // whether the last token had another before it on its line
	onLine  bool // whether the current line has had a token
}

func newScanner(text io.Reader) *scanner {
	return &scanner{kept: headKeeper{r: text}, buf: make([]byte, 0, bufferSize), line: 1}
}

// failure returns what kept the scanner from reaching the end of the file, if anything did.
func (s *scanner) failure() error {
	if s.err == nil || errors.Is(s.err, io.EOF) {
		return nil
	}
	return atLine(s.line, s.err)
}

// fill brings lookahead bytes into view, unless the file ends sooner.
func (s *scanner) fill() {
	if len(s.buf)-s.pos >= lookahead || s.err != nil {
		return
	}
	s.buf = append(s.buf[:0], s.buf[s.pos:]...)
	s.start, s.pos = 0, 0
	for len(s.buf) < lookahead && s.err == nil {
		var n int
		n, s.err = s.kept.Read(s.buf[len(s.buf):cap(s.buf)])
		s.buf = s.buf[:len(s.buf)+n]
	}
}

// next scans a token. Plain numbers, spaces and line feeds are nearly all of a file, and take the shortest way.
func (s *scanner) next() token {
	for {
		if len(s.buf)-s.pos < lookahead {
			if s.fill(); s.pos == len(s.buf) {
				return endOfFile
			}
		}
		buf, i := s.buf, s.pos
		switch buf[i] {
		case ' ', '\t':
			s.pos++
			continue
		case '\r', '\n':
			if buf[i] == '\r' && i+1 < len(buf) && buf[i+1] == '\n' {
				i++
			}
			s.pos, s.onLine = i+1, false
			s.line++
			return endOfLine
		}
		s.start = i
		sign, value := 1, 0
		if buf[i] == '-' {
			sign = -1
			i++
		}
		for ; i < len(buf) && buf[i]-'0' <= 9 && value <= MaxVars; i++ {
			value = value*10 + int(buf[i]-'0')
		}
		kind, plain := number, value > 0 || i == s.start+1 && sign > 0 // or a lone 0
		if plain && i < len(buf) && (buf[i] == ' ' || buf[i] == '\n' || buf[i] == '\r' || buf[i] == '\t') {
			s.value, s.pos = sign*value, i
		} else if kind = s.unusual(); s.pos == s.start {
			continue
		}
		s.midLine, s.onLine = s.onLine, true
		return kind
	}
}

// unusual scans what is not a plain number. After an odd kind of space it leaves an empty token.
func (s *scanner) unusual() token {
	if r, size := utf8.DecodeRune(s.buf[s.pos:]); isSpace(r) {
		s.pos += size
		s.start = s.pos
		return word
	}
	rest := s.buf[s.pos:min(len(s.buf), s.pos+lookahead)]
	length := bytes.IndexFunc(rest, isSpace)
	if length < 0 {
		length = len(rest)
	}
	s.pos += length
	text := strings.Map(toASCII, s.text())
	value, err := strconv.ParseInt(text, 10, 32)
	digits := strings.TrimLeft(text, "+-")
	overflows := value != 0 && strings.Trim(digits, "0123456789") == ""
	if err != nil && !overflows || value == 0 && (digits != text || length == lookahead) {
		return word
	}
	s.value = int(max(-MaxVars-1, min(value, MaxVars+1)))
	return number
}

// isSpace includes what copying from a web page, joining files and DOS editors leave behind.
func isSpace(r rune) bool {
	return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\x1a'
}

// toASCII undoes the typographic minus signs of word processors and the full-width forms of East Asian keyboards.
func toASCII(r rune) rune {
	if r == '−' || r == '–' {
		return '-'
	}
	return cmp.Or(width.LookupRune(r).Folded(), r)
}

// text returns the last token.
func (s *scanner) text() string { return string(s.buf[s.start:s.pos]) }

// restOfLine moves to the end of the line, and returns at most limit bytes of it from the last token on.
func (s *scanner) restOfLine(limit int) string { return string(s.appendRestOfLine(nil, limit)) }

func (s *scanner) appendRestOfLine(kept []byte, limit int) []byte {
	s.pos = s.start
	for {
		rest := s.buf[s.pos:]
		end := bytes.IndexAny(rest, "\r\n")
		if end >= 0 {
			rest = rest[:end]
		}
		kept = append(kept, rest[:min(len(rest), limit-len(kept))]...)
		s.pos += len(rest)
		if end >= 0 || s.err != nil {
			s.start = s.pos
			return kept
		}
		s.fill()
	}
}

// problem describes a fault in the text. A failed read comes first, since it may be what broke the text.
func (s *scanner) problem(cause Cause, text string) *Problem {
	if fault, ok := errors.AsType[*Problem](s.failure()); ok {
		return fault
	}
	return &Problem{Cause: cause, Line: s.line, Text: say.Excerpt(text)}
}

// notLiteral describes the last token, a word where a number belongs.
func (s *scanner) notLiteral() *Problem {
	inView := s.buf[s.start:min(len(s.buf), s.start+lookahead)]
	if bytes.IndexByte(inView, 0) >= 0 {
		return s.problem(NotText, s.text())
	}
	return s.problem(NotLiteral, s.text())
}
