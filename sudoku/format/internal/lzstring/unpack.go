// Package lzstring packs and unpacks text as the Base64 flavour of the lz-string library does, in which f-puzzles and
// SudokuPad links hold their puzzles. It is LZW over UTF-16 code units, with no alphabet known in advance.
package lzstring

import (
	"errors"
	"math/bits"
	"strings"
	"unicode/utf16"

	"github.com/satdoku/satdoku/internal/text/detail"
)

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

// The codes below the table's first entry.
const (
	narrowUnit = iota // 8 bits follow
	wideUnit          // 16 bits follow
	endOfText
	firstEntry
)

// MaxUnits caps what a link unpacks to, which can grow with the square of its length. Real puzzles take under a tenth.
const MaxUnits = 1 << 21

// The errors of [Unpack].
var (
	ErrCut      = detail.LinkEndsEarly.Err()
	ErrGarbled  = detail.LinkGarbled.Err()
	ErrTooLarge = errors.New("the link unpacks to too much")
)

type bitReader struct {
	packed string
	at     int // in bits
	err    error
}

// read takes a number lowest bit first, from characters that each give six bits highest first.
func (r *bitReader) read(width int) (number int) {
	for bit := 0; bit < width && r.err == nil; bit++ {
		if r.at/6 >= len(r.packed) || r.packed[r.at/6] == '=' {
			r.err = ErrCut
		} else if six := strings.IndexByte(alphabet, r.packed[r.at/6]); six < 0 {
			r.err = ErrGarbled
		} else {
			number |= six >> (5 - r.at%6) & 1 << bit
			r.at++
		}
	}
	return number
}

// span is a table entry, as a stretch of the text so far.
type span struct{ start, end int }

// decode also says how many characters it has read.
func decode(packed string) (text []uint16, read int, err error) {
	r, table := bitReader{packed: packed}, make([]span, firstEntry)
	var previous span
	for {
		start, code := len(text), r.read(bits.Len(uint(len(table))))
		switch {
		case r.err != nil || code == endOfText:
			return text, r.at / 6, r.err
		case code < endOfText:
			text, table = append(text, uint16(r.read(8<<code))), append(table, span{start, start + 1})
		case code < len(table):
			text = append(text, text[table[code].start:table[code].end]...)
		case code == len(table) && start > 0:
			text = append(append(text, text[previous.start:previous.end]...), text[previous.start])
		default:
			return text, r.at / 6, ErrGarbled
		}
		if len(text) > MaxUnits {
			return text, r.at / 6, ErrTooLarge
		}
		if start > 0 {
			table = append(table, span{previous.start, start + 1})
		}
		previous = span{start, len(text)}
	}
}

// Unpack returns a text that isWhole accepts. It puts back slashes, which servers and chat programs fold from // to /.
func Unpack(packed string, isWhole func(text string) bool) (string, error) {
	m := mender{isWhole: isWhole, work: maxWork}
	return m.unpack(packed, 0)
}

// maxWork bounds the characters read and written in search of lost slashes.
const maxWork = 8 * MaxUnits

type mender struct {
	isWhole func(string) bool
	work    int
}

// unpack doubles slashes from the nearest to the fault backwards, since a wrong guess soon leads to another fault.
// The characters before from are settled.
func (m *mender) unpack(packed string, from int) (string, error) {
	units, read, err := decode(packed)
	m.work -= len(units) + 6*read
	if err == nil {
		if text := string(utf16.Decode(units)); m.isWhole(text) {
			return text, nil
		}
		err = ErrGarbled
	}
	for at := min(read, len(packed)-1); at >= from && m.work > 0 && !errors.Is(err, ErrTooLarge); at-- {
		endsRun := packed[at] == '/' && !strings.HasPrefix(packed[at+1:], "/")
		if endsRun && !strings.HasSuffix(packed[:at], "///") {
			if text, err := m.unpack(packed[:at]+"/"+packed[at:], at); err == nil {
				return text, nil
			}
		}
	}
	return "", err
}
