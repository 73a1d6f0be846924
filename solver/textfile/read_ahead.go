package textfile

import (
	"errors"
	"io"
)

// unmeasuredSize is how much [OpenWhole] passes on as it comes. Most files end sooner, or show a fault.
const unmeasuredSize = 8 << 20

// readAhead reads to the end before it passes anything on, and then lets go of each block that it has passed on.
type readAhead struct {
	r      io.Reader
	blocks [][]byte
	err    error // what came after the blocks
}

func (a *readAhead) Read(p []byte) (int, error) {
	for a.err == nil {
		block, filled := make([]byte, bufferSize), 0
		for filled < len(block) && a.err == nil {
			var n int
			n, a.err = a.r.Read(block[filled:])
			filled += n
		}
		a.blocks = append(a.blocks, block[:filled])
		if fault, ok := errors.AsType[*Error](a.err); ok && fault.Cause == TooLarge {
			a.blocks = nil
		}
	}
	for len(a.blocks) > 0 && len(a.blocks[0]) == 0 {
		a.blocks[0], a.blocks = nil, a.blocks[1:]
	}
	if len(a.blocks) == 0 {
		return 0, a.err
	}
	n := copy(p, a.blocks[0])
	a.blocks[0] = a.blocks[0][n:]
	return n, nil
}
