package watch

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/app/internal/watch/views"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// presenter fills a projector. The style sheet does the layout; this part lets a graph take the stage's place.
type presenter struct{ run.Part }

func (p *presenter) on() bool { return p.Run.Frame != nil && p.Run.View.Presenting }

func (p *presenter) start() {
	p.Run.View.Presenting = true
	p.Run.Refresh()
	if ui.Document().Get("fullscreenEnabled").Truthy() {
		request := ui.Document().Get("documentElement").Call("requestFullscreen")
		request.Call("catch", app.Window().Get("Boolean")) // if it is refused, the window will do
	}
}

func (p *presenter) stop() {
	p.Run.View.Presenting, p.Run.View.Beside = false, ""
	p.Run.Refresh()
	if ui.Document().Get("fullscreenElement").Truthy() {
		ui.Document().Call("exitFullscreen")
	}
}

// listen ends presenting on Escape, which in full screen the page knows only by its effect.
func (p *presenter) listen() (releases []func()) {
	return []func(){
		ui.Listen(ui.Document(), "fullscreenchange", func(app.Event) {
			if p.on() && !ui.Document().Get("fullscreenElement").Truthy() {
				p.Update(p.stop)
			}
		}),
		ui.Listen(ui.Document(), "keydown", func(e app.Event) {
			if p.on() && ui.KeyOf(e).Key == "Escape" && !typing(e) {
				p.Update(p.stop)
			}
		}),
	}
}

func (p *presenter) renderControls() app.UI {
	if !p.on() {
		return nil
	}
	tabs := []protocol.WatchTab{"", protocol.WatchTreeTab, protocol.WatchImplicationsTab}
	return app.Div().Class("watch-presenter").Body(
		&ui.Segmented{
			Label: p.Tr(msg.WatchPresentLeft), Options: choices(p, tabs, views.TabNames), Value: string(p.Run.View.Beside), TestID: "watch-beside",
			NoArrows: true,
			OnChange: func(tab string) {
				p.Run.View.Beside = protocol.WatchTab(tab)
				p.Run.Refresh()
			},
		},
		ui.Action(ui.IconButton(ui.IconClose, p.Tr(msg.WatchPresentEnd)), "watch-present-end", p.stop),
	)
}
