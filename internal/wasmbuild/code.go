package wasmbuild

import "encoding/binary"

// The opcodes that the rewrites look for or write.
const (
	opUnreachable                       = 0x00
	opBlock, opLoop, opIf               = 0x02, 0x03, 0x04
	opEnd                               = 0x0b
	opBranch, opBranchIf, opBranchTable = 0x0c, 0x0d, 0x0e
	opReturn, opCall                    = 0x0f, 0x10
	opLocalGet, opLocalSet              = 0x20, 0x21
	opI32Const, opI32IsZero             = 0x41, 0x45
	opPrefixed                          = 0xfc
	noResult                            = 0x40
)

// rewriteBodies passes each function of a code section through rewrite, with its place in the section.
func rewriteBodies(section []byte, rewrite func(index int, body []byte) []byte) ([]byte, error) {
	count, width := binary.Uvarint(section)
	out, rest := binary.AppendUvarint(nil, count), section[max(width, 0):]
	for index := range int(count) {
		size, width := binary.Uvarint(rest)
		if width <= 0 || size > uint64(len(rest)-width) {
			return nil, errFormat
		}
		body := rewrite(index, rest[width:][:size])
		out = append(binary.AppendUvarint(out, uint64(len(body))), body...)
		rest = rest[width+int(size):]
	}
	return out, nil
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
	case op == opBranch, op == opBranchIf, op == opCall, op >= 0x20 && op <= 0x24, op >= 0x3f && op <= 0x42:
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
