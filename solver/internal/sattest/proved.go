package sattest

import (
	"bytes"
	"testing"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/proof"
)

// shortProof is the most bytes that are quick to check without deletions.
const shortProof = 100_000

// Proved runs an engine that may give up. If it refutes the formula, its proof must check, and a short one also
// without its deletions; if not, it must have written nothing.
func Proved(t testing.TB, name string, f *cnf.Formula, refute func(*engine.Run) bool) bool {
	t.Helper()
	var log bytes.Buffer
	run := &engine.Run{Proof: engine.NewProof(&log, func(l cnf.Lit) cnf.Lit { return l })}
	refuted := refute(run)
	if err := run.Proof.Flush(); err != nil || !refuted && log.Len() > 0 {
		t.Fatalf("%s: refuted %t with %d bytes of proof, %v", name, refuted, log.Len(), err)
	}
	if !refuted {
		return false
	}
	versions := [][]byte{log.Bytes()}
	if log.Len() <= shortProof && bytes.ContainsRune(log.Bytes(), 'd') {
		var additions []byte
		for line := range bytes.Lines(log.Bytes()) {
			if line[0] != 'd' {
				additions = append(additions, line...)
			}
		}
		versions = append(versions, additions)
	}
	for _, steps := range versions {
		if _, err := proof.Check(t.Context(), f, bytes.NewReader(steps), proof.Options{}); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
	}
	return true
}
