package replay

import (
	"cmp"
	"iter"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// ClauseState says how a clause stands under the trail.
type ClauseState uint8

// The states of a clause.
const (
	Open        ClauseState = iota // no true literal, and two or more unassigned
	Unit                           // no true literal, and one unassigned
	Conflicting                    // every literal false
	Satisfied                      // a true literal
)

var clauseStateNames = [...]string{Open: "open", Unit: "unit", Conflicting: "conflicting", Satisfied: "satisfied"}

// String returns the state's name in lower case.
func (c ClauseState) String() string { return clauseStateNames[c] }

// Standing is a clause's state with its counts of true and false literals, as written.
type Standing struct {
	State       ClauseState
	True, False int
}

// Standing evaluates a clause. A literal that is written twice is still the only one left.
func (s *State) Standing(clause []cnf.Lit) Standing {
	var sum, assigned int
	for _, l := range clause {
		value := int(s.Value(l))
		sum, assigned = sum+value, assigned+value&1
	}
	standing := Standing{State: Satisfied, True: (assigned + sum) / 2, False: (assigned - sum) / 2}
	if standing.True > 0 {
		return standing
	}
	standing.State = Conflicting
	var unassigned cnf.Lit
	for _, l := range clause {
		if s.Value(l) != 0 || l == unassigned {
			continue
		}
		if unassigned != 0 {
			standing.State = Open
			break
		}
		unassigned, standing.State = l, Unit
	}
	return standing
}

// IsLearned reports whether the clause number lies past the formula's own.
func (s *State) IsLearned(number int) bool { return number > s.Formula.NumClauses() }

// Clause returns the literals of a clause, counting from 1, or nil if there is no such clause now.
func (s *State) Clause(number int) []cnf.Lit {
	if number < 1 {
		return nil
	}
	if !s.IsLearned(number) {
		return s.Formula.Clause(number - 1)
	}
	if i, found := s.learned.find(number); found && !s.learned.clauses[i].forgotten {
		return s.learned.clauses[i].lits
	}
	return nil
}

// Original yields the formula's clauses with their numbers.
func (s *State) Original() iter.Seq2[int, []cnf.Lit] {
	return func(yield func(int, []cnf.Lit) bool) {
		for i, clause := range s.Formula.Clauses() {
			if !yield(i+1, clause) {
				return
			}
		}
	}
}

// Learned yields the learned clauses that are not forgotten, oldest first, with their numbers.
func (s *State) Learned() iter.Seq2[int, []cnf.Lit] {
	return func(yield func(int, []cnf.Lit) bool) {
		for _, c := range s.learned.clauses {
			if !c.forgotten && !yield(c.number, c.lits) {
				return
			}
		}
	}
}

type learnedClause struct {
	number     int
	lits       []cnf.Lit
	forgotten  bool
	derivation *Derivation // may be nil
}

// learnedClauses are sorted by number. Forget steps come in thousands, so they mark and one sweep removes.
type learnedClauses struct {
	clauses []learnedClause
	lits    int
	marked  bool
}

func (l *learnedClauses) add(number int, lits []cnf.Lit) {
	l.clauses = append(l.clauses, learnedClause{number: number, lits: lits})
	l.lits += len(lits)
}

func (l *learnedClauses) find(number int) (int, bool) {
	return slices.BinarySearchFunc(l.clauses, number, func(c learnedClause, number int) int {
		return cmp.Compare(c.number, number)
	})
}

func (l *learnedClauses) forget(number int) {
	if i, found := l.find(number); found {
		l.clauses[i].forgotten, l.marked = true, true
		l.lits -= len(l.clauses[i].lits)
	}
}

func (l *learnedClauses) sweep() {
	if l.marked {
		l.clauses = slices.DeleteFunc(l.clauses, func(c learnedClause) bool { return c.forgotten })
		l.marked = false
	}
}
