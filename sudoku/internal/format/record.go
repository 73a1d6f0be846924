package format

import (
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/internal/scan"
	"github.com/satdoku/satdoku/sudoku/internal/sheet"
)

// Record is one puzzle as a file states it. Its grids have a character a cell, with . or 0 for a blank.
type Record struct {
	Line   int    // from 1: where it starts, or where its shape goes wrong
	Cells  string // the givens
	Fields string // its rules, as the key=value words of a puzzle line
	Want   int    // if not 0, the shape is wrong: Cells should be this long
	Fault  *Fault // if not nil, it is a row of a list that gives no puzzle
	Source string // its own text

	Entries  string        // the digits that a player placed, with or without the givens
	Solution string        // as the file has it, right or wrong
	Marks    []sheet.Marks // each cell's pencil marks and colours, or nil

	MarksMayBeClues bool            // the centre marks may be all that makes the puzzle
	MarksDrawn      []sheet.Drawing // the marks as a picture, if they may be a setter's

	Title, Author, RulesText string
	Warnings                 []Warning

	IsSheet      bool // it comes from a setter's program, so its solution belongs to it
	MayHideRules bool // it has text, drawings or keys that could stand for further rules

	role role
}

// role says how a grid may belong to the puzzle before it.
type role uint8

const (
	standalone role = iota
	inRows          // as a further square, or as the solution if it fits
	asSolution
	asPlay
)

// The causes of a [Fault] and of a [Warning]. Package sudoku exports and explains them.
const (
	Damaged         = "damaged"
	OtherFormat     = "other-format"
	OtherSize       = "other-size"
	TooLarge        = "too-large"
	Elsewhere       = "elsewhere"
	OnlySolution    = "only-solution"
	NotAPuzzle      = "not-a-puzzle"
	SpacesForBlanks = "spaces-for-blanks"
	TooLong         = "too-long"
	RowsAdrift      = "rows-adrift"
	LateRule        = "late-rule"

	UnreadField   = "unread-field"
	UnreadGrid    = "unread-grid"
	UnreadRule    = "unread-rule"
	UnreadLink    = "unread-link"
	WrongSolution = "wrong-solution"
)

// Fault is why a text in a known format gives no puzzle.
type Fault struct {
	Cause             string
	Line, Count, Want int
	Text, Detail      string
}

func (f *Fault) Error() string { return f.Cause }

func damaged(format, detail string, args ...any) error {
	return &Fault{Cause: Damaged, Text: format, Detail: fmt.Sprintf(detail, args...)}
}

// Warning names something beside a puzzle that was not understood.
type Warning struct {
	Cause  string
	Line   int // 0 for the record's own
	Text   string
	Unless string // variants or keys of fields, parted by spaces, of which any accounts for it
}

// maxWarnings bounds the warnings of one puzzle, which no one would read beyond it.
const maxWarnings = 20

func withWarnings(list []Warning, more ...Warning) []Warning {
	for _, w := range more {
		isSame := func(old Warning) bool { return old.Cause == w.Cause && old.Text == w.Text }
		if len(list) < maxWarnings && !slices.ContainsFunc(list, isSame) {
			list = append(slices.Clip(list), w)
		}
	}
	return list
}

func (r *Record) warn(cause, text string) {
	r.Warnings = withWarnings(r.Warnings, Warning{Cause: cause, Text: text})
}

func (r *Record) has(key string) bool { return strings.Contains(" "+r.Fields, " "+key+"=") }

func (r *Record) set(key, value string) { r.Fields += " " + key + "=" + value }

// setVariant warns of a second variant, since a puzzle has only one.
func (r *Record) setVariant(name string) {
	if r.has("variant") {
		r.Warnings = withWarnings(r.Warnings, Warning{Cause: UnreadRule, Text: name, Unless: name})
	} else {
		r.set("variant", name)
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
	r.Cells, r.Entries = spell(givens), spell(entries)
}

// isFaulty reports whether the record is sure to give no puzzle.
func (r *Record) isFaulty() bool {
	return r.Fault != nil || r.Want != 0 || strings.Trim(r.Cells, symbols+"0abcdefgx") != ""
}

func isFull(cells string) bool { return !strings.ContainsFunc(cells, scan.IsBlank) }

// checkSide refuses a size that no variant comes in.
func checkSide(side int) error {
	if !isSide(side) {
		return &Fault{Cause: OtherSize, Count: side}
	}
	return nil
}

func isSide(side int) bool { return side >= sheet.MinSize && side <= sheet.MaxSize }
