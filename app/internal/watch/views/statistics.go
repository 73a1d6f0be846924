package views

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// renderStatistics counts and charts the run so far.
func (v *Views) renderStatistics() app.UI {
	f := v.Run.Frame
	s := f.Statistics
	return panel("watch-statistics", scroller(v, msg.WatchTabStatistics,
		app.Div().Class("stats").Body(
			ui.Stat(v.Tr(msg.WatchDecisions), msg.Count(s.Stats.Decisions)),
			ui.Stat(v.Tr(msg.WatchPropagations), msg.Count(s.Stats.Propagations)),
			ui.Stat(v.Tr(msg.WatchConflicts), msg.Count(s.Stats.Conflicts)),
			ui.Stat(v.Tr(msg.WatchLearnedList), msg.Count(s.Stats.Learned)),
			ui.Stat(v.Tr(msg.WatchRestarts), msg.Count(s.Stats.Restarts)),
			ui.Stat(v.Tr(msg.WatchAssigned), msg.Count(s.Assigned)+" / "+msg.Count(s.Vars)),
		),
		app.Div().Class("watch-charts").Body(v.depthChart(s, f.Step), v.jumpChart(s.Stats)),
	))
}

func (v *Views) depthChart(s *protocol.WatchStatistic, step int64) app.UI {
	height := max(s.Stats.Deepest, 1)
	var area strings.Builder
	fmt.Fprintf(&area, "M0 %d", height)
	for _, depth := range s.Depths {
		fmt.Fprintf(&area, "V%dh1", height-depth)
	}
	fmt.Fprintf(&area, "V%d", height)
	return app.Figure().Class("watch-depth").Body(
		app.FigCaption().Body(
			app.Span().Text(v.Tr(msg.WatchDepthChart)), app.Span().Class("muted").Text(v.Tr(msg.WatchDeepest, s.Stats.Deepest)),
		),
		SVG("watch-area", max(len(s.Depths), 1), height, protocol.WatchPath{Data: area.String()}),
		app.Div().Class("watch-axis").Body(app.Span().Text("0"), app.Span().Text(v.Tr(msg.WatchStepNumber, msg.Count(step)))),
	)
}

func (v *Views) jumpChart(stats replay.Stats) app.UI {
	// Empty bars for long jumps would only squeeze the others.
	const leastBars = 5
	bins := len(stats.Jumps)
	for bins > leastBars && stats.Jumps[bins-1] == 0 {
		bins--
	}
	most := max(slices.Max(stats.Jumps[:]), 1)
	bars := make([]app.UI, bins)
	for i, count := range stats.Jumps[:bins] {
		bars[i] = app.Div().Attr("style", ui.StyleNumber("--share", float64(count)/float64(most), "")).Body(
			app.Dt().Text(binName(i)), app.Dd().Text(msg.Count(count)),
		)
	}
	return app.Figure().Body(app.FigCaption().Text(v.Tr(msg.WatchJumpChart)), app.Dl().Class("watch-bars").Body(bars...))
}

func binName(i int) string {
	switch from := replay.JumpBins[i]; {
	case i == len(replay.JumpBins)-1:
		return strconv.Itoa(from) + "+"
	case replay.JumpBins[i+1] > from+1:
		return fmt.Sprintf("%d–%d", from, replay.JumpBins[i+1]-1)
	default:
		return strconv.Itoa(from)
	}
}
