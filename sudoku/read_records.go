package sudoku

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/sudoku/internal/format"
	"github.com/satdoku/satdoku/sudoku/internal/scan"
)

// shapes tells the formats what boards there are.
func shapes(v Variant) format.Shapes {
	shapes := format.Shapes{
		Shapes:      scan.Shapes{Sides: allSizes, Keys: fieldKeys},
		BoardLength: func(cells int, fields string) int { return boardLength(v, cells, fields) },
	}
	for _, spec := range variantSpecs {
		for _, digits := range spec.sizes {
			shapes.Lengths = append(shapes.Lengths, spec.lineLength(digits))
		}
	}
	return shapes
}

// boardLength returns the cells of all the squares of a variant, given those of one.
func boardLength(v Variant, cells int, words string) int {
	if f, err := parseFields(strings.Fields(words)); err == nil && f.has("variant") {
		v = Variant(f["variant"])
	}
	if spec, err := findVariant(v); err == nil {
		for _, digits := range spec.sizes {
			if digits*digits == cells {
				return spec.lineLength(digits)
			}
		}
	}
	return cells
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
		if !slices.Contains(allSizes, want) || count > slices.Max(allSizes) { // else it is the width of one row
			want = roomFor(record.Cells, want)
		}
		return Puzzle{}, &ParseError{Cause: WrongCellCount, Line: record.Line, Count: count, Want: want}
	}
	p, err := ParseLine(v, record.Cells+" "+record.Fields)
	if fault, ok := errors.AsType[*ParseError](err); ok {
		fault.Line = record.Line
	}
	return p, err
}

// miscount takes a bare line of an unusual size for a 9x9 with cells lost or gained, if it has a digit too high for
// that size, or follows a 9x9 and breaks a rule.
func miscount(found format.Record, p Puzzle, err error, previousDigits int) error {
	const usual = 9
	count := len(found.Cells)
	if strings.TrimSpace(found.Fields) != "" || variantOfLength(count).hasLength(count) || strings.Trim(found.Cells, symbols[:usual+1]+"0") != "" {
		return nil
	}
	fault, _ := errors.AsType[*ParseError](err)
	if fault != nil && fault.Cause == BadSymbol || err == nil && previousDigits == usual && len(p.Rules.Violations(p.Givens)) > 0 {
		return &ParseError{Cause: WrongCellCount, Line: found.Line, Count: count, Want: usual * usual}
	}
	return nil
}

// recordOf judges what stood beside a puzzle, now that its rules are known.
func recordOf(solver *Solver, found format.Record, p Puzzle) (Record, error) {
	marks := p.marksOf(found.Marks)
	if found.MarksMayBeClues {
		p, marks = withMarksAsClues(p, marks)
	}
	record := Record{Puzzle: p, Marks: marks, Title: found.Title, Author: found.Author, RulesText: found.RulesText}
	warn := func(cause Cause, line int, text string) {
		record.Warnings = append(record.Warnings, Warning{cause, cmp.Or(line, found.Line), excerpt(text)})
	}
	for _, w := range found.Warnings {
		if !p.Rules.accountFor(w.Unless) {
			warn(Cause(w.Cause), w.Line, w.Text)
		}
	}
	stored := p.fullGrid(found.Solution)
	isContradicted := stored != nil && !found.MayHideRules && !p.Rules.Solved(stored)
	if found.Solution != "" && stored == nil || isContradicted {
		warn(WrongSolution, 0, found.Solution)
		stored = nil
	}
	if found.Entries != "" {
		if grid, err := p.Rules.ParseGrid(found.Entries); err != nil {
			warn(UnreadGrid, 0, found.Entries)
		} else {
			record.Entries = grid.without(p.Givens)
		}
	}
	// Some tools store the solution as a solver's entries.
	entered := p.fullGrid(found.Entries)
	if found.IsSheet && record.Entries != nil && entered != nil && (slices.Equal(entered, stored) || stored == nil && p.Rules.Solved(entered)) {
		stored, record.Entries = entered, nil
	}
	err := record.judgeRules(solver, found, stored, isContradicted)
	return record, err
}

// fullGrid reads cells that fill the blanks and keep the givens, which they may leave out. It returns nil for others.
func (p Puzzle) fullGrid(cells string) Grid {
	if cells == "" {
		return nil
	}
	grid, err := p.Rules.ParseGrid(cells)
	for cell := range grid {
		grid[cell] = cmp.Or(grid[cell], p.Givens[cell])
	}
	if err != nil || grid.Filled() < len(grid) || !grid.keeps(p.Givens) {
		return nil
	}
	return grid
}

// accountFor reports whether the rules are of a variant, or have a field, with one of these names.
func (r *Rules) accountFor(names string) bool {
	return slices.ContainsFunc(strings.Fields(names), func(name string) bool {
		return name == string(r.Variant) ||
			slices.ContainsFunc(r.fields(), func(field string) bool { return strings.HasPrefix(field, name+"=") })
	})
}

func (g Grid) keeps(givens Grid) bool {
	for cell, given := range givens {
		if given != 0 && g[cell] != given {
			return false
		}
	}
	return true
}

// without blanks the cells of the givens, and returns nil if no digit is left.
func (g Grid) without(givens Grid) Grid {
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
