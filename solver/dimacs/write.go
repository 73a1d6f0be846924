package dimacs

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
)

// The writers below leave errors to Flush: a bufio.Writer keeps its first one and ignores what follows.

// Write prints the comments, the header and one clause a line.
func Write(w io.Writer, f *cnf.Formula, comments ...string) error {
	out := bufio.NewWriterSize(w, bufferSize)
	continued := strings.NewReplacer("\r\n", "\nc ", "\r", "\nc ", "\n", "\nc ")
	for _, comment := range comments {
		_, _ = fmt.Fprintln(out, strings.TrimSpace("c "+continued.Replace(comment)))
	}
	_, _ = fmt.Fprintf(out, "p cnf %d %d\n", f.NumVars(), f.NumClauses())
	var line []byte
	for _, clause := range f.Clauses() {
		line = line[:0]
		for _, l := range clause {
			line = append(strconv.AppendInt(line, int64(l), 10), ' ')
		}
		line = append(line, "0\n"...)
		_, _ = out.Write(line)
	}
	return out.Flush()
}

// WriteRes prints an answer as a .res file: "s" and 1, 0 or -1; for a satisfiable formula "v" and a literal of every
// variable; then "t" and the whole milliseconds of solving.
func WriteRes(w io.Writer, status cnf.Status, model cnf.Model, solving time.Duration) error {
	out := bufio.NewWriter(w)
	_, _ = out.WriteString([...]string{cnf.Sat: "s 1\n", cnf.Unsat: "s 0\n", cnf.Unknown: "s -1\n"}[status])
	if status == cnf.Sat {
		_ = out.WriteByte('v')
		for i := range model {
			_, _ = out.Write(appendLit(out.AvailableBuffer(), model.Lit(i+1)))
		}
		_ = out.WriteByte('\n')
	}
	_, _ = fmt.Fprintf(out, "t %d\n", solving.Round(time.Millisecond).Milliseconds())
	return out.Flush()
}

// valuesWidth is where a "v" line is full: one more literal keeps it within 80 columns.
const valuesWidth = 68

// WriteCompetition prints an answer as the SAT Competition asks: an "s" line, and "v" lines that end in 0.
func WriteCompetition(w io.Writer, status cnf.Status, model cnf.Model) error {
	out := bufio.NewWriter(w)
	names := [...]string{cnf.Sat: "SATISFIABLE", cnf.Unsat: "UNSATISFIABLE", cnf.Unknown: "UNKNOWN"}
	_, _ = fmt.Fprintln(out, "s", names[status])
	if status == cnf.Sat {
		line := []byte("v")
		for i := range model {
			if len(line) > valuesWidth {
				_, _ = out.Write(append(line, '\n'))
				line = line[:1]
			}
			line = appendLit(line, model.Lit(i+1))
		}
		_, _ = out.Write(append(line, " 0\n"...))
	}
	return out.Flush()
}

func appendLit(line []byte, l cnf.Lit) []byte {
	return strconv.AppendInt(append(line, ' '), int64(l), 10)
}
