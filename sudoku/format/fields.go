package format

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// field is one of the things that a file keeps together: a word of a line, a column, a member of an object.
type field struct {
	key, value string
	cells      string // the value as a grid, if it is meant as one
	want       int    // as in Record
	source     string // the rows of a grid, a line each
	nested     bool   // a list or an object, of which value is only a sample
}

// textField sees whether a value is a grid, which may be spaced, in rows, or followed by the fields of a puzzle line.
func (d *decoder) textField(key, value string) field {
	f := field{key: key, value: strings.TrimSpace(gridtext.Plain(value))}
	if cells, sure := gridtext.SpacedLine(value); sure {
		f.value = cells
	} else if cells != "" {
		f.value = value
		return f
	}
	first, rest, _ := strings.Cut(strings.ReplaceAll(f.value, "\n", " "), " ")
	if !strings.ContainsFunc(first, gridtext.EndsWord) && (rest == "" || strings.Contains(rest, "=")) {
		if gridtext.IsLongLine(first) || gridtext.IsSmallLine(first) {
			f.cells = first
		}
	} else if len(f.value) < 1<<12 && d.inlineFormat(f.value) == nil {
		joined := strings.Join(strings.FieldsFunc(f.value, func(c rune) bool { return c == '\n' || gridtext.EndsWord(c) }), "")
		if slices.Contains(rules.LineLengths(), len(joined)) && (gridtext.IsLongLine(joined) || gridtext.IsSmallLine(joined)) {
			f.cells = joined
		}
	}
	return f
}

// addFields finds the puzzle among fields, and accounts for each of the others. It reports whether there was one.
func (d *decoder) addFields(line int, fields []field, role role) (bool, error) {
	chosen := d.choose(fields)
	if chosen < 0 {
		return false, nil
	}
	f := fields[chosen]
	if d.lacksPuzzle(fields, f) {
		return true, d.addMissingAmong(line, fields)
	}
	r := Record{Cells: gridtext.PlainCells(f.cells, f.value), Source: f.source, pending: pending{want: f.want, role: role}}
	if _, rest, _ := strings.Cut(strings.ReplaceAll(f.value, "\n", " "), " "); f.cells != "" && strings.Contains(rest, "=") {
		r.fields = rest
	} else if f.cells == "" {
		var err error
		if r, err = d.inlineFormat(f.value).inline(d, f.value); err != nil {
			return true, d.fail(err, line, f.value)
		}
	}
	if d.kindOf(f.key) == solutionKey {
		r.role = asSolution
	}
	r.Line = line
	for i, other := range fields {
		if i == chosen {
			continue
		}
		if !d.isAnotherPuzzle(other, r, d.kindOf(f.key)) {
			d.account(&r, other)
			continue
		}
		if other.cells == "" || i < chosen {
			// Its own fields are not told apart from this one's, so it comes bare.
			if _, err := d.addFields(line, []field{other}, role); err != nil {
				return true, err
			}
			continue
		}
		if err := d.add(r); err != nil {
			return true, err
		}
		r = Record{Line: line, Cells: gridtext.PlainCells(other.cells, ""), pending: pending{role: role}}
	}
	return true, d.add(r)
}

// choose prefers a grid with blanks, then a puzzle in another format, then a full grid. It returns -1 if there is none.
func (d *decoder) choose(fields []field) int {
	const fullGrid, smallGrid, otherFormat, grid = 2, 4, 6, 8
	best, bestRank := -1, 0
	for i, f := range fields {
		kind, rank := d.kindOf(f.key), 0
		switch {
		case f.cells == "":
			if d.inlineFormat(f.value) != nil {
				rank = otherFormat
			}
		case kind == quietKey && !slices.Contains(rules.LineLengths(), len(f.cells)), kind == ruleKey:
		case kind == regionsKey || isRegions([]rune(f.cells)):
			rank = 1 // the joiner finds its puzzle
		case isFull(f.cells) && len(f.cells) > 16:
			rank = fullGrid + 1
		case isFull(f.cells):
			rank = fullGrid
		case len(f.cells) == 16 && kind == unknownKey:
			rank = smallGrid // it may be an id
		case kind <= givensKey:
			rank = grid + 1 + int(kind)
		default:
			rank = grid
		}
		if rank > bestRank {
			best, bestRank = i, rank
		}
	}
	return best
}

// isAnotherPuzzle is true of the later puzzles in a list on one line, or under keys such as "easy" and "hard".
func (d *decoder) isAnotherPuzzle(f field, r Record, chosen keyKind) bool {
	kind := d.kindOf(f.key)
	if f.cells == "" {
		return kind <= givensKey && d.inlineFormat(f.value) != nil
	}
	cells := gridtext.PlainCells(f.cells, "")
	return kind <= givensKey && kind >= min(chosen, givensKey) && len(cells) == len(r.Cells) && !isFull(cells) &&
		!gridtext.Extends(cells, r.Cells) && !repeatsInRow(cells)
}

func repeatsInRow(cells string) bool {
	side := sideOf(len(cells))
	for i := range side * side {
		if !gridtext.IsBlank(rune(cells[i])) && strings.IndexByte(cells[i-i%side:i], cells[i]) >= 0 {
			return true
		}
	}
	return false
}
