package shell

import (
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

const (
	noticeLifetime = 8 * time.Second // of one that only informs; the others wait to be dismissed
	undoLifetime   = 30 * time.Second
	mostNotices    = 3
)

type notice struct {
	id          int
	severity    ui.Severity
	text        string
	lasting     bool
	ongoing     bool // its cause goes on, whatever the user does next
	actionLabel string
	action      func()
}

// notices is the Notifier.
type notices struct {
	screen   ui.Screen
	shown    []notice
	undoable []notice // only the last is shown, so deletions are undone in turn, the latest first
	lastID   int
}

func (b *notices) Notify(severity ui.Severity, text string) { b.NotifyWith(severity, text, "", nil) }

func (b *notices) NotifyWith(severity ui.Severity, text, actionLabel string, action func()) {
	b.screen.Update(func() {
		b.add(notice{severity: severity, text: text, lasting: severity != ui.Info, actionLabel: actionLabel, action: action})
	})
}

func (b *notices) Warn(text, actionLabel string, action func()) (ended func()) {
	b.screen.Update(func() {
		b.add(notice{severity: ui.Warning, text: text, lasting: true, ongoing: true, actionLabel: actionLabel, action: action})
	})
	return func() {
		b.screen.Update(func() { b.shown = slices.DeleteFunc(b.shown, func(n notice) bool { return n.text == text }) })
	}
}

func (b *notices) OfferUndo(text string, undo func()) {
	b.screen.Update(func() {
		offer := notice{severity: ui.Info, text: text, actionLabel: b.screen.Tr(msg.FrameUndo), action: undo}
		b.undoable = append(b.undoable, b.numbered(offer, undoLifetime))
	})
}

func (b *notices) add(added notice) {
	b.shown = slices.DeleteFunc(b.shown, func(n notice) bool { return n.text == added.text })
	if len(b.shown) == mostNotices {
		passing := max(0, slices.IndexFunc(b.shown, func(n notice) bool { return !n.lasting }))
		b.shown = slices.Delete(b.shown, passing, passing+1)
	}
	b.shown = append(b.shown, b.numbered(added, noticeLifetime))
}

// numbered gives a notice its id, and has it dismissed after its lifetime unless it is lasting.
func (b *notices) numbered(n notice, lifetime time.Duration) notice {
	b.lastID++
	n.id = b.lastID
	if !n.lasting {
		time.AfterFunc(lifetime, func() { b.screen.Update(func() { b.dismiss(n.id) }) })
	}
	return n
}

func (b *notices) dismiss(id int) {
	matches := func(n notice) bool { return n.id == id }
	b.shown, b.undoable = slices.DeleteFunc(b.shown, matches), slices.DeleteFunc(b.undoable, matches)
}

func (b *notices) DismissErrors() {
	b.shown = slices.DeleteFunc(b.shown, func(n notice) bool { return n.severity != ui.Info && !n.ongoing })
}

func (b *notices) renderNotices() app.UI {
	var rows []app.UI
	all := slices.Concat(b.shown, b.undoable[max(0, len(b.undoable)-1):])
	slices.SortFunc(all, func(a, b notice) int { return a.id - b.id }) // a phone shows only the last
	for _, n := range all {
		rows = append(rows, b.render(n))
	}
	return app.Section().Class("notices").Aria("label", b.screen.Tr(msg.FrameNotices)).Aria("live", "polite").Body(rows...)
}

func (b *notices) render(n notice) app.UI {
	dismiss := func(app.Context, app.Event) {
		b.dismiss(n.id)
		b.screen.AfterRender(keepFocusOnPage)
	}
	act := func(ctx app.Context, e app.Event) {
		dismiss(ctx, e)
		n.action()
	}
	return app.Div().Class("notice", string(n.severity)).DataSet("testid", "notice").DataSet("kind", n.severity).Body(
		ui.Icon(n.severity.Icon()),
		app.P().Text(n.text),
		app.If(n.action != nil, func() app.UI {
			return ui.Button(n.actionLabel).Class("small primary").OnClick(act, app.EventScope(n.id))
		}),
		ui.IconButton(ui.IconClose, b.screen.Tr(msg.FrameDismiss)).Class("quiet small").OnClick(dismiss, app.EventScope(n.id)),
	)
}
