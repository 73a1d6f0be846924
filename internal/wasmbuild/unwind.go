package wasmbuild

import (
	"bytes"
	"encoding/binary"
)

const (
	opBlock, opLoop, opIf = 0x02, 0x03, 0x04
	opBranchIf            = 0x0d
	opBranchTable         = 0x0e
	opReturn              = 0x0f
	opPrefixed            = 0xfc
	noResult              = 0x40
)

var (
	// unwindExit ends a function whose outermost block is left in order to return 1, for a goroutine switch.
	unwindExit = []byte{opEnd, opI32Const, 1, opEnd}
	returnIf   = []byte{opIf, noResult, opI32Const, 1, opReturn, opEnd}
)

// returnInPlace rewrites a code section so that a conditional branch to a function's unwind exit returns on the
// spot. The meaning is the same, but the bytes after every call are now alike, where the branch's depth differed.
func returnInPlace(section []byte) ([]byte, error) {
	count, width := binary.Uvarint(section)
	out, rest := binary.AppendUvarint(nil, count), section[max(width, 0):]
	for range count {
		size, width := binary.Uvarint(rest)
		if width <= 0 || size > uint64(len(rest)-width) {
			return nil, errFormat
		}
		body := rewriteBody(rest[width:][:size])
		out = append(binary.AppendUvarint(out, uint64(len(body))), body...)
		rest = rest[width+int(size):]
	}
	return out, nil
}

// rewriteBody leaves a function as it is unless it understands all of it, and one block spans every branch.
func rewriteBody(body []byte) []byte {
	if !bytes.HasSuffix(body, unwindExit) {
		return body
	}
	exit := len(body) - len(unwindExit)
	code := cursor{code: body}
	code.skip(2 * code.number()) // the locals
	out := bytes.Clone(body[:code.at])
	for depth := 0; code.at <= exit; {
		start, op := code.at, body[code.at]
		first, known := code.instruction()
		switch {
		case !known, depth == 0 && (op == opLoop || op == opIf), op == opEnd && depth == 1 && start != exit:
			return body
		case op == opEnd && depth == 1:
			return append(out, unwindExit...)
		case op == opEnd:
			depth--
		case op == opBlock || op == opLoop || op == opIf:
			depth++
		case op == opBranchIf && first == depth-1:
			out = append(out, returnIf...)
			continue
		}
		out = append(out, body[start:code.at]...)
	}
	return body
}

// cursor steps over the instructions that Go's compiler uses.
type cursor struct {
	code []byte
	at   int
}

func (c *cursor) number() int {
	value := 0
	for shift := 0; c.at < len(c.code); shift += 7 {
		next := c.code[c.at]
		c.at++
		value |= int(next&0x7f) << shift
		if next < 0x80 {
			break
		}
	}
	return value
}

func (c *cursor) skip(numbers int) {
	for range numbers {
		c.number()
	}
}

// instruction steps over one instruction, and returns its immediate if it has exactly one.
func (c *cursor) instruction() (immediate int, known bool) {
	op := c.code[c.at]
	c.at++
	switch {
	case op == opBlock, op == opLoop, op == opIf:
		return 0, c.number() == noResult
	case op == opBranchTable:
		c.skip(c.number() + 1)
	case op == 0x0c, op == opBranchIf, op == 0x10, op >= 0x20 && op <= 0x24, op >= 0x3f && op <= 0x42:
		return c.number(), true // br, call, variables, the memory's size, integer constants
	case op == 0x11, op >= 0x28 && op <= 0x3e: // call_indirect, loads and stores
		c.skip(2)
	case op == 0x43: // f32.const
		c.at += 4
	case op == 0x44: // f64.const
		c.at += 8
	case op == opPrefixed: // saturating conversions, memory.copy and memory.fill
		immediates, known := map[int]int{0: 0, 1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 10: 2, 11: 1}[c.number()]
		c.skip(immediates)
		return 0, known
	default: // unreachable, nop, else, end, return, drop, select, arithmetic
		return 0, op <= 0x01 || op == 0x05 || op == opEnd || op == opReturn || op == 0x1a || op == 0x1b ||
			op >= 0x45 && op <= 0xc4
	}
	return 0, true
}
