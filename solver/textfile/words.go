package textfile

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// EachLine opens r and calls visit with the number and the words of each line that has any, until that fails.
// Lines may end in any way and be of any length. Full-width characters count as their ASCII twins.
func EachLine(r io.Reader, visit func(number int, words []string) error) error {
	text, err := Open(r)
	if err != nil {
		return err
	}
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, MaxSize+1)
	lines.Split(new(lineSplitter).split)
	for number := 1; lines.Scan(); number++ {
		words := strings.Fields(strings.Map(plain, lines.Text()))
		if len(words) == 0 {
			continue
		}
		// A read that fails leaves half a line, which is not the line's fault.
		if err := lines.Err(); err != nil {
			return err
		}
		if err := visit(number, words); err != nil {
			return err
		}
	}
	return lines.Err()
}

// lineSplitter remembers how far it has looked, as a scanner hands it a long line again after every read.
type lineSplitter struct{ searched int }

func (s *lineSplitter) split(data []byte, atEnd bool) (advance int, line []byte, err error) {
	end := bytes.IndexAny(data[s.searched:], "\r\n")
	if end >= 0 {
		end += s.searched
	}
	s.searched = 0
	switch {
	case end < 0 && atEnd && len(data) > 0:
		return len(data), data, nil
	case end < 0 || end+1 == len(data) && data[end] == '\r' && !atEnd:
		s.searched = max(len(data)-1, 0)
		return 0, nil, nil
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	}
	return end + 1, data[:end], nil
}

// plain turns invisible characters, such as a second byte-order mark or DOS's end-of-file mark, into spaces.
func plain(r rune) rune {
	if r == 0x1a || unicode.Is(unicode.Cf, r) {
		return ' '
	}
	return cmp.Or(width.LookupRune(r).Folded(), r)
}
