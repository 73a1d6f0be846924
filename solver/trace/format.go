package trace

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
)

// AppendJSON appends the event as one JSON object that holds just the fields of its kind.
func (e Event) AppendJSON(b []byte) []byte {
	b = append(append(append(b, `{"event":"`...), e.Kind.String()...), '"')
	switch e.Kind {
	case Decide, Flip, Pure:
		b = appendField(appendField(b, "lit", int(e.Lit)), "level", e.Level)
	case Propagate:
		b = appendField(appendField(appendField(b, "lit", int(e.Lit)), "level", e.Level), "clause", e.Clause)
	case Conflict, Forget:
		b = appendField(b, "clause", e.Clause)
	case Resolve:
		b = appendLits(appendField(appendField(b, "clause", e.Clause), "pivot", e.Pivot), e.Lits)
	case Learn:
		b = appendLits(appendField(b, "clause", e.Clause), e.Lits)
	case Backtrack:
		b = appendField(b, "level", e.Level)
	case Result:
		b = append(append(append(b, `,"status":"`...), e.Status.String()...), '"')
	case Restart:
	}
	return append(b, '}')
}

// AppendJSON appends the event's object, with the ledger's remaining clauses as one more field.
func (g *Ledger) AppendJSON(b []byte, e Event) []byte {
	b = e.AppendJSON(b)
	b = append(b[:len(b)-1], `,"remaining":[`...)
	for number, lits := range g.Remaining() {
		if b[len(b)-1] != '[' {
			b = append(b, ',')
		}
		b = append(appendLits(strconv.AppendInt(append(b, `{"clause":`...), int64(number), 10), lits), '}')
	}
	return append(b, "]}"...)
}

func appendField(b []byte, name string, value int) []byte {
	return strconv.AppendInt(append(append(append(b, `,"`...), name...), `":`...), int64(value), 10)
}

func appendLits(b []byte, lits []cnf.Lit) []byte {
	b = append(b, `,"lits":[`...)
	for i, l := range lits {
		if i > 0 {
			b = append(b, ',')
		}
		b = strconv.AppendInt(b, int64(l), 10)
	}
	return append(b, ']')
}

// String returns the step as an English sentence.
func (e Event) String() string { return e.Sentence(func(int) string { return "" }) }

// Sentence is String with names for the variables. One whose name is "" is called by its number, as in x7.
func (e Event) Sentence(name func(variable int) string) string {
	return Wording{Variable: name}.Sentence(e)
}

// Wording says steps in the user's own names.
type Wording struct {
	Variable func(variable int) string // a name, or "" for one that is called by its number
	Label    func(clause int) string   // if nil, clauses go by their numbers
	Ledger   *Ledger                   // of the events before the one to say; if nil, no clause is written out
}

func (w Wording) label(clause int) string {
	if w.Label == nil {
		return strconv.Itoa(clause)
	}
	return w.Label(clause)
}

func (w Wording) shown(clause int) string {
	if w.Ledger == nil {
		return w.label(clause)
	}
	return w.label(clause) + " " + naming(w.Variable).clause(w.Ledger.Clause(clause))
}

// Remaining lists the clauses that the ledger leaves open, without their false literals.
func (w Wording) Remaining() string {
	var clauses []string
	for number, lits := range w.Ledger.Remaining() {
		clauses = append(clauses, w.label(number)+" "+naming(w.Variable).clause(lits))
	}
	return "Remaining: " + cmp.Or(strings.Join(clauses, ", "), "none") + "."
}

// Sentence returns the step as an English sentence.
func (w Wording) Sentence(e Event) string {
	n := naming(w.Variable)
	switch e.Kind {
	case Decide:
		return fmt.Sprintf("Decide that %s, which opens level %d.", n.assignment(e.Lit), e.Level)
	case Flip:
		return fmt.Sprintf("Try the other branch at level %d: %s.", e.Level, n.assignment(e.Lit))
	case Propagate:
		return fmt.Sprintf("Clause %s has one literal left, so %s.", w.shown(e.Clause), n.assignment(e.Lit))
	case Pure:
		return fmt.Sprintf("No open clause holds %s, so %s.", n.literal(-e.Lit), n.assignment(e.Lit))
	case Conflict:
		return fmt.Sprintf("Conflict: every literal of clause %s is false.", w.shown(e.Clause))
	case Resolve:
		left := "the empty clause"
		if len(e.Lits) > 0 {
			left = n.clause(e.Lits)
		}
		return fmt.Sprintf("Resolve with clause %s on %s, which leaves %s.", w.shown(e.Clause), n.variable(e.Pivot), left)
	case Learn:
		return fmt.Sprintf("Learn clause %d: %s.", e.Clause, n.clause(e.Lits))
	case Backtrack:
		return fmt.Sprintf("Go back to level %d.", e.Level)
	case Restart:
		return "Restart, keeping what was learned."
	case Forget:
		return fmt.Sprintf("Forget learned clause %s.", w.shown(e.Clause))
	case Result:
		return resultSentences[e.Status]
	}
	return ""
}

var resultSentences = [...]string{
	cnf.Unknown: "Stopped without an answer.",
	cnf.Sat:     "The formula is satisfiable.",
	cnf.Unsat:   "The formula is unsatisfiable.",
}

type naming func(variable int) string

func (n naming) variable(v int) string {
	if name := n(v); name != "" {
		return name
	}
	return "x" + strconv.Itoa(v)
}

func (n naming) assignment(l cnf.Lit) string {
	return fmt.Sprintf("%s is %t", n.variable(l.Var()), l > 0)
}

func (n naming) literal(l cnf.Lit) string {
	if l < 0 {
		return "¬" + n.variable(l.Var())
	}
	return n.variable(l.Var())
}

func (n naming) clause(lits []cnf.Lit) string {
	names := make([]string, len(lits))
	for i, l := range lits {
		names[i] = n.literal(l)
	}
	return "(" + strings.Join(names, " ∨ ") + ")"
}
