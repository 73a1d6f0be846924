// Package fpuzzles reads and writes the JSON of f-puzzles, with the keys that its users' scripts add.
package fpuzzles

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
)

// key says how f-puzzles holds a kind of clue. The form of its items follows from the kind's shape.
type key struct {
	name, kind string
	word       string // the value that an item must have, or for a rule of the whole grid, its word in the key's list

	// Only a script shows the keys that it adds, so each item also has a drawn copy, tagged with the script's name for it.
	script string
	ends   ends
}

// ends says where a line has circles.
type ends uint8

const (
	noEnd ends = iota
	bulb
	bothEnds
)

var keys = []key{
	{name: "diagonal+", kind: "anti-diagonal"},
	{name: "diagonal-", kind: "diagonal"},
	{name: "antiknight", kind: "anti-knight"},
	{name: "antiking", kind: "anti-king"},
	{name: "disjointgroups", kind: "disjoint-groups"},
	{name: "nonconsecutive", kind: "non-consecutive"},
	{name: "negative", kind: "negative-ratio", word: "ratio"},
	{name: "negative", kind: "negative-dot-ratios", word: "ratio"},
	{name: "negative", kind: "negative-xv", word: "xv"},

	{name: "killercage", kind: "cage"},
	{name: "extraregion", kind: "extra-region"},
	{name: "odd", kind: "odd"},
	{name: "even", kind: "even"},
	{name: "minimum", kind: "minimum"},
	{name: "maximum", kind: "maximum"},
	{name: "difference", kind: "difference"},
	{name: "ratio", kind: "ratio"},
	{name: "xv", kind: "xv-x", word: "X"},
	{name: "xv", kind: "xv-v", word: "V"},
	{name: "quadruple", kind: "quadruple"},
	{name: "clone", kind: "clone"},
	{name: "thermometer", kind: "thermometer", ends: bulb},
	{name: "palindrome", kind: "palindrome"},
	{name: "betweenline", kind: "between", ends: bothEnds},
	{name: "arrow", kind: "arrow"},
	{name: "littlekillersum", kind: "little-killer"},
	{name: "sandwichsum", kind: "sandwich"},

	{name: "renban", kind: "renban", script: "Renban"},
	{name: "whispers", kind: "whispers", script: "Whispers"},
	{name: "regionsumline", kind: "region-sum", script: "Region Sum Line"},
	{name: "entropicline", kind: "entropic", script: "Entropic Line"},
	{name: "modularline", kind: "modular", script: "Modular Line"},
	{name: "nabner", kind: "nabner", script: "Nabner"},
	{name: "zipperline", kind: "zipper", script: "Zipper Line"},
	{name: "doublearrow", kind: "double-arrow", script: "Double Arrow", ends: bothEnds},
	{name: "slowthermometer", kind: "slow-thermometer", script: "Slow Thermometer", ends: bulb},
	{name: "lockout", kind: "lockout", script: "Lockout", ends: bothEnds},
	{name: "xsum", kind: "x-sum", script: "X Sum"},
	{name: "skyscraper", kind: "skyscraper", script: "Skyscraper"},
	{name: "columnindexer", kind: "column-indexer", script: "Column Indexer"},
	{name: "rowindexer", kind: "row-indexer", script: "Row Indexer"},
	{name: "boxindexer", kind: "box-indexer", script: "Box Indexer"},
}

// candidatesKind is held by the cells of the grid, and not by a key.
const candidatesKind = "candidates"

var (
	drawingKeys = []string{"line", "cage", "rectangle", "circle", "text"}
	factKeys    = []string{"title", "author", "ruleset"}
	fogKeys     = []string{"fogofwar", "foglight"}
	otherKeys   = []string{"size", "grid", "solution", "metadata", "disabledlogic", "truecandidatesoptions", "highlightConflicts"}
)

func keyWhere(is func(key) bool) (key, bool) {
	if i := slices.IndexFunc(keys, is); i >= 0 {
		return keys[i], true
	}
	return key{}, false
}

// In f-puzzles the negative rule forbids the ratios that the dots have, so it is the plain one only if they are all 2.
func (r *reader) settleNegativeRatio() {
	if i := slices.IndexFunc(r.Clues, func(c clue.Clue) bool { return c.Kind == "negative-ratio" }); i >= 0 && !onlyDoubles(r.Clues) {
		r.Clues[i].Kind = "negative-dot-ratios"
	}
}

func onlyDoubles(clues []clue.Clue) bool { return slices.Equal(clue.DotRatios(clues), []int{2}) }
