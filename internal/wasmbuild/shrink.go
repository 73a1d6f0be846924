package wasmbuild

import (
	"encoding/binary"
	"errors"
	"slices"
)

// The parts of WebAssembly's binary format that shrink needs.
const (
	moduleHeaderSize = 8
	dataSection      = 11
	opI32Const       = 0x41
	opEnd            = 0x0b
)

// longGap is the run of zeros that is worth starting a new segment for. Go's linker starts one after
// eight, which makes the file smaller but its gzip a sixth larger: segment headers do not compress.
const longGap = 4096

var errFormat = errors.New("the Go linker wrote a wasm file of an unexpected form")

// shrink rewrites a module's initial memory so that it compresses better, after edit has had its way with it.
// It leaves the code alone.
func shrink(module []byte, edit func(memory []byte) error) ([]byte, error) {
	for at := moduleHeaderSize; at < len(module); {
		size, width := binary.Uvarint(module[at+1:])
		start := at + 1 + width
		end := start + int(size)
		if width <= 0 || end > len(module) {
			break
		}
		if module[at] == dataSection {
			memory, err := readSegments(module[start:end])
			if err != nil {
				return nil, err
			}
			if err := edit(memory); err != nil {
				return nil, err
			}
			section := writeSegments(memory)
			return slices.Concat(module[:at+1], binary.AppendUvarint(nil, uint64(len(section))), section, module[end:]), nil
		}
		at = end
	}
	return nil, errFormat
}

// readSegments returns the memory that a data section fills. Its offsets are positive, so read as unsigned.
func readSegments(section []byte) ([]byte, error) {
	next := func() int {
		value, width := binary.Uvarint(section)
		section = section[max(width, 0):]
		return int(value)
	}
	var memory []byte
	for range next() {
		memoryIndex, opcode, offset, terminator, size := next(), next(), next(), next(), next()
		if memoryIndex != 0 || opcode != opI32Const || terminator != opEnd || size > len(section) {
			return nil, errFormat
		}
		memory = append(memory, make([]byte, max(0, offset+size-len(memory)))...)
		section = section[copy(memory[offset:], section[:size]):]
	}
	return memory, nil
}

func writeSegments(memory []byte) []byte {
	var segments []byte
	count := 0
	for start := 0; start < len(memory); start++ {
		if memory[start] == 0 {
			continue
		}
		end := start + 1
		for at := end; at < len(memory) && at-end < longGap; at++ {
			if memory[at] != 0 {
				end = at + 1
			}
		}
		segments = append(appendSigned(append(segments, 0, opI32Const), start), opEnd)
		segments = append(binary.AppendUvarint(segments, uint64(end-start)), memory[start:end]...)
		count++
		start = end
	}
	return append(binary.AppendUvarint(nil, uint64(count)), segments...)
}

// appendSigned writes a positive number as signed LEB128, whose last byte must have its sign bit clear.
func appendSigned(out []byte, n int) []byte {
	for ; n >= 0x40; n >>= 7 {
		out = append(out, byte(n)|0x80)
	}
	return append(out, byte(n))
}
