package main

import (
	"context"
	"runtime"
	"slices"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
)

// rehearsals lead between them through the reader, the search for a sudoku, simplification and each engine.
// A browser optimises a function after enough work in it, so each is cut short by work, and not by time.
var rehearsals = []struct {
	conflicts int64
	formula   func() (*cnf.Formula, error)
}{
	{2000, func() (*cnf.Formula, error) { return problems.KSAT(3, 200, 900, 1) }},
	{1500, func() (*cnf.Formula, error) { return problems.Queens(20) }},
	{2500, func() (*cnf.Formula, error) { return productsDiffer(24), nil }},
	{1500, func() (*cnf.Formula, error) { return problems.Pigeonhole(12) }},
	{1000, func() (*cnf.Formula, error) {
		f, _, err := solveSampleFormula(protocol.SolveSudokuSample, 1)
		return f, err
	}},
}

func init() {
	calls.Handle(protocol.Rehearse, rehearse)
	calls.Handle(protocol.MakeRoom, makeRoom)
}

// makeRoom touches each page of a block and drops it. A worker's memory never shrinks, and growing it step by step
// would otherwise fall into the first solve.
func makeRoom(none protocol.None, _ func(protocol.None)) (protocol.None, error) {
	const room, page = 8 << 20, 4 << 10
	block := make([]byte, room)
	for at := 0; at < room; at += page {
		block[at] = 1
	}
	runtime.KeepAlive(block)
	runtime.GC()
	return none, nil
}

func rehearse(none protocol.None, _ func(protocol.None)) (protocol.None, error) {
	for _, r := range rehearsals {
		f, err := r.formula()
		if err == nil {
			err = solveAsFile(f, r.conflicts)
		}
		if err != nil {
			return none, err
		}
	}
	return none, nil
}

func solveAsFile(f *cnf.Formula, conflicts int64) error {
	var text protocol.BlobWriter
	if err := dimacs.Write(&text, f); err != nil {
		return err
	}
	file, err := readSource(protocol.SolveSource{Blob: text.Blob()})
	if err != nil {
		return err
	}
	findSudoku(file, solveSummary(file, 0))
	_, err = solver.Solve(context.Background(), file.Formula, solver.Options{MaxConflicts: conflicts})
	return err
}

// productsDiffer says that a×b is not b×a, as a circuit: the sort of structure that simplification works on.
func productsDiffer(bits int) *cnf.Formula {
	f, last := new(cnf.Formula), cnf.Lit(2*bits+1)
	zero := last
	f.Add(-zero)
	and := func(x, y cnf.Lit) cnf.Lit {
		last++
		f.Add(-last, x)
		f.Add(-last, y)
		f.Add(last, -x, -y)
		return last
	}
	or := func(x, y cnf.Lit) cnf.Lit { return -and(-x, -y) }
	xor := func(x, y cnf.Lit) cnf.Lit { return or(and(x, -y), and(-x, y)) }
	product := func(a, b int) []cnf.Lit {
		sum := slices.Repeat([]cnf.Lit{zero}, 2*bits)
		for i := range bits {
			for j := range bits {
				term, carry := and(cnf.Lit(a+i), cnf.Lit(b+j)), sum[i+bits]
				half := xor(sum[i+j], term)
				sum[i+j], sum[i+bits] = xor(half, carry), or(and(sum[i+j], term), and(half, carry))
			}
		}
		return sum
	}
	ab, ba, differs := product(1, 1+bits), product(1+bits, 1), zero
	for i := range ab {
		differs = or(differs, xor(ab[i], ba[i]))
	}
	f.Add(differs)
	return f
}
