package trace_test

import (
	"fmt"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

func ExampleEvent() {
	event := trace.Event{Kind: trace.Learn, Clause: 12, Lits: []cnf.Lit{-3, 7}}
	fmt.Println(event)
	fmt.Printf("%s\n", event.AppendJSON(nil))
	// Output:
	// Learn clause 12: (¬x3 ∨ x7).
	// {"event":"learn","clause":12,"lits":[-3,7]}
}
