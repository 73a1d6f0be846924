// Package answers puts what package explore finds into the user's own terms, for the commands and the page alike.
package answers

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

// Reason is a set of the user's clauses and lines that rule out some assumptions, or all models if there are none.
type Reason struct {
	explore.Conflict // a member is the first clause of a line
	Assumed          []cnf.Lit
	MaybeSpare       bool // the search was cut short, so some of Assumed may take no part
}

// Core finds a minimal set of the user's clauses and lines that conflict under the assumptions, and then a minimal set
// of the assumptions that those rule out.
func Core(ctx context.Context, file *source.File, assume []cnf.Lit, progress func(explore.Conflict)) (Reason, error) {
	var groups []int
	if file.Converted() {
		groups = make([]int, file.Formula.NumClauses())
		for i := range groups {
			groups[i] = file.Origin(i).First
		}
	}
	core, err := explore.Space{Formula: file.Formula, Assume: assume}.Core(ctx, groups, progress)
	if err != nil || core.Status != cnf.Unsat || len(assume) == 0 {
		return Reason{Conflict: core}, err
	}
	members := new(cnf.Formula)
	members.Declare(file.Formula.NumVars())
	for _, clause := range clausesOf(file, core.Members) {
		members.Add(clause...)
	}
	blamed, err := explore.Space{Formula: members, Assume: assume}.Conflict(ctx, nil)
	reason := Reason{Conflict: core, Assumed: assume, MaybeSpare: !blamed.Minimal()}
	if blamed.Status == cnf.Unsat {
		reason.Assumed = nil
		for _, i := range blamed.Members {
			reason.Assumed = append(reason.Assumed, assume[i])
		}
	}
	return reason, err
}

func clausesOf(file *source.File, members []int) (clauses [][]cnf.Lit) {
	for _, first := range members {
		for i, end := first, file.Origin(first).End; i < end; i++ {
			clauses = append(clauses, file.Formula.Clause(i))
		}
	}
	return clauses
}

// withUnits returns the reason's clauses, and one for each of its assumptions.
func (r Reason) withUnits(file *source.File) [][]cnf.Lit {
	return slices.AppendSeq(clausesOf(file, r.Members), slices.Chunk(r.Assumed, 1))
}

func variablesOf(clauses [][]cnf.Lit) map[int]bool {
	used := map[int]bool{}
	for _, clause := range clauses {
		for _, l := range clause {
			used[l.Var()] = true
		}
	}
	return used
}

// Blame names the assumptions that conflict, each as label writes it.
func Blame(lits []cnf.Lit, maybeSpare bool, label func(cnf.Lit) string) string {
	words := []string{"conflicting assumptions:"}
	if maybeSpare {
		words[0] = "conflicting assumptions (perhaps not all needed):"
	}
	for _, l := range lits {
		words = append(words, label(l))
	}
	return strings.Join(words, " ")
}

// Parts returns how many clauses and lines a core is chosen from.
func Parts(file *source.File) (count int) {
	for i := 0; i < file.Formula.NumClauses(); i = file.Origin(i).End {
		count++
	}
	return count
}

// WriteCore prints a core as DIMACS, with the file's numbering and the names that it uses. Above each member is its
// place, and what it says in names.
func WriteCore(w io.Writer, file *source.File, core Reason) error {
	out, clauses := bufio.NewWriter(w), core.withUnits(file) // it keeps its first error for Flush
	title, unit := "a minimal unsatisfiable subset", "clauses"
	switch assumes := len(core.Assumed) > 0; {
	case assumes && core.Minimal():
		title = "a minimal subset that rules out the assumptions"
	case assumes:
		title = "a subset that rules out the assumptions, which may not be minimal"
	case !core.Minimal():
		title = "an unsatisfiable subset, which may not be minimal"
	}
	if file.Converted() {
		unit = "lines"
	}
	_, _ = fmt.Fprintf(out, "c %s: %d of %d %s\n", title, len(core.Members), Parts(file), unit)
	if len(core.Assumed) > 0 {
		_, _ = fmt.Fprintln(out, "c", Blame(core.Assumed, core.MaybeSpare, file.Label))
	}
	for _, comment := range file.LegendOf(variablesOf(clauses)) {
		_, _ = fmt.Fprintln(out, "c", comment)
	}
	_, _ = fmt.Fprintf(out, "p cnf %d %d\n", file.Formula.NumVars(), len(clauses)-len(core.Assumed))
	for _, first := range core.Members {
		origin := file.Origin(first)
		switch text := filename.PrintableBut(origin.Text, "\t"); {
		case origin.Added:
			_, _ = fmt.Fprintf(out, "c added rule %d: %s\n", origin.Line, text)
		case text != "":
			_, _ = fmt.Fprintf(out, "c line %d: %s\n", origin.Line, text)
		case file.HasNames():
			_, _ = fmt.Fprintf(out, "c clause %d, line %d: %s\n", first+1, origin.Line, file.Implication(file.Formula.Clause(first)))
		default:
			_, _ = fmt.Fprintf(out, "c clause %d, line %d\n", first+1, origin.Line)
		}
		for i := first; i < origin.End; i++ {
			line := out.AvailableBuffer()
			for _, l := range file.Formula.Clause(i) {
				line = append(strconv.AppendInt(line, int64(l), 10), ' ')
			}
			_, _ = out.Write(append(line, "0\n"...))
		}
	}
	return out.Flush()
}
