package format

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// A row of a list that has no puzzle is passed on with its fault, so that the later ones keep their places.

// addMissing adds a row that has this value where its puzzle belongs.
func (d *decoder) addMissing(line int, value string) error {
	const fewestCells = 10
	if spaced, _ := gridtext.SpacedLine(value); spaced != "" {
		return d.add(Record{Line: line, Cells: spaced, Fault: &rules.ParseError{Cause: rules.SpacesForBlanks}})
	}
	if len(value) >= fewestCells && !strings.ContainsFunc(value, gridtext.EndsWord) && strings.ContainsFunc(value, unicode.IsDigit) &&
		sideOf(len(value)) == 0 { // it is refused for its count of cells
		return d.add(Record{Line: line, Cells: value})
	}
	return d.add(Record{Line: line, Fault: &rules.ParseError{Cause: rules.NotAPuzzle, Text: value}})
}

func (d *decoder) addMissingAmong(line int, fields []field) error {
	place, _ := d.placeOfPuzzle(fields)
	return d.addMissing(line, place.value)
}

// placeOfPuzzle returns the field whose key says that it is the puzzle. A small number under such a key is a count.
func (d *decoder) placeOfPuzzle(fields []field) (field, bool) {
	for _, kind := range []keyKind{givensKey, boardKey} {
		if i := slices.IndexFunc(fields, func(f field) bool {
			_, err := strconv.ParseUint(f.value, 10, 16)
			return err != nil && d.kindOf(f.key) == kind
		}); i >= 0 {
			return fields[i], true
		}
	}
	return field{}, false
}

// lacksPuzzle reports whether the best of these fields is only the solution or the source of a puzzle that is missing.
func (d *decoder) lacksPuzzle(fields []field, best field) bool {
	if kind := d.kindOf(best.key); kind != solutionKey && kind != quietKey {
		return false
	}
	place, ok := d.placeOfPuzzle(fields)
	return ok && place.cells == "" && d.inlineFormat(place.value) == nil
}

// itemsLackingPuzzle reports which items of a JSON list are like those that hold a puzzle, but hold none.
func itemsLackingPuzzle(list node) func(item node) bool {
	var model node
	puzzles := 0
	for _, item := range slices.Backward(list.children) {
		if item.holds == puzzle {
			model, puzzles = item, puzzles+1
		}
	}
	isMostlyPuzzles := puzzles > 1 && 2*puzzles >= len(list.children)
	return func(item node) bool {
		isObject := item.nested && !item.isList
		switch {
		case item.holds != nothing:
			return false
		case puzzles == 0:
			return list.isList && list.wasWalked
		case isObject && slices.ContainsFunc(item.children, func(member node) bool {
			return slices.ContainsFunc(model.children, func(c node) bool { return c.key == member.key && c.key != "" })
		}):
			return true
		case isObject:
			return len(item.children) == 0
		case item.isList && model.isList && item.length == model.length && model.nested:
			return true
		case item.value == "" || gridtext.HasMissingValue(item.value):
			return isMostlyPuzzles || !list.isInList
		}
		return isMostlyPuzzles && len(markersIn(item.value)) == 0
	}
}
