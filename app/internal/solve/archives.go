package solve

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// maxNamedLeftOut is how many of the files that were left out of an archive are named.
const maxNamedLeftOut = 8

// archives puts the files of each zip or tar archive in its place, and says what it could not use.
type archives struct {
	host   shell.Host
	worker *shell.Worker

	opened []*archive // of the latest drop
}

type archive struct {
	name     string
	task     shell.Task
	unpacked protocol.SolveUnpacked
}

// newBriefWorker is for work that is rare and hungry: a worker gives memory back only by ending.
func newBriefWorker(host shell.Host) *shell.Worker {
	worker := host.NewWorker()
	worker.OnIdle = worker.Stop
	return worker
}

// clear gives up the latest drop.
func (a *archives) clear() {
	a.opened = nil
	a.worker.Stop()
}

// unpack gives take the files once the archives among them are unpacked, unless it is cleared before.
func (a *archives) unpack(files []shell.File, take func([]shell.File)) {
	a.clear()
	isArchive := func(file shell.File) bool { return file.Kind == identify.Archive }
	ready := slices.DeleteFunc(slices.Clone(files), isArchive)
	if len(ready) == len(files) {
		take(files)
	}
	for _, file := range files {
		if !isArchive(file) {
			continue
		}
		one := &archive{name: file.Name}
		a.opened = append(a.opened, one)
		shell.Start(a.worker, &one.task, protocol.SolveUnpack, file.Blob, nil, func(unpacked protocol.SolveUnpacked) {
			one.unpacked = unpacked
			ready = slices.Concat(ready,
				filesOf(unpacked.Formulas, identify.Formula), filesOf(unpacked.Results, identify.Result), filesOf(unpacked.Proofs, identify.Proof))
			if !a.worker.Busy() && slices.Contains(a.opened, one) {
				take(ready)
			}
		})
	}
}

func filesOf(blobs []protocol.NamedBlob, kind identify.Kind) []shell.File {
	files := make([]shell.File, len(blobs))
	for i, blob := range blobs {
		files[i] = shell.File{Name: blob.Name, Blob: blob.Blob, Kind: kind}
	}
	return files
}

func (a *archives) render() []app.UI {
	var notes []app.UI
	note := func(severity ui.Severity, text string) {
		notes = append(notes, ui.Callout(severity, app.Text(text)).Class("solve-wrap").Role("status").DataSet("testid", "archive-note"))
	}
	for _, one := range a.opened {
		switch u := one.unpacked; {
		case one.task.Running():
			notes = append(notes, app.Div().Class("card row-between logic-unpacking").Body(
				ui.BusyState(a.host.Tr(msg.ArchiveBusy, one.name)),
				ui.Action(ui.LabelledButton(ui.IconStop, a.host.Tr(msg.Stop)).Class("danger"), "archive-stop", a.clear),
			))
		case one.task.Failed():
			note(ui.Error, a.host.FailureText(one.task.Err))
		case u.Refusal != nil:
			note(ui.Error, msg.ArchiveRefused.In(a.host.Lang(), one.name, u.Refusal.In(a.host.Lang())))
		case one.task.Succeeded() && len(u.Formulas)+len(u.Results)+len(u.Proofs) == 0:
			note(ui.Error, a.host.Tr(msg.ArchiveEmpty, one.name))
		}
		if left := one.unpacked.LeftOut; len(left) > 0 {
			names := strings.Join(left[:min(len(left), maxNamedLeftOut)], ", ")
			if len(left) > maxNamedLeftOut {
				names += ", …"
			}
			note(ui.Info, a.host.Tr(msg.ArchiveLeftOut, one.name, msg.Count(len(left)), names))
		}
	}
	return notes
}
