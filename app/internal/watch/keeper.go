package watch

import (
	"maps"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/bookmark"
	"github.com/satdoku/satdoku/app/internal/watch/lesson"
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
	part
	host     shell.Host
	kept     *shell.Kept[keptRun]
	playback *playback
	rules    *rulesForm
	progress *lesson.Progress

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
	if fragment != k.link && k.run.openLink(fragment) {
		k.link = fragment
	}
	if !k.loaded && !k.kept.Load(k.restore) {
		k.Update(k.openExample) // a hand-over arrives before this, and spares opening it
	}
	k.loaded = true
}

func (k *keeper) openExample() {
	if k.run.vacant() {
		in := lessonInput(k.progress.Opening())
		in.unasked = true
		k.run.open(in)
	}
}

func (k *keeper) restore(state keptRun, files []shell.File) {
	r := k.run
	b, err := bookmark.Parse(state.Place)
	if len(files) > 0 {
		b.Source.Formula = files[0].Blob
	}
	switch {
	case err != nil:
		k.openExample()
	case b.FileSize > 0 && b.Source.Formula.IsZero():
		if r.vacant() {
			r.await(b, msg.WatchKeptWantsFile)
		}
	case r.vacant():
		in := bookmarkInput(b)
		in.unasked = true
		r.offer(in, func() {
			k.rules.listed.value = state.Order
			if slices.Contains(speeds, state.Speed) {
				k.playback.speed = state.Speed
			}
		}, r.complainAbout(in))
	case r.frame == nil:
		k.place = b // a link or a hand-over is about to replace it
	}
}

// begin is called when a run begins, of the same input or another. If that loses what the user decided, it can be undone.
func (k *keeper) begin() {
	before, in := k.place, k.run.input
	k.place, k.first, k.differs = bookmark.Bookmark{}, true, false
	lostChoices := len(before.Record.Choices) > 0 && !maps.Equal(before.Record.Choices, in.record.Choices)
	if lostChoices || before.Source.Rules.Order != "" && in.source.Rules.Order == "" {
		k.host.OfferUndo(k.Tr(msg.WatchReplaced), func() {
			k.host.Navigate(shell.Watch)
			k.place = bookmark.Bookmark{} // an Undo is not itself undone
			k.run.open(bookmarkInput(before))
		})
	}
}

// follow is called for each frame. The worker answers in order, so a record is always of the frame before it.
func (k *keeper) follow() {
	r := k.run
	steady := func() bool { return r.frame != nil && r.opening == 0 && !r.frame.Busy }
	if k.asking || !steady() || k.playback.playing && time.Since(k.asked) < playingGap {
		return
	}
	k.asking, k.asked = true, time.Now()
	shell.Call(r.worker, protocol.WatchTakeRecord, protocol.None{}, nil, func(record protocol.WatchRecord, err error) {
		if k.asking = false; err == nil && steady() {
			k.note(record)
		}
	})
}

// settled reports whether place is of the frame on show.
func (k *keeper) settled() bool { return !k.first && !k.asking && !k.run.waiting && k.run.opening == 0 }

func (k *keeper) note(record protocol.WatchRecord) {
	in := k.run.input
	if from := in.record; k.first && from.Check != 0 {
		k.differs = record.Check != from.Check && (record.Step == from.Step || k.run.frame.Finished())
	}
	k.place = bookmark.Bookmark{Source: in.source, FileName: in.fileName, Typed: in.typed, View: k.run.view, Record: record}
	if in.lesson != nil {
		k.place.Lesson = in.lesson.ID
	}
	var files []shell.File
	if formula := in.source.Formula; !formula.IsZero() {
		k.place.FileSize, files = formula.Size(), []shell.File{{Name: in.fileName, Blob: formula}}
	}
	// Only a change is saved, so that an idle tab never hides the work of another from the next visit.
	state := keptRun{k.place.Fragment(), k.playback.speed, k.rules.listed.value}
	if k.first && !in.unasked || !k.first && state != k.saved {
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
	if k.run.frame == nil || !k.differs {
		return nil
	}
	return []app.UI{ui.Callout(ui.Warning, app.Text(k.Tr(msg.WatchLinkDiffers))).DataSet("testid", "watch-link-differs")}
}
