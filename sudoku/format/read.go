package format

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"iter"
	"strings"

	"github.com/satdoku/satdoku/solver/textfile"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Records yields the rows of a file, which are of variant v unless they name another. A puzzle that may have further
// rules is solved, to tell whether those that were read suffice. An error is about the file as a whole, and ends the list.
func Records(r io.Reader, v rules.Variant, solve Solver) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		text, err := open(r, v)
		if err != nil {
			yield(Record{}, err)
			return
		}
		for record, err := range built(text, v) {
			if err == nil && record.Fault == nil {
				if err := record.settle(solve); err != nil {
					record = record.failed(err)
				} else {
					record.Source, record.Cells, record.pending = "", "", pending{}
				}
			}
			if !yield(record, err) {
				return
			}
		}
	}
}

func open(r io.Reader, v rules.Variant) (io.Reader, error) {
	if _, err := rules.ParseVariant(string(v)); err != nil {
		return nil, err
	}
	if file, ok := r.(interface{ Stat() (fs.FileInfo, error) }); ok {
		if info, err := file.Stat(); err == nil && info.Size() > maxText {
			return nil, &rules.ParseError{Cause: rules.TooLarge, Want: maxText}
		}
	}
	return textfile.Open(r)
}

// built yields each row of a text with its puzzle or its fault, and an error if there is none.
func built(text io.Reader, v rules.Variant) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		goOn, rows, previousDigits := true, 0, 0
		err := decodeRows(text, v, func(r Record) error {
			err := r.build(v)
			if err = cmp.Or(r.miscount(err, previousDigits), err); err != nil {
				r = r.failed(err)
			} else {
				previousDigits = r.Puzzle.Rules.Digits
			}
			if rows, goOn = rows+1, goOn && yield(r, nil); !goOn {
				return io.EOF
			}
			return nil
		})
		if fault, ok := errors.AsType[*rules.ParseError](err); ok {
			fault.Text = rules.Excerpt(fault.Text)
		} else if err == nil && rows == 0 {
			err = &rules.ParseError{Cause: rules.NoPuzzle}
		}
		if err != nil && goOn {
			yield(Record{}, err)
		}
	}
}

// failed returns the row as a faulty one.
func (r *Record) failed(err error) Record {
	fault, ok := errors.AsType[*rules.ParseError](err)
	if !ok {
		fault = damagedAt(0, "setter's", err)
	}
	fault.Line, fault.Text = r.Line, rules.Excerpt(fault.Text)
	return Record{Line: r.Line, Fault: fault, Source: cmp.Or(r.Source, strings.TrimSpace(r.Cells+" "+r.fields), fault.Text), Cells: r.Cells}
}

// LooksLikePuzzle reports whether the first few kilobytes of a decoded text are meant as a puzzle, even a faulty one
// or one in a format that is not read, rather than as a formula or anything else.
func LooksLikePuzzle(text string) bool {
	found := false
	for r, err := range built(strings.NewReader(text[:min(len(text), 1<<14)]), rules.Classic) {
		fault := r.Fault
		switch {
		case err != nil && !errors.As(err, &fault):
			return false
		case fault == nil:
			found = true
		case fault.Cause != rules.NotAPuzzle: // any list may have such a row
			return fault.Cause != rules.NoPuzzle && (fault.Cause != rules.WrongCellCount || fault.Count*2 > fault.Want)
		}
	}
	return found
}
