package game

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
)

// NewDraft starts to edit a puzzle's givens and rules. A stored solution is dropped, as the first change may outdate it.
func NewDraft(puzzle sudoku.Puzzle) Game {
	if about := puzzle.Rules.About; about.Solution != nil {
		about.Solution = nil
		puzzle.Rules, _ = puzzle.Rules.WithAbout(about) // the rest has passed before
	}
	return DraftFrom(puzzle, puzzle.Line())
}

// DraftFrom starts a draft of the puzzle that a line holds. Its history refers to that very text.
func DraftFrom(puzzle sudoku.Puzzle, line string) Game {
	return Game{
		Puzzle: sudoku.Puzzle{Rules: puzzle.Rules, Givens: puzzle.Rules.NewGrid()}, Own: true, Draft: true,
		cells: cellsOf(puzzle.Givens), start: line, fields: fieldsOf(line),
	}
}

// Start returns the line of the puzzle as it was before the first move.
func (g Game) Start() string {
	if g.Draft {
		return g.start
	}
	return g.Puzzle.Line()
}

// Posed returns the puzzle that the game poses: for a draft, the one typed so far.
func (g Game) Posed() sudoku.Puzzle {
	if g.Draft {
		return sudoku.Puzzle{Rules: g.Puzzle.Rules, Givens: g.Grid()}
	}
	return g.Puzzle
}

// WithRules makes a move of giving a draft other rules for the same cells.
func (g Game) WithRules(rules *sudoku.Rules) Game {
	if !g.Draft || rules == g.Puzzle.Rules {
		return g
	}
	fields := fieldsOf(sudoku.Puzzle{Rules: rules, Givens: g.Puzzle.Givens}.Line())
	if fields == g.fields {
		return g
	}
	made := move{edit: editBetween(g.fields, fields)}
	g.Puzzle.Rules, g.fields = rules, fields
	return g.after(made)
}

func fieldsOf(line string) string {
	_, fields, _ := strings.Cut(line, " ")
	return fields
}

// withFields gives a draft the rules that the fields of a puzzle line state.
func (g Game) withFields(fields string) (Game, error) {
	if fields == g.fields {
		return g, nil
	}
	puzzle, err := sudoku.ParseLine(g.Puzzle.Rules.Variant, g.Puzzle.Rules.FormatGrid(g.Puzzle.Givens)+" "+fields)
	g.Puzzle.Rules, g.fields = puzzle.Rules, fields
	return g, err
}

// An edit changes a draft's rules by replacing a stretch of their text. So a long history of a large puzzle stays
// small, and only the rules on show are ever built. The zero edit changes nothing.
type edit struct {
	at            int // in bytes
	before, after string
}

// editMark begins an edit in the text of a history.
const editMark = "@"

func editBetween(before, after string) edit {
	at := 0
	for at < min(len(before), len(after)) && before[at] == after[at] {
		at++
	}
	before, after = before[at:], after[at:]
	for before != "" && after != "" && before[len(before)-1] == after[len(after)-1] {
		before, after = before[:len(before)-1], after[:len(after)-1]
	}
	return edit{at, strings.Clone(before), strings.Clone(after)}
}

func (e edit) apply(text string) string { return text[:e.at] + e.after + text[e.at+len(e.before):] }

func (e edit) reversed() edit { return edit{e.at, e.after, e.before} }

func (e edit) String() string {
	return fmt.Sprintf("%s:%d:%d:%s", editMark, e.at, len(e.before), url.QueryEscape(e.after))
}

// parseEdit reads an edit of the text.
func parseEdit(word, text string) (edit, bool) {
	parts := strings.Split(word, ":")
	if len(parts) != 4 || parts[0] != editMark {
		return edit{}, false
	}
	at, atErr := strconv.Atoi(parts[1])
	length, lengthErr := strconv.Atoi(parts[2])
	after, afterErr := url.QueryUnescape(parts[3])
	if atErr != nil || lengthErr != nil || afterErr != nil || at < 0 || length < 0 || length > len(text)-at {
		return edit{}, false
	}
	return edit{at, strings.Clone(text[at : at+length]), after}, true
}
