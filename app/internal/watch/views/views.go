// Package views draws the frames of a watched run.
package views

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/course/lesson"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Views draws a frame: the stage, the step's explanation, and one tab of several.
type Views struct {
	run.Part
	original, learned, trail *rowList
	comparison               *comparison
	tabs                     []tab

	// What the views were last scrolled to show.
	followedTab       protocol.WatchTab
	followedSelection protocol.WatchTarget
}

type tab struct {
	id     protocol.WatchTab
	render func() app.UI
}

// TabNames also names the stage, which has no tab.
var TabNames = map[protocol.WatchTab]msg.Text{
	"": msg.WatchPresentStage, protocol.WatchGuideTab: msg.WatchTabGuide, protocol.WatchClausesTab: msg.WatchTabClauses,
	protocol.WatchTrailTab: msg.WatchTabTrail, protocol.WatchTreeTab: msg.WatchTabTree,
	protocol.WatchImplicationsTab: msg.WatchTabImplications, protocol.WatchVariablesTab: msg.WatchTabVariables,
	protocol.WatchProofTab: msg.WatchTabProof, protocol.WatchStatisticsTab: msg.WatchTabStatistics, protocol.WatchCompareTab: msg.WatchTabCompare,
}

// New returns the views of a run.
func New(base run.Part, host shell.Host, progress *lesson.Progress) *Views {
	v := &Views{
		Part:       base,
		original:   &rowList{Part: base, id: "original", scroll: &base.Run.View.Original},
		learned:    &rowList{Part: base, id: "learned", scroll: &base.Run.View.Learned},
		trail:      &rowList{Part: base, id: "trail", scroll: &base.Run.View.Trail},
		comparison: &comparison{Part: base, failureText: host.FailureText, worker: host.NewWorker()},
	}
	v.tabs = []tab{
		{protocol.WatchGuideTab, (&guide{Part: base, progress: progress}).render}, {protocol.WatchClausesTab, v.renderClauses},
		{protocol.WatchTrailTab, v.renderTrail}, {protocol.WatchTreeTab, v.renderTree},
		{protocol.WatchImplicationsTab, v.renderImplications}, {protocol.WatchProofTab, v.renderProof}, {protocol.WatchVariablesTab, v.renderVariables},
		{protocol.WatchStatisticsTab, v.renderStatistics}, {protocol.WatchCompareTab, v.comparison.render},
	}
	return v
}

func (v *Views) lists() []*rowList { return []*rowList{v.original, v.learned, v.trail} }

// Reset forgets what was found out about the last run.
func (v *Views) Reset() { v.comparison.reset() }

// FrameArrived is called before a frame is rendered, and returns what must follow the rendering.
func (v *Views) FrameArrived(moved bool) (rendered func()) {
	v.comparison.startIfShown()
	for _, list := range v.lists() {
		list.hold()
	}
	return func() { v.follow(moved) }
}

// RenderTabs shows one view, and the selection's details below it.
func (v *Views) RenderTabs() app.UI {
	var options []ui.Choice
	for _, t := range v.tabs {
		if v.Run.HasTab(t.id) {
			options = append(options, ui.Choice{Value: string(t.id), Label: v.Tr(TabNames[t.id])})
		}
	}
	return app.Div().Class("card watch-side").Body(
		&ui.Tabs{
			ID: "watch-view", Label: v.Tr(msg.WatchViews), Options: options, Value: string(v.Run.View.Tab), TestID: "watch-tabs",
			Panel: v.renderView, NoArrows: true,
			OnChange: func(tab string) {
				v.Run.View.Tab = protocol.WatchTab(tab)
				v.Run.Refresh()
			},
		},
		v.renderDetails(),
	)
}

// renderView goes by the frame's tab, so the old view stays until the new one has arrived.
func (v *Views) renderView() app.UI {
	if v.Run.Frame == nil {
		return nil
	}
	at := slices.IndexFunc(v.tabs, func(t tab) bool { return t.id == v.Run.Frame.Tab })
	return v.tabs[max(at, 0)].render()
}
