package watch

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// presenter fills a projector. The style sheet does the layout; this part lets a graph take the stage's place.
type presenter struct {
	part
	stage func() app.UI
}

var besideNames = map[protocol.WatchTab]msg.Text{
	"": msg.WatchPresentStage, protocol.WatchTreeTab: msg.WatchTabTree, protocol.WatchImplicationsTab: msg.WatchTabImplications,
}

func (p *presenter) on() bool { return p.run.frame != nil && p.run.view.Presenting }

func (p *presenter) start() {
	p.run.view.Presenting = true
	p.run.refresh()
	if ui.Document().Get("fullscreenEnabled").Truthy() {
		request := ui.Document().Get("documentElement").Call("requestFullscreen")
		request.Call("catch", app.Window().Get("Boolean")) // if it is refused, the window will do
	}
}

func (p *presenter) stop() {
	p.run.view.Presenting, p.run.view.Beside = false, ""
	p.run.refresh()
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
			Label: p.Tr(msg.WatchPresentLeft), Options: choices(p, tabs, besideNames), Value: string(p.run.view.Beside), TestID: "watch-beside",
			NoArrows: true,
			OnChange: func(tab string) {
				p.run.view.Beside = protocol.WatchTab(tab)
				p.run.refresh()
			},
		},
		ui.Action(ui.IconButton(ui.IconClose, p.Tr(msg.WatchPresentEnd)), "watch-present-end", p.stop),
	)
}

func (p *presenter) renderStage() app.UI {
	graph, tab := p.run.frame.Beside, p.run.view.Beside
	if graph == nil || tab == "" {
		return p.stage()
	}
	body := p.graph(besideNames[tab], graph)
	if len(graph.Nodes) == 0 {
		body = p.renderEmpty(msg.WatchImplicationsEmpty, protocol.WatchByConflict)
	}
	return app.Div().Class("watch-stage card watch-formula").Body(panel("watch-left-"+string(tab), body))
}
