package app

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
)

func watchSVG(class string, width, height int, paths ...protocol.WatchPath) app.HTMLElem {
	elements := make([]app.UI, len(paths))
	for i, path := range paths {
		elements[i] = app.Elem("path").XMLNS(svgNamespace).Class(path.Class).Attr("d", path.Data)
	}
	return app.Elem("svg").XMLNS(svgNamespace).Class(class).Attr("viewBox", fmt.Sprintf("0 0 %d %d", width, height)).
		Attr("preserveAspectRatio", "none").Aria("hidden", true).Body(elements...)
}

func (p *watchPage) renderControls() app.UI {
	f := p.frame
	// aria-disabled, unlike disabled, leaves the keyboard's focus where it is at either end of the run.
	control := func(id string, path iconPath, label msg.Text, spent bool, press func()) app.UI {
		return iconButton(path, tr(label)).DataSet("testid", id).Aria("disabled", spent).
			OnClick(func(ctx app.Context, _ app.Event) { p.act(ctx, press) })
	}
	stepper := func(action protocol.WatchAction) func() { return func() { p.step(action, p.view.Unit) } }
	total := " / " + strconv.FormatInt(f.Known, 10)
	if !f.Complete {
		total += "+"
	}
	return app.Div().Class("watch-controls").Role("group").Aria("label", tr(msg.WatchControls)).Body(
		p.renderScrubber(),
		control("step-start", iconToStart, msg.WatchToStart, f.Step == 0, func() { p.seek(0) }),
		control("step-back", iconStepBack, msg.WatchStepBackKey, f.Step == 0, stepper(protocol.WatchBack)),
		p.renderPlayButton(),
		control("step-forward", iconStepForward, msg.WatchStepOnKey, f.Finished(), stepper(protocol.WatchForward)),
		control("step-end", iconToEnd, msg.WatchToEnd, f.Finished(), stepper(protocol.WatchToEnd)),
		app.P().Class("watch-count").Body(
			app.Span().Class("watch-count-word").Text(tr(msg.WatchStepWord)+" "),
			app.Strong().DataSet("testid", "step-index").Text(strconv.FormatInt(f.Step, 10)),
			app.Span().DataSet("testid", "step-total").Text(total),
		),
	)
}

func (p *watchPage) renderPlayButton() app.UI {
	id, path, label := "play", iconPlay, msg.WatchPlay
	if p.playback.playing {
		path, label = iconPause, msg.WatchPause
	} else if p.frame.Busy {
		id, path, label = "stop", iconStop, msg.Stop
	}
	return labelledButton(path, tr(label)).Class("primary watch-play").DataSet("testid", id).
		OnClick(func(ctx app.Context, _ app.Event) { p.act(ctx, p.togglePlay) })
}

func (p *watchPage) renderScrubber() app.UI {
	f := p.frame
	done := styleNumber("--done", float64(f.Step)/float64(max(f.Known, 1)), "")
	return app.Div().Class("watch-scrubber").Attr("style", done).Body(
		watchSVG("watch-marks", protocol.WatchMarksWidth, 10, protocol.WatchPath{Data: f.Marks}),
		app.Input().Type("range").Attr("max", f.Known).Aria("label", tr(msg.WatchTimeline)).
			DataSet("testid", "watch-scrubber").OnInput(func(ctx app.Context, _ app.Event) {
			p.seek(int64(ctx.JSSrc().Get("valueAsNumber").Float()))
		}),
	)
}

// renderPace holds the choices of how far and how fast a step goes, and where the run stops.
func (p *watchPage) renderPace() app.UI {
	units := []choice{
		{string(protocol.WatchByEvent), tr(msg.WatchByEvent)},
		{string(protocol.WatchByDecision), tr(msg.WatchKindDecision)},
		{string(protocol.WatchByConflict), tr(msg.WatchKindConflict)},
	}
	if p.onGrid() {
		units = slices.Insert(units, 1, choice{string(protocol.WatchByDigit), tr(msg.WatchByDigit)})
	}
	var speeds []choice
	for _, speed := range watchSpeeds {
		speeds = append(speeds, choice{strconv.Itoa(speed), tr(msg.WatchPerSecond, msg.Count(speed))})
	}
	return app.Div().Class("watch-pace").Body(
		&selectField{
			Label: tr(msg.WatchStepBy), Options: units, Value: string(p.view.Unit), TestID: "watch-unit",
			OnChange: func(unit string) {
				p.view.Unit = protocol.WatchUnit(unit)
				p.refresh()
			},
		},
		&selectField{
			Label: tr(msg.WatchSpeed), Options: speeds, Value: strconv.Itoa(p.playback.speed), TestID: "watch-speed",
			OnChange: func(value string) {
				if speed, err := strconv.Atoi(value); err == nil {
					p.playback.speed = speed
				}
			},
		},
		&toggle{
			Label: tr(msg.WatchYouDecide), Checked: p.view.Deciding, TestID: "watch-deciding",
			OnChange: func(on bool) {
				p.view.Deciding = on
				p.refresh()
			},
		},
	)
}
