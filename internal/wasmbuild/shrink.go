package wasmbuild

import (
	"encoding/binary"
	"errors"
	"slices"
)

// The parts of WebAssembly's binary format that shrink needs.
const (
	moduleHeaderSize = 8
	codeSection      = 10
	dataSection      = 11
	opI32Const       = 0x41
	opEnd            = 0x0b
)

// longGap is the run of zeros that is worth starting a new segment for. Go's linker starts one after
// eight, which makes the file smaller but its gzip a sixth larger: segment headers do not compress.
const longGap = 4096

var errFormat = errors.New("the Go linker wrote a wasm file of an unexpected form")

// shrink rewrites a module so that it compresses better, and lets edit change its initial memory on the way.
func shrink(module []byte, edit func(memory []byte) error) ([]byte, error) {
	if len(module) <= moduleHeaderSize {
		return nil, errFormat
	}
	out := slices.Clone(module[:moduleHeaderSize])
	for rest := module[moduleHeaderSize:]; len(rest) > 0; {
		id := rest[0]
		size, width := binary.Uvarint(rest[1:])
		if width <= 0 || size > uint64(len(rest)-1-width) {
			return nil, errFormat
		}
		section, err := shrinkSection(id, rest[1+width:][:size], edit)
		if err != nil {
			return nil, err
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(section))), section...)
		rest = rest[1+width+int(size):]
	}
	return out, nil
}

func shrinkSection(id byte, section []byte, edit func(memory []byte) error) ([]byte, error) {
	switch id {
	case codeSection:
		return returnInPlace(section)
	case dataSection:
		memory, err := readSegments(section)
		if err == nil {
			err = edit(memory)
		}
		return writeSegments(memory), err
	}
	return section, nil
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
