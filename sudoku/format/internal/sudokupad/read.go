// Package sudokupad reads SudokuPad's own JSON. That is a picture and not a list of rules, so only givens, regions,
// cages and named rules become clues, and all else stays a drawing.
package sudokupad

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// quietKeys are read elsewhere, or say nothing of the rules.
var quietKeys = strings.Fields("cells regions cages lines arrows underlays overlays id cellSize settings duration videos source")

type (
	pair  = laxjson.List[laxjson.Text] // a row and a column
	pairs = laxjson.List[pair]
	row   = laxjson.List[laxjson.Object]
)

type reader struct {
	*published.Parts
	root   laxjson.Object
	corner rules.Point // the first cell of the grid, which may have a border of further cells
}

// Read returns a puzzle.
func Read(root laxjson.Object) (*published.Parts, error) {
	rows, rowsErr := laxjson.Items[row](root, "cells")
	regions, regionsErr := laxjson.Items[pairs](root, "regions")
	if err := errors.Join(rowsErr, regionsErr); err != nil {
		return nil, err
	}
	r := reader{root: root}
	if err := r.findGrid(rows, regions); err != nil {
		return nil, err
	}
	r.readCells(rows)
	r.readRegions(regions)
	r.readFacts()
	if err := r.readCages(); err != nil {
		return nil, err
	}
	r.cropSolution(rows)
	if len(regions) == 0 && r.solutionBreaksBoxes() {
		r.Regions = slices.Repeat([]int{published.NoRegion}, len(r.Regions))
	}
	return r.Parts, r.readDrawings()
}

// findGrid takes the square that the regions fill, or else the whole board.
func (r *reader) findGrid(rows []row, regions []pairs) (err error) {
	for size := published.MaxSize; size >= published.MinSize; size-- {
		cells := r.cellsOf(slices.Concat(slices.DeleteFunc(slices.Clone(regions), func(cells pairs) bool { return len(cells) != size })...))
		if len(cells) != size*size {
			continue
		}
		first, last := cells[0], cells[0]
		for _, p := range cells {
			first = rules.Point{Row: min(first.Row, p.Row), Col: min(first.Col, p.Col)}
			last = rules.Point{Row: max(last.Row, p.Row), Col: max(last.Col, p.Col)}
		}
		if span := float64(size - 1); last.Row-first.Row == span && last.Col-first.Col == span {
			r.corner = first
			r.Parts, err = published.New(size)
			return err
		}
	}
	if slices.ContainsFunc(rows, func(cells row) bool { return len(cells) != len(rows) }) {
		return &rules.ParseError{Cause: rules.OtherFormat, Text: "SudokuPad (not square)"}
	}
	r.Parts, err = published.New(len(rows))
	return err
}

// cellsOf returns the points of cells, which are named by their top left corners.
func (r *reader) cellsOf(list []pair) (points []rules.Point) {
	for _, p := range list {
		if len(p) == 2 {
			points = append(points, rules.Point{Row: p[0].Number(0) - r.corner.Row, Col: p[1].Number(0) - r.corner.Col})
		}
	}
	return points
}

func (r *reader) readCells(rows []row) {
	for i, cells := range rows {
		for j, members := range cells {
			at := rules.Point{Row: float64(i) - r.corner.Row, Col: float64(j) - r.corner.Col}
			for _, name := range slices.Sorted(maps.Keys(members)) {
				digits, err := laxjson.Items[laxjson.Text](members, name)
				switch {
				case name == "value":
					r.Give(at, members.Text(name))
				case (name == "pencilMarks" || name == "centremarks") && err == nil: // clues or notes: it does not say
					r.readMarks(at, name, digits)
				case name != "given" && !laxjson.Unused(members[name]):
					r.Miss(name)
				}
			}
		}
	}
}

func (r *reader) readMarks(at rules.Point, key string, digits []laxjson.Text) {
	cell, inside := r.CellAt(at)
	set := r.DigitSet(digits)
	switch {
	case !inside || set == 0 || set.Len() != len(digits):
		r.Draw(published.Notes(at, digits))
		return
	case key == "centremarks":
		r.Marks[cell].Centre = set
	default:
		r.Marks[cell].Corner = set
	}
	r.MarksDrawn = append(r.MarksDrawn, published.Notes(at, digits))
}

// readRegions leaves the usual boxes if none are listed. A region that lies over others is a further one.
func (r *reader) readRegions(regions []pairs) {
	if len(regions) == 0 {
		return
	}
	r.Regions = slices.Repeat([]int{published.NoRegion}, len(r.Regions))
	for id, region := range regions {
		points := r.cellsOf(region)
		cells := r.inside(points)
		if !slices.ContainsFunc(cells, func(cell int) bool { return r.Regions[cell] != published.NoRegion }) {
			for _, cell := range cells {
				r.Regions[cell] = id
			}
		} else if !r.addDistinct(points) {
			r.Miss("regions")
		}
	}
	r.SettleRegions()
}

func (r *reader) inside(points []rules.Point) (cells []int) {
	for _, p := range points {
		if cell, ok := r.CellAt(p); ok {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (r *reader) readFacts() {
	for _, name := range slices.Sorted(maps.Keys(r.root)) {
		var facts laxjson.Object
		switch value := r.root[name]; {
		case laxjson.Unused(value) || slices.Contains(quietKeys, name):
		case name == "foglight" || name == "fogofwar" || name == "triggereffect":
			r.Fog()
		case name == "global":
			r.readSwitches(name)
		case strings.EqualFold(name, "metadata") && json.Unmarshal(value, &facts) == nil:
			r.TakeFacts(facts)
		default:
			r.TakeFacts(laxjson.Object{name: value})
		}
	}
}

func (r *reader) readSwitches(key string) {
	names, err := laxjson.Items[laxjson.Text](r.root, key)
	if err != nil {
		r.Miss(key)
	}
	for _, name := range names {
		r.TakeFact(string(name), "true")
	}
}

// cropSolution drops the border from a solution that covers the whole board.
func (r *reader) cropSolution(rows []row) {
	if len(rows) == 0 || len(r.Stored) != len(rows)*len(rows[0]) {
		return
	}
	var kept []laxjson.Text
	for i, word := range r.Stored {
		at := rules.Point{Row: float64(i/len(rows[0])) - r.corner.Row, Col: float64(i%len(rows[0])) - r.corner.Col}
		if _, ok := r.CellAt(at); ok {
			kept = append(kept, word)
		}
	}
	r.Stored = kept
}

func (r *reader) solutionBreaksBoxes() bool {
	seen := map[[2]int]bool{}
	for cell, word := range r.Stored[:min(len(r.Stored), len(r.Regions))] {
		digit, ok := r.Digit(word)
		if ok && seen[[2]int{r.Regions[cell], digit}] {
			return true
		}
		seen[[2]int{r.Regions[cell], digit}] = true
	}
	return false
}
