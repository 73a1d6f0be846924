package narrate

import (
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

func TestClassicProblemsAreToldInTheirOwnTerms(t *testing.T) {
	for _, tt := range []struct {
		kind   protocol.LabKind
		clause []cnf.Lit
		want   string // the first literal's name and fact, and the clause's rule
	}{
		{protocol.LabQueens, []cnf.Lit{4, 5, 6}, "r2c1=Q; r2c1 has a queen; row 2 needs a queen"},
		{protocol.LabQueens, []cnf.Lit{3, 6, 9}, "r1c3=Q; r1c3 has a queen; column 3 needs a queen"},
		{protocol.LabQueens, []cnf.Lit{-2, -6}, "r1c2≠Q; r1c2 has no queen; r1c2 and r2c3 can't both hold queens"},
		{protocol.LabLatin, []cnf.Lit{10, 11, 12}, "r2c1=1; r2c1 is 1; r2c1 needs a digit"},
		{protocol.LabLatin, []cnf.Lit{11, 14, 17}, "r2c1=2; r2c1 is 2; row 2 needs the symbol 2"},
		{protocol.LabLatin, []cnf.Lit{9, 18, 27}, "r1c3=3; r1c3 is 3; column 3 needs the symbol 3"},
		{protocol.LabLatin, []cnf.Lit{-9, -27}, "r1c3≠3; r1c3 is not 3; r1c3 and r3c3 can't both be 3"},
		{protocol.LabColouring, []cnf.Lit{-4, -6}, "v2≠1; v2 does not have colour 1; vertex v2 has only one colour"},
		{protocol.LabColouring, []cnf.Lit{-5, -11}, "v2≠2; v2 does not have colour 2; the neighbours v2 and v4 can't share a colour"},
		{protocol.LabPigeonhole, []cnf.Lit{10, 11, 12}, "p4=1; p4 is in hole 1; pigeon p4 needs a hole"},
		{protocol.LabPigeonhole, []cnf.Lit{-3, -12}, "p1≠3; p1 is not in hole 3; pigeons p1 and p4 can't share a hole"},
	} {
		n := Narrator{Lang: msg.English, Classic: protocol.WatchClassic{Kind: tt.kind, N: 3}}
		if got := n.Lit(tt.clause[0]) + "; " + n.fact(tt.clause[0]) + "; " + n.classicRule(tt.clause); got != tt.want {
			t.Errorf("%s %v: %q, want %q", tt.kind, tt.clause, got, tt.want)
		}
	}
}
