package importer

import (
	"io"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// List is the dialog that shows the puzzles of a file that holds many.
type List struct {
	session.Env
	open func(sudoku.Record)

	kept *shell.Kept[listState]
	listState
	file    shell.File // a line a row, each for protocol.ParsePlayRecord
	entries []string   // its lines, once the list has been shown
	faulty  int
}

type listState struct {
	Variant sudoku.Variant // one that the player took for a puzzle of the list, and so for the others
	Place   int            // the puzzle last opened, from 1
}

func newList(e session.Env, open func(sudoku.Record)) *List {
	l := &List{Env: e, open: open, kept: shell.Keep[listState](e.Host, "play-list", 1)}
	l.kept.Load(func(state listState, files []shell.File) { l.listState, l.file = state, files[0] })
	return l
}

func (l *List) Exists() bool { return !l.file.Blob.IsZero() }

// offer shows a new list.
func (l *List) offer(lines []byte) {
	l.listState, l.file = listState{}, shell.File{Blob: protocol.NewBlob(lines)}
	l.save()
	l.showLines(lines)
}

func (l *List) save() { l.kept.Save(l.listState, l.file) }

// PlayAs reads the list's puzzles as a variant from now on.
func (l *List) PlayAs(variant sudoku.Variant) {
	if l.Variant = variant; l.Exists() {
		l.save()
	}
}

// Show reads the list only now, so that a long one does not slow every visit.
func (l *List) Show() {
	go func() {
		lines, err := io.ReadAll(l.file.Blob.Reader())
		l.Host.Update(func() {
			if !l.Host.Failed(err) {
				l.showLines(lines)
			}
		})
	}()
}

func (l *List) showLines(lines []byte) {
	l.entries, l.faulty = strings.Split(strings.TrimSuffix(string(lines), "\n"), "\n"), 0
	for _, entry := range l.entries {
		if strings.HasPrefix(entry, "\t") {
			l.faulty++
		}
	}
	l.Dialog.Show("list-dialog", msg.PlayChoose, l.render)
}

func (l *List) render() app.UI {
	found := l.Host.Tr(msg.PlayListFound, msg.Count(len(l.entries)))
	if l.faulty > 0 {
		found = l.Host.Tr(msg.PlayListFaulty, msg.Count(len(l.entries)), msg.Count(l.faulty))
	}
	return app.Div().Class("stack").Body(
		app.P().Class("muted small").Text(found),
		&ui.WindowedList{
			Label: found, Count: len(l.entries), RowHeight: widget.RowHeight, Class: "play-list", Reveal: l.Place,
			Row: l.renderRow,
		},
	)
}

func (l *List) record(i int) (sudoku.Record, error) {
	record, err := protocol.ParsePlayRecord(l.entries[i])
	if err == nil && record.Fault == nil && l.Variant != "" {
		if other, err := record.Puzzle.WithVariant(l.Variant); err == nil {
			record.Puzzle, record.Solution = other, nil
		}
	}
	return record, err
}

func (l *List) renderRow(i int) app.UI {
	record, err := l.record(i)
	if err != nil {
		return app.Text(err.Error())
	}
	var row app.HTMLButton
	number := app.Span().Class("play-row-number").Text(i + 1)
	if puzzle, rules := record.Puzzle, record.Puzzle.Rules; record.Fault == nil {
		row = widget.ListRow(number, widget.PuzzleName(l.Host, rules),
			widget.Credited(l.Host, rules, l.Host.Tr(msg.PlayGivens, puzzle.Givens.Filled())), rules.FormatGrid(puzzle.Givens))
	} else {
		row = widget.ListRow(number, l.Host.Tr(msg.PlayRowFaulty), l.Host.Tr(msg.PlayRowMend), record.Fault.Sentence().In(l.Host.Lang())).
			Class("faulty")
	}
	return ui.Action(row.Class("listed"), "listed-"+strconv.Itoa(i+1), func() {
		// The row may have been made for an earlier list, so its puzzle is looked up again.
		if record, err := l.record(i); !l.Host.Failed(err) {
			l.Place = i + 1
			l.save()
			l.open(record)
		}
	})
}
