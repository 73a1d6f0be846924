package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

// assumptions are the values of --assume, as they were typed.
type assumptions []string

func (a *assumptions) add(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar((*[]string)(a), "assume", nil, "only models in which these `literals` hold, such as \"1 -2 wifi\"")
	addRulesFlag(cmd)
}

func (a assumptions) in(file *source.File) ([]cnf.Lit, error) {
	var all []cnf.Lit
	for _, text := range a {
		lits, err := file.Lits(text)
		if unknown, ok := errors.AsType[*source.SyntaxError](err); ok {
			hint := ""
			if unknown.Nearest != "" {
				hint = "; the nearest name is " + unknown.Nearest
			}
			return nil, fmt.Errorf("--assume: %q is none of the formula's %d variables%s", unknown.Text, file.NumVars(), hint)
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

// printUnsat is the whole answer if the literals leave no model.
func (a assumptions) printUnsat(cmd *cobra.Command, file *source.File, lits []cnf.Lit, names bool) error {
	answer := "s UNSATISFIABLE"
	if len(lits) > 0 {
		note, err := a.blame(cmd.Context(), file, lits, names)
		if err != nil {
			return err
		}
		answer = "c " + note + "\n" + answer
	}
	_, err := fmt.Fprintln(cmd.OutOrStdout(), answer)
	return cmp.Or(err, error(exitCode(20)))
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
		if file != file.Original() {
			return "with the added rules, the formula is unsatisfiable whatever is assumed", err
		}
		return "the formula is unsatisfiable whatever is assumed", err
	}
	// Numbers are answered in numbers. A name may be all digits too.
	typed := strings.Join(a, " ")
	numbers := strings.FieldsFunc(typed, func(r rune) bool { return !unicode.IsDigit(r) })
	names = names || strings.ContainsFunc(typed, unicode.IsLetter) || strings.ContainsAny(typed, `"#`) ||
		slices.ContainsFunc(lits, func(l cnf.Lit) bool { return slices.Contains(numbers, file.Name(l.Var())) })
	return answers.Blame(lits, !conflict.Minimal(), labeller(file, names)), err
}

// labeller writes literals by their names, or else as numbers.
func labeller(file *source.File, names bool) func(cnf.Lit) string {
	if names {
		return file.Label
	}
	return func(l cnf.Lit) string { return strconv.Itoa(int(l)) }
}
