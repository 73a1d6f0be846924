package format

import (
	"bytes"
	"io"
	"iter"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const (
	// maxText is room for the largest published lists: a million puzzles with their solutions.
	maxText = 256 << 20
	// pieceSize is how much of a file is read at once. It is above the longest link.
	pieceSize = 4 << 20
	// maxIdle bounds the pieces that are read without finding a puzzle, since a decoder may be holding them all.
	maxIdle = 3
)

// input hands out a file in pieces that end at a line end, or else between two values of a long line.
type input struct {
	reader io.Reader
	unread bytes.Buffer
	size   int // of the pieces so far
	pieces int
	idle   int
	ended  bool
	err    error // why it ended early
}

// next returns "" at the end.
func (in *input) next() string {
	if in.idle++; in.idle > maxIdle && !in.ended {
		in.stop(tooLong(0))
	}
	if in.ended {
		return ""
	}
	if _, err := in.unread.ReadFrom(io.LimitReader(in.reader, int64(pieceSize-in.unread.Len()))); err != nil {
		return in.stop(err)
	}
	text := in.unread.Bytes()
	end := len(text)
	if in.ended = end < pieceSize; !in.ended {
		if end = 1 + bytes.LastIndexByte(text, '\n'); end == 0 {
			end = 1 + bytes.LastIndexByte(text[:len(text)-2], '\r') // an \n may follow the last ones
		}
		if end == 0 {
			end = 1 + bytes.LastIndexAny(text, ",>")
		}
	}
	switch in.pieces, in.size = in.pieces+1, in.size+end; {
	case in.size > maxText:
		return in.stop(&rules.ParseError{Cause: rules.TooLarge, Want: maxText})
	case end == 0 && !in.ended:
		return in.stop(tooLong(0))
	}
	return string(in.unread.Next(end))
}

func (in *input) stop(err error) string {
	in.ended, in.err = true, err
	return ""
}

func (in *input) nextVerbatim() string { return gridtext.WithPlainLines(in.next()) }

// nextLines is for the formats that cannot take a line in parts.
func (in *input) nextLines() string { return gridtext.Plain(in.wholeLines(in.nextVerbatim())) }

func (in *input) wholeLines(piece string) string {
	if !in.ended && !strings.HasSuffix(piece, "\n") {
		return in.stop(tooLong(0))
	}
	return piece
}

// linesOf numbers the lines of a first piece and of those that follow.
func linesOf(piece string, next func() string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number := 1; piece != ""; piece = next() {
			for line := range strings.Lines(piece) {
				if !yield(number, strings.TrimSuffix(line, "\n")) {
					return
				}
				number++
			}
		}
	}
}

// pieceReader reads a first piece and those that follow.
type pieceReader struct {
	piece string
	next  func() string
}

func (r *pieceReader) Read(p []byte) (int, error) {
	if r.piece == "" {
		if r.piece = r.next(); r.piece == "" {
			return 0, io.EOF
		}
	}
	n := copy(p, r.piece)
	r.piece = r.piece[n:]
	return n, nil
}
