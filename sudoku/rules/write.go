package rules

import (
	"fmt"
	"slices"
	"strings"
)

// Format names a way of writing a puzzle as text. [Read] reads them all.
type Format string

// The formats.
const (
	LineFormat Format = "line" // the puzzle line, with its variant
	SDKFormat  Format = "sdk"  // a line a row, as SudoCue and SadMan Sudoku save it
	GridFormat Format = "grid" // spaced, with lines between the boxes
)

// ParseFormat reads a format's name, in any case.
func ParseFormat(name string) (Format, error) {
	format := Format(strings.ToLower(name))
	if !slices.Contains([]Format{LineFormat, SDKFormat, GridFormat}, format) {
		return "", fmt.Errorf("unknown format %q: want line, sdk or grid", Excerpt(name))
	}
	return format, nil
}

// Text writes the puzzle, ending with a line break. The formats of several lines start with a comment that holds
// the variant and the fields, unless the puzzle is a plain classic one.
func (p Puzzle) Text(format Format) string {
	if format != SDKFormat && format != GridFormat {
		return p.FullLine() + "\n"
	}
	r := p.Rules
	var text strings.Builder
	fields := r.Fields()
	if r.Variant != Classic {
		fields = slices.Insert(fields, 0, "variant="+string(r.Variant))
	}
	if len(fields) > 0 {
		text.WriteString("#C " + strings.Join(fields, " ") + "\n")
	}
	rows, cols := r.Digits, r.Digits
	if len(r.Squares) == 0 {
		rows, cols = r.Rows, r.Cols
	}
	cells := r.FormatGrid(p.Givens)
	for start := 0; start < len(cells); start += cols {
		row := start / cols % rows
		if row == 0 && start > 0 {
			text.WriteByte('\n')
		}
		if format == GridFormat {
			text.WriteString(r.spacedRow(row, cells[start:start+cols]) + "\n")
		} else {
			text.WriteString(cells[start:start+cols] + "\n")
		}
	}
	return text.String()
}

// spacedRow puts spaces between a row's cells, bars between its boxes, and a line above it if it starts a band.
func (r *Rules) spacedRow(row int, cells string) string {
	symbols := strings.Split(cells, "")
	if !r.Has(Box) || len(r.Squares) == 0 {
		return strings.Join(symbols, " ")
	}
	high, wide := boxShape(r.Digits)
	var boxes, rules []string
	for box := range slices.Chunk(symbols, wide) {
		boxes = append(boxes, strings.Join(box, " "))
		rules = append(rules, strings.Repeat("-", 2*wide-1))
	}
	if row > 0 && row%high == 0 {
		return strings.Join(rules, "-+-") + "\n" + strings.Join(boxes, " | ")
	}
	return strings.Join(boxes, " | ")
}
