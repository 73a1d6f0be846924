package subject

import (
	"bytes"
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
)

func TestARunOutOfTimeHasNoAnswer(t *testing.T) {
	endless, err := problems.Pigeonhole(14)
	if err != nil {
		t.Fatal(err)
	}
	var text bytes.Buffer
	if err := dimacs.Write(&text, endless); err != nil {
		t.Fatal(err)
	}
	if run, err := measure(protocol.WatchSource{Formula: protocol.NewBlob(text.Bytes())}, 0); err != nil || run.Status != cnf.Unknown {
		t.Errorf("a run out of time gives %+v, %v", run, err)
	}
}
