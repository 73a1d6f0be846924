package fpuzzles

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// readClue adds an item's clues, and draws each part of it that makes none.
func (r *reader) readClue(k key, it item) {
	for _, part := range partsOf(k, it) {
		if !r.add(k, part) {
			r.Draw(sketch(k, part)...)
		} else if k.script != "" {
			r.read.add(part)
		}
	}
}

// partsOf splits an item into those of one clue each.
func partsOf(k key, it item) (parts []item) {
	switch k.shape() {
	case clue.OneCell:
		for _, p := range it.own() {
			parts = append(parts, item{Cells: placesOf(p)})
		}
	case clue.Line, clue.Arrow:
		lines := slices.DeleteFunc(slices.Clone(it.Lines), func(line places) bool { return len(line) < 2 })
		for _, line := range lines {
			parts = append(parts, item{Cells: it.Cells, Lines: []places{line}, Value: it.Value})
		}
	}
	if parts == nil {
		return []item{it}
	}
	return parts
}

func (r *reader) add(k key, it item) bool {
	var values []laxjson.Text
	if it.Value.Trimmed() != "" {
		values = []laxjson.Text{it.Value}
	}
	var line []rules.Point
	if len(it.Lines) > 0 {
		line = slices.Compact(points(it.Lines[0]))
	}
	switch k.shape() {
	case clue.Line:
		return r.Add(k.kind, line, values...)
	case clue.Arrow:
		return r.addArrow(k, asRead(it.own()), line)
	case clue.Side:
		return r.addOnSide(k, it, values)
	case clue.Corner:
		for _, value := range it.Values {
			values = append(values, value.Text)
		}
		return r.Add(k.kind, it.own(), values...)
	case clue.Group:
		return r.addGroup(k, inReadingOrder(it.own()), it.Value)
	case clue.Twins:
		return len(it.Cells) == len(it.CloneCells) && r.Add(k.kind, points(slices.Concat(it.Cells, it.CloneCells)))
	case clue.Outside:
		return it.Cell.named && r.Add(k.kind, ray(r.Parts, it.Cell.Point, r.inward(it.Cell.Point)), values...)
	case clue.OutsideDiagonal:
		slant, _ := it.slant()
		return r.Add(k.kind, points(it.Cells), values...) ||
			it.Cell.named && r.Add(k.kind, ray(r.Parts, it.Cell.Point, slant.step), values...)
	default:
		return r.Add(k.kind, it.own())
	}
}

// addArrow leaves out the start of the line, which is hidden under the circle.
func (r *reader) addArrow(k key, circle, line []rules.Point) bool {
	start := slices.IndexFunc(line, func(p rules.Point) bool { return !slices.Contains(circle, p) })
	return start > 0 && r.Add(k.kind, slices.Concat(circle, line[start:]), laxjson.Text(strconv.Itoa(len(circle))))
}

func (r *reader) addOnSide(k key, it item, values []laxjson.Text) bool {
	if k.word == "" {
		return r.Add(k.kind, it.own(), values...)
	}
	worded, known := keyWhere(func(other key) bool { return other.name == k.name && strings.EqualFold(other.word, it.Value.Trimmed()) })
	return known && r.Add(worded.kind, it.own())
}

func (r *reader) addGroup(k key, cells []rules.Point, label laxjson.Text) bool {
	if clue.Named(clue.Name(k.kind)).Values == nil {
		return r.Add(k.kind, cells)
	}
	if !r.TakeLabel(label, cells) {
		r.AddCage(cells, label)
	}
	return true
}

// inward returns the step into the grid from a place beside it.
func (r *reader) inward(p rules.Point) rules.Point {
	step := func(n float64) float64 { return min(max(n, 0), float64(r.side-1)) - n }
	return rules.Point{Row: step(p.Row), Col: step(p.Col)}
}
