// Package share takes a watched run to others, as a link or as files.
package share

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/app/internal/watch/share/bookmark"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Dialog takes a run to others: as a link, as files, or on a projector.
type Dialog struct {
	run.Part
	Host    shell.Host
	Place   func() (b bookmark.Bookmark, settled bool) // settled if it is of the frame on show
	Present func()

	Shown  bool
	note   *msg.Text // about the last file
	packed *string   // the formula for the link, "" if there is none or it is too large; nil until that is known
}

func (d *Dialog) Show() {
	d.Shown, d.note, d.packed = true, nil, nil
	d.Run.Halt() // the link is of the frame that stays
	formula, packed := d.Run.Input.Source.Formula, ""
	go func() { // reading waits for the browser
		if !formula.IsZero() {
			packed = bookmark.Pack(formula)
		}
		d.Update(func() { d.packed = &packed })
	}()
}

// link is empty until it can be made.
func (d *Dialog) link() string {
	b, settled := d.Place()
	if d.packed == nil || !settled {
		return ""
	}
	if b.Packed = *d.packed; b.Packed != "" {
		b.FileSize = 0
	}
	return shell.Watch.URL(b.Fragment())
}

func (d *Dialog) Close() { d.Shown = false }

func (d *Dialog) Render() app.UI {
	return &ui.Dialog{Screen: d.Screen, Title: d.Tr(msg.WatchShare), Body: d.renderBody, OnClose: d.Close, TestID: "watch-sharing"}
}

func (d *Dialog) renderBody() app.UI {
	holds, link := msg.WatchLinkHolds, d.link()
	if b, _ := d.Place(); d.packed != nil && *d.packed == "" && b.FileSize > 0 {
		holds = msg.WatchLinkLacksFile
	}
	note := app.P().Class("muted small").Role("status").DataSet("testid", "watch-handout-note")
	if d.note != nil {
		note.Text(d.Tr(*d.note))
	}
	return app.Div().Class("watch-share").Body(
		app.Div().Class("watch-link").Body(
			app.P().Text(d.Tr(holds)),
			app.Input().Class("input mono").ReadOnly(true).Value(link).Aria("label", d.Tr(msg.WatchLink)).DataSet("testid", "watch-link"),
			ui.CopyButton(ui.LabelledButton(ui.IconLink, d.Tr(msg.WatchCopyLink)), "watch-copy-link", func() string { return link }).
				Class("primary").Disabled(link == "").OnClick(func(app.Context, app.Event) { d.Close() }), // it would lie over the notice
		),
		app.Div().Body(
			app.P().Text(d.Tr(msg.WatchPresentAbout)),
			ui.Action(ui.LabelledButton(ui.IconEye, d.Tr(msg.WatchPresent)), "watch-present", func() {
				d.Close()
				d.Present()
			}),
		),
		d.renderFiles(msg.WatchHandoutTree, protocol.WatchTreeTab, "tree"),
		d.renderFiles(msg.WatchHandoutImplications, protocol.WatchImplicationsTab, "implications"),
		app.If(d.Run.HasTab(protocol.WatchProofTab), func() app.UI { return d.renderFiles(msg.WatchHandoutProof, protocol.WatchProofTab, "proof") }),
		d.renderFiles(msg.WatchHandoutTable, "", "steps"),
		note,
	)
}

func (d *Dialog) renderFiles(what msg.Text, tab protocol.WatchTab, name string) app.UI {
	button := func(label string, format protocol.WatchFormat) app.UI {
		file := name + "." + string(format)
		return ui.Action(ui.LabelledButton(ui.IconDownload, label), "watch-"+file, func() {
			d.download(file, protocol.WatchHandoutRequest{Lang: d.Lang(), Tab: tab, Format: format})
		}).Class("small").Aria("label", d.Tr(msg.WatchHandoutAs, d.Tr(what), label))
	}
	title := app.P().Text(d.Tr(what))
	if tab == "" {
		return app.Div().Body(title, button("Markdown", protocol.WatchMarkdown), button("LaTeX", protocol.WatchLaTeX))
	}
	return app.Div().Body(title, button("SVG", protocol.WatchSVG), button("TikZ", protocol.WatchLaTeX))
}

func (d *Dialog) download(name string, request protocol.WatchHandoutRequest) {
	shell.Call(d.Run.Worker, protocol.WatchTakeHandout, request, nil, func(file protocol.WatchHandout, err error) {
		if d.note = nil; d.Host.Failed(err) {
			return
		}
		if file.Text == "" {
			d.note = &msg.WatchHandoutEmpty
			return
		}
		if shell.DownloadBlob(name, protocol.NewBlob([]byte(file.Text))); file.Partial {
			d.note = &msg.WatchHandoutPartial
		}
	})
}
