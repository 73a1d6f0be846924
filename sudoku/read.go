package sudoku

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"iter"
	"strings"

	"github.com/satdoku/satdoku/solver/textfile"
	"github.com/satdoku/satdoku/sudoku/internal/format"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// maxLayouts bounds the 9x9 puzzles with rules of their own that are held at once. Each takes some 40 KB.
const maxLayouts = 20_000

// Record is one place in a file's list: a puzzle with what the file says beside it, or a fault.
type Record struct {
	Line int // from 1

	// If Fault is set there is no Puzzle. Source is then the row's own text, and Cells what was made of its grid.
	Fault         *ParseError
	Source, Cells string

	Puzzle   Puzzle
	Entries  Grid    // the digits that a player had placed, with 0 at the givens; nil if there are none
	Marks    []Marks // a player's notes in each cell; nil if there are none
	Solution Grid    // the one solution of the rules that were read, if it had to be found to judge them

	Title, Author, RulesText string // free text, if the file has any

	// Warnings name what was not read. Unless a stored solution confirms the reading, the puzzle's [About] then has
	// Assumed or Prose set.
	Warnings []Warning
}

// Marks are a player's notes in one cell. The colours count from 1: red, orange, yellow, green, teal, blue, violet,
// pink and grey.
type Marks struct{ Centre, Corner, Colours DigitSet }

// Records yields every puzzle in a file or a link as people save or paste it, in any encoding that [textfile.Open]
// reads, in memory that does not grow with the list. The puzzles are of variant v unless the text names another.
// One that may have further rules is solved, to tell whether those that were read suffice: see [About].
//
// A faulty row is a record with a Fault, and the list goes on. An error is about the file as a whole, and ends the list.
func Records(r io.Reader, v Variant) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		goOn := true
		var solver Solver
		err := decode(r, v, func(found format.Record, p Puzzle, err error) error {
			var record Record
			if err == nil {
				record, err = recordOf(&solver, found, p)
			}
			if err != nil {
				fault, ok := errors.AsType[*ParseError](err)
				if !ok {
					fault = &ParseError{Cause: rules.Damaged, Line: found.Line, Text: "setter's", Detail: err.Error()}
				}
				record = Record{Fault: fault, Source: cmp.Or(found.Source, strings.TrimSpace(found.Cells+" "+found.Fields), fault.Text), Cells: found.Cells}
			}
			record.Line = found.Line
			if goOn = goOn && yield(record, nil); !goOn {
				return io.EOF
			}
			return nil
		})
		if err != nil && goOn {
			yield(Record{}, err)
		}
	}
}

// ReadRecords returns all the [Records] of a file, or its first fault. A fault in the text is a [*ParseError].
func ReadRecords(r io.Reader, v Variant) ([]Record, error) {
	return readAll(r, v, func(record Record) (Record, error) { return record, nil })
}

// Read is [ReadRecords] for the puzzles alone. Since it cannot warn, a puzzle that may have a rule that was not read
// is an error too, with the cause [RuleNotRead].
func Read(r io.Reader, v Variant) ([]Puzzle, error) {
	return readAll(r, v, func(record Record) (Puzzle, error) {
		if about := record.Puzzle.Rules.About; about.Assumed || about.Prose {
			fault := &ParseError{Cause: rules.RuleNotRead, Line: record.Line, Text: rules.Excerpt(about.Text)}
			if len(record.Warnings) > 0 {
				fault.Line, fault.Text = record.Warnings[0].Line, record.Warnings[0].Text
			}
			return Puzzle{}, fault
		}
		return record.Puzzle, nil
	})
}

func readAll[T any](r io.Reader, v Variant, keep func(Record) (T, error)) ([]T, error) {
	var all []T
	layouts, room := 0, maxLayouts
	for record, err := range Records(r, v) {
		if err != nil {
			return nil, err
		}
		if record.Fault != nil {
			return nil, record.Fault
		}
		if r := record.Puzzle.Rules; len(r.Clues) > 0 || r.Has(Jigsaw) {
			if room -= max(1, len(r.Cells)*r.Digits/(81*9)); room < 0 {
				return nil, &ParseError{Cause: rules.TooMany, Line: record.Line, Want: layouts}
			}
			layouts++
		}
		kept, err := keep(record)
		if err != nil {
			return nil, err
		}
		all = append(all, kept)
	}
	return all, nil
}

// decode visits each row of a file, of which there is at least one, with its puzzle or its fault.
func decode(r io.Reader, v Variant, visit func(format.Record, Puzzle, error) error) error {
	if _, err := ParseVariant(string(v)); err != nil {
		return err
	}
	if file, ok := r.(interface{ Stat() (fs.FileInfo, error) }); ok {
		if info, err := file.Stat(); err == nil && info.Size() > format.MaxText {
			return &ParseError{Cause: rules.TooLarge, Want: format.MaxText}
		}
	}
	text, err := textfile.Open(r)
	if err != nil {
		return err
	}
	count, previous := 0, 0
	err = format.Decode(text, shapes(v), func(found format.Record) error {
		p, err := parseRecord(found, v)
		if found.Fault == nil {
			err = cmp.Or(miscount(found, p, err, previous), err)
		}
		if err == nil {
			previous = p.Rules.Digits
		}
		count++
		return visit(found, p, err)
	})
	if fault, ok := errors.AsType[*format.Fault](err); ok {
		return parseErrorOf(fault)
	}
	if err == nil && count == 0 {
		return &ParseError{Cause: rules.NoPuzzle}
	}
	return err
}

func parseErrorOf(fault *format.Fault) *ParseError {
	return &ParseError{
		Cause: Cause(fault.Cause), Line: fault.Line, Count: fault.Count, Want: fault.Want,
		Text: rules.Excerpt(fault.Text), Detail: fault.Detail,
	}
}

// LooksLikePuzzle reports whether the first few kilobytes of a file are meant as a puzzle, even a faulty one
// or one in a format that is not read, rather than as a formula or anything else.
func LooksLikePuzzle(head []byte) bool {
	decoded, err := textfile.Open(bytes.NewReader(head))
	if err != nil {
		return false
	}
	text, _ := io.ReadAll(io.LimitReader(decoded, 1<<14)) // an archive's head is cut off, but what it gives will do
	found := false
	err = decode(bytes.NewReader(text), Classic, func(_ format.Record, _ Puzzle, err error) error {
		if fault, ok := errors.AsType[*ParseError](err); ok && fault.Cause == rules.NotAPuzzle {
			return nil // any list may have such a row
		}
		found = true
		return err
	})
	if fault, ok := errors.AsType[*ParseError](err); ok {
		return fault.Cause != rules.NoPuzzle && (fault.Cause != rules.WrongCellCount || fault.Count*2 > fault.Want)
	}
	return err == nil && found
}
