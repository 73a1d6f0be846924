package wasmbuild

import (
	"encoding/binary"
	"slices"
)

// withRealLoops puts in front of a function a copy whose jumps are WebAssembly's own loops and branches, which a
// browser compiles far better than Go's table. A call takes the copy; only a resumed call takes the original.
// A function with no loop, or of a form that it does not know, is left as it is.
func withRealLoops(body []byte, neverReturns func(callee int) bool) []byte {
	f, ok := readFlow(body, neverReturns)
	if !ok {
		return body
	}
	s := structurer{flow: f}
	if !s.analyse() || !slices.Contains(s.heads, true) {
		return body
	}
	s.out = slices.Concat(f.locals, []byte{opLocalGet, 0, opI32IsZero, opIf, noResult}, f.prologue)
	s.write(0)
	return slices.Concat(s.out, []byte{opEnd}, body[len(f.locals):])
}

// structurer nests a graph's blocks along its dominator tree, after Ramsey, "Beyond Relooper" (2022).
type structurer struct {
	flow
	order     []int  // the reachable blocks, in reverse postorder
	rank      []int  // of each block in order
	dominator []int  // the immediate one
	heads     []bool // of loops
	labels    []label
	out       []byte
}

// label is an open loop that starts with a block, or an open wasm block that it follows.
type label struct {
	block  int
	isLoop bool
}

// analyse reports false if a loop can be entered in its middle, which WebAssembly cannot express.
func (s *structurer) analyse() bool {
	n := len(s.blocks)
	s.visit(0, make([]bool, n))
	slices.Reverse(s.order)
	s.rank, s.dominator, s.heads = make([]int, n), slices.Repeat([]int{-1}, n), make([]bool, n)
	for i, block := range s.order {
		s.rank[block] = i
	}
	for _, from := range s.order {
		for _, to := range s.blocks[from].targets {
			switch {
			case s.rank[to] <= s.rank[from]:
				if s.heads[to] = true; s.commonDominator(from, to) != to {
					return false
				}
			case s.dominator[to] < 0:
				s.dominator[to] = from
			default:
				s.dominator[to] = s.commonDominator(from, s.dominator[to])
			}
		}
	}
	return true
}

func (s *structurer) visit(block int, visited []bool) {
	visited[block] = true
	for _, target := range s.blocks[block].targets {
		if !visited[target] {
			s.visit(target, visited)
		}
	}
	s.order = append(s.order, block)
}

func (s *structurer) commonDominator(a, b int) int {
	for a != b {
		if s.rank[a] > s.rank[b] {
			a = s.dominator[a]
		} else {
			b = s.dominator[b]
		}
	}
	return a
}

// write writes a block and then those that it dominates, each after the end of a wasm block that jumps to it leave.
func (s *structurer) write(block int) {
	children := slices.DeleteFunc(slices.Clone(s.order), func(b int) bool { return s.dominator[b] != block })
	if s.heads[block] {
		s.open(opLoop, label{block, true})
	}
	for _, child := range slices.Backward(children) {
		s.open(opBlock, label{child, false})
	}
	for _, p := range s.blocks[block].pieces {
		if s.out = append(s.out, p.code...); p.code == nil {
			at := slices.Index(s.labels, label{p.target, s.rank[p.target] <= s.rank[block]})
			s.out = binary.AppendUvarint(append(s.out, opBranch), uint64(p.depth+len(s.labels)-1-at))
		}
	}
	s.out = append(s.out, opUnreachable)
	for _, child := range children {
		s.close()
		s.write(child)
	}
	if s.heads[block] {
		s.close()
		s.out = append(s.out, opUnreachable)
	}
}

func (s *structurer) open(op byte, l label) {
	s.out, s.labels = append(s.out, op, noResult), append(s.labels, l)
}

func (s *structurer) close() { s.out, s.labels = append(s.out, opEnd), s.labels[:len(s.labels)-1] }
