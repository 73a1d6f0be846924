package sudoku

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/sudoku/internal/format"
	"github.com/satdoku/satdoku/sudoku/internal/scan"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// shapes tells the formats what boards there are.
func shapes(v Variant) format.Shapes {
	shapes := format.Shapes{
		Shapes:      scan.Shapes{Sides: rules.UsualSizes(), Keys: rules.FieldKeys()},
		BoardLength: func(cells int, fields string) int { return rules.BoardLength(v, cells, fields) },
	}
	shapes.Lengths = rules.LineLengths()
	return shapes
}

func parseRecord(record format.Record, v Variant) (Puzzle, error) {
	if record.Fault != nil {
		fault := parseErrorOf(record.Fault)
		fault.Line = record.Line
		return Puzzle{}, fault
	}
	if record.Want != 0 {
		count := utf8.RuneCountInString(record.Cells)
		want := record.Want
		if !slices.Contains(rules.UsualSizes(), want) || count > slices.Max(rules.UsualSizes()) { // else it is the width of one row
			want = rules.RoomFor(record.Cells, want)
		}
		return Puzzle{}, &ParseError{Cause: rules.WrongCellCount, Line: record.Line, Count: count, Want: want}
	}
	p, err := ParseLine(v, record.Cells+" "+record.Fields)
	if fault, ok := errors.AsType[*ParseError](err); ok {
		fault.Line = record.Line
	} else if err == nil && p.Rules.CheckSize() != nil {
		err = &ParseError{Cause: rules.BadField, Line: record.Line, Text: "sums", Detail: p.Rules.CheckSize().Error()}
	}
	return p, err
}

// miscount takes a bare line of an unusual size for a 9x9 with cells lost or gained, if it has a digit too high for
// that size, or follows a 9x9 and breaks a rule.
func miscount(found format.Record, p Puzzle, err error, previousDigits int) error {
	const usual = 9
	count := len(found.Cells)
	if strings.TrimSpace(found.Fields) != "" || rules.IsUsualLength(count) || strings.Trim(found.Cells, ".0123456789") != "" {
		return nil
	}
	fault, _ := errors.AsType[*ParseError](err)
	if fault != nil && fault.Cause == rules.BadSymbol || err == nil && previousDigits == usual && len(p.Rules.Violations(p.Givens)) > 0 {
		return &ParseError{Cause: rules.WrongCellCount, Line: found.Line, Count: count, Want: usual * usual}
	}
	return nil
}

// recordOf judges what stood beside a puzzle, now that its rules are known.
func recordOf(solver *Solver, found format.Record, p Puzzle) (Record, error) {
	marks := marksOf(p, found.Marks)
	if found.MarksMayBeClues {
		p, marks = withMarksAsClues(p, marks)
	}
	record := Record{Puzzle: p, Marks: marks, Title: found.Title, Author: found.Author, RulesText: found.RulesText}
	warn := func(cause Cause, line int, text string) {
		record.Warnings = append(record.Warnings, Warning{cause, cmp.Or(line, found.Line), rules.Excerpt(text)})
	}
	for _, w := range found.Warnings {
		if !accountFor(p.Rules, w.Unless) {
			warn(Cause(w.Cause), w.Line, w.Text)
		}
	}
	stored := fullGrid(p, found.Solution)
	isContradicted := stored != nil && !found.MayHideRules && !p.Rules.Solved(stored)
	if found.Solution != "" && stored == nil || isContradicted {
		warn(WrongSolution, 0, found.Solution)
		stored = nil
	}
	if found.Entries != "" {
		if grid, err := p.Rules.ParseGrid(found.Entries); err != nil {
			warn(UnreadGrid, 0, found.Entries)
		} else {
			record.Entries = without(grid, p.Givens)
		}
	}
	// Some tools store the solution as a solver's entries.
	entered := fullGrid(p, found.Entries)
	if found.IsSheet && record.Entries != nil && entered != nil && (slices.Equal(entered, stored) || stored == nil && p.Rules.Solved(entered)) {
		stored, record.Entries = entered, nil
	}
	err := record.judgeRules(solver, found, stored, isContradicted)
	return record, err
}

// fullGrid reads cells that fill the blanks and keep the givens, which they may leave out. It returns nil for others.
func fullGrid(p Puzzle, cells string) Grid {
	if cells == "" {
		return nil
	}
	grid, err := p.Rules.ParseGrid(cells)
	for cell := range grid {
		grid[cell] = cmp.Or(grid[cell], p.Givens[cell])
	}
	if err != nil || grid.Filled() < len(grid) || !grid.Keeps(p.Givens) {
		return nil
	}
	return grid
}

// accountFor reports whether the rules are of a variant, or have a field, with one of these names.
func accountFor(r *Rules, names string) bool {
	return slices.ContainsFunc(strings.Fields(names), func(name string) bool {
		return name == string(r.Variant) ||
			slices.ContainsFunc(r.Fields(), func(field string) bool { return strings.HasPrefix(field, name+"=") })
	})
}

// without blanks the cells of the givens, and returns nil if no digit is left.
func without(g Grid, givens Grid) Grid {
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
