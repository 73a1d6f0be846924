// Package trace describes the steps that a solver takes, as values, sentences and JSON.
package trace

import "github.com/satdoku/satdoku/solver/cnf"

// Kind says what a step does.
type Kind uint8

// The kinds of step, with the fields of Event that each one sets.
const (
	Decide    Kind = iota + 1 // Lit opens Level
	Flip                      // Lit is DPLL's second branch; follows a Backtrack and opens Level again
	Propagate                 // Lit is forced at Level: every other literal of Clause is false
	Pure                      // Lit is set at Level: its negation is in no open clause
	Conflict                  // every literal of Clause is false
	Resolve                   // resolving with Clause on the variable Pivot leaves Lits
	Learn                     // Lits becomes the clause numbered Clause; its first literal is the one it asserts
	Backtrack                 // every assignment above Level is undone
	Restart                   // a Backtrack follows
	Forget                    // the learned Clause is dropped
	Result                    // Status; always last
)

var kindNames = [...]string{
	Decide: "decide", Flip: "flip", Propagate: "propagate", Pure: "pure", Conflict: "conflict", Resolve: "resolve",
	Learn: "learn", Backtrack: "backtrack", Restart: "restart", Forget: "forget", Result: "result",
}

// String returns the kind's name in a JSON trace.
func (k Kind) String() string { return kindNames[k] }

// Event is one step. Clauses count from 1 in the formula's order, and learned ones go on from there.
//
// The Resolve steps after a Conflict lead from the conflicting clause to the first unique implication point, then on
// through the steps that minimise the clause. What is learned is the last resolvent less its literals of level 0,
// which are false for good. Under an exercise's rules they may lead to the decisions, or to the empty clause.
type Event struct {
	Kind   Kind
	Status cnf.Status
	Lit    cnf.Lit
	Level  int
	Clause int
	Pivot  int
	Lits   []cnf.Lit // never changed once emitted, so it may be kept
}
