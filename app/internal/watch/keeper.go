package watch

import (
	"maps"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/app/internal/watch/share/bookmark"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// playingGap is how often the place is saved during playback, which must not be slowed.
const playingGap = time.Second

// keptRun is stored beside the formula's file.
type keptRun struct {
	Place string // a bookmark without its formula
	Speed int
	Order string // as typed, and perhaps not yet applied
}

// keeper keeps the run on the device, and opens it again. The address is never written to, since a browser may sync
// its history. A link is taken out of it once opened, so that a reload goes on from where the user then is.
type keeper struct {
	run.Part
	host     shell.Host
	kept     *shell.Kept[keptRun]
	rules    *rulesForm
	progress *lesson.Progress
	sharing  func() bool // the place is on show, as a link

	loaded  bool
	link    string            // the fragment that is being opened
	place   bookmark.Bookmark // of the last frame that was recorded
	saved   keptRun
	asking  bool // the worker owes a record
	asked   time.Time
	first   bool // the next record is the run's first
	differs bool // the link that opened the run led to another state than it recorded
}

// enter opens the address's link or else, at the first visit, what was kept.
func (k *keeper) enter(fragment string) {
	if fragment != k.link && k.Run.OpenLink(fragment) {
		k.link = fragment
	}
	if !k.loaded && !k.kept.Load(k.restore) {
		k.Update(k.openExample) // a hand-over arrives before this, and spares opening it
	}
	k.loaded = true
}

func (k *keeper) openExample() {
	if k.Run.Vacant() {
		in := run.LessonInput(k.progress.Opening())
		in.Unasked = true
		k.Run.Open(in)
	}
}

func (k *keeper) restore(state keptRun, files []shell.File) {
	r := k.Run
	b, err := bookmark.Parse(state.Place)
	if len(files) > 0 {
		b.Source.Formula = files[0].Blob
	}
	switch {
	case err != nil:
		k.openExample()
	case b.FileSize > 0 && b.Source.Formula.IsZero():
		if r.Vacant() {
			r.Await(b, msg.WatchKeptWantsFile)
		}
	case r.Vacant():
		in := run.BookmarkInput(b)
		in.Unasked = true
		r.Offer(in, func() {
			k.rules.listed.value = state.Order
			if slices.Contains(run.Speeds, state.Speed) {
				k.Run.Playback.Speed = state.Speed
			}
		}, r.ComplainAbout(in))
	case r.Frame == nil:
		k.place = b // a link or a hand-over is about to replace it
	}
}

// begin is called when a run begins, of the same input or another. If that loses what the user decided, it can be undone.
func (k *keeper) begin() {
	before, in := k.place, k.Run.Input
	k.place, k.first, k.differs = bookmark.Bookmark{}, true, false
	lostChoices := len(before.Record.Choices) > 0 && !maps.Equal(before.Record.Choices, in.Record.Choices)
	if lostChoices || before.Source.Rules.Order != "" && in.Source.Rules.Order == "" {
		k.host.OfferUndo(k.Tr(msg.WatchReplaced), func() {
			k.host.Navigate(shell.Watch)
			k.place = bookmark.Bookmark{} // an Undo is not itself undone
			k.Run.Open(run.BookmarkInput(before))
		})
	}
}

// follow is called for each frame. The worker answers in order, so a record is always of the frame before it.
func (k *keeper) follow() {
	r := k.Run
	steady := func() bool { return r.Frame != nil && !r.Opening() && !r.Frame.Busy }
	if k.asking || !steady() || k.Run.Playback.Playing && time.Since(k.asked) < playingGap {
		return
	}
	k.asking, k.asked = true, time.Now()
	shell.Call(r.Worker, protocol.WatchTakeRecord, protocol.None{}, nil, func(record protocol.WatchRecord, err error) {
		if !k.first && !k.sharing() {
			r.Worker.Unseen()
		}
		if k.asking = false; err == nil && steady() {
			k.note(record)
		}
	})
}

// lastPlace returns the last place that was recorded, and whether that is of the frame on show.
func (k *keeper) lastPlace() (bookmark.Bookmark, bool) {
	return k.place, !k.first && !k.asking && !k.Run.Waiting() && !k.Run.Opening()
}

func (k *keeper) note(record protocol.WatchRecord) {
	in := k.Run.Input
	if from := in.Record; k.first && from.Check != 0 {
		k.differs = record.Check != from.Check && (record.Step == from.Step || k.Run.Frame.Finished())
	}
	k.place = bookmark.Bookmark{Source: in.Source, FileName: in.FileName, Typed: in.Typed, View: k.Run.View, Record: record}
	if in.Lesson != nil {
		k.place.Lesson = in.Lesson.ID
	}
	var files []shell.File
	if formula := in.Source.Formula; !formula.IsZero() {
		k.place.FileSize, files = formula.Size(), []shell.File{{Name: in.FileName, Blob: formula}}
	}
	// Only a change is saved, so that an idle tab never hides the work of another from the next visit.
	state := keptRun{k.place.Fragment(), k.Run.Playback.Speed, k.rules.listed.value}
	if k.first && !in.Unasked || !k.first && state != k.saved {
		k.kept.Save(state, files...)
	}
	k.saved, k.first = state, false
	if k.link != "" && k.host.Route() == shell.Watch {
		if k.host.Fragment() == k.link {
			k.host.ReplaceFragment("")
		}
		k.link = ""
	}
}

func (k *keeper) renderNotes() []app.UI {
	if k.Run.Frame == nil || !k.differs {
		return nil
	}
	return []app.UI{ui.Callout(ui.Warning, app.Text(k.Tr(msg.WatchLinkDiffers))).DataSet("testid", "watch-link-differs")}
}
