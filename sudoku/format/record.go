package format

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Record is one place in a file's list: a puzzle with what the file says beside it, or a fault.
type Record struct {
	Line int // from 1: where it starts, or where its shape goes wrong

	// If Fault is set there is no Puzzle. Source is then the row's own text, and Cells what was made of its grid.
	Fault         *rules.ParseError
	Source, Cells string

	Puzzle   rules.Puzzle
	Entries  rules.Grid    // the digits that a player had placed, with 0 at the givens; nil if there are none
	Marks    []rules.Marks // a player's notes in each cell; nil if there are none
	Solution rules.Grid    // the one solution of the rules that were read, if it had to be found to judge them

	Title, Author, RulesText string // free text, if the file has any

	// Warnings name what was not read. Unless a stored solution confirms the reading, the puzzle's [rules.About] then
	// has Assumed or Prose set.
	Warnings []Warning

	pending
}

// pending is what a file has stated of a puzzle while its later lines may still add to it. It is empty in a record that
// is handed out. Its grids, like Cells, have a character a cell, with . or 0 for a blank.
type pending struct {
	fields string // the key=value words of a puzzle line, if the file has them
	want   int    // if not 0, the shape is wrong: Cells should be this long
	role   role

	variant rules.Variant
	regions []rune // an id for each cell, if they are not the usual boxes
	cages   []rules.Clue
	titled  bool // Title and Author belong to the puzzle itself

	entered string // the digits that a player placed, with or without the givens
	stored  string // the solution as the file has it, right or wrong

	marksMayBeClues bool            // the centre marks may be all that makes the puzzle
	marksDrawn      []rules.Drawing // the marks as a picture, if they may be a setter's

	fromSetter   bool // it comes from a setter's program, so its solution belongs to it
	mayHideRules bool // it has text, drawings or keys that could stand for further rules
}

// role says how a grid may belong to the puzzle before it.
type role uint8

const (
	standalone role = iota
	inRows          // as a further square, or as the solution if it fits
	asSolution
	asPlay
)

func (r *Record) hasField(key string) bool { return strings.Contains(" "+r.fields, " "+key+"=") }

func (r *Record) hasRegions() bool {
	return r.regions != nil || r.hasField("regions") || r.Puzzle.Rules != nil && !r.Puzzle.Rules.Has(rules.Box)
}

// isBare reports whether the file has stated no rule for the cells.
func (r *Record) isBare() bool {
	return strings.TrimSpace(r.fields) == "" && r.variant == "" && r.regions == nil && r.cages == nil && !r.titled
}

func (r *Record) statesSameRules(other *Record) bool {
	return r.fields == other.fields && r.variant == other.variant && slices.Equal(r.regions, other.regions)
}

// setVariant warns of a second variant, since a puzzle has only one.
func (r *Record) setVariant(name string) {
	if r.variant != "" || r.hasField("variant") {
		r.Warnings = withWarnings(r.Warnings, Warning{Cause: UnreadRule, Text: name, unless: name})
	} else {
		r.variant = rules.Variant(name)
	}
}

// symbols spells the digits from a blank up, beyond any size that is read.
const symbols = ".123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

// setDigits takes a given and a player's digit for each cell, with 0 for none.
func (r *Record) setDigits(givens, entries []int) {
	spell := func(digits []int) string {
		cells := make([]byte, len(digits))
		for i, digit := range digits {
			cells[i] = symbols[digit]
		}
		return string(cells)
	}
	r.Cells, r.entered = spell(givens), spell(entries)
}

// isFaulty reports whether the record is sure to give no puzzle.
func (r *Record) isFaulty() bool {
	return r.Fault != nil || r.want != 0 || strings.Trim(r.Cells, symbols+"0abcdefgx") != ""
}

func isFull(cells string) bool { return !strings.ContainsFunc(cells, gridtext.IsBlank) }

// checkSide refuses a size that no variant comes in.
func checkSide(side int) error {
	if !isSide(side) {
		return otherSize(side)
	}
	return nil
}

func isSide(side int) bool { return side >= published.MinSize && side <= published.MaxSize }
