package lzstring

import (
	"math/bits"
	"strings"
	"unicode/utf16"
)

type bitWriter struct {
	sixes []byte
	at    int // in bits
}

func (w *bitWriter) write(number, width int) {
	for bit := range width {
		if w.at%6 == 0 {
			w.sixes = append(w.sixes, 0)
		}
		w.sixes[w.at/6] |= byte(number >> bit & 1 << (5 - w.at%6))
		w.at++
	}
}

// Pack returns what [Unpack] reads.
func Pack(text string) string {
	type extension struct {
		code int // of the piece so far, or 0 for none
		unit uint16
	}
	var w bitWriter
	units, codes := utf16.Encode([]rune(text)), map[extension]int{}
	size, previous := firstEntry, 0 // the size is that of the reader's table
	for len(units) > 0 {
		width, first := bits.Len(uint(size)), units[0]
		code, known := codes[extension{0, first}]
		if !known {
			code, codes[extension{0, first}] = size, size
			size++
		}
		if previous != 0 {
			codes[extension{previous, first}] = size
			size++
		}
		for units = units[1:]; known && len(units) > 0 && codes[extension{code, units[0]}] != 0; units = units[1:] {
			code = codes[extension{code, units[0]}]
		}
		switch {
		case known:
			w.write(code, width)
		case first < 1<<8:
			w.write(narrowUnit|int(first)<<width, width+8)
		default:
			w.write(wideUnit|int(first)<<width, width+16)
		}
		previous = code
	}
	w.write(endOfText, bits.Len(uint(size))+1) // the library ends with at least one spare bit
	for i, six := range w.sixes {
		w.sixes[i] = alphabet[six]
	}
	return string(w.sixes) + strings.Repeat("=", -len(w.sixes)&3)
}
