package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

// assumptions are the values of --assume, as they were typed.
type assumptions []string

func (a *assumptions) add(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar((*[]string)(a), "assume", nil, "only models in which these `literals` hold, such as \"1 -2 wifi\"")
}

func (a assumptions) in(file *source.File) ([]cnf.Lit, error) {
	var all []cnf.Lit
	for _, text := range a {
		lits, err := file.Lits(text)
		if unknown, ok := errors.AsType[*source.SyntaxError](err); ok {
			return nil, fmt.Errorf("--assume: %q is none of the formula's %d variables", unknown.Text, file.NumVars())
		} else if err != nil {
			return nil, fmt.Errorf("--assume: %w", err)
		}
		all = append(all, lits...)
	}
	return all, nil
}

// solve is solver.Solve under the assumptions. If they are what makes it unsatisfiable, the note says which.
func (a assumptions) solve(
	ctx context.Context, file *source.File, options solver.Options, names bool,
) (result solver.Result, note string, err error) {
	lits, err := a.in(file)
	if err != nil {
		return result, "", err
	}
	result, err = explore.Space{Formula: file.Formula, Assume: lits}.Solve(ctx, options)
	if result.Status == cnf.Unsat && len(lits) > 0 {
		note, err = a.blame(ctx, file, lits, names)
	}
	return result, note, err
}

// blame says which of the literals, which leave no model, cannot hold together.
func (a assumptions) blame(ctx context.Context, file *source.File, lits []cnf.Lit, names bool) (string, error) {
	conflict, err := explore.Space{Formula: file.Formula, Assume: lits}.Conflict(ctx, nil)
	if conflict.Status == cnf.Unsat {
		all := lits
		lits = nil
		for _, i := range conflict.Members {
			lits = append(lits, all[i])
		}
	}
	if len(lits) == 0 {
		return "the formula is unsatisfiable whatever is assumed", err
	}
	note := "conflicting assumptions:"
	if !conflict.Minimal() {
		note = "conflicting assumptions (perhaps not all needed):"
	}
	// Numbers are answered in numbers. A name may be all digits too.
	typed := strings.Join(a, " ")
	numbers := strings.FieldsFunc(typed, func(r rune) bool { return !unicode.IsDigit(r) })
	names = names || strings.ContainsFunc(typed, unicode.IsLetter) || strings.ContainsAny(typed, `"#`) ||
		slices.ContainsFunc(lits, func(l cnf.Lit) bool { return slices.Contains(numbers, file.Name(l.Var())) })
	for _, l := range lits {
		if names {
			note += " " + file.Label(l)
		} else {
			note += " " + strconv.Itoa(int(l))
		}
	}
	return note, err
}
