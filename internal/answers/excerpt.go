package answers

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
)

// WriteExcerpt prints the members of a core as a formula with no other variables, so that a solver's steps on it
// are all to the point. Logic text stays logic text. A variable that gets a new number is named by its old one.
// Its assumptions become unit clauses.
func WriteExcerpt(w io.Writer, file *source.File, core Reason) error {
	if file.Logic && file == file.Original() && len(core.Assumed) == 0 {
		return writeLines(w, file, core.Members)
	}
	clauses, numbers := core.withUnits(file), map[cnf.Lit]cnf.Lit{}
	var names []string
	for i, v := range slices.Sorted(maps.Keys(variablesOf(clauses))) {
		numbers[cnf.Lit(v)], numbers[cnf.Lit(-v)] = cnf.Lit(i+1), -cnf.Lit(i+1)
		if name := file.Name(v); name != "" || v != i+1 {
			names = append(names, "varname "+strconv.Itoa(i+1)+" "+cmp.Or(name, "x"+strconv.Itoa(v)))
		}
	}
	var f cnf.Formula
	for _, clause := range clauses {
		clause = slices.Clone(clause)
		for i, l := range clause {
			clause[i] = numbers[l]
		}
		f.Add(clause...)
	}
	return dimacs.Write(w, &f, names...)
}

func writeLines(w io.Writer, file *source.File, members []int) error {
	var lines strings.Builder
	for _, first := range members {
		lines.WriteString(file.Origin(first).Text + "\n")
	}
	text, err := source.FromTyped(lines.String())
	if err == nil {
		_, err = io.WriteString(w, text)
	}
	return err
}
