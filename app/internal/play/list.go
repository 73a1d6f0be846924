package play

import (
	"io"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// list is the dialog that shows the puzzles of a file that holds many.
type list struct {
	host  shell.Host
	modal *modal
	open  func(sudoku.Record)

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

func newList(host shell.Host, modal *modal, open func(sudoku.Record)) *list {
	l := &list{host: host, modal: modal, open: open, kept: shell.Keep[listState](host, "play-list", 1)}
	l.kept.Load(func(state listState, files []shell.File) { l.listState, l.file = state, files[0] })
	return l
}

func (l *list) exists() bool { return !l.file.Blob.IsZero() }

// offer shows a new list.
func (l *list) offer(lines []byte) {
	l.listState, l.file = listState{}, shell.File{Blob: protocol.NewBlob(lines)}
	l.save()
	l.showLines(lines)
}

func (l *list) save() { l.kept.Save(l.listState, l.file) }

// playAs reads the list's puzzles as a variant from now on.
func (l *list) playAs(variant sudoku.Variant) {
	if l.Variant = variant; l.exists() {
		l.save()
	}
}

// show reads the list only now, so that a long one does not slow every visit.
func (l *list) show() {
	go func() {
		lines, err := io.ReadAll(l.file.Blob.Reader())
		l.host.Update(func() {
			if !l.host.Failed(err) {
				l.showLines(lines)
			}
		})
	}()
}

func (l *list) showLines(lines []byte) {
	l.entries, l.faulty = strings.Split(strings.TrimSuffix(string(lines), "\n"), "\n"), 0
	for _, entry := range l.entries {
		if strings.HasPrefix(entry, "\t") {
			l.faulty++
		}
	}
	l.modal.show(dialog{id: "list-dialog", title: msg.PlayChoose, body: l.render})
}

func (l *list) render() app.UI {
	found := l.host.Tr(msg.PlayListFound, msg.Count(len(l.entries)))
	if l.faulty > 0 {
		found = l.host.Tr(msg.PlayListFaulty, msg.Count(len(l.entries)), msg.Count(l.faulty))
	}
	return app.Div().Class("stack").Body(
		app.P().Class("muted small").Text(found),
		&ui.WindowedList{
			Label: found, Count: len(l.entries), RowHeight: rowHeight, Class: "play-list", Reveal: l.Place,
			Row: l.renderRow,
		},
	)
}

func (l *list) record(i int) (sudoku.Record, error) {
	record, err := protocol.ParsePlayRecord(l.entries[i])
	if err == nil && record.Fault == nil && l.Variant != "" {
		if other, err := record.Puzzle.WithVariant(l.Variant); err == nil {
			record.Puzzle = other
		}
	}
	return record, err
}

func (l *list) renderRow(i int) app.UI {
	record, err := l.record(i)
	if err != nil {
		return app.Text(err.Error())
	}
	var row app.HTMLButton
	number := app.Span().Class("play-row-number").Text(i + 1)
	if puzzle, rules := record.Puzzle, record.Puzzle.Rules; record.Fault == nil {
		row = listRow(number, puzzleName(l.host, rules),
			credited(l.host, rules, l.host.Tr(msg.PlayGivens, puzzle.Givens.Filled())), rules.FormatGrid(puzzle.Givens))
	} else {
		row = listRow(number, l.host.Tr(msg.PlayRowFaulty), l.host.Tr(msg.PlayRowMend), msg.PuzzleProblem(l.host.Lang(), record.Fault)).
			Class("faulty")
	}
	return ui.Action(row.Class("listed"), "listed-"+strconv.Itoa(i+1), func() {
		// The row may have been made for an earlier list, so its puzzle is looked up again.
		if record, err := l.record(i); !l.host.Failed(err) {
			l.Place = i + 1
			l.save()
			l.open(record)
		}
	})
}
