package app

import (
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
)

// noticeKind is how grave a notice or callout is, and its CSS class.
type noticeKind string

const (
	noticeInfo    noticeKind = "info"
	noticeWarning noticeKind = "warning"
	noticeError   noticeKind = "error"
)

const (
	noticeLifetime = 8 * time.Second // of one that only informs; the others wait to be dismissed
	mostNotices    = 3
)

type notice struct {
	id          int
	kind        noticeKind
	text        string
	lasting     bool
	actionLabel string
	action      func()
}

var notices []notice

// notify shows a message above the page and reads it out.
func notify(kind noticeKind, text string) { notifyWith(kind, text, "", nil) }

// notifyWith is notify with one button.
func notifyWith(kind noticeKind, text, actionLabel string, action func()) {
	update(func() {
		addNotice(notice{kind: kind, text: text, lasting: kind != noticeInfo, actionLabel: actionLabel, action: action})
	})
}

func addNotice(added notice) {
	added.id = nextRevision()
	notices = slices.DeleteFunc(notices, func(n notice) bool { return n.text == added.text })
	if len(notices) == mostNotices {
		passing := max(0, slices.IndexFunc(notices, func(n notice) bool { return !n.lasting }))
		notices = slices.Delete(notices, passing, passing+1)
	}
	notices = append(notices, added)
	if !added.lasting {
		time.AfterFunc(noticeLifetime, func() { update(func() { dismissNotice(added.id) }) })
	}
}

func dismissNotice(id int) {
	notices = slices.DeleteFunc(notices, func(n notice) bool { return n.id == id })
}

// dismissErrors clears what went wrong with earlier attempts, when the user makes another.
func dismissErrors() {
	notices = slices.DeleteFunc(notices, func(n notice) bool { return n.kind == noticeError })
}

func renderNotices() app.UI {
	shown := make([]app.UI, len(notices))
	for i, n := range notices {
		shown[i] = n.render()
	}
	return app.Section().Class("notices").Aria("label", tr(msg.FrameNotices)).Aria("live", "polite").Body(shown...)
}

func (n notice) render() app.UI {
	dismiss := func(app.Context, app.Event) {
		dismissNotice(n.id)
		afterRender(keepFocusOnPage)
	}
	act := func(ctx app.Context, e app.Event) {
		dismiss(ctx, e)
		n.action()
	}
	return app.Div().Class("notice", string(n.kind)).DataSet("testid", "notice").DataSet("kind", n.kind).Body(
		icon(n.kind.icon()),
		app.P().Text(n.text),
		app.If(n.action != nil, func() app.UI {
			return button(n.actionLabel).Class("small primary").OnClick(act, app.EventScope(n.id))
		}),
		iconButton(iconClose, tr(msg.FrameDismiss)).Class("quiet small").OnClick(dismiss, app.EventScope(n.id)),
	)
}

func (k noticeKind) icon() iconPath {
	if k == noticeInfo {
		return iconInfo
	}
	return iconWarning
}

// announce has screen readers say text when they are next idle. A newer text replaces one not yet said.
func announce(text string) {
	region := app.Window().GetElementByID("announcer")
	// All outside a modal dialog is inert, so a dialog has a region of its own.
	if inDialog := document().Call("querySelector", "dialog[open] .announcer"); inDialog.Truthy() {
		region = inDialog
	}
	if region.Get("textContent").String() == text {
		text += "\u00a0" // the same words are only said again if the region changes
	}
	region.Set("textContent", text)
}
