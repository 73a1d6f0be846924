package library

import (
	"errors"
	"io"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/textfile"
)

// movesThatMatter is how far a game goes before the browser is asked to keep it. Firefox asks the player in turn,
// which is out of place for someone who is only looking.
const movesThatMatter = 10

// Backup guards the saved data against the browser: it asks for lasting storage, and writes and restores a file.
type Backup struct {
	session.Env
	restored func() // the stored games and settings may have changed
	report   func(severity ui.Severity, outcome string)

	asked bool
}

// Played asks, once a visit, that the browser not clear the storage to make room or after days without a visit.
func (b *Backup) Played(g game.Game) {
	if b.asked || g.Moves() < movesThatMatter {
		return
	}
	b.asked = true
	if storage := app.Window().Get("navigator").Get("storage"); storage.Truthy() && storage.Get("persist").Truthy() {
		// Whatever the answer, play goes on and the backup is there.
		storage.Call("persist").Call("catch", app.Window().Get("Boolean"))
	}
}

func (b *Backup) download() {
	b.Session.Save()
	shell.Download("satdoku-backup-"+session.Today()+".json", "application/json", b.Session.Store.Backup())
}

func (b *Backup) pick() { b.Host.PickFiles(b.Restore) }

func (b *Backup) Restore(files []shell.File) {
	b.Host.DismissErrors()
	go func() { // reading a blob waits for the browser
		for _, file := range files {
			if file.Blob.Size() > store.MaxBackup {
				b.Host.Update(func() { b.refuse(file, b.Host.Tr(msg.PlayBackupTooLarge, msg.Size(store.MaxBackup))) })
				continue
			}
			text, err := io.ReadAll(textfile.Decode(file.Blob.Reader()))
			b.Host.Update(func() {
				if err != nil {
					b.report(ui.Error, b.Host.Tr(msg.DropUnreadable, file.Name))
				} else {
					b.merge(file, text)
				}
			})
		}
	}()
}

func (b *Backup) merge(file shell.File, text []byte) {
	b.Session.Save()
	count, err := b.Session.Store.Restore(text)
	switch damaged, isDamaged := errors.AsType[*store.DamagedError](err); {
	case isDamaged:
		b.refuse(file, b.Host.Tr(msg.PlayBackupDamaged, damaged.Line))
	case errors.Is(err, store.ErrLaterBackup):
		b.refuse(file, b.Host.Tr(msg.PlayBackupLater))
	case err != nil:
		b.refuse(file, b.Host.Tr(msg.PlayNotBackup))
	default:
		outcome := b.Host.Tr(msg.PlayRestored, count.Added, count.Updated, count.Present)
		if count.Unreadable > 0 {
			outcome += " " + b.Host.Tr(msg.PlayRestoredPartly, count.Unreadable)
		}
		b.restored()
		b.report(ui.Info, outcome)
	}
}

func (b *Backup) refuse(file shell.File, reason string) {
	b.report(ui.Error, b.Host.Tr(msg.PlayInFile, file.Name, reason))
}

func (b *Backup) render() app.UI {
	tr := b.Host.Tr
	return app.Div().Class("play-backup").Body(
		app.P().Class("muted small").Text(tr(msg.PlayBackupWhy)),
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.LabelledButton(ui.IconUpload, tr(msg.PlayRestore)), "restore-backup", b.pick),
			ui.Action(ui.LabelledButton(ui.IconDownload, tr(msg.PlayBackUp)), "download-backup", b.download),
		),
	)
}
