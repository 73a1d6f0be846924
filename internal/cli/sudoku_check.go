package cli

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuCheckCommand) }

func sudokuCheckCommand() *cobra.Command {
	var showGrids bool
	cmd := &cobra.Command{
		Use:   "check FILE",
		Short: "Compare your own CNF encoding of a sudoku with the rules",
		Long: "Check lists the rules that do not follow from the clauses (missing:) and the clauses that do not follow\n" +
			"from the rules (extra:), givens aside. It exits 0 only if there are none, and nothing is wrong with the\n" +
			"givens. Without --variant it takes the variant that the smallest slip explains.",
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return checkEncoding(cmd, args[0], showGrids) },
	}
	cmd.Flags().BoolVar(&showGrids, "grids", false, "print a grid that shows each finding, and the solutions")
	cmd.Flags().String("puzzle", "", "also compare the givens with this `puzzle`'s: a file, a line or a link")
	return cmd
}

func checkEncoding(cmd *cobra.Command, path string, showGrids bool) error {
	file, err := readFormula(cmd, path, dimacs.Options{Relaxed: true})
	if err != nil {
		return err
	}
	reading, ok := check.Read(file.Formula, file.Comments)
	if !ok {
		return fmt.Errorf("%s: the clauses show no sudoku: it needs a variable for each row, column and digit, "+
			"numbered in even steps such as 81(r-1) + 9(c-1) + d or 100r + 10c + d", displayName(path))
	}
	if reading.Doubt.Cause != "" {
		fmt.Fprintln(cmd.OutOrStdout(), "unchecked:", phrase.EncodingDoubt(phrase.English, reading.Doubt))
		return exitCode(1)
	}
	rules, err := rulesToCheck(cmd, reading)
	if err != nil {
		return fmt.Errorf("%s: %w", displayName(path), err)
	}
	meant, err := compareGivens(cmd, path, reading, rules)
	if err != nil {
		return fmt.Errorf("--puzzle: %w", err)
	}
	reading.Close = reading.Close && !cmd.Flag("variant").Changed
	status := newStatusLine(cmd)
	report, err := reading.Check(cmd.Context(), rules, func(share float64) { status.show("checking: %.0f%%", 100*share) })
	status.clear()
	if err != nil {
		return fmt.Errorf("%s: stopped: %w", displayName(path), err)
	}
	report.Damaged, report.Meant = check.Damaged(file.Warnings), meant
	out := bufio.NewWriter(cmd.OutOrStdout())
	printReport(out, reading, report, findingWords(rules, file), showGrids)
	if err := out.Flush(); err != nil || report.OK() {
		return err
	}
	return exitCode(1)
}

// compareGivens returns nil without --puzzle.
func compareGivens(cmd *cobra.Command, formula string, reading *check.Reading, rules *sudoku.Rules) (*check.Comparison, error) {
	flag := cmd.Flag("puzzle")
	if !flag.Changed {
		return nil, nil
	}
	given := flag.Value.String()
	read := func(r io.Reader) (sudoku.Puzzle, error) { return check.ReadMeant(r, rules) }
	var meant sudoku.Puzzle
	var err error
	if _, notFile := os.Stat(given); countStandardInput([]string{given, formula}) > 1 {
		err = errors.New("only one file can be standard input")
	} else if notFile == nil || given == "-" {
		meant, err = readUntilDone(cmd, given, identify.Puzzle, read)
	} else if meant, err = read(strings.NewReader(given)); err != nil {
		err = fmt.Errorf("%q is no file, and is not read as a puzzle: %w", text.Excerpt(given), err)
	}
	if err != nil {
		return nil, err
	}
	return reading.Compare(meant)
}

// rulesToCheck returns the variant that --variant names, on the formula's board, or else the nearest.
func rulesToCheck(cmd *cobra.Command, reading *check.Reading) (*sudoku.Rules, error) {
	flag := cmd.Flag("variant")
	if !flag.Changed {
		return reading.Rules[0], nil
	}
	variant, err := readingVariant(cmd)
	if err != nil {
		return nil, err
	}
	wantsPieces := strings.EqualFold(flag.Value.String(), "jigsaw")
	var fitting []string
	for _, rules := range reading.Rules {
		if rules.Variant == variant && (len(reading.Rules) == 1 || rules.Has(sudoku.Jigsaw) == wantsPieces) {
			return rules, nil
		}
		fitting = append(fitting, rulesName(rules))
	}
	return nil, fmt.Errorf("the formula cannot be checked as %s, only as %s", flag.Value, strings.Join(fitting, ", "))
}

func rulesName(rules *sudoku.Rules) string {
	name := fmt.Sprintf("%s %dx%[2]d", rules.Variant, rules.Digits)
	if len(rules.Squares) == 0 {
		return string(rules.Variant)
	} else if rules.Has(sudoku.Jigsaw) {
		name += " with jigsaw pieces"
	}
	return name
}

func findingWords(rules *sudoku.Rules, file *source.File) phrase.FindingWords {
	line := func(clause int) int { return file.Origin(clause).Line }
	return phrase.FindingWords{Lang: phrase.English, Rules: rules, Number: strconv.Itoa, Line: line}
}

func printReport(out io.Writer, reading *check.Reading, report check.Report, words phrase.FindingWords, showGrids bool) {
	fmt.Fprintf(out, "rules: %s, %d given", rulesName(words.Rules), reading.Givens.Filled())
	if reading.Givens.Filled() != 1 {
		fmt.Fprint(out, "s")
	}
	if reading.Numbering != "" {
		fmt.Fprintf(out, ", variables %s", reading.Numbering)
	}
	fmt.Fprintln(out)
	if reading.Close {
		second := reading.Rules[1]
		fmt.Fprintf(out, "note: %s (--variant %s)\n", phrase.EncodingClose.In(phrase.English, rulesName(second)), second.Variant)
	}
	for _, finding := range report.Findings {
		label := "extra:"
		if finding.Kind.Missing() {
			label = "missing:"
		}
		if fmt.Fprintln(out, label, words.Finding(finding)); showGrids {
			printWitness(out, words.Rules, finding.Witness)
		}
	}
	for _, clash := range report.Clashes {
		fmt.Fprintln(out, "givens:", words.Clash(clash))
	}
	if len(report.Lost) > 0 {
		fmt.Fprintln(out, "givens:", words.Lost(report.Lost))
	}
	if report.Unsolvable() {
		fmt.Fprintln(out, "givens:", phrase.EncodingUnsolvable.En)
	}
	if report.Meant.Differs() {
		fmt.Fprintln(out, "givens:", words.Meant(report.Meant))
	} else if report.Meant != nil {
		fmt.Fprintln(out, "puzzle:", words.Meant(report.Meant))
	}
	if len(report.Implied) > 0 {
		fmt.Fprintln(out, "note:", phrase.EncodingImplied.In(phrase.English, words.RegionList(report.Implied)))
	}
	if len(report.Joined) > 0 {
		fmt.Fprintln(out, "note:", words.Joined(report.Joined))
	}
	if report.Damaged {
		fmt.Fprintln(out, "file:", phrase.EncodingDamaged.En)
	}
	if reading.Mirrorable && (showGrids || len(report.Findings)+len(report.Clashes)+len(report.Implied) > 0 || report.Meant.Differs()) {
		fmt.Fprintln(out, "note:", phrase.EncodingMirror.En)
	}
	if report.Undecided > 0 {
		fmt.Fprintln(out, "undecided:", phrase.EncodingUndecided.In(phrase.English, words.Number(report.Undecided)))
	} else if report.OK() {
		fmt.Fprintln(out, "ok:", phrase.EncodingRight.En)
	}
	counts := []string{"none", "one", "several"}
	if !report.Counted {
		counts = []string{"unknown", "at least one"}
	}
	fmt.Fprintln(out, "solutions:", counts[len(report.Solutions)])
	for i := 0; showGrids && i < len(report.Solutions); i++ {
		printWitness(out, words.Rules, report.Solutions[i])
	}
}

// printWitness writes an empty cell as a dot, and all the digits of a cell that has several.
func printWitness(out io.Writer, rules *sudoku.Rules, grid check.Grid) {
	width := max(1, slices.MaxFunc(grid, func(a, b sudoku.DigitSet) int { return a.Len() - b.Len() }).Len())
	for row := range rules.Rows {
		line := " "
		for col := range rules.Cols {
			text := ""
			if cell, ok := rules.CellAt(sudoku.Pos{Row: row, Col: col}); ok {
				text = cmp.Or(grid[cell].String(), sudoku.Symbol(0))
			}
			line += fmt.Sprintf(" %-*s", width, text)
		}
		fmt.Fprintln(out, strings.TrimRight(line, " "))
	}
	fmt.Fprintln(out)
}
