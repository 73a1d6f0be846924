package watch

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// view is one of the tabs beside the stage. Each has a file whose name starts with view_.
type view struct {
	tab    protocol.WatchTab
	name   msg.Text
	render func() app.UI
}

// side shows one view of several, and the selection's details below it.
type side struct {
	part
	views   []view
	details *details
}

func (s *side) render() app.UI {
	var options []ui.Choice
	for _, t := range s.views {
		if s.run.hasTab(t.tab) {
			options = append(options, ui.Choice{Value: string(t.tab), Label: s.Tr(t.name)})
		}
	}
	return app.Div().Class("card watch-side").Body(
		&ui.Tabs{
			ID: "watch-view", Label: s.Tr(msg.WatchViews), Options: options, Value: string(s.run.view.Tab), TestID: "watch-tabs",
			Panel: s.renderView, NoArrows: true,
			OnChange: func(tab string) {
				s.run.view.Tab = protocol.WatchTab(tab)
				s.run.refresh()
			},
		},
		s.details.render(),
	)
}

// renderView goes by the frame's tab, so the old view stays until the new one has arrived.
func (s *side) renderView() app.UI {
	if s.run.frame == nil {
		return nil
	}
	at := slices.IndexFunc(s.views, func(v view) bool { return v.tab == s.run.frame.Tab })
	return s.views[max(at, 0)].render()
}
