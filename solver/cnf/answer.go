package cnf

import (
	"fmt"
	"slices"
)

// Status is what is known of a formula.
type Status uint8

// A formula is Unknown until it is shown to be satisfiable or unsatisfiable.
const (
	Unknown Status = iota
	Sat
	Unsat
)

var statusNames = [...]string{Unknown: "unknown", Sat: "sat", Unsat: "unsat"}

// String returns "unknown", "sat" or "unsat".
func (s Status) String() string { return statusNames[s] }

// MarshalText writes the status as String does.
func (s Status) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (s *Status) UnmarshalText(text []byte) error {
	i := slices.Index(statusNames[:], string(text))
	if i < 0 {
		return fmt.Errorf("%q is not a status: want sat, unsat or unknown", text)
	}
	*s = Status(i)
	return nil
}

// Model gives variable v the value Model[v-1].
type Model []bool

// Holds reports whether the literal is true. A literal of a variable that the model lacks is not.
func (m Model) Holds(l Lit) bool { return l.Var() <= len(m) && m[l.Var()-1] == (l > 0) }

// Lit returns the true literal of variable v.
func (m Model) Lit(v int) Lit {
	if m[v-1] {
		return Lit(v)
	}
	return Lit(-v)
}

// Falsified returns the index of each clause in which the model makes no literal true.
func (f *Formula) Falsified(m Model) []int {
	var falsified []int
	for i, clause := range f.Clauses() {
		if !slices.ContainsFunc(clause, m.Holds) {
			falsified = append(falsified, i)
		}
	}
	return falsified
}
