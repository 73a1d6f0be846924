// Package answers puts what package explore finds into the user's own terms, for the commands and the page alike.
package answers

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strconv"

	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

// Core finds a minimal set of the user's clauses and lines that conflict. A member is the first clause of one.
func Core(ctx context.Context, file *source.File, progress func(explore.Conflict)) (explore.Conflict, error) {
	var groups []int
	if file.Converted() {
		groups = make([]int, file.Formula.NumClauses())
		for i := range groups {
			groups[i] = file.Origin(i).First
		}
	}
	return explore.Core(ctx, file.Formula, groups, progress)
}

// Parts returns how many clauses and lines a core is chosen from.
func Parts(file *source.File) (count int) {
	for i := 0; i < file.Formula.NumClauses(); i = file.Origin(i).End {
		count++
	}
	return count
}

// WriteCore prints a core as DIMACS, with the file's numbering and names, and each member's place above it.
func WriteCore(w io.Writer, file *source.File, core explore.Conflict) error {
	out, clauses := bufio.NewWriter(w), 0 // it keeps its first error for Flush
	for _, first := range core.Members {
		clauses += file.Origin(first).End - first
	}
	title, unit := "a minimal unsatisfiable subset", "clauses"
	if !core.Minimal() {
		title = "an unsatisfiable subset, which may not be minimal"
	}
	if file.Converted() {
		unit = "lines"
	}
	_, _ = fmt.Fprintf(out, "c %s: %d of %d %s\n", title, len(core.Members), Parts(file), unit)
	for _, comment := range file.Legend() {
		_, _ = fmt.Fprintln(out, "c", comment)
	}
	_, _ = fmt.Fprintf(out, "p cnf %d %d\n", file.Formula.NumVars(), clauses)
	for _, first := range core.Members {
		origin := file.Origin(first)
		if origin.Text != "" {
			_, _ = fmt.Fprintf(out, "c line %d: %s\n", origin.Line, filename.PrintableBut(origin.Text, "\t"))
		} else {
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
