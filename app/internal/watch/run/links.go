package run

import (
	"errors"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/share/bookmark"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// tooSmallToPresent is a phone, on which a lecturer's link opens as an ordinary page.
const tooSmallToPresent = "(max-width: 899px), (max-height: 499px)"

// OpenLink opens a bookmark or a puzzle's link, or says what is wrong with it. It reports whether there was a sound one.
func (r *Run) OpenLink(fragment string) bool {
	b, err := bookmark.Parse(fragment)
	if app.Window().Call("matchMedia", tooSmallToPresent).Get("matches").Bool() {
		b.View.Presenting, b.View.Beside = false, ""
	}
	switch {
	case errors.Is(err, bookmark.ErrNone):
		return r.openPuzzleLink(fragment)
	case err != nil:
		r.host.Notify(ui.Error, bookmarkProblem(r.host, err))
	case b.FileSize > 0:
		r.Await(b, msg.WatchLinkWantsFile)
	default:
		r.Open(BookmarkInput(b))
	}
	return err == nil
}

// Await asks for a bookmark's file.
func (r *Run) Await(b bookmark.Bookmark, why msg.Text) {
	r.Playback.interrupt()
	r.Awaited, r.Input, r.Frame, r.Relaxed = &b, Input{}, nil, nil
	r.Problem = func() string { return r.host.Tr(why, BookmarkInput(b).Name(r.host), msg.Count(b.Record.Step)) }
}

func (r *Run) openPuzzleLink(fragment string) bool {
	puzzle, err := link.Parse(fragment)
	if err == nil {
		r.Open(PuzzleInput(shell.PuzzleHandover{Puzzle: puzzle}))
	} else if !errors.Is(err, link.ErrNone) {
		r.host.Notify(ui.Error, link.Problem(err).In(r.host.Lang()))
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

func BookmarkInput(b bookmark.Bookmark) Input {
	in := Input{Source: b.Source, FileName: b.FileName, Typed: b.Typed, Lesson: lesson.Find(b.Lesson), View: b.View, Record: b.Record}
	in.Source.Relaxed = true // it was on show when the bookmark was made, and any warning about it is shown again
	return in
}

// OpenFile goes on from the link that has asked for this file, if one has.
func (r *Run) OpenFile(handover shell.FormulaHandover) {
	in := formulaInput(handover)
	if handover.Engine == "" {
		in = r.CarryOver(in)
	}
	if b := r.Awaited; b != nil && b.FileSize == handover.File.Blob.Size() {
		b.Source.Formula, b.FileName = handover.File.Blob, handover.File.Name
		in = BookmarkInput(*b)
	}
	r.Open(in)
}
