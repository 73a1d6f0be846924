package engine

import (
	"bufio"
	"io"
	"strconv"

	"github.com/satdoku/satdoku/solver/cnf"
)

// Proof writes text DRAT. A nil Proof writes nothing, so that engines need not ask whether one is wanted.
type Proof struct {
	out    *bufio.Writer
	rename func(cnf.Lit) cnf.Lit
	err    error
	run    *Run // if set, it is polled while writing, which may be slow
}

// NewProof returns a proof that goes to w, with every literal passed through rename.
func NewProof(w io.Writer, rename func(cnf.Lit) cnf.Lit) *Proof {
	return &Proof{out: bufio.NewWriterSize(w, 1<<16), rename: rename}
}

// Renamed returns the same proof for an engine that has numbers of its own, which outer turns into this one's.
func (p *Proof) Renamed(outer func(Lit) Lit) *Proof {
	if p == nil {
		return nil
	}
	renamed := *p
	renamed.rename = func(l cnf.Lit) cnf.Lit { return p.rename(outer(Import(l)).Export()) }
	return &renamed
}

// Add logs a clause that follows by unit propagation, or helps to define the new variable of its first literal.
// New variables are numbered on from the formula's, which only the engine that ends the proof may do.
func (p *Proof) Add(lits ...Lit) {
	if p != nil {
		p.write("", lits)
	}
}

// Delete logs that a clause is needed no more.
func (p *Proof) Delete(lits ...Lit) {
	if p != nil {
		p.write("d ", lits)
	}
}

func (p *Proof) write(prefix string, lits []Lit) {
	line := append(p.out.AvailableBuffer(), prefix...)
	for _, l := range lits {
		line = append(strconv.AppendInt(line, int64(p.rename(l.Export())), 10), ' ')
	}
	_, p.err = p.out.Write(append(line, '0', '\n'))
	if p.run != nil {
		p.run.Sweep(wordsPerTick * len(line))
	}
}

// Failed reports whether a write has failed, after which solving on is pointless.
func (p *Proof) Failed() bool { return p != nil && p.err != nil }

// Flush writes what is buffered and returns the first error of any write.
func (p *Proof) Flush() error {
	if p == nil {
		return nil
	}
	return p.out.Flush()
}
