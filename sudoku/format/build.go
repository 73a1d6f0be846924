package format

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// build makes the record's puzzle of all that the file has stated.
func (r *Record) build(v rules.Variant) (err error) {
	if r.Fault != nil {
		return r.Fault
	}
	if r.want != 0 {
		count, want := utf8.RuneCountInString(r.Cells), r.want
		if !slices.Contains(rules.UsualSizes(), want) || count > slices.Max(rules.UsualSizes()) { // else it is the width of one row
			want = rules.RoomFor(r.Cells, want)
		}
		return wrongCellCount(count, want)
	}
	if r.variant != "" && r.hasField("variant") {
		return badField("variant", errGivenTwice)
	}
	p := &r.Puzzle
	if p.Rules == nil {
		*p, err = rules.ParseLine(cmp.Or(r.variant, v), r.Cells+" "+r.fields)
	} else if strings.TrimSpace(r.fields) != "" { // someone has added to a setter's puzzle
		*p, err = rules.ParseLine(r.variant, p.Line()+" "+r.fields)
	}
	if err != nil {
		return err
	}
	p.Rules, err = r.addStated(p.Rules)
	return err
}

var errGivenTwice = detail.GivenTwice.Err()

// addStated adds to a board what the file has stated in forms of its own.
func (r *Record) addStated(board *rules.Rules) (_ *rules.Rules, err error) {
	if r.regions != nil {
		if r.hasField("regions") {
			return nil, badField("regions", errGivenTwice)
		}
		ids := make([]int, len(r.regions))
		for cell, id := range r.regions {
			ids[cell] = int(id)
		}
		if board, err = board.WithJigsaw(ids); err != nil {
			return nil, badField("regions", err)
		}
	}
	if r.cages != nil {
		if board, err = board.WithClues(slices.Concat(r.cages, board.Clues)); err != nil {
			return nil, badField("cages", err)
		}
	}
	if about := board.About; r.titled {
		about.Title, about.Author = strings.ToValidUTF8(r.Title, "\uFFFD"), strings.ToValidUTF8(r.Author, "\uFFFD")
		if board, err = board.WithAbout(about); err != nil {
			return nil, badField("titled", err)
		}
	}
	if err := board.CheckSize(); err != nil {
		return nil, badField("sums", err)
	}
	return board, nil
}

// miscount takes a bare line of an unusual size for a 9x9 with cells lost or gained, if it has a digit too high for
// that size, or follows a 9x9 and breaks a rule. It is given the error of [Record.build].
func (r *Record) miscount(err error, previousDigits int) error {
	const usual = 9
	count, p := len(r.Cells), r.Puzzle
	if r.Fault != nil || !r.isBare() || slices.Contains(rules.LineLengths(), count) || strings.Trim(r.Cells, ".0123456789") != "" {
		return nil
	}
	fault, _ := errors.AsType[*rules.ParseError](err)
	if fault != nil && fault.Cause == rules.BadSymbol || err == nil && previousDigits == usual && len(p.Rules.Violations(p.Givens)) > 0 {
		return wrongCellCount(count, usual*usual)
	}
	return nil
}

// settle judges what stood beside a puzzle, now that its rules are known.
func (r *Record) settle(solve Solver) error {
	if r.Marks = marksOf(r.Puzzle, r.Marks); r.marksMayBeClues {
		r.Puzzle, r.Marks = withMarksAsClues(solve, r.Puzzle, r.Marks)
	}
	p, found := r.Puzzle, r.Warnings
	r.Warnings = nil
	warn := func(cause rules.Cause, line int, text string) {
		r.Warnings = append(r.Warnings, Warning{Cause: cause, Line: cmp.Or(line, r.Line), Text: rules.Excerpt(text)})
	}
	for _, w := range found {
		if !accountFor(p.Rules, w.unless) {
			warn(w.Cause, w.Line, w.Text)
		}
	}
	stored := filledBy(p, r.stored)
	if stored == nil && r.mayHideRules { // its rules may leave cells blank
		stored = partlyFilledBy(p, r.stored)
	}
	isContradicted := stored != nil && !r.mayHideRules && !p.Rules.Solved(stored)
	if r.stored != "" && stored == nil || isContradicted {
		warn(WrongSolution, 0, "")
		stored = nil
	}
	if r.entered != "" {
		if grid, err := p.Rules.ParseGrid(r.entered); err != nil {
			warn(UnreadGrid, 0, r.entered)
		} else {
			r.Entries = without(grid, p.Givens)
		}
	}
	// Some tools store the solution as a solver's entries.
	entered := filledBy(p, r.entered)
	if r.fromSetter && r.Entries != nil && entered != nil && (slices.Equal(entered, stored) || stored == nil && p.Rules.Solved(entered)) {
		stored, r.Entries = entered, nil
	}
	return r.judgeRules(solve, stored, isContradicted)
}

// filledBy reads cells that fill the blanks and keep the givens, which they may leave out. It returns nil for others.
func filledBy(p rules.Puzzle, cells string) rules.Grid {
	if grid := partlyFilledBy(p, cells); grid.Filled() == len(grid) {
		return grid
	}
	return nil
}

// partlyFilledBy is [filledBy] for cells that may leave blanks.
func partlyFilledBy(p rules.Puzzle, cells string) rules.Grid {
	if cells == "" {
		return nil
	}
	grid, err := p.Rules.ParseGrid(cells)
	if err != nil || grid.Filled() == 0 {
		return nil
	}
	for cell := range grid {
		grid[cell] = cmp.Or(grid[cell], p.Givens[cell])
	}
	if !grid.Keeps(p.Givens) {
		return nil
	}
	return grid
}

// accountFor reports whether the rules are of a variant, or have a field, with one of these names.
func accountFor(r *rules.Rules, names string) bool {
	return slices.ContainsFunc(strings.Fields(names), func(name string) bool {
		return name == string(r.Variant) ||
			slices.ContainsFunc(r.Fields(), func(field string) bool { return strings.HasPrefix(field, name+"=") })
	})
}

// without blanks the cells of the givens, and returns nil if no digit is left.
func without(g rules.Grid, givens rules.Grid) rules.Grid {
	for cell, given := range givens {
		if given != 0 {
			g[cell] = 0
		}
	}
	if g.Filled() == 0 {
		return nil
	}
	return g
}
