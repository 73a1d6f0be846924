package sattest

import (
	"bytes"
	"errors"
	"os/exec"
	"testing"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/proof"
)

// BruteForce decides a formula of a few variables, with the assumptions, by trying every assignment.
func BruteForce(f *cnf.Formula, assumptions ...cnf.Lit) cnf.Status {
	type masks struct{ pos, neg uint32 }
	var clauses []masks
	add := func(lits ...cnf.Lit) {
		var m masks
		for _, l := range lits {
			if l > 0 {
				m.pos |= 1 << (l - 1)
			} else {
				m.neg |= 1 << (-l - 1)
			}
		}
		clauses = append(clauses, m)
	}
	for _, l := range assumptions {
		add(l)
	}
	for _, clause := range f.Clauses() {
		add(clause...)
	}
assignments:
	for bits := range uint32(1) << f.NumVars() {
		for _, m := range clauses {
			if bits&m.pos|^bits&m.neg == 0 {
				continue assignments
			}
		}
		return cnf.Sat
	}
	return cnf.Unsat
}

// AskPeer decides a formula with another solver's program.
func AskPeer(t testing.TB, program string, f *cnf.Formula) cnf.Status {
	t.Helper()
	var text bytes.Buffer
	if err := dimacs.Write(&text, f); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), program)
	cmd.Stdin = &text
	err := cmd.Run()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.ExitCode() == 10 {
		return cnf.Sat
	} else if ok && exit.ExitCode() == 20 {
		return cnf.Unsat
	}
	t.Fatalf("%s gave no answer: %v", program, err)
	return cnf.Unknown
}

// Confirm runs an engine and demands the known answer, with a model that holds or a proof that checks.
func Confirm(t testing.TB, name string, f *cnf.Formula, want cnf.Status, solve func(*engine.Run) (cnf.Status, func() cnf.Model)) {
	t.Helper()
	var log bytes.Buffer
	run := &engine.Run{Proof: engine.NewProof(&log, func(l cnf.Lit) cnf.Lit { return l })}
	got, model := solve(run)
	if err := run.Proof.Flush(); err != nil || got != want {
		t.Fatalf("%s: %v, %v; want %v", name, got, err, want)
	}
	if got == cnf.Sat {
		if falsified := f.Falsified(model()); len(falsified) > 0 {
			t.Fatalf("%s: the model falsifies the clauses at %v", name, falsified)
		}
	} else if _, err := proof.Check(t.Context(), f, &log, proof.Options{}); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
}
