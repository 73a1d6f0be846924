package watch

import (
	"errors"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/bookmark"
	"github.com/satdoku/satdoku/app/internal/watch/lesson"
)

// openLink opens a bookmark or a puzzle's link, or says what is wrong with it. It reports whether there was a sound one.
func (r *run) openLink(fragment string) bool {
	b, err := bookmark.Parse(fragment)
	switch {
	case errors.Is(err, bookmark.ErrNone):
		return r.openPuzzleLink(fragment)
	case err != nil:
		r.host.Notify(ui.Error, bookmarkProblem(r.host, err))
	case b.FileSize > 0:
		r.await(b, msg.WatchLinkWantsFile)
	default:
		r.open(bookmarkInput(b))
	}
	return err == nil
}

// await asks for a bookmark's file.
func (r *run) await(b bookmark.Bookmark, why msg.Text) {
	r.on.interrupted()
	r.awaited, r.input, r.frame, r.relaxed = &b, input{}, nil, nil
	r.problem = func() string { return r.host.Tr(why, bookmarkInput(b).name(r.host), msg.Count(b.Record.Step)) }
}

func (r *run) openPuzzleLink(fragment string) bool {
	puzzle, err := link.Parse(fragment)
	if err == nil {
		r.open(input{source: puzzleSource(puzzle), title: msg.WatchYourPuzzle})
	} else if !errors.Is(err, link.ErrNone) {
		r.host.Notify(ui.Error, msg.LinkProblem(r.host.Lang(), err))
	}
	return err == nil
}

func bookmarkProblem(screen ui.Screen, err error) string {
	if damage, is := errors.AsType[*bookmark.FieldError](err); is {
		return screen.Tr(msg.WatchLinkDamaged, damage.Key)
	}
	if errors.Is(err, bookmark.ErrNewer) {
		return screen.Tr(msg.WatchLinkNewer)
	}
	return screen.Tr(msg.WatchLinkCut)
}

func bookmarkInput(b bookmark.Bookmark) input {
	in := input{source: b.Source, fileName: b.FileName, typed: b.Typed, lesson: lesson.Find(b.Lesson), view: b.View, record: b.Record}
	in.source.Relaxed = true // it was on show when the bookmark was made, and any warning about it is shown again
	switch {
	case in.lesson != nil:
		in.title = in.lesson.Title
	case !b.Source.Formula.IsZero() || b.FileSize > 0:
		in.title = msg.WatchYourFormula
	case b.Source.Assume != nil:
		in.title = msg.WatchYourHint
	case b.Source.Entries.Filled() > 0:
		in.title = msg.WatchYourPosition
	default:
		in.title = msg.WatchYourPuzzle
	}
	return in
}

// openFile goes on from the link that has asked for this file, if one has.
func (r *run) openFile(handover shell.FormulaHandover) {
	in := formulaInput(handover)
	if handover.Engine == "" {
		in = r.carryOver(in)
	}
	if b := r.awaited; b != nil && b.FileSize == handover.File.Blob.Size() {
		b.Source.Formula, b.FileName = handover.File.Blob, handover.File.Name
		in = bookmarkInput(*b)
	}
	r.open(in)
}
