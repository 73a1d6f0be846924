package library

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// deletions offers to undo what was deleted in a dialog, the latest first. A notice would lie behind the dialog.
type deletions struct {
	screen   ui.Screen
	count    msg.Text // says how many there are
	restores []func()
}

func (d *deletions) add(restore func()) {
	d.restores = append(d.restores, restore)
	ui.Announce(d.sentence())
}

func (d *deletions) sentence() string { return d.screen.Tr(d.count, len(d.restores)) }

func (d *deletions) undo() {
	if last := len(d.restores) - 1; last >= 0 {
		d.restores[last]()
		d.restores = d.restores[:last]
	}
}

func (d *deletions) render(restored func()) app.UI {
	return app.Div().Class("row-between small").Hidden(len(d.restores) == 0).Body(
		app.Span().Text(d.sentence()),
		ui.Action(ui.Button(d.screen.Tr(msg.PlayUndo)).Class("small"), "undo-delete", func() {
			d.undo()
			restored()
		}),
	)
}
