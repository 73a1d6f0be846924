package solve

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/solver/cnf"
)

// The file is version 1 as browsers hold it, and is never edited. A field that is renamed would lose its value in silence.
func TestEveryFieldOfVersion1IsRead(t *testing.T) {
	text, err := os.ReadFile("testdata/kept-1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	stored := json.NewDecoder(bytes.NewReader(text))
	stored.DisallowUnknownFields()
	var (
		typed                         form
		batch                         keptBatch
		sat, unsat, damaged, mistyped jobRecord
	)
	for _, into := range []any{&typed, &batch, &sat, &unsat, &damaged, &mistyped} {
		if err := stored.Decode(into); err != nil {
			t.Fatal(err)
		}
	}
	if answer := sat.Answer.Found; answer.Status != cnf.Sat || !slices.Equal(answer.Model, []byte{1, 0}) || !sat.Formula.Warnings[0].Relaxable() {
		t.Errorf("the answer is %+v, with the warning %v", answer, sat.Formula.Warnings[0])
	}
	if unsat.Answer.Found.Status != cnf.Unsat || typed.Typed.Text != "rain -> wet" {
		t.Errorf("got %v and %q", unsat.Answer.Found.Status, typed.Typed.Text)
	}
}
