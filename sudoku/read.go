package sudoku

import (
	"context"
	"io"
	"iter"

	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// maxLayouts bounds the 9x9 puzzles with rules of their own that are held at once. Each takes some 40 KB.
const maxLayouts = 20_000

// What is read from a file, from the packages [format] and [rules].
type (
	Record  = format.Record
	Warning = format.Warning
	Marks   = rules.Marks
)

// The causes of a [Warning].
const (
	UnreadField   = format.UnreadField
	UnreadGrid    = format.UnreadGrid
	UnreadRule    = format.UnreadRule
	UnreadLink    = format.UnreadLink
	WrongSolution = format.WrongSolution
)

// Records yields every puzzle in a file or a link as people save or paste it, in any encoding that package textfile
// reads, in memory that does not grow with the list. The puzzles are of variant v unless the text names another.
// One that may have further rules is solved, to tell whether those that were read suffice: see [About]. That search is
// short, and [Settle] finishes it.
//
// A faulty row is a record with a Fault, and the list goes on. An error is about the file as a whole, and ends the list.
func Records(r io.Reader, v Variant) iter.Seq2[Record, error] {
	return format.Records(r, v, solutionsWithin)
}

func solutionsWithin(ctx context.Context, p Puzzle, work int) ([]Grid, error) {
	answer, err := solveWithin(ctx, p, work)
	return []Grid{answer.Solution, answer.Other}[:answer.Count], err
}

// Settle goes on to the verdict on a puzzle whose [About] says that the search was cut short, however long that takes.
// It returns any other record as it is.
func Settle(ctx context.Context, r Record) (Record, error) {
	return format.Settle(ctx, r, solutionsWithin)
}

// ReadRecords returns all the [Records] of a file, or its first fault. A fault in the text is a [*ParseError].
func ReadRecords(r io.Reader, v Variant) ([]Record, error) {
	return readAll(r, v, func(record Record) (Record, error) { return record, nil })
}

// Read is [ReadRecords] for the puzzles alone. Since it cannot warn, a puzzle that may have a rule that was not read
// is an error too, with the cause [RuleNotRead].
func Read(r io.Reader, v Variant) ([]Puzzle, error) {
	return readAll(r, v, func(record Record) (Puzzle, error) {
		record, err := Settle(context.Background(), record)
		if err != nil {
			return Puzzle{}, err
		}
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
