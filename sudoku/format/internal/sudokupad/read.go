// Package sudokupad reads SudokuPad's own JSON. That is a picture and not a list of rules, so only givens, regions,
// cages and named rules become clues, and all else stays a drawing.
package sudokupad

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// quietKeys are read elsewhere, or say nothing of the rules.
var quietKeys = strings.Fields("cells regions cages lines arrows underlays overlays id cellSize settings duration videos source triggereffect")

type (
	pair  = laxjson.List[laxjson.Text] // a row and a column
	pairs = laxjson.List[pair]
	row   = laxjson.List[laxjson.Object]
)

type reader struct {
	*published.Parts
	root laxjson.Object
}

// Read returns a puzzle.
func Read(root laxjson.Object) (*published.Parts, error) {
	rows, rowsErr := laxjson.Items[row](root, "cells")
	regions, regionsErr := laxjson.Items[pairs](root, "regions")
	if err := errors.Join(rowsErr, regionsErr); err != nil {
		return nil, err
	}
	plan, err := planOf(root, rows, regions)
	if err != nil {
		return nil, err
	}
	r := reader{root: root}
	if r.Parts, err = plan.Parts(); err != nil {
		return nil, err
	}
	stored := r.Stored
	r.readCells(rows)
	r.readFacts()
	if r.Stored = stored; r.IsSquare() {
		r.readRegions(regions, plan.Text)
	}
	err = r.readCages()
	r.Stored = stored
	return r.Parts, errors.Join(err, r.readDrawings())
}

// planOf reads the file's words on its whole board, since they bear on what the board is.
func planOf(root laxjson.Object, rows []row, regions []pairs) (plan published.Plan, err error) {
	cols := 0
	for _, cells := range rows {
		cols = max(cols, len(cells))
	}
	board, err := rules.NewShaped(len(rows), cols, published.MaxSize, func(rules.Pos) bool { return true }, nil)
	if err != nil {
		return plan, err
	}
	r := reader{published.On(board), root}
	r.readFacts()
	cages, err := laxjson.Items[cage](root, "cages")
	for _, c := range cages {
		r.TakeLabel(c.Value, r.cellsOf(c.Cells))
	}
	plan = published.NewPlan(len(rows), cols, r.Parts)
	for i, cells := range rows {
		for j, members := range cells {
			plan.Given[rules.Pos{Row: i, Col: j}] = members.Text("value") != ""
		}
	}
	for _, region := range regions {
		var places []rules.Pos
		for _, cell := range slices.Compact(slices.Sorted(slices.Values(r.Inside(r.cellsOf(region))))) {
			places = append(places, board.Cells[cell])
		}
		plan.Regions = append(plan.Regions, places)
	}
	return plan, err
}

// cellsOf returns the points of cells, which are named by their top left corners.
func (r *reader) cellsOf(list []pair) (points []rules.Point) {
	for _, p := range list {
		if len(p) == 2 {
			points = append(points, rules.Point{Row: p[0].Number(0) - float64(r.Corner.Row), Col: p[1].Number(0) - float64(r.Corner.Col)})
		}
	}
	return points
}

func (r *reader) readCells(rows []row) {
	for i, cells := range rows {
		for j, members := range cells {
			at := rules.Point{Row: float64(i) - float64(r.Corner.Row), Col: float64(j) - float64(r.Corner.Col)}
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

var (
	usualGrid   = lazy.Regexp(`(?i)\b(normal|standard|classic|regular) sudoku\b`)
	regionsHide = lazy.Regexp(`(?i)chaos|construction|divide the grid|(regions|boxes)[^.]{0,60}\b(determined|deduced|discovered|found|located)`)
)

// hasBoxes decides for a file that lists no regions. Its words may leave them to be found, or do without them.
func (r *reader) hasBoxes(text string) bool {
	seen := map[[2]int]bool{}
	for cell, digit := range r.Solution() {
		key := [2]int{r.Regions[cell], int(digit)}
		if digit != 0 && seen[key] {
			return false
		}
		seen[key] = true
	}
	return text == "" || usualGrid.Get().MatchString(text) && !regionsHide.Get().MatchString(text)
}

// readRegions takes a region that lies over others for a further one.
func (r *reader) readRegions(regions []pairs, text string) {
	if len(regions) == 0 && r.hasBoxes(text) {
		return
	}
	r.Regions = slices.Repeat([]int{published.NoRegion}, len(r.Regions))
	for id, region := range regions {
		points := r.cellsOf(region)
		cells := r.Inside(points)
		if len(cells) == len(r.Regions) { // the outline of the grid
			continue
		}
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

func (r *reader) readFacts() {
	for _, name := range slices.Sorted(maps.Keys(r.root)) {
		var facts laxjson.Object
		switch value := r.root[name]; {
		case name == "foglight" && value[0] == '[', name == "fogofwar" && !laxjson.Unused(value):
			r.readLights(name)
		case laxjson.Unused(value) || slices.Contains(quietKeys, name):
		case name == "global":
			r.readSwitches(name)
		case strings.EqualFold(name, "metadata") && json.Unmarshal(value, &facts) == nil:
			r.TakeFacts(facts)
		default:
			r.TakeFacts(laxjson.Object{name: value})
		}
	}
	r.ReadTriggers(r.root)
}

func (r *reader) readLights(key string) {
	cells, err := laxjson.Items[pair](r.root, key)
	if err != nil {
		r.Miss(key)
	}
	if key == "foglight" {
		r.Light(r.cellsOf(cells)...)
	} else {
		r.LightAround(r.cellsOf(cells)...)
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
