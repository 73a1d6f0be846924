package gridtext

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// flush turns the rows gathered since the last prose into entries.
func (s *scanner) flush() {
	rows := s.rows
	s.rows, s.gap = nil, false
	if len(rows) == 0 {
		return
	}
	if hasBlocks(s.fields) {
		// Such a board ends at an empty line, and its own width checks its shape.
		end := 1 + slices.IndexFunc(rows[1:], func(r row) bool { return r.afterGap })
		if end == 0 {
			end = len(rows)
		}
		s.add(joinRows(rows[:end]))
		rows = rows[end:]
	}
	for _, entry := range s.bestReading(rows) {
		s.add(entry)
	}
}

// flushLongBlock bounds the memory of a text that is all rows. It cuts between grids: at an empty line that sets them
// apart, or else after a multiple of every side.
func (s *scanner) flushLongBlock() {
	const long, everySide = 1 << 12, 144
	if len(s.rows) < long {
		return
	}
	var cut int
	if parts := paragraphs(s.rows); len(parts) > 1 {
		cut = len(s.rows) - len(parts[len(parts)-1])
	} else if rows := withoutBorders(s.rows); len(rows) > everySide {
		first := rows[(len(rows)-1)/everySide*everySide]
		cut = slices.IndexFunc(s.rows, func(r row) bool { return r.line == first.line })
	} else {
		cut = len(s.rows)
	}
	kept := slices.Clone(s.rows[cut:])
	s.rows = s.rows[:cut]
	s.flush()
	s.rows = kept
}

func isWrong(e Entry) bool { return e.Want != 0 }

// bestReading takes doubtful rows as borders or as rows, whichever leaves whole grids.
func (s *scanner) bestReading(rows []row) []Entry {
	isDoubtful := func(r row) bool { return r.doubtful }
	sure := slices.DeleteFunc(slices.Clone(rows), isDoubtful)
	if len(sure) == 0 {
		return nil
	}
	likeliest := withoutBorders(rows)
	for _, reading := range [][]row{likeliest, withoutPadding(likeliest), sure, rows} {
		if entries := s.grids(reading); len(entries) > 0 && !slices.ContainsFunc(entries, isWrong) {
			return entries
		}
	}
	// Where empty lines set whole grids apart, they show which one is at fault.
	var entries []Entry
	for _, paragraph := range paragraphs(likeliest) {
		entries = append(entries, s.grids(paragraph)...)
	}
	if slices.ContainsFunc(entries, isWrong) {
		return entries
	}
	return s.grids(likeliest)
}

// withoutBorders drops the doubtful rows that are drawn with a mark that no sure row uses for a blank.
func withoutBorders(rows []row) []row {
	used := map[rune]bool{}
	for _, r := range rows {
		for _, c := range r.cells {
			used[c] = used[c] || !r.doubtful
		}
	}
	return slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return !used[r.cells[0]] })
}

// withoutPadding drops doubtful rows down to whole grids, if only one end has any: else it is anyone's guess which.
func withoutPadding(rows []row) []row {
	isSure := func(r row) bool { return !r.doubtful }
	extra := len(rows) % len(rows[0].cells)
	keep := len(rows) - extra
	switch {
	case isSure(rows[0]) && !slices.ContainsFunc(rows[keep:], isSure):
		return rows[:keep]
	case isSure(rows[len(rows)-1]) && !slices.ContainsFunc(rows[:extra], isSure):
		return rows[extra:]
	default:
		return rows
	}
}

// paragraphs splits rows at the empty lines, but not at those between the bands of a grid.
func paragraphs(rows []row) [][]row {
	const highestBand = 4
	var parts [][]row
	start, lastGap := 0, 0
	for i, r := range rows {
		if r.afterGap && i-lastGap > highestBand {
			parts, start = append(parts, rows[start:i]), i
		}
		if r.afterGap {
			lastGap = i
		}
	}
	return append(parts, rows[start:])
}

// grids cuts each run of equally wide rows into squares. What is left over between them is looked at together.
func (s *scanner) grids(rows []row) []Entry {
	var entries []Entry
	var odd []row
	for len(rows) > 0 {
		width := len(rows[0].cells)
		end := slices.IndexFunc(rows, func(r row) bool { return len(r.cells) != width })
		if end < 0 {
			end = len(rows)
		}
		// After part of a grid of their own width, rows that happen to make a square are parts of two.
		isAstride := len(odd) >= 3 && medianWidth(odd) == width && len(odd)%width != 0 && len(odd[len(odd)-1].cells) != width &&
			(len(odd)+len(rows))%width == 0
		if whole := s.wholeGrids(rows[:end]); len(whole) > 0 && !isAstride {
			entries = append(append(entries, s.leftovers(odd)...), whole...)
			odd = nil
		} else {
			odd = append(odd, rows[:end]...)
		}
		rows = rows[end:]
	}
	return append(entries, s.leftovers(odd)...)
}

// wholeGrids returns the puzzles of a run of equally wide rows, if it holds nothing else.
func (s *scanner) wholeGrids(run []row) []Entry {
	width := len(run[0].cells)
	if width == twoAbreast && len(run)%(width/2) == 0 {
		return gridsAbreast(run)
	}
	if !slices.Contains(rules.UsualSizes(), width) {
		return nil
	}
	if width == smallLine && areSmallPuzzles(run) {
		var entries []Entry
		for _, r := range run {
			entries = append(entries, Entry{Line: r.line, Last: r.line, Cells: string(r.cells), Text: r.text})
		}
		return entries
	}
	if len(run)%width != 0 {
		run = slices.DeleteFunc(slices.Clone(run), isColumnNumbers)
	}
	if len(run)%width != 0 {
		return nil
	}
	var entries []Entry
	for rows := range slices.Chunk(run, width) {
		entries = append(entries, joinRows(rows))
	}
	return entries
}

// twoAbreast is the width of two 9x9 grids side by side, such as a puzzle and its regions.
const twoAbreast = 18

func gridsAbreast(run []row) []Entry {
	const side = twoAbreast / 2
	var entries []Entry
	for rows := range slices.Chunk(run, side) {
		var left, right []row
		for _, r := range rows {
			left, right = append(left, row{cells: r.cells[:side], line: r.line}), append(right, row{cells: r.cells[side:], line: r.line})
		}
		entries = append(entries, joinRows(left), joinRows(right))
	}
	return entries
}

// areSmallPuzzles tells a list of 4x4 puzzles from the rows of a 16x16, which has higher digits or an empty row.
func areSmallPuzzles(run []row) bool {
	isHigh := func(r row) bool { return !only(string(r.cells), "1234"+blanks) }
	isEmpty := func(r row) bool { return only(string(r.cells), blanks) }
	if len(run) < smallLine/2 {
		return !slices.ContainsFunc(run, func(r row) bool { return slices.ContainsFunc(r.cells, isLetter) }) &&
			(!slices.ContainsFunc(run, isHigh) || strings.ContainsAny(string(run[0].cells), ".x_"))
	}
	return !slices.ContainsFunc(run, isHigh) && (len(run)%smallLine != 0 || !slices.ContainsFunc(run, isEmpty))
}

func isColumnNumbers(r row) bool {
	return strings.HasPrefix("123456789ABCDEFG", string(r.cells)) || strings.HasPrefix("012345678", string(r.cells))
}

// leftovers judges rows that make no square: a title, one puzzle wrapped over long lines, or a faulty grid.
func (s *scanner) leftovers(rows []row) []Entry {
	if len(rows) == 0 {
		return nil
	}
	all := joinRows(rows)
	total := len([]rune(all.Cells))
	side := nearest(rules.UsualSizes(), medianWidth(rows))
	switch {
	case len(rows) < 3 && total < minLine && (total < 9 || count(all.Cells, IsBlank) < total/2):
		return nil
	case len(rows[0].cells) > slices.Max(rules.UsualSizes()) || len(rows) == 1 && !slices.Contains(rules.UsualSizes(), total):
		if want := nearest(rules.LineLengths(), total); total != want {
			all.Want = want
		}
		return []Entry{all}
	}
	// With a row too many or too few, nothing says where each grid starts, so none is trusted.
	var entries []Entry
	for inStep := len(rows)%side == 0; len(rows) > 0; {
		grid := rows
		if len(rows) > side+side/2 {
			grid = rows[:side]
		}
		entry := faultyGrid(grid, side)
		if len(grid) == side && !slices.ContainsFunc(grid, func(r row) bool { return len(r.cells) != side }) {
			entry.Want, entry.Adrift = 0, !inStep
		}
		entries, rows = append(entries, entry), rows[len(grid):]
	}
	return entries
}

// faultyGrid points at the first row of the wrong width, and counts that row alone if the faults cancel out.
func faultyGrid(rows []row, side int) Entry {
	entry := joinRows(rows)
	entry.Want = side * side
	if i := slices.IndexFunc(rows, func(r row) bool { return len(r.cells) != side }); i >= 0 {
		entry.Line = rows[i].line
		if len([]rune(entry.Cells)) == entry.Want {
			entry.Cells, entry.Want = string(rows[i].cells), side
		}
	}
	return entry
}

func joinRows(rows []row) Entry {
	var cells []rune
	var lines []string
	for _, r := range rows {
		cells, lines = append(cells, r.cells...), append(lines, r.text)
	}
	entry := Entry{Line: rows[0].line, Last: rows[len(rows)-1].line, Cells: string(cells), Text: strings.Join(lines, "\n"), InRows: true}
	if slices.ContainsFunc(rows, func(r row) bool { return r.marks != nil }) {
		for _, r := range rows {
			if r.marks == nil {
				r.marks = strings.Split(string(r.cells), "")
			}
			entry.Marks = append(entry.Marks, r.marks...)
		}
	}
	return entry
}

func medianWidth(rows []row) int {
	widths := make([]int, len(rows))
	for i, r := range rows {
		widths[i] = len(r.cells)
	}
	slices.Sort(widths)
	return widths[len(widths)/2]
}

func nearest(choices []int, n int) int {
	return slices.MinFunc(choices, func(a, b int) int { return max(a-n, n-a) - max(b-n, n-b) })
}
