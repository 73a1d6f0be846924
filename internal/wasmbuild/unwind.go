package wasmbuild

import "bytes"

var (
	// unwindExit ends a function whose outermost block is left in order to return 1, for a goroutine switch.
	unwindExit = []byte{opEnd, opI32Const, 1, opEnd}
	returnIf   = []byte{opIf, noResult, opI32Const, 1, opReturn, opEnd}
)

// returnInPlace makes a conditional branch to a function's unwind exit return on the spot. The meaning is the same,
// but the bytes after every call are now alike, where the branch's depth differed, and so they compress.
// It leaves a function as it is unless it understands all of it, and one block spans every branch.
func returnInPlace(body []byte) []byte {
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
