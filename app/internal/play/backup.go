package play

import (
	"errors"
	"io"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/textfile"
)

// movesThatMatter is how far a game goes before the browser is asked to keep it. Firefox asks the player in turn,
// which is out of place for someone who is only looking.
const movesThatMatter = 10

// backup guards the saved data against the browser: it asks for lasting storage, and writes and restores a file.
type backup struct {
	host     shell.Host
	table    *table
	store    *store.Store
	restored func(outcome string) // the stored games and settings may have changed
	refused  func(reason string)

	asked bool
}

// played asks, once a visit, that the browser not clear the storage to make room or after days without a visit.
func (b *backup) played(g game.Game) {
	if b.asked || g.Moves() < movesThatMatter {
		return
	}
	b.asked = true
	if storage := app.Window().Get("navigator").Get("storage"); storage.Truthy() && storage.Get("persist").Truthy() {
		// Whatever the answer, play goes on and the backup is there.
		storage.Call("persist").Call("catch", app.Window().Get("Boolean"))
	}
}

func (b *backup) download() {
	b.table.save()
	shell.Download("satdoku-backup-"+today()+".json", "application/json", b.store.Backup())
}

func (b *backup) pick() { b.host.PickFiles(b.restore) }

func (b *backup) restore(files []shell.File) {
	b.host.DismissErrors()
	go func() { // reading a blob waits for the browser
		for _, file := range files {
			if file.Blob.Size() > store.MaxBackup {
				b.host.Update(func() { b.refuse(file, b.host.Tr(msg.PlayBackupTooLarge, msg.Size(store.MaxBackup))) })
				continue
			}
			text, err := io.ReadAll(textfile.Decode(file.Blob.Reader()))
			b.host.Update(func() {
				if err != nil {
					b.refused(b.host.Tr(msg.DropUnreadable, file.Name))
				} else {
					b.merge(file, text)
				}
			})
		}
	}()
}

func (b *backup) merge(file shell.File, text []byte) {
	b.table.save()
	count, err := b.store.Restore(text)
	switch damaged, isDamaged := errors.AsType[*store.DamagedError](err); {
	case isDamaged:
		b.refuse(file, b.host.Tr(msg.PlayBackupDamaged, damaged.Line))
	case errors.Is(err, store.ErrLaterBackup):
		b.refuse(file, b.host.Tr(msg.PlayBackupLater))
	case err != nil:
		b.refuse(file, b.host.Tr(msg.PlayNotBackup))
	default:
		outcome := b.host.Tr(msg.PlayRestored, count.Added, count.Updated, count.Present)
		if count.Unreadable > 0 {
			outcome += " " + b.host.Tr(msg.PlayRestoredPartly, count.Unreadable)
		}
		b.restored(outcome)
	}
}

func (b *backup) refuse(file shell.File, reason string) {
	b.refused(b.host.Tr(msg.PlayInFile, file.Name, reason))
}

func (b *backup) render() app.UI {
	tr := b.host.Tr
	return app.Div().Class("play-backup").Body(
		app.P().Class("muted small").Text(tr(msg.PlayBackupWhy)),
		app.Div().Class("dialog-actions").Body(
			ui.Action(ui.LabelledButton(ui.IconUpload, tr(msg.PlayRestore)), "restore-backup", b.pick),
			ui.Action(ui.LabelledButton(ui.IconDownload, tr(msg.PlayBackUp)), "download-backup", b.download),
		),
	)
}
