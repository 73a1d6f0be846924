package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func init() { sudokuCommands = append(sudokuCommands, sudokuExplainCommand) }

func sudokuExplainCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "explain FILE",
		Short: "Print each puzzle's hints from start to finish",
		Long: "Prints every step with its technique, its rating and its reasoning. With --json a step is one line: puzzle\n" +
			"(from 1), technique, rating, text, placed and removed (lists such as [\"r1c2=5\"]), and rules, the number of\n" +
			"regions and clues that it rests on. Reasons that the page gives on request are in brackets, or under details.\n" +
			"A puzzle without exactly one solution has no hints: it is passed over, and the command then fails.",
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return runSudokuExplain(cmd, args[0], asJSON) },
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a JSON object a line")
	return cmd
}

func runSudokuExplain(cmd *cobra.Command, path string, asJSON bool) error {
	list := puzzleList{cmd: cmd, path: path}
	list.answer = func(_ io.Writer, number int, record sudoku.Record) error {
		// It writes past the list's buffer, so that the steps before a slow one show.
		e := explainer{out: cmd.OutOrStdout(), rules: record.Puzzle.Rules, puzzle: number, asJSON: asJSON, headed: list.isList}
		err := e.explain(cmd.Context(), record.Puzzle)
		if errors.Is(err, technique.ErrNoSolution) || errors.Is(err, technique.ErrManySolutions) || errors.Is(err, technique.ErrProse) {
			return rowError{fmt.Errorf("no hints for puzzle %d: %w", number, err)}
		}
		return err
	}
	return list.run()
}

// explainer prints the steps of one puzzle.
type explainer struct {
	out            io.Writer
	rules          *sudoku.Rules
	puzzle         int
	asJSON, headed bool
}

func (e explainer) explain(ctx context.Context, p sudoku.Puzzle) error {
	tutor, err := technique.NewTutor(ctx, p)
	if err != nil {
		return err
	}
	number := 0
	for step, err := range tutor.Path(ctx) {
		if err != nil {
			return err
		}
		words := hinttext.Explain(phrase.English, e.rules, step)
		if number++; e.asJSON {
			err = e.printJSON(step, words)
		} else {
			err = e.printText(number, step, words)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (e explainer) printText(number int, step technique.Step, words hinttext.Explanation) error {
	var text strings.Builder
	if number == 1 && e.headed {
		fmt.Fprintf(&text, "Puzzle %d\n", e.puzzle)
	}
	fmt.Fprintf(&text, "%d. %s (%s)\n", number, words.Name, step.Rating)
	for _, frame := range words.Frames {
		line := strings.Join(frame.Sentences, " ")
		if frame.Label != "" {
			line = phrase.HintLabelled.In(phrase.English, frame.Label, line)
		}
		fmt.Fprintf(&text, "   %s%s\n", strings.Repeat("  ", frame.Depth), line)
		for _, detail := range frame.Details {
			fmt.Fprintf(&text, "     %s(%s)\n", strings.Repeat("  ", frame.Depth), detail)
		}
	}
	_, err := io.WriteString(e.out, text.String())
	return err
}

func (e explainer) printJSON(step technique.Step, words hinttext.Explanation) error {
	var placed []technique.Candidate
	if step.Placement != nil {
		placed = append(placed, *step.Placement)
	}
	var details []string
	for _, frame := range words.Frames {
		details = append(details, frame.Details...)
	}
	encoder := json.NewEncoder(e.out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Puzzle    int                 `json:"puzzle"`
		Technique technique.Technique `json:"technique"`
		Rating    json.Number         `json:"rating"`
		Text      string              `json:"text"`
		Placed    []string            `json:"placed"`
		Removed   []string            `json:"removed"`
		Rules     int                 `json:"rules"`
		Details   string              `json:"details,omitempty"`
	}{
		e.puzzle, step.Technique, json.Number(step.Rating.String()), strings.Join(words.Reasoning, " "),
		e.names(placed), e.names(step.Eliminations), step.RuleCount(), strings.Join(details, " "),
	})
}

func (e explainer) names(candidates []technique.Candidate) []string {
	names := make([]string, len(candidates))
	for i, c := range candidates {
		names[i] = e.rules.CellName(c.Cell) + "=" + sudoku.Symbol(uint8(c.Digit))
	}
	return names
}
