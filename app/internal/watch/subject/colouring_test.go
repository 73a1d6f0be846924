package subject

import (
	"reflect"
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/problems"
)

func TestAColouringGivesItsGraphBack(t *testing.T) {
	graphs := []problems.Graph{{Vertices: 3}, {Vertices: 5, Edges: [][2]int{{4, 2}}}}
	for _, name := range problems.GraphNames() {
		g, _ := problems.NamedGraph(name)
		graphs = append(graphs, g)
	}
	for _, want := range graphs {
		for colours := 1; colours <= 4; colours++ {
			f, err := problems.Colouring(want, colours)
			if err != nil {
				t.Fatal(err)
			}
			s := Subject{Formula: f, Classic: protocol.WatchClassic{Kind: protocol.LabColouring, N: colours}}
			if got := s.Graph(); !reflect.DeepEqual(got, want) {
				t.Errorf("with %d colours, %v comes back as %v", colours, want, got)
			}
		}
	}
}
