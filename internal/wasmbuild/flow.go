package wasmbuild

import "slices"

// Go compiles a function to this form, so that a goroutine can resume it after any call:
//
//	loop  block … block  local.get 0  br_table  end  CODE  end  CODE … end
//
// Each CODE is a basic block. A jump stores its target in local 0 and goes round through the table.

type instruction struct {
	op        byte
	immediate int
	bytes     []byte
}

// piece is code to copy or, if it has none, a jump to another block from within that many ifs.
type piece struct {
	code          []byte
	target, depth int
}

type basicBlock struct {
	pieces  []piece
	targets []int
	closed  bool // control does not run on into the next block
}

// flow is a function as a graph.
type flow struct {
	locals, prologue []byte
	blocks           []basicBlock
}

// readFlow reports false for a function that is not in exactly the form above.
func readFlow(body []byte, neverReturns func(callee int) bool) (f flow, ok bool) {
	code := cursor{code: body}
	code.skip(2 * code.number())
	f.locals = body[:code.at]
	var all []instruction
	for code.at < len(body) {
		start := code.at
		immediate, known := code.instruction()
		if !known || code.at > len(body) {
			return f, false
		}
		all = append(all, instruction{body[start], immediate, body[start:code.at]})
	}
	loop := slices.IndexFunc(all, func(in instruction) bool { return in.op == opLoop })
	dispatch := slices.IndexFunc(all, func(in instruction) bool { return in.op == opBranchTable })
	if loop < 0 || dispatch < loop+3 || !all[dispatch-1].is(opLocalGet, 0) || dispatch+2 >= len(all) {
		return f, false
	}
	for _, in := range all[:loop] {
		if in.op != opBlock {
			f.prologue = append(f.prologue, in.bytes...)
		}
	}
	f.blocks = make([]basicBlock, dispatch-loop-2)
	return f, f.readBlocks(all[dispatch+2:], readTable(all[dispatch].bytes), neverReturns)
}

func (in instruction) is(op byte, immediate int) bool {
	return in.op == op && in.immediate == immediate
}

func readTable(branchTable []byte) []int {
	code := cursor{code: branchTable, at: 1}
	table := make([]int, code.number()+1)
	for i := range table {
		table[i] = code.number()
	}
	return table
}

func (f *flow) readBlocks(code []instruction, table []int, neverReturns func(callee int) bool) bool {
	current, depth := 0, 0
	for i := 0; i < len(code); i++ {
		in, block := code[i], &f.blocks[current]
		toTable := depth + len(f.blocks) - 1 - current
		switch {
		case in.op == opEnd && depth == 0:
			if current++; !block.closed && current < len(f.blocks) {
				block.jump(current, 0)
			}
			if current == len(f.blocks) {
				return true
			}
			continue
		case in.op == opI32Const && i+2 < len(code) && code[i+1].is(opLocalSet, 0) && code[i+2].is(opBranch, toTable):
			block.jump(table[min(in.immediate, len(table)-1)], depth)
			i += 2
			continue
		case in.op == opBranch, in.op == opBranchIf, in.op == opBranchTable, in.op == opBlock, in.op == opLoop:
			return false
		case in.op == opIf:
			depth++
		case in.op == opEnd:
			depth--
		case depth == 0 && (in.op == opReturn || in.op == opUnreachable || in.op == opCall && neverReturns(in.immediate)):
			block.closed = true
		}
		block.pieces = append(block.pieces, piece{code: in.bytes})
	}
	return false
}

func (b *basicBlock) jump(target, depth int) {
	b.pieces, b.targets = append(b.pieces, piece{target: target, depth: depth}), append(b.targets, target)
	b.closed = b.closed || depth == 0
}
