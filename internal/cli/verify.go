package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/proof"
	"github.com/satdoku/satdoku/solver/source"
)

func init() { commands = append(commands, verifyCommand) }

func verifyCommand() *cobra.Command {
	var options dimacs.Options
	var proofPath string
	cmd := &cobra.Command{
		Use:   "verify FILE (RESULT | --proof P)",
		Short: "Check a solver's result or a DRAT or LRAT proof against its formula",
		Long: `Check a .res file, SAT Competition output or a DRAT or LRAT proof (text or binary) against its formula.
Exits 0 only if it holds. A result that says UNSAT can only be checked with a proof.`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 && proofPath == "" {
				return errors.New("nothing to verify: give a RESULT file or --proof P after the formula")
			}
			if countStandardInput(append([]string{proofPath}, args...)) > 1 {
				return errors.New("only one file can be standard input")
			}
			file, err := readFormula(cmd, args[0], options)
			if err != nil && len(args) == 2 && kindOf(args[1]) == identify.Formula && kindOf(args[0]) != identify.Formula {
				return fmt.Errorf("%w\nthe formula comes first: verify %s %s", err, args[1], args[0])
			} else if err != nil {
				return err
			}
			if len(args) == 1 {
				return verifyProof(cmd, file.Formula, proofPath)
			}
			return verifyResult(cmd, file, args[1], proofPath)
		},
	}
	cmd.Flags().StringVar(&proofPath, "proof", "", "check the DRAT or LRAT proof in this `file`")
	addReadingFlags(cmd, &options)
	return cmd
}

func countStandardInput(paths []string) (count int) {
	for _, path := range paths {
		if path == "-" {
			count++
		}
	}
	return count
}

func verifyResult(cmd *cobra.Command, file *source.File, path, proofPath string) error {
	f := file.Formula
	result, err := readUntilDone(cmd, path, identify.Result, file.ReadResult)
	if err != nil {
		return err
	}
	name := displayName(path)
	switch {
	case result.Status == cnf.Unknown:
		return fmt.Errorf("%s: the solver did not finish, so there is no answer to check", name)
	case result.Status == cnf.Unsat && proofPath == "":
		return fmt.Errorf("%s: the UNSAT claim is unchecked: it takes a proof (--proof P) to check one", name)
	case result.Status == cnf.Unsat:
		return verifyProof(cmd, f, proofPath)
	case proofPath != "":
		return fmt.Errorf("%s: the result says SAT, and a proof can only show UNSAT: leave out --proof", name)
	case len(result.Model) == 0 && f.NumLits() > 0 && len(file.Falsified(result)) > 0:
		return fmt.Errorf("%s: the SAT claim is unchecked: the result gives no values", name)
	}
	if len(result.Model) > f.NumVars() {
		_, _ = fmt.Fprintf(cmd.ErrOrStderr(), "satdoku: warning: %s: the model goes up to variable %d, the formula to %d\n",
			name, len(result.Model), f.NumVars())
	}
	return reportModel(cmd.OutOrStdout(), file, result)
}

func reportModel(w io.Writer, file *source.File, result *dimacs.Result) error {
	f, falsified := file.Formula, file.Falsified(result)
	if len(falsified) == 0 {
		_, err := fmt.Fprintf(w, "verified: the model satisfies every clause (%d)\n", f.NumClauses())
		return err
	}
	var out strings.Builder
	if file.Converted() {
		fmt.Fprintf(&out, "not verified: the model falsifies %d of the formula's constraints\n", len(falsified))
	} else {
		fmt.Fprintf(&out, "not verified: the model falsifies %d of %d clauses\n", len(falsified), f.NumClauses())
	}
	for _, i := range falsified {
		if origin := file.Origin(i); origin.Text != "" {
			fmt.Fprintf(&out, "line %d: %s\n", origin.Line, text.Excerpt(origin.Text))
			continue
		}
		fmt.Fprintf(&out, "clause %d:", i+1)
		note := ""
		for _, l := range f.Clause(i) {
			fmt.Fprintf(&out, " %d", l)
			if note == "" && !result.Holds(-l) {
				note = fmt.Sprintf(" (variable %d has no value)", l.Var())
			}
		}
		if file.HasNames() {
			note += ", that is " + file.Implication(f.Clause(i))
		}
		fmt.Fprintf(&out, " 0%s\n", note)
	}
	if _, err := io.WriteString(w, out.String()); err != nil {
		return err
	}
	return exitCode(1)
}

func verifyProof(cmd *cobra.Command, f *cnf.Formula, path string) error {
	status := newStatusLine(cmd)
	options := proof.Options{Progress: func(r proof.Report) { status.show("checked %d steps", r.Steps()) }}
	report, err := readUntilDone(cmd, path, identify.Proof, func(r io.Reader) (proof.Report, error) {
		return proof.Check(cmd.Context(), f, r, options)
	})
	status.clear()
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(),
		"verified: the proof shows that the formula is unsatisfiable (clauses added: %d, by RAT: %d, deleted: %d)\n",
		report.Added, report.RAT, report.Deleted)
	return err
}
