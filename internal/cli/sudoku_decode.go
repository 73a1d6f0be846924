package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
	"github.com/satdoku/satdoku/sudoku/encode"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuDecodeCommand) }

func sudokuDecodeCommand() *cobra.Command {
	var formulaPath string
	var reading dimacs.Options
	cmd := &cobra.Command{
		Use:   "decode RESULT",
		Short: "Turn any SAT solver's answer back into the grid",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			variant, err := readingVariant(cmd)
			if err != nil {
				return err
			}
			if args[0] == "-" && formulaPath == "-" {
				return errors.New("the result and the formula cannot both be standard input")
			}
			model, err := readSudokuModel(cmd, args[0])
			if err != nil {
				return err
			}
			var solved sudoku.Puzzle
			if formulaPath == "" {
				solved, err = decodeAlone(cmd, args[0], model, variant)
			} else {
				solved, err = decodeWithFormula(cmd, args[0], model, formulaPath, reading)
			}
			if err != nil {
				return err
			}
			_, err = fmt.Fprintln(cmd.OutOrStdout(), solved.Rules.FormatGrid(solved.Givens))
			return err
		},
	}
	cmd.Flags().StringVar(&formulaPath, "cnf", "", "the formula that was solved; kakuro and reduced need it")
	addReadingFlags(cmd, &reading)
	return cmd
}

func readSudokuModel(cmd *cobra.Command, path string) (cnf.Model, error) {
	result, err := readUntilDone(cmd, path, identify.Result, dimacs.ReadResult)
	switch {
	case err != nil:
		return nil, err
	case result.Status == cnf.Unsat:
		return nil, fmt.Errorf("%s: the answer is unsatisfiable, so the puzzle has no solution", displayName(path))
	case result.Status == cnf.Unknown:
		return nil, fmt.Errorf("%s: the solver did not finish, so there is no grid", displayName(path))
	default:
		return result.Model, nil
	}
}

func decodeAlone(cmd *cobra.Command, path string, model cnf.Model, v sudoku.Variant) (sudoku.Puzzle, error) {
	solved, err := encode.DecodeModel(v, model)
	if err != nil {
		return solved, fmt.Errorf("%s: %w: name its formula with --cnf", displayName(path), err)
	}
	if violations := solved.Rules.Violations(solved.Givens); len(violations) > 0 {
		warnAbout(cmd, path, fmt.Sprintf("as a %s grid, %s; --cnf checks it against the formula's own rules",
			solved.Rules.Variant, solved.Rules.Describe(violations[0])))
	}
	return solved, nil
}

func decodeWithFormula(cmd *cobra.Command, path string, model cnf.Model, formulaPath string, reading dimacs.Options) (sudoku.Puzzle, error) {
	file, err := readFormula(cmd, formulaPath, reading)
	if err != nil {
		return sudoku.Puzzle{}, err
	}
	found, ok := check.Read(file.Formula, file.Comments)
	if !ok {
		return sudoku.Puzzle{}, fmt.Errorf("%s: neither its comments nor its clauses show a sudoku", displayName(formulaPath))
	}
	rules, err := provedRules(cmd, found, file)
	if err != nil {
		return sudoku.Puzzle{}, fmt.Errorf("%s: %w", displayName(formulaPath), err)
	}
	grid, err := found.Decode(rules, model)
	if err != nil {
		return sudoku.Puzzle{}, fmt.Errorf("%s: %w", displayName(path), err)
	}
	return sudoku.Puzzle{Rules: rules, Givens: grid}, nil
}

// provedRules returns the formula's rules, unless one of them does not follow from its clauses.
func provedRules(cmd *cobra.Command, reading *check.Reading, file *source.File) (*sudoku.Rules, error) {
	if encoded, ok := reading.Recognised(); ok {
		return encoded.Puzzle.Rules, nil
	}
	if reading.Doubt.Cause != "" {
		return nil, errors.New(phrase.EncodingDoubt(phrase.English, reading.Doubt))
	}
	rules, err := rulesToCheck(cmd, reading)
	if err != nil {
		return nil, err
	}
	report, err := reading.Check(cmd.Context(), rules, nil)
	if len(report.Findings) > 0 && report.Findings[0].Kind.Missing() {
		return nil, fmt.Errorf("as a %s it lacks a rule: %s; `satdoku sudoku check` lists all that differs",
			rulesName(rules), findingWords(rules, file).Finding(report.Findings[0]))
	}
	return rules, err
}
