package format

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// folded makes a row of a list of cells and a grid of a list of rows.
func (p *jsonParser) folded(n node) node {
	n.nested, n.length = true, len(n.children)
	for _, child := range n.children {
		if n.holds = max(n.holds, child.holds); !isEmpty(child.value) && len(n.value) < 100 {
			n.value += child.value[:min(len(child.value), 30)] + " " // enough for tags
		}
	}
	if kind := p.kindOf(n.key); kind == ruleKey || kind == quietKey && !n.isList && n.holds < puzzle {
		n.holds = nothing
	}
	if !n.isList || len(n.children) < 4 {
		return n
	}
	if n.row = p.rowOf(n.children); n.row != "" {
		n.children = nil
		if cells := withBlanks(n.row); gridtext.IsSmallLine(cells) || len(cells) > 30 && len(cells) < 1000 && gridtext.IsLongLine(cells) {
			return p.asGrid(n, []string{n.row})
		}
		return n
	}
	if rows := p.rowsOf(n.children); rows != nil {
		return p.asGrids(n, rows)
	}
	return n
}

// noCell stands in a row for a value that is no cell, so that the error names that one.
const noCell = "\x01"

// rowOf returns the items of a list as cells, or "". Only a list of a row's or a grid's length may have wrong ones.
func (p *jsonParser) rowOf(items []node) string {
	var row strings.Builder
	for _, item := range items {
		isWrong := item.row == ""
		if item.isList || item.nested || isWrong && (item.holds != nothing || len(item.value) >= len(items) && len(item.value) > 8 || rowInText(item.value, len(items)) != "" ||
			!slices.Contains(rules.UsualSizes(), len(items)) && !slices.Contains(rules.LineLengths(), len(items))) {
			return ""
		}
		row.WriteString(cmp.Or(item.row, noCell))
	}
	return row.String()
}

// rowInText returns the cells of a string that is one row of a grid, or "".
func rowInText(value string, side int) string {
	row := strings.Join(strings.FieldsFunc(strings.ReplaceAll(value, minusOne, "."), gridtext.EndsWord), "")
	if len(row) != side || strings.Trim(row, "0123456789ABCDEFGHIabcdefghi.xX*_?") != "" {
		return ""
	}
	return row
}

// rowsOf returns the items of a list if each is a row, as a list or as a string.
func (p *jsonParser) rowsOf(items []node) []string {
	var rows []string
	for _, item := range items {
		row := item.row
		if !item.isList {
			if row = rowInText(item.value, len(items)); item.nested {
				return nil
			}
		}
		if len(row) < 4 || len(row) > 25 {
			return nil
		}
		rows = append(rows, row)
	}
	if !slices.ContainsFunc(items, func(item node) bool { return item.cells == "" }) {
		return nil // a list of 4x4 puzzles
	}
	if all := strings.Join(rows, ""); strings.Contains(all, noCell) && (len(all) != len(rows)*len(rows) || !strings.ContainsAny(all, "123456789") ||
		len(rows) < 9 && strings.Count(all, noCell) >= len(rows)) {
		return nil // a table of something else
	}
	return rows
}

func (p *jsonParser) asGrids(list node, rows []string) node {
	side := len(rows[0])
	if len(rows) == side || len(rows)%side != 0 {
		return p.asGrid(list, rows)
	}
	items := list.children
	list.children, list.length = nil, len(rows)/side
	for i := 0; i < len(rows); i += side {
		grid := p.asGrid(node{isList: true, line: items[i].line}, rows[i:i+side])
		list.children, list.holds = append(list.children, grid), max(list.holds, grid.holds)
	}
	return list
}

func (p *jsonParser) asGrid(n node, rows []string) node {
	n.cells = withBlanks(strings.Join(rows, ""))
	n.value, n.nested, n.children = n.cells, false, nil
	n.holds = p.holdingOf(n.field)
	if len(rows) == 1 {
		return n
	}
	n.source = withBlanks(strings.Join(rows, "\n"))
	ragged := slices.IndexFunc(rows, func(row string) bool { return len(row) != len(rows) })
	switch {
	case ragged < 0 && !isSide(len(rows)):
		n.side = len(rows)
	case ragged >= 0 && slices.Contains(rules.UsualSizes(), len(rows)):
		n.cells, n.want = withBlanks(rows[ragged]), len(rows)
	case ragged >= 0:
		n.want = len(rows[0]) * len(rows[0])
	}
	return n
}

// withBlanks leaves a 0 beside a -1 as an error, since it is then a digit of a grid that counts from 0.
func withBlanks(cells string) string {
	cells = strings.ReplaceAll(cells, noCell, string(utf8.RuneError))
	if !strings.Contains(cells, minusOne) {
		return cells
	}
	return strings.NewReplacer(minusOne, ".", "0", string(utf8.RuneError)).Replace(cells)
}
