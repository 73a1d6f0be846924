package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/sudoku"
)

// The verdicts on a puzzle that may have a rule that was not read, in place of a count of its solutions.
const (
	assumed   = "assumed"
	unchecked = "unchecked"
)

// faultyRow keeps the place of a row that has no answer.
const faultyRow = "-\terror\n"

// rowError is a fault of one puzzle, after which the list goes on.
type rowError struct{ error }

// puzzleList answers each row of a file in any format, under --variant, as it is read.
type puzzleList struct {
	cmd         *cobra.Command
	path        string
	placeholder string // is printed for a faulty row
	gap         string // and this between two rows
	unbuffered  bool   // an answer may take for ever, so those before it must show
	asOpened    bool   // a puzzle whose verdict takes long to find is served without it
	answer      func(out io.Writer, number int, record sudoku.Record) error

	rows, faults int
	isList       bool // the file has more than one row
}

func (l *puzzleList) run() error {
	variant, err := readingVariant(l.cmd)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(l.cmd.Context())
	defer cancel()
	records, readErr := l.read(ctx, variant)
	out := bufio.NewWriter(l.cmd.OutOrStdout()) // keeps its first error for Flush
	var unread unreadTally
	defer unread.print(l.cmd, l.path)

	// Each row waits for the next, which tells a list from a single puzzle.
	var waiting *sudoku.Record
	for flushed, more := time.Now(), true; more; {
		var next *sudoku.Record
		select {
		case next, more = <-records:
		case <-ctx.Done():
			return errors.Join(fmt.Errorf("%s: stopped: %w", displayName(l.path), context.Cause(ctx)), out.Flush())
		}
		if waiting != nil {
			l.rows, l.isList = l.rows+1, l.isList || more
			if err := l.serve(out, *waiting, &unread); err != nil {
				return errors.Join(err, out.Flush())
			}
		}
		// Slow puzzles show as they are solved, and quick ones do not cost a write each.
		if waiting = next; !more || l.unbuffered || time.Since(flushed) > 100*time.Millisecond {
			if err := out.Flush(); err != nil {
				return err
			}
			flushed = time.Now()
		}
	}
	if *readErr == nil && l.faults > 0 {
		return fmt.Errorf("%s: %d of %d puzzles could not be used", displayName(l.path), l.faults, l.rows)
	}
	return *readErr
}

// read works apart, so that a silent pipe does not hold up Ctrl-C. Its error is set once the channel is closed.
func (l *puzzleList) read(ctx context.Context, variant sudoku.Variant) (<-chan *sudoku.Record, *error) {
	records, failure := make(chan *sudoku.Record, 16), new(error)
	go func() {
		defer close(records)
		_, *failure = readFile(l.cmd, l.path, identify.Puzzle, func(r io.Reader) (none struct{}, _ error) {
			for record, err := range sudoku.Records(r, variant) {
				if err != nil {
					return none, err
				}
				select {
				case records <- &record:
				case <-ctx.Done():
					return none, fmt.Errorf("stopped: %w", context.Cause(ctx))
				}
			}
			return none, nil
		})
	}()
	return records, failure
}

func (l *puzzleList) serve(out *bufio.Writer, record sudoku.Record, unread *unreadTally) error {
	if l.rows > 1 {
		_, _ = io.WriteString(out, l.gap)
	}
	var fault error = record.Fault
	if record.Fault == nil {
		var err error
		if record.Puzzle.Rules.About.Unsettled && !l.asOpened {
			_ = out.Flush() // the answers so far show meanwhile
			record, err = sudoku.Settle(l.cmd.Context(), record)
		}
		if err == nil {
			unread.add(l.rows, record)
			err = l.answer(out, l.rows, record)
		}
		if err == nil {
			return nil
		} else if _, ok := errors.AsType[rowError](err); !ok {
			if l.cmd.Context().Err() != nil {
				err = context.Cause(l.cmd.Context())
			}
			return fmt.Errorf("%s: stopped at puzzle %d: %w", displayName(l.path), l.rows, err)
		}
		fault = err
	} else if l.isList {
		fault = fmt.Errorf("%w (puzzle %d)", fault, l.rows)
	}
	if fault = fmt.Errorf("%s: %w", displayName(l.path), fault); !l.isList {
		return fault
	}
	l.faults++
	_, _ = fmt.Fprintf(l.cmd.ErrOrStderr(), "satdoku: %v\n", fault)
	_, err := io.WriteString(out, l.placeholder)
	return err
}
